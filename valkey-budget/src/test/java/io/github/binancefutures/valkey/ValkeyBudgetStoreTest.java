package io.github.binancefutures.valkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

/** On a real server. */
class ValkeyBudgetStoreTest {
    private static final String KEY = "binance-futures:budget:venue";

    @Test
    void aMemberReplacesItsRowRemovesOthersAndReadsTheBoard() throws IOException {
        try (ValkeyServer server = new ValkeyServer();
                ValkeyBudgetStore store = ValkeyBudgetStore.of(server.url() + "/2");
                Jedis admin = new Jedis("127.0.0.1", server.port)) {
            store.exchange("venue", "a", "old", Set.of());
            store.exchange("venue", "b", "ü \r\n\"", Set.of());
            store.exchange("venue", "c", "dead", Set.of());
            store.exchange("another venue", "d", "apart", Set.of());

            assertThat(store.exchange("venue", "a", "new", Set.of("c"))).isEqualTo(Map.of("a", "new", "b", "ü \r\n\""));
            admin.select(2);
            assertThat(Duration.ofSeconds(admin.ttl(KEY))).isBetween(Duration.ofDays(31), Duration.ofDays(32));
        }
    }

    @Test
    void itFindsAServerThatWasKilledAndRestarted() throws IOException {
        try (ValkeyServer server = new ValkeyServer();
                ValkeyBudgetStore store = ValkeyBudgetStore.of(server.url())) {
            store.exchange("venue", "a", "before", Set.of());
            server.close();

            assertThatThrownBy(() -> write(store))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(server.url());
            assertThatThrownBy(() -> write(store))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("refused");
            server.start();
            assertThat(write(store)).containsOnlyKeys("b");
        }
    }

    @Test
    void aKeyOfAnotherTypeIsReported() throws IOException {
        try (ValkeyServer server = new ValkeyServer();
                ValkeyBudgetStore store = ValkeyBudgetStore.of(server.url());
                Jedis admin = new Jedis("127.0.0.1", server.port)) {
            admin.set(KEY, "text");

            assertThatThrownBy(() -> write(store))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("WRONGTYPE");
        }
    }

    @Test
    void aPasswordWorksAndSoDoesAUserWithOnlyTheDocumentedRights() throws IOException {
        String rights = "--user bot on >p@ss/word ~binance-futures:budget:* +multi +exec +hset +hdel +expire +hgetall";
        try (ValkeyServer server = new ValkeyServer(("--requirepass hunter2 " + rights).split(" "));
                ValkeyBudgetStore byPassword = login(server, ":hunter2");
                ValkeyBudgetStore byUser = login(server, "bot:p%40ss/word");
                ValkeyBudgetStore wrong = login(server, "bot:hunter2");
                ValkeyBudgetStore without = ValkeyBudgetStore.of(server.url())) {
            assertThat(write(byPassword)).hasSize(1);
            assertThat(byUser.exchange("venue", "a", "row", Set.of("b"))).containsOnlyKeys("a");
            assertThatThrownBy(() -> write(wrong))
                    .hasMessageContaining("WRONGPASS")
                    .hasMessageNotContaining("hunter2")
                    .hasNoCause();
            assertThatThrownBy(() -> write(without)).hasMessageContaining("NOAUTH");
        }
    }

    @Test
    void aServerThatRepeatsThePasswordDoesNotGetItIntoAMessage() throws IOException {
        try (ValkeyServer server = new ValkeyServer("--rename-command", "AUTH", "");
                ValkeyBudgetStore store = login(server, ":hunter2")) {
            assertThatThrownBy(() -> write(store))
                    .hasMessageContaining("unknown command")
                    .hasMessageNotContaining("hunter2");
        }
    }

    @Test
    @Tag("interop")
    void tlsWorksAndChecksTheCertificateAndTheName(@TempDir Path folder) throws Exception {
        SSLContext trusting = makeCertificate(folder);
        String cert = folder.resolve("cert.pem").toString();
        String key = folder.resolve("key.pem").toString();
        try (ValkeyServer server = new ValkeyServer(
                        "--port",
                        "0",
                        "--tls-port",
                        "PORT",
                        "--tls-cert-file",
                        cert,
                        "--tls-key-file",
                        key,
                        "--tls-auth-clients",
                        "no");
                ValkeyBudgetStore good = ValkeyBudgetStore.of("rediss://127.0.0.1:" + server.port, trusting);
                ValkeyBudgetStore otherName = ValkeyBudgetStore.of("rediss://localhost:" + server.port, trusting);
                ValkeyBudgetStore untrusted = ValkeyBudgetStore.of("rediss://127.0.0.1:" + server.port)) {
            assertThat(write(good)).hasSize(1);
            assertThatThrownBy(() -> write(otherName)).hasMessageContaining("No name matching localhost");
            assertThatThrownBy(() -> write(untrusted)).hasMessageContaining("certification path");
        }
    }

    @Test
    @Tag("slow")
    void aBanThatOneClientMeetsStopsOneThatStartsAfterItHasClosed() throws IOException {
        try (ValkeyServer server = new ValkeyServer();
                ValkeyBudgetStore store = ValkeyBudgetStore.of(server.url());
                MockExchange exchange = MockExchange.start()) {
            ClientBuilder<UsdmClient> process = UsdmClient.builder()
                    .restUrl(exchange.usdm().restUrl())
                    .rateBudget(BudgetSharing.PRIVATE)
                    .budgetStore(store);
            exchange.on("ping").ban(Duration.ofHours(1));
            try (UsdmClient first = process.build()) {
                assertThatThrownBy(() -> first.marketData().ping()).isInstanceOf(RateLimitException.class);
            }

            try (UsdmClient later = process.build()) {
                assertThatThrownBy(() -> later.marketData().ping()).isInstanceOf(NotSentException.class);
            }
            assertThat(exchange.requests()).hasSize(1);
        }
    }

    private static ValkeyBudgetStore login(ValkeyServer server, String login) {
        return ValkeyBudgetStore.of("redis://" + login + "@127.0.0.1:" + server.port);
    }

    private static Map<String, String> write(ValkeyBudgetStore store) throws IOException {
        return store.exchange("venue", "b", "row", Set.of());
    }

    /** Writes a certificate for 127.0.0.1 and its key, and returns a context that trusts it. */
    private static SSLContext makeCertificate(Path folder) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        String options =
                "-genkeypair -alias server -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass secret";
        ProcessBuilder make =
                new ProcessBuilder(keytool).directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        make.command().addAll(List.of(options.split(" ")));
        assertThat(make.start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), "secret".toCharArray());
        Files.writeString(
                folder.resolve("cert.pem"),
                pem("CERTIFICATE", keys.getCertificate("server").getEncoded()));
        Files.writeString(
                folder.resolve("key.pem"),
                pem("PRIVATE KEY", keys.getKey("server", "secret".toCharArray()).getEncoded()));
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private static String pem(String kind, byte[] content) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END " + kind
                + "-----\n";
    }
}
