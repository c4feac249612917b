<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.qalyx.core.workbook</artifactId>
  <description>Reads and writes xlsx workbooks, with the libraries that this needs embedded</description>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- Not a bundle, so it is embedded below, with the opczip that it needs. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -conditionalpackage: org.dhatim.fastexcel, com.github.rzymek.opczip.*
            -exportcontents: org.qalyx.core.*;x-internal:=true;-noimport:=true
            -noextraheaders: true
            -noimportjava: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
