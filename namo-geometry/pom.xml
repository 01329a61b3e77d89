<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.namo</groupId>
    <artifactId>namo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>namo-geometry</artifactId>
  <name>NAMO Geometry</name>
  <description>Exact collision, plan validation, the configuration-space grid, paths and action spaces.</description>

  <properties>
    <module.name>dev.namo.geometry</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-api</artifactId>
    </dependency>
  </dependencies>

</project>
