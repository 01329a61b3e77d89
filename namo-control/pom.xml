<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.namo</groupId>
    <artifactId>namo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>namo-control</artifactId>
  <name>NAMO Control</name>
  <description>Balanced humanoid walking with a load, perception, and the execution of plans.</description>

  <properties>
    <module.name>dev.namo.control</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>0.46.1</version>
      <!-- Only dense doubles are used. These jars share packages with each other or with that one, which no module path allows. -->
      <exclusions>
        <exclusion>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-cdense</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-dsparse</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-fdense</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-fsparse</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-zdense</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-planners</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Only for the tests, one of which counts allocations through jdk.management. -->
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
