<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.qalyx.core.source</artifactId>
  <description>Reads model files and data tables, keeping source positions, and writes results as JSON</description>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.workbook</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}/../../../config</directory>
        <includes>
          <include>limits.properties</include>
        </includes>
        <targetPath>org/qalyx/core/source</targetPath>
      </resource>
    </resources>
  </build>
</project>
