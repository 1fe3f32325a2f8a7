<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wetfront</groupId>
    <artifactId>wetfront</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wetfront-cases</artifactId>
  <description>What users run: command line, examples, verification, benchmarks, sweeps and fits</description>

  <dependencies>
    <dependency>
      <groupId>wetfront</groupId>
      <artifactId>wetfront-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
