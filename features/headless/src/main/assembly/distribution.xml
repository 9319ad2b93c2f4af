<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <excludes>
        <exclude>*.cmd</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
      <includes>
        <include>*.cmd</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>src/main/files</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- What a class path may hold; everything else is a bundle. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apportion:org.apportion.launcher</include>
        <include>org.apportion:org.apportion.api</include>
        <include>org.apportion:org.apportion.testkit</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
      </includes>
    </dependencySet>
    <!-- Installed for the shell alone. -->
    <dependencySet>
      <outputDirectory>bundles/shell</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apportion:org.apportion.shell</include>
        <include>org.apache.felix:org.apache.felix.gogo.*</include>
        <include>org.apache.felix:org.apache.felix.fileinstall</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.apportion:org.apportion.launcher</exclude>
        <exclude>org.apportion:org.apportion.testkit</exclude>
        <exclude>org.apportion:org.apportion.shell</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
        <exclude>org.apache.felix:org.apache.felix.fileinstall</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
