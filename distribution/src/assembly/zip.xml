<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/qalyx/bin/qalyx</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/qalyx</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/qalyx</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
