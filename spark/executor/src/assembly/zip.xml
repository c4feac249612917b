<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- It is unpacked into the folder of an installation. -->
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.artifactId}.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../tasks/target/qalyx-spark.jar</source>
      <outputDirectory>spark</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../../docs/spark.md</source>
      <outputDirectory>spark</outputDirectory>
      <destName>README.md</destName>
    </file>
  </files>
</assembly>
