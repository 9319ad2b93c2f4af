<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.report.xlsx</artifactId>
  <description>Results as a workbook</description>

  <dependencies>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
