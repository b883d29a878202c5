<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vivkit</groupId>
    <artifactId>vivkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>viv-studies</artifactId>
  <description>Work that joins the solvers and fatigue: the design life and monitoring campaigns.</description>

  <properties>
    <module.name>org.vivkit.studies</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vivkit</groupId>
      <artifactId>viv-hydro</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vivkit</groupId>
      <artifactId>viv-fatigue</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
