<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wetfront</groupId>
    <artifactId>wetfront</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wetfront-fem</artifactId>
  <description>The simulator: a case goes in, steps and frames come out</description>

  <dependencies>
    <dependency>
      <groupId>wetfront</groupId>
      <artifactId>wetfront-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wetfront</groupId>
      <artifactId>wetfront-mesh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>
