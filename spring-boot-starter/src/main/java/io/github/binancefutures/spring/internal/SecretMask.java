package io.github.binancefutures.spring.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;

/**
 * Keeps secrets out of the actuator's {@code env} and {@code configprops}, even where those show values. It goes by the value too, since a
 * secret also shows in the variable that a placeholder names, and in the command line.
 */
public final class SecretMask implements SanitizingFunction {
    private static final Pattern SECRET_NAME =
            Pattern.compile("binance.*(apikey|apisecret|privatekey|privatekeypassword|budgetstore)");

    /** A shorter one would be found by chance in other values. */
    private static final int SHORTEST_PART = 8;

    private final List<String> secrets;

    public SecretMask(BinanceFuturesProperties properties) {
        this.secrets = Stream.concat(Stream.of(properties), properties.getAccounts().values().stream())
                .flatMap(account ->
                        Stream.of(account.getApiKey(), account.getApiSecret(), account.getPrivateKeyPassword()))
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
        boolean isSecret = SECRET_NAME.matcher(name).matches()
                || secrets.stream()
                        .anyMatch(secret ->
                                secret.length() < SHORTEST_PART ? value.equals(secret) : value.contains(secret));
        return isSecret ? data.withSanitizedValue() : data;
    }
}
