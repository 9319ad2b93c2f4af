<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.apportion.tests.support</artifactId>
  <description>Runs the built product as a user would</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
