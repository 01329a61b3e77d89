<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.namo</groupId>
  <artifactId>namo-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>NAMO</name>
  <description>Navigation Among Movable Obstacles: decides which furniture to move, where to, and how.</description>
  <url>${release.url}</url>
  <inceptionYear>2026</inceptionYear>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>${release.developer}</name>
      <email>${release.email}</email>
    </developer>
  </developers>
  <scm child.scm.connection.inherit.append.path="false" child.scm.url.inherit.append.path="false">
    <connection>scm:git:${release.git}</connection>
    <url>${release.url}</url>
  </scm>

  <modules>
    <module>namo-api</module>
    <module>namo-geometry</module>
    <module>namo-planners</module>
    <module>namo-control</module>
    <module>namo-io</module>
    <module>namo-examples</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2027-01-02T00:00:00Z</project.build.outputTimestamp>
    <slf4j.version>2.0.17</slf4j.version>

    <!-- DeploymentIT's project takes these too, so that it needs nothing that this build has not fetched. -->
    <assertj.version>3.27.7</assertj.version>
    <compiler.version>3.14.1</compiler.version>
    <jar.version>3.4.2</jar.version>
    <junit.version>5.14.5</junit.version>
    <resources.version>3.3.1</resources.version>
    <surefire.version>3.5.6</surefire.version>

    <!-- The last release, 0.2.0. CompatibilityIT builds it from the history. -->
    <released.commit>8b251d543f28e587f2dd1455ba64dafe5c6ec0fb</released.commit>

    <!-- NAMO has no public home yet. The release profile refuses to run until these are given. -->
    <release.url/>
    <release.git/>
    <release.developer/>
    <release.email/>
    <release.repository/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.namo</groupId>
        <artifactId>namo-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.namo</groupId>
        <artifactId>namo-geometry</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.namo</groupId>
        <artifactId>namo-planners</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.namo</groupId>
        <artifactId>namo-control</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.namo</groupId>
        <artifactId>namo-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.locationtech.jts</groupId>
        <artifactId>jts-core</artifactId>
        <version>1.20.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.collections</groupId>
        <artifactId>eclipse-collections</artifactId>
        <version>13.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.collections</groupId>
        <artifactId>eclipse-collections-api</artifactId>
        <version>13.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>${slf4j.version}</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-simple</artifactId>
        <version>${slf4j.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>${compiler.version}</version>
          <configuration>
            <compilerArgs>
              <!-- The API has JTS in its signatures, and JTS is an automatic module. -->
              <arg>-Xlint:-requires-transitive-automatic</arg>
              <!-- The default links each concatenation when it first runs, which slows a first plan. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
          <configuration>
            <!-- Nothing goes out unless every module has passed. -->
            <deployAtEnd>true</deployAtEnd>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>${jar.version}</version>
          <configuration>
            <archive>
              <!-- Inflating the classes would add a tenth to the time of a first plan. -->
              <compress>false</compress>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>${resources.version}</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>${surefire.version}</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- No test runs long enough to repay the optimising compiler. Its core runs a second fork instead. -->
            <forkCount>2</forkCount>
            <argLine>-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true</argLine>
            <systemPropertyVariables>
              <jqwik.database>target/jqwik-database-${surefire.forkNumber}</jqwik.database>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                jqwik.reporting.onlyfailures = true
                jqwik.seeds.whenfixed = ALLOW
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <!-- These follow the package phase, so that it stays quick while install and deploy have the jars. -->
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <id>sources</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <!-- Comments are prose, with no tag for each parameter. JavadocTest demands the comments themselves. -->
          <doclint>all,-missing</doclint>
          <!-- Left to itself, the plugin would also name the packages that are exported only to our own modules. -->
          <sourceFileIncludes>
            <include>module-info.java</include>
          </sourceFileIncludes>
          <additionalOptions>--module ${module.name}</additionalOptions>
          <detectOfflineLinks>false</detectOfflineLinks>
          <bottom>NAMO ${project.version}, under the Apache License 2.0</bottom>
          <quiet>true</quiet>
          <additionalJOptions>
            <option>-J-XX:TieredStopAtLevel=1</option>
            <option>-J-XX:+UseSerialGC</option>
          </additionalJOptions>
        </configuration>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The static checks run whenever the tests do, so that -DskipTests is a quick build. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <!-- JTS and EJML are automatic modules. -->
                    <arg>-Xlint:all,-processing,-requires-automatic,-requires-transitive-automatic</arg>
                    <arg>-XDstringConcat=inline</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR -XepExcludedPaths:.*/generated-sources/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat>
                  <version>2.80.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
              <excludeGeneratedSources>true</excludeGeneratedSources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Also writes namo-examples/target/playground.html; see docs/playground.md. -->
    <profile>
      <id>playground</id>
      <modules>
        <module>namo-examples/playground</module>
      </modules>
    </profile>

    <!-- Signs and deploys; see docs/releasing.md. -->
    <profile>
      <id>release</id>
      <distributionManagement>
        <repository>
          <id>release</id>
          <url>${release.repository}</url>
        </repository>
      </distributionManagement>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <requireProperty>
                      <property>release.repository</property>
                      <regex>.+</regex>
                      <regexMessage>Set release.repository to the URL of the Maven repository to deploy to.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>release.url</property>
                      <regex>.+</regex>
                      <regexMessage>Set release.url to the project's home page.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>release.git</property>
                      <regex>.+</regex>
                      <regexMessage>Set release.git to the URL to clone from.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>release.developer</property>
                      <regex>.+</regex>
                      <regexMessage>Set release.developer to the maintainer's name.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>release.email</property>
                      <regex>.+</regex>
                      <regexMessage>Set release.email to the maintainer's address.</regexMessage>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Maven deploys a POM as it is written. This puts the properties' values into it. -->
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.7.3</version>
            <configuration>
              <flattenMode>ossrh</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
            <executions>
              <execution>
                <phase>post-integration-test</phase>
                <goals>
                  <goal>flatten</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
