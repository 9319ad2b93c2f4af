<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.model.fmu</artifactId>
  <description>Models that are FMI 2 or FMI 3 co-simulation units</description>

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
      <artifactId>org.apportion.process</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apportion</groupId>
      <artifactId>org.apportion.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
