package io.github.binancefutures.valkey;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.runtime.BudgetStore;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.ClientSetInfoConfig;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.Response;
import redis.clients.jedis.Transaction;
import redis.clients.jedis.exceptions.JedisException;

/**
 * Lets processes share one rate budget through a Valkey or Redis server. Pass it to {@link ClientBuilder#budgetStore}.
 *
 * <p>It keeps one hash for each venue, named {@code binance-futures:budget:} and the venue, and uses only {@code MULTI}, {@code EXEC},
 * {@code HSET}, {@code HDEL}, {@code EXPIRE} and {@code HGETALL} on it. The server need not save anything.
 *
 * <p>Safe for concurrent use. It has one connection, opened when needed, and no thread. Close it after the clients that use it.
 */
public final class ValkeyBudgetStore implements BudgetStore, AutoCloseable {
    private static final String KEY_PREFIX = "binance-futures:budget:";
    private static final int TIMEOUT_MILLIS = 1500;
    /** The longest that anything in a row counts is a monthly quota. */
    private static final Duration KEPT_FOR = Duration.ofDays(32);

    private final StoreUrl url;
    private final JedisClientConfig settings;
    /** Not a monitor, which would pin a virtual thread while the server is slow. */
    private final Lock lock = new ReentrantLock();

    private @Nullable Jedis connection;
    private boolean closed;

    @SuppressWarnings("deprecation") // The newer SslOptions cannot take an SSLContext.
    private ValkeyBudgetStore(StoreUrl url, @Nullable SSLContext tls) {
        this.url = url;
        SSLParameters checkHostName = new SSLParameters();
        checkHostName.setEndpointIdentificationAlgorithm("HTTPS");
        this.settings = withoutGreeting(DefaultJedisClientConfig.builder())
                .clientSetInfoConfig(ClientSetInfoConfig.DISABLED)
                .timeoutMillis(TIMEOUT_MILLIS)
                .user(url.user())
                .password(url.password())
                .database(url.database())
                .ssl(url.tls())
                .sslSocketFactory(tls == null ? null : tls.getSocketFactory())
                .sslParameters(checkHostName)
                .build();
    }

    /**
     * Returns the store at a URL. It does not connect yet, and a server that is down is no error.
     *
     * @param url {@code redis://[user:password@]host[:port][/database]}, or {@code rediss://} for TLS with the JVM's trust store. {@code
     *     valkey://} and {@code valkeys://} mean the same
     * @throws IllegalArgumentException if it is not such a URL
     */
    public static ValkeyBudgetStore of(String url) {
        return new ValkeyBudgetStore(StoreUrl.parse(url), null);
    }

    /**
     * Like {@link #of(String)}, with your own trust store or client certificate. The server's name is checked all the same.
     *
     * @throws IllegalArgumentException if the URL does not ask for TLS
     */
    public static ValkeyBudgetStore of(String url, SSLContext tls) {
        StoreUrl parsed = StoreUrl.parse(url);
        if (!parsed.tls()) {
            throw new IllegalArgumentException(
                    "An SSLContext was given, but " + parsed + " is not encrypted. Start the URL with rediss://.");
        }
        return new ValkeyBudgetStore(parsed, Objects.requireNonNull(tls, "tls"));
    }

    @Override
    public Map<String, String> exchange(String board, String member, String row, Set<String> expired)
            throws IOException {
        lock.lock();
        try {
            String key = KEY_PREFIX + board;
            Transaction step = connected().multi();
            step.hset(key, member, row);
            if (!expired.isEmpty()) {
                step.hdel(key, expired.toArray(String[]::new));
            }
            step.expire(key, KEPT_FOR.toSeconds());
            Response<Map<String, String>> rows = step.hgetAll(key);
            for (Object result : step.exec()) {
                if (result instanceof JedisException refusal) {
                    throw refusal;
                }
            }
            return rows.get();
        } catch (RuntimeException e) {
            disconnect();
            throw described(e);
        } finally {
            lock.unlock();
        }
    }

    /** Closes the connection. Clients that still use the store fall back to a cautious share. */
    @Override
    public void close() {
        lock.lock();
        try {
            closed = true;
            disconnect();
        } finally {
            lock.unlock();
        }
    }

    /** Shows the address, without user and password. */
    @Override
    public String toString() {
        return "ValkeyBudgetStore{" + url + "}";
    }

    /** {@code HELLO} would be one more command to allow, and old servers lack it. */
    private static DefaultJedisClientConfig.Builder withoutGreeting(DefaultJedisClientConfig.Builder settings) {
        try {
            return settings.serverDefaultProtocol();
        } catch (NoSuchMethodError jedis6) {
            // Spring Boot 3.5 chooses that version, which sends none anyway.
            return settings;
        }
    }

    private Jedis connected() throws IOException {
        if (closed) {
            throw new IOException(this + " was closed before the clients that use it");
        }
        if (connection == null) {
            connection = new Jedis(new HostAndPort(url.host(), url.port()), settings);
        }
        return connection;
    }

    private void disconnect() {
        Jedis old = connection;
        connection = null;
        try {
            if (old != null) {
                old.getConnection().disconnect();
            }
        } catch (JedisException broken) {
            // The socket is closed all the same.
        }
    }

    /** The cause is left off, since its words are not checked for the password. */
    private IOException described(RuntimeException failure) {
        String why = String.valueOf(failure.getMessage());
        Throwable cause = failure.getCause() != null || failure.getSuppressed().length == 0
                ? failure.getCause()
                : failure.getSuppressed()[0];
        if (cause != null && cause.getMessage() != null && !why.contains(cause.getMessage())) {
            why += " (" + cause.getMessage() + ")";
        }
        return new IOException(url + " gave: "
                + url.withoutPassword(why).replaceAll("\\p{Cc}+", " ").replaceFirst("[.\\s]+$", ""));
    }
}
