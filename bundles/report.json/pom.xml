<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.report.json</artifactId>
  <description>Results as JSON</description>

  <dependencies>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
