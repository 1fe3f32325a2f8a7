<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wetfront</groupId>
    <artifactId>wetfront</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wetfront-mesh</artifactId>
  <description>Geometry with no physics: simplex meshes, shapes, cutting, refinement and distance to the front</description>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
