<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.qalyx.frontends.server</artifactId>
  <description>The service: its REST API and its web page</description>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.source</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.shell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
