package io.github.binancefutures.conformance.wire;

import static io.github.binancefutures.conformance.wire.RestScript.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.internal.recording.RecordedLine;
import io.github.binancefutures.runtime.internal.recording.RecordingReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientOptionsTest extends ScriptedExchangeTest {
    @Test
    void thereIsNoDefaultEnvironment() {
        assertThatThrownBy(() -> UsdmClient.builder().build()).hasMessageContaining("There is no default");
    }

    @Test
    void eachEnvironmentHasItsOwnHostsInEachMarket() {
        assertThat(open(UsdmClient.builder().environment(Environment.PRODUCTION)))
                .asString()
                .contains("https://fapi.binance.com");
        assertThat(open(CoinmClient.builder().environment(Environment.DEMO)))
                .asString()
                .contains("https://demo-dapi.binance.com");
    }

    @Test
    void aMissingAddressNeverFallsBackToProduction() {
        UsdmClient client = open(UsdmClient.builder().streamUrl("ws://127.0.0.1:1"));

        assertThatThrownBy(() -> client.marketData().ping()).hasMessageContaining("no REST address");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fapi.binance.com",
                "ftp://example.com",
                "https://example.com/?a=1",
                "https://me:hunter2@example.com",
                ""
            })
    void aUrlThatIsNoBaseUrlIsRefusedAtOnce(String url) {
        assertThatThrownBy(() -> UsdmClient.builder().restUrl(url))
                .hasMessageContaining("not a base URL")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void keysDoNotGoInClearTextBeyondLoopback() {
        assertThatThrownBy(() -> configure(UsdmClient.builder())
                        .restUrl("http://exchange.invalid")
                        .build())
                .hasMessageContaining("allowCleartext");
    }

    @Test
    void aProxyGetsItsPassword() {
        server.next(json(407, "", "Proxy-Authenticate: Basic"));
        Proxy proxy =
                new Proxy(Proxy.Type.HTTP, new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()));

        client(builder -> builder.restUrl("http://127.0.0.1:1").proxy(proxy, "me", "pw"))
                .marketData()
                .ping();

        assertThat(server.received().get(1).url().port()).isEqualTo(1);
        assertThat(server.received().get(1).headers()).containsEntry("Proxy-Authorization", "Basic bWU6cHc=");
    }

    @Test
    void aListenerHearsEachRequestAndCannotFailIt() {
        List<String> heard = new ArrayList<>();
        ClientListener listener = new ClientListener() {
            @Override
            public void onRequest(String operationId, int status, Duration latency) {
                heard.add(operationId + " " + status);
                throw new IllegalStateException("a fault in metrics");
            }
        };

        client(builder -> builder.listener(listener)).marketData().ping();

        assertThat(heard).containsExactly("ping 200");
    }

    @Test
    void closingLeavesNoThreadBehind() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Supplier<List<Thread>> ours = () -> Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().startsWith("binance-"))
                .toList();
        UsdmClient client = client();
        client.trade().placeOrder(BUY);
        client.trade().async().placeOrder(BUY).join();
        assertThat(ours.get()).isNotEmpty().allMatch(Thread::isDaemon);

        client.close();

        assertThat(ours.get()).isEmpty();
    }

    @Test
    void aRecordingHoldsEachReplyAndNoSecret(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("traffic.jsonl");
        server.next(json(200, ORDER), json(200, "{\"listenKey\":\"hush-hush\"}"));
        UsdmClient client =
                client(builder -> builder.restUrl(server.url() + "/usdm/").record(file));
        client.trade().placeOrder(BUY);
        client.listenKeys().createListenKey();

        assertThat(Files.readString(file))
                .doesNotContain("hush-hush", server.received().get(0).parameter("signature"));
        try (RecordingReader reader = RecordingReader.open(file)) {
            assertThat(reader.next().path()).isEqualTo("/fapi/v1/time");
            assertThat(reader.next())
                    .extracting(RecordedLine::method, RecordedLine::path, RecordedLine::body, RecordedLine::receivedAt)
                    .containsExactly("POST", "/fapi/v1/order", ORDER, START);
        }
    }
}
