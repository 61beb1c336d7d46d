package io.github.binancefutures.spring.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The default client's properties, which named accounts inherit. A misspelt one stops the start, since it could cost money. */
@ConfigurationProperties(prefix = BinanceFuturesProperties.PREFIX, ignoreUnknownFields = false)
public class BinanceFuturesProperties extends AccountProperties {
    public static final String PREFIX = "binance.futures";

    /** Whether to make any client. */
    private boolean enabled = true;

    /** URL of a Valkey or Redis server through which processes share their rate budget, such as "rediss://user:password@host". It needs binance-futures-valkey-budget. */
    private @Nullable String budgetStore;

    /** How long calls that are on their way may take to finish when the application stops. */
    private Duration shutdownTimeout = Duration.ofSeconds(10);

    /** Further clients, by name. Each takes the properties of the default client, and inherits all but keys and the recording. */
    private Map<String, AccountProperties> accounts = new LinkedHashMap<>();

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public @Nullable String getBudgetStore() {
        return budgetStore;
    }

    public void setBudgetStore(@Nullable String budgetStore) {
        this.budgetStore = budgetStore;
    }

    public Duration getShutdownTimeout() {
        return shutdownTimeout;
    }

    public void setShutdownTimeout(Duration shutdownTimeout) {
        this.shutdownTimeout = shutdownTimeout;
    }

    public Map<String, AccountProperties> getAccounts() {
        return accounts;
    }

    public void setAccounts(Map<String, AccountProperties> accounts) {
        this.accounts = accounts;
    }
}
