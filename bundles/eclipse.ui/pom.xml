<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.eclipse.ui</artifactId>
  <description>A command that runs a study, and a view of its result</description>

  <dependencies>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.eclipse</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>eclipse-workbench</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
