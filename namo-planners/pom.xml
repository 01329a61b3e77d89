<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.namo</groupId>
    <artifactId>namo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>namo-planners</artifactId>
  <name>NAMO Planners</name>
  <description>The planners and problem generators.</description>

  <properties>
    <module.name>dev.namo.planners</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.namo</groupId>
      <artifactId>namo-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>contract-tests</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The examples depend on this jar, so it has to exist even under -Dmaven.test.skip. -->
              <skip>false</skip>
              <includes>
                <include>dev/namo/planners/contract/**</include>
              </includes>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>dev.namo.planners.contract</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <id>contract-sources</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>test-jar-no-fork</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/namo/planners/contract/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>android</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <properties>
        <android.api>gummy-bears-api-26</android.api>
        <android.version>0.15.0</android.version>
        <android.folder>${settings.localRepository}/com/toasttab/android/${android.api}/${android.version}</android.folder>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <dependencies>
              <dependency>
                <groupId>org.codehaus.mojo</groupId>
                <artifactId>animal-sniffer</artifactId>
                <version>1.28</version>
              </dependency>
              <dependency>
                <groupId>com.toasttab.android</groupId>
                <artifactId>${android.api}</artifactId>
                <version>${android.version}</version>
                <classifier>coreLib2</classifier>
                <type>signature</type>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>android</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java sourcefile="${project.basedir}/../config/AndroidCheck.java" fork="true" failonerror="true"
                          classpathref="maven.plugin.classpath">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg file="${android.folder}/${android.api}-${android.version}-coreLib2.signature"/>
                      <arg file="${project.basedir}/../namo-api/target/classes"/>
                      <arg file="${project.basedir}/../namo-geometry/target/classes"/>
                      <arg file="${project.build.outputDirectory}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
