package io.github.binancefutures.valkey;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A store's URL, taken apart. Neither its text nor an error about it shows the password. */
record StoreUrl(
        boolean tls, @Nullable String user, @Nullable String password, String host, int port, int database) {
    private static final int DEFAULT_PORT = 6379;
    private static final int LAST_PORT = 65_535;
    /** The login reaches to the last {@code @}, so a password needs no escaping but for {@code %}. */
    private static final Pattern FORM = Pattern.compile(
            "(?:redis|valkey)(?<tls>s?)://(?:(?<login>.*)@)?(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>\\d{1,5}))?(?:/(?<database>\\d{0,4}))?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");

    static StoreUrl parse(String text) {
        Matcher url = FORM.matcher(text.strip());
        int port = !url.matches() ? 0 : url.group("port") == null ? DEFAULT_PORT : Integer.parseInt(url.group("port"));
        if (port < 1 || port > LAST_PORT) {
            throw new IllegalArgumentException(
                    "The budget store's URL cannot be read, and is not shown since it may hold a password. Write it as"
                            + " redis://[user:password@]host[:port][/database], with rediss:// for TLS and no query.");
        }
        String login = Objects.requireNonNullElse(url.group("login"), "");
        int colon = login.indexOf(':');
        String database = url.group("database");
        return new StoreUrl(
                !url.group("tls").isEmpty(),
                decode(login.substring(0, Math.max(0, colon))),
                decode(login.substring(colon + 1)),
                url.group("host").replaceAll("[\\[\\]]", ""),
                port,
                database == null || database.isEmpty() ? 0 : Integer.parseInt(database));
    }

    /** Returns a server's or a library's words without the password, which a server may repeat. */
    String withoutPassword(String text) {
        return password == null ? text : text.replace(password, "REDACTED");
    }

    @Override
    public String toString() {
        return (tls ? "rediss://" : "redis://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port
                + (database == 0 ? "" : "/" + database);
    }

    /** A plus sign stays, and so does a percent sign that starts no escape. */
    private static @Nullable String decode(String part) {
        return part.isEmpty()
                ? null
                : ESCAPES.matcher(part)
                        .replaceAll(escapes ->
                                Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
    }
}
