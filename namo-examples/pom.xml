<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.namo</groupId>
    <artifactId>namo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>namo-examples</artifactId>
  <name>NAMO Examples</name>
  <description>The command line, example programs and benchmarks. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-planners</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
    </dependency>
  </dependencies>
</project>
