<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>navshed</groupId>
    <artifactId>navshed-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>navshed-io</artifactId>
  <description>The Maven name under which navshed.api was released. It brings that API, and tests what releases promised.</description>

  <properties>
    <!-- It has no classes of its own. -->
    <jacoco.skip>true</jacoco.skip>
    <!-- Its inputs are too small to repay the optimising compiler. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>navshed</groupId>
      <artifactId>navshed-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navshed</groupId>
      <artifactId>navshed-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <!-- Tells whoever opens the jar where the classes are. -->
        <directory>.</directory>
        <includes>
          <include>README.md</include>
        </includes>
        <targetPath>META-INF/navshed-io</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <navshed.bundled>${project.basedir}/../cli/${build.folder}/lib</navshed.bundled>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
