<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- What a user would write. DeploymentIT adds the README's class, and builds it outside the checkout. -->
  <groupId>user</groupId>
  <artifactId>user-project</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>class-path</module>
    <module>module-path</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>folder</id>
      <url>${folder.url}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-planners</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>@compiler.version@</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>@resources.version@</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>@surefire.version@</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>@jar.version@</version>
        <configuration>
          <archive>
            <!-- The manifest tells the test what Maven resolved. -->
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>repository</classpathLayoutType>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
