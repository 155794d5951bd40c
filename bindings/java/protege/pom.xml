<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>starframe</groupId>
    <artifactId>starframe-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>starframe-protege</artifactId>
  <packaging>bundle</packaging>
  <description>The Protégé plug-in</description>

  <dependencies>
    <dependency>
      <groupId>starframe</groupId>
      <artifactId>starframe-owlapi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>edu.stanford.protege</groupId>
      <artifactId>protege-editor-owl</artifactId>
      <version>5.6.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.supplement</artifactId>
      <version>1.10.700</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.log</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>starframe-protege</finalName>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>5.1.9</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-Name>starframe</Bundle-Name>
            <Bundle-SymbolicName>starframe.protege;singleton:=true</Bundle-SymbolicName>
            <Embed-Dependency>starframe-owlapi;inline=starframe/**|META-INF/licences/**</Embed-Dependency>
            <Export-Package/>
            <Private-Package>starframe.protege</Private-Package>
            <Import-Package>
              org.protege.editor.*;version="[5.6,6)", org.semanticweb.owlapi.*;version="[4.5,5)", *
            </Import-Package>
          </instructions>
        </configuration>
      </plugin>
      <!-- Protégé itself, for the test and for scripts/protege. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/bundles</outputDirectory>
              <stripVersion>true</stripVersion>
              <silent>true</silent>
              <includeArtifactIds>
                protege-launcher, protege-common, protege-editor-core, protege-editor-owl, owlapi-osgidistribution,
                org.apache.felix.main, org.eclipse.equinox.common, org.eclipse.equinox.registry,
                org.eclipse.equinox.supplement, maven-artifact, commons-lang3, slf4j-api, jul-to-slf4j,
                log4j-over-slf4j, logback-core, logback-classic, guava, jsr305, commons-io,
                org.apache.servicemix.bundles.javax-inject, org.eclipse.jgit, JavaEWAH, glassfish-corba-omgapi,
                management-api, pfl-basic, pfl-tf, pfl-dynamic, asm, asm-util, asm-tree, asm-analysis,
                org.osgi.service.log, jaxb-api, jakarta.activation
              </includeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
