<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vivkit</groupId>
    <artifactId>vivkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>viv-examples</artifactId>
  <description>Runnable programs for the papers, and the validation against measurements.</description>

  <properties>
    <module.name>org.vivkit.examples</module.name>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vivkit</groupId>
      <artifactId>viv-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vivkit</groupId>
      <artifactId>viv-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
