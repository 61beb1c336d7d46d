package io.github.binancefutures.spring;

import io.github.binancefutures.spring.internal.BinanceFuturesProperties;
import io.github.binancefutures.spring.internal.ClientFactory;
import io.github.binancefutures.spring.internal.ClientRegistrar;
import io.github.binancefutures.spring.internal.HealthReport;
import io.github.binancefutures.spring.internal.SecretMask;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Makes a client for each account in {@code binance.futures.*}, with metrics and, beside the actuator, a health indicator. */
@AutoConfiguration
@EnableConfigurationProperties(BinanceFuturesProperties.class)
public final class BinanceFuturesAutoConfiguration {
    private static final String HEALTH_ENABLED = "management.health.binance-futures.enabled";
    private static final String HEALTH_BEAN = "binanceFuturesHealthIndicator";

    BinanceFuturesAutoConfiguration() {}

    /** Secrets are masked even when no client is made. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.actuate.endpoint.SanitizingFunction")
    static class Masking {
        @Bean
        SecretMask binanceFuturesSecretMask(BinanceFuturesProperties properties) {
            return new SecretMask(properties);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = BinanceFuturesProperties.PREFIX + ".enabled", matchIfMissing = true)
    @Import(ClientRegistrar.class)
    static class Clients {
        @Bean(ClientFactory.BEAN_NAME)
        ClientFactory clientFactory(BinanceFuturesProperties properties, ConfigurableListableBeanFactory beans) {
            return new ClientFactory(properties, beans);
        }

        /** For Boot 3. */
        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass(name = "org.springframework.boot.actuate.health.HealthIndicator")
        @ConditionalOnProperty(name = HEALTH_ENABLED, matchIfMissing = true)
        static class Boot3Health {
            @Bean
            @ConditionalOnMissingBean(name = HEALTH_BEAN)
            org.springframework.boot.actuate.health.HealthIndicator binanceFuturesHealthIndicator(
                    ClientFactory clients) {
                return () -> {
                    HealthReport report = HealthReport.of(clients);
                    return org.springframework.boot.actuate.health.Health.status(report.isUp() ? "UP" : "DOWN")
                            .withDetails(report.details())
                            .build();
                };
            }
        }

        /** For Boot 4. */
        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass(name = "org.springframework.boot.health.contributor.HealthIndicator")
        @ConditionalOnProperty(name = HEALTH_ENABLED, matchIfMissing = true)
        static class Boot4Health {
            @Bean
            @ConditionalOnMissingBean(name = HEALTH_BEAN)
            org.springframework.boot.health.contributor.HealthIndicator binanceFuturesHealthIndicator(
                    ClientFactory clients) {
                return () -> {
                    HealthReport report = HealthReport.of(clients);
                    return org.springframework.boot.health.contributor.Health.status(report.isUp() ? "UP" : "DOWN")
                            .withDetails(report.details())
                            .build();
                };
            }
        }
    }
}
