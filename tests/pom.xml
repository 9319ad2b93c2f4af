<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apportion</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../bundles</relativePath>
  </parent>

  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <description>Tests of several bundles together, and of the whole product</description>

  <modules>
    <module>support</module>
    <module>pipeline</module>
    <module>framework</module>
    <module>end-to-end</module>
    <module>benchmarks</module>
    <module>browser</module>
    <module>eclipse</module>
  </modules>

  <properties>
    <checkout>${maven.multiModuleProjectDirectory}</checkout>
    <distribution>${checkout}/features/headless/${build.folder}/apportion</distribution>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <apportion.checkout>${checkout}</apportion.checkout>
            <apportion.distribution>${distribution}</apportion.distribution>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
