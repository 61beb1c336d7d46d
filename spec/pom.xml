<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.binancefutures</groupId>
    <artifactId>binance-futures-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>binance-futures-spec</artifactId>
  <name>Binance futures: Specification</name>
  <description>OpenAPI and AsyncAPI documents and the error catalogue of Binance USD-M and COIN-M futures.</description>

  <properties>
    <module.name>io.github.binancefutures.spec</module.name>
    <bundle.directory>${project.build.outputDirectory}/io/github/binancefutures/spec</bundle.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-generator-templates</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <classpathScope>compile</classpathScope>
        </configuration>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.github.binancefutures.generator.Bundler</mainClass>
              <arguments>
                <argument>${project.basedir}</argument>
                <argument>${bundle.directory}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <!-- Not sooner, so that an edit of the spec can be built and tried before dist is refreshed. -->
            <id>check-dist</id>
            <phase>verify</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.github.binancefutures.generator.internal.bundle.DistCheck</mainClass>
              <arguments>
                <argument>${bundle.directory}</argument>
                <argument>${project.basedir}/dist</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Refreshes the committed copy of the bundled files: ./mvnw -q compile -pl spec -am -Pdist -->
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>refresh-dist</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.github.binancefutures.generator.Bundler</mainClass>
                  <arguments>
                    <argument>${project.basedir}</argument>
                    <argument>${project.basedir}/dist</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
