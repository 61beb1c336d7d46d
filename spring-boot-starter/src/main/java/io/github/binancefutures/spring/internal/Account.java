package io.github.binancefutures.spring.internal;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.signing.Credentials;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One client that the properties ask for.
 *
 * @param own what is set for it
 * @param inherited what is set for all
 */
public record Account(String name, AccountProperties own, AccountProperties inherited) {
    public static final String DEFAULT = "default";

    /** With named accounts, there is a default client only if it has a key of its own. */
    public static List<Account> allIn(BinanceFuturesProperties properties) {
        if (properties.getAccounts().containsKey(DEFAULT)) {
            throw new IllegalStateException(BinanceFuturesProperties.PREFIX + ".accounts." + DEFAULT
                    + " has the name of the default client. Give that account another.");
        }
        List<Account> accounts = new ArrayList<>();
        if (properties.getAccounts().isEmpty() || text(properties.getApiKey()) != null) {
            accounts.add(new Account(DEFAULT, properties, properties));
        }
        properties.getAccounts().forEach((name, own) -> accounts.add(new Account(name, own, properties)));
        return accounts;
    }

    public boolean isDefault() {
        return name.equals(DEFAULT);
    }

    public Market market() {
        return setting(AccountProperties::getMarket).orElse(Market.USDM);
    }

    /** Returns what the names of its properties start with. */
    public String prefix() {
        return BinanceFuturesProperties.PREFIX + (isDefault() ? "" : ".accounts." + name);
    }

    /** Sets what holds wherever the client connects to. */
    void tune(ClientBuilder<?> builder) {
        setting(AccountProperties::getUseWebSocketApi).ifPresent(builder::useWebSocketApi);
        setting(AccountProperties::getAllowCleartext).ifPresent(builder::allowCleartext);
        setting(AccountProperties::getConnectTimeout).ifPresent(builder::connectTimeout);
        setting(AccountProperties::getTimeout).ifPresent(builder::timeout);
        setting(AccountProperties::getRecvWindow).ifPresent(builder::recvWindow);
        setting(AccountProperties::getReadRetries).ifPresent(builder::readRetries);
        setting(AccountProperties::getRateBudget).ifPresent(builder::rateBudget);
        setting(AccountProperties::getBudgetShare).ifPresent(builder::budgetShare);
        setting(AccountProperties::getBudgetAddress).ifPresent(builder::budgetAddress);
        setting(AccountProperties::getBudgetWait).ifPresent(builder::budgetWait);
        setting(AccountProperties::getOrderWait).ifPresent(builder::orderWait);
    }

    /** Sets the addresses, the keys and the recording. Addresses are inherited all or none, so that they cannot point at two places. */
    void connect(ClientBuilder<?> builder) {
        AccountProperties place = saysWhere(own) ? own : inherited;
        if (!saysWhere(place)) {
            throw new IllegalStateException(
                    "Say where to connect: set " + prefix() + ".environment to demo, testnet or production, or set "
                            + prefix() + ".rest-url and stream-url. There is no default.");
        }
        if (place.getEnvironment() != null) {
            builder.environment(
                    switch (place.getEnvironment()) {
                        case PRODUCTION -> Environment.PRODUCTION;
                        case DEMO -> Environment.DEMO;
                        case TESTNET -> Environment.TESTNET;
                    });
        }
        Optional.ofNullable(text(place.getRestUrl())).ifPresent(builder::restUrl);
        Optional.ofNullable(text(place.getStreamUrl())).ifPresent(builder::streamUrl);
        Optional.ofNullable(text(place.getWebSocketApiUrl())).ifPresent(builder::webSocketApiUrl);
        Optional.ofNullable(text(own.getRecord())).map(Path::of).ifPresent(builder::record);
        credentials().ifPresent(builder::credentials);
    }

    private Optional<Credentials> credentials() {
        String key = resolved("api-key", own.getApiKey());
        String secret = resolved("api-secret", own.getApiSecret());
        String file = resolved("private-key-file", own.getPrivateKeyFile());
        if (secret != null && file != null) {
            throw new IllegalStateException(
                    "Both api-secret and private-key-file are set. Keep the one that belongs to the API key.");
        }
        if (key == null) {
            if (secret != null || file != null) {
                throw new IllegalStateException(
                        "A secret or a private key is set without its API key. Set " + prefix() + ".api-key.");
            }
            return Optional.empty();
        }
        if (file != null) {
            String password = resolved("private-key-password", own.getPrivateKeyPassword()) == null
                    ? null
                    : own.getPrivateKeyPassword();
            return Optional.of(
                    Credentials.privateKey(key, Path.of(file), password == null ? null : password.toCharArray()));
        }
        return Optional.of(secret == null ? Credentials.apiKeyOnly(key) : Credentials.hmac(key, secret));
    }

    /** Boot leaves a placeholder that it cannot resolve as it is, and the exchange would get that as a key. */
    private @Nullable String resolved(String property, @Nullable String value) {
        String given = text(value);
        if (given != null && given.matches("\\$\\{[\\w.-]+}")) {
            throw new IllegalStateException(
                    prefix() + "." + property + " refers to " + given + ", which is not set. Set it.");
        }
        return given;
    }

    private <T> Optional<T> setting(Function<AccountProperties, @Nullable T> property) {
        return Optional.ofNullable(property.apply(own)).or(() -> Optional.ofNullable(property.apply(inherited)));
    }

    private static boolean saysWhere(AccountProperties properties) {
        return properties.getEnvironment() != null
                || text(properties.getRestUrl()) != null
                || text(properties.getStreamUrl()) != null
                || text(properties.getWebSocketApiUrl()) != null;
    }

    /** An empty value counts as none, as when a variable has an empty default. */
    static @Nullable String text(@Nullable String value) {
        return value == null || value.isBlank() ? null : value.strip();
    }
}
