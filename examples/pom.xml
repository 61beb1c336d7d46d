<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.binancefutures</groupId>
    <artifactId>binance-futures-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>binance-futures-examples</artifactId>
  <name>Binance futures: Examples</name>
  <description>Runnable recipes.</description>

  <properties>
    <module.name>io.github.binancefutures.examples</module.name>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-sdk</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-mock-exchange</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ta4j</groupId>
      <artifactId>ta4j-core</artifactId>
      <version>0.17</version>
    </dependency>
    <dependency>
      <groupId>io.github.binancefutures</groupId>
      <artifactId>binance-futures-simulation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
