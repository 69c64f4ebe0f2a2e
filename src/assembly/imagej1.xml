<?xml version="1.0" encoding="UTF-8"?>
<!-- For a plain ImageJ 1: the plugin, and those of its libraries that only Fiji ships. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej1</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/BeatJ_.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
    <file>
      <source>LICENSE</source>
      <destName>BeatJ-LICENSE.txt</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <outputDirectory>jars</outputDirectory>
      <excludes>
        <exclude>net.imagej:*</exclude>
        <exclude>org.javassist:javassist</exclude>
        <exclude>info.picocli:picocli</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
