<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.binancefutures</groupId>
    <artifactId>binance-futures-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>binance-futures-simulation</artifactId>
  <name>Binance futures: Simulation</name>
  <description>Runs real clients against the mock exchange on virtual time, for tests and backtests.</description>

  <properties>
    <module.name>io.github.binancefutures.simulation</module.name>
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
      <!-- The charts of a backtest's report, which has them inline. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
