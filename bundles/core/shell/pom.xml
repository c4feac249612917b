<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx-bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.qalyx.core.shell</artifactId>
  <description>Finds plug-ins and carries out commands</description>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.core.decision</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
