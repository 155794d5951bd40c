<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>starframe</groupId>
    <artifactId>starframe-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>starframe-robot</artifactId>
  <description>The ROBOT plug-in</description>

  <dependencies>
    <dependency>
      <groupId>starframe</groupId>
      <artifactId>starframe-owlapi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obolibrary.robot</groupId>
      <artifactId>robot-command</artifactId>
      <version>1.9.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- ROBOT makes the name of the jar the prefix of its commands. -->
              <outputFile>${project.build.directory}/plugins/starframe.jar</outputFile>
              <filters>
                <filter>
                  <artifact>starframe:starframe-owlapi</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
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
