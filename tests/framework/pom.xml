<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.tests.framework</artifactId>
  <description>The bundles inside real frameworks</description>

  <dependencies>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>headless</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
