<?xml version="1.0" encoding="UTF-8"?>
<!-- Another team's build: our templates, their package, three operations. It has no parent, so it can be copied as it is. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>own-futures-client</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <!-- The templates, the spec and the runtime must have one version. -->
    <binance-futures.version>0.1.0-SNAPSHOT</binance-futures.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-client-runtime</artifactId>
      <version>${binance-futures.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <version>3.1.1</version>
    </dependency>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-mock-exchange</artifactId>
      <version>${binance-futures.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.27.0</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <generatorName>binance-futures-java</generatorName>
              <inputSpec>io/github/binancefutures/spec/usdm-rest.json</inputSpec>
              <cleanupOutput>true</cleanupOutput>
              <configOptions>
                <basePackage>com.example.futures</basePackage>
                <operationIds>usdm.placeOrder usdm.cancelOrder</operationIds>
                <streams>false</streams>
              </configOptions>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>io.github.binancefutures</groupId>
            <artifactId>binance-futures-generator-templates</artifactId>
            <version>${binance-futures.version}</version>
          </dependency>
          <dependency>
            <groupId>io.github.binancefutures</groupId>
            <artifactId>binance-futures-spec</artifactId>
            <version>${binance-futures.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
