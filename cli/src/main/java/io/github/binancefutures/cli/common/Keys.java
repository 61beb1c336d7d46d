package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.WireOperation;
import io.github.binancefutures.signing.Credentials;
import java.util.Map;
import java.util.Optional;

/** Which keys a command takes from the environment. Variables that it does not need cannot fail it. */
public enum Keys {
    NONE,
    /** Whatever is set. */
    OPTIONAL,
    /** At least the API key. */
    API_KEY,
    /** The API key, and a secret or private key. */
    SIGNING;

    private static final String API_KEY_VARIABLE = "BINANCE_API_KEY";

    public static Keys neededBy(WireOperation operation) {
        return switch (operation.security()) {
            case NONE -> NONE;
            case API_KEY -> operation.isKeyOptional() ? OPTIONAL : API_KEY;
            case SIGNED -> SIGNING;
        };
    }

    /** Reads the keys, or throws a {@link UsageException} that names the variable to set. */
    public Optional<Credentials> read(Map<String, String> variables) {
        boolean hasKey = isSet(variables, API_KEY_VARIABLE);
        if (this == NONE || (this == OPTIONAL && !hasKey)) {
            return Optional.empty();
        }
        boolean canSign = isSet(variables, "BINANCE_API_SECRET") || isSet(variables, "BINANCE_PRIVATE_KEY_FILE");
        return Optional.of(UsageException.checking(() -> this != SIGNING && hasKey && !canSign
                ? Credentials.apiKeyOnly(variables.getOrDefault(API_KEY_VARIABLE, ""))
                : Credentials.fromEnvironment(variables)));
    }

    private static boolean isSet(Map<String, String> variables, String name) {
        return !variables.getOrDefault(name, "").isBlank();
    }
}
