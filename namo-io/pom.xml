<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.namo</groupId>
    <artifactId>namo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>namo-io</artifactId>
  <name>NAMO I/O</name>
  <description>Scene and plan files, other tools' maps, and drawings.</description>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-geometry</artifactId>
    </dependency>
  </dependencies>
</project>
