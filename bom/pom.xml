<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.binancefutures</groupId>
    <artifactId>binance-futures-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>binance-futures-bom</artifactId>
  <packaging>pom</packaging>
  <name>Binance futures: Bill of materials</name>
  <description>Keeps the Binance futures artifacts at one version. Manages no other library.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-sdk</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-mock-exchange</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-simulation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-valkey-budget</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-micrometer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-signing-interceptor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-client-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-generated-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-spec</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.binancefutures</groupId>
        <artifactId>binance-futures-generator-templates</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <!-- Only the list above, without what the parent manages for our own build. -->
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
