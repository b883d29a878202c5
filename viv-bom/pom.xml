<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this manages vivkit's versions and nobody else's. -->
  <groupId>org.vivkit</groupId>
  <artifactId>viv-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>Versions of the vivkit modules that belong together.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-signal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-modal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-hydro</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-fatigue</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-studies</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.vivkit</groupId>
        <artifactId>viv-examples</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- Only so that "mvn spotless:apply" can pass through this module. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
