<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wetfront</groupId>
    <artifactId>wetfront</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wetfront-core</artifactId>
  <description>Physics with no mesh: fluid, medium, contact-angle laws, the closure and the column</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
