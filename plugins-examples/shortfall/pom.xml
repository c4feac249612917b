<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx.examples</groupId>
    <artifactId>plugins-examples</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>shortfall</artifactId>
  <description>An analysis of the severity of a condition</description>
</project>
