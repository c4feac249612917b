<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qalyx</groupId>
    <artifactId>qalyx</artifactId>
    <version>0.1.0</version>
  </parent>
  <groupId>org.qalyx.examples</groupId>
  <artifactId>plugins-examples</artifactId>
  <packaging>pom</packaging>
  <description>Plug-ins written against the API alone, and not shipped</description>

  <!-- To add an example, copy a folder, change its artifactId, and list it here. -->
  <modules>
    <module>antithetic</module>
    <module>deale</module>
    <module>frechet</module>
    <module>half-life</module>
    <module>log-uniform</module>
    <module>shortfall</module>
    <module>sudden-loss</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.qalyx</groupId>
      <artifactId>org.qalyx.api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noextraheaders: true
            -noimportjava: true
          ]]></bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- One folder for all the examples, to pass to Qalyx as its plug-in folder. -->
          <outputDirectory>${project.basedir}/../target/plugins</outputDirectory>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
