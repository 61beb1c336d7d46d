package io.github.binancefutures.spring.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;

/**
 * Keeps secrets out of the actuator's {@code env} and {@code configprops}, even where those show values. It goes by the value too, since a
 * secret also shows in the variable that a placeholder names, and in the command line.
 */
public final class SecretMask implements SanitizingFunction {
    private static final Pattern SECRET_NAME =
            Pattern.compile("binance.*(apikey|apisecret|privatekey|privatekeypassword|budgetstore)");

    private static final Pattern URL_PASSWORD = Pattern.compile("://(?:[^:]*:)?(.+)@");

    /** A shorter one would be found by chance in other values. */
    private static final int SHORTEST_PART = 8;

    private final List<String> secrets;

    public SecretMask(BinanceFuturesProperties properties) {
        Stream<@Nullable String> keys = Stream.concat(Stream.of(properties), properties.getAccounts().values().stream())
                .flatMap(account ->
                        Stream.of(account.getApiKey(), account.getApiSecret(), account.getPrivateKeyPassword()));
        Stream<String> storePassword = URL_PASSWORD
                .matcher(Objects.requireNonNullElse(properties.getBudgetStore(), ""))
                .results()
                .map(found -> found.group(1));
        this.secrets = Stream.concat(keys, storePassword)
                .flatMap(secret -> Stream.ofNullable(Account.text(secret)))
                .toList();
    }

    @Override
    public SanitizableData apply(SanitizableData data) {
        if (data.getValue() == null) {
            return data;
        }
        String name = data.getKey().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        String value = data.getValue().toString().strip();
        boolean isSecret =
                SECRET_NAME.matcher(name).matches() || secrets.stream().anyMatch(secret -> shows(secret, value));
        return isSecret ? data.withSanitizedValue() : data;
    }

    private static boolean shows(String secret, String value) {
        return value.equals(secret) || value.contains(secret.length() < SHORTEST_PART ? secret + "@" : secret);
    }
}
