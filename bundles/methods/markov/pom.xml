<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.qalyx.methods.markov</artifactId>
  <description>Markov cohort models</description>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.states</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
