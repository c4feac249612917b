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
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.5.38</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.configadmin</artifactId>
      <version>1.9.26</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.fileinstall</artifactId>
      <version>3.7.4</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- SLF4J finds Logback only within one class loader, so both are embedded, and Jetty imports SLF4J from here. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.artifactId}
            Bundle-ClassPath: ., lib/slf4j-api.jar, lib/logback-core.jar, lib/logback-classic.jar
            -includeresource: lib/slf4j-api.jar=slf4j-api-[0-9.]*.jar, lib/logback-core.jar=logback-core-[0-9.]*.jar, \
              lib/logback-classic.jar=logback-classic-[0-9.]*.jar
            -exportcontents: org.slf4j.*;-noimport:=true
            Import-Package: org.qalyx.*, org.osgi.*, jakarta.servlet.*, com.fasterxml.*, \
              javax.xml.*, org.xml.sax.*, !*
            DynamicImport-Package: org.apache.felix.fileinstall
            Bundle-Activator: org.qalyx.frontends.server.Activator
            -noextraheaders: true
            -noimportjava: true
            -fixupmessages: "Classes found in the wrong directory";is:=ignore, "Unused Import-Package";is:=ignore
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
