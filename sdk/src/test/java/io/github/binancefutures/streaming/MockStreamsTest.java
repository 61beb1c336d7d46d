package io.github.binancefutures.streaming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.signing.Credentials;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client against the mock exchange, for what needs real sockets, threads and files. */
class MockStreamsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final class Gaps<T> implements StreamListener<T> {
        final List<StreamGap> gaps = new CopyOnWriteArrayList<>();

        @Override
        public void onEvent(T event) {}

        @Override
        public void onGap(StreamGap gap) {
            gaps.add(gap);
        }
    }

    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @ParameterizedTest
    @CsvSource({"USDM,BTCUSDT", "COINM,BTCUSD_PERP"})
    void aBookAndTheAccountStreamRecoverFromACutAndAnExpiredKey(Market market, String symbol) {
        MockMarket mock = market == Market.USDM ? exchange.usdm() : exchange.coinm();
        try (FuturesClient client = ClientBuilder.of(market)
                .restUrl(mock.restUrl())
                .streamUrl(mock.streamUrl())
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                .build()) {
            Gaps<UserEvent> account = new Gaps<>();
            client.userEvents(account).awaitLive(PATIENCE);
            OrderBook book = client.orderBook(symbol);
            assertThat(book.awaitSync(PATIENCE).mid().orElseThrow()).isEqualByComparingTo("65000");

            exchange.onAny().cutSocket();
            exchange.symbol(symbol)
                    .setBook(
                            Map.of(new BigDecimal("64000"), BigDecimal.ONE),
                            Map.of(new BigDecimal("64010"), BigDecimal.TEN));
            until(() -> account.gaps.size() == 1
                    && book.view()
                            .flatMap(BookView::mid)
                            .filter(mid -> mid.intValue() == 64_005)
                            .isPresent());
            exchange.on("userData").expireListenKey();
            until(() -> account.gaps.size() == 2);

            assertThat(book.awaitSync(PATIENCE).trustedAskLevels()).isEqualTo(1);
            assertThat(account.gaps)
                    .extracting(StreamGap::reason)
                    .containsExactly(StreamGap.Reason.DISCONNECTED, StreamGap.Reason.LISTEN_KEY_EXPIRED);
            assertThat(exchange.violations()).isEmpty();
        }
    }

    @Test
    void threadsGrowNeitherWithListenersNorWithReconnectsAndEndWithTheClient() {
        Set<Thread> before = clientThreads();
        try (UsdmClient client = usdm().build()) {
            List<Gaps<Object>> listeners =
                    IntStream.range(0, 200).mapToObj(i -> new Gaps<>()).toList();
            listeners.forEach(
                    listener -> client.streams().bookTicker("BTCUSDT", listener).awaitLive(PATIENCE));
            for (int cut = 1; cut <= 2; cut++) {
                int gaps = cut;
                exchange.onAny().cutSocket();
                until(() -> listeners.stream().allMatch(listener -> listener.gaps.size() == gaps));
            }

            assertThat(clientThreads().size() - before.size()).isBetween(1, 20);
        }

        until(() -> before.containsAll(clientThreads()));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRecordingThatNobodyReadsHoldsUpNeitherCallsNorClosing(@TempDir Path folder) throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        try (RandomAccessFile neverRead = new RandomAccessFile(pipe.toFile(), "rw");
                UsdmClient client = usdm().record(pipe).build()) {
            // A pipe holds 64 KiB.
            for (int bytes = 0; bytes < 200_000; ) {
                bytes += client.marketData().getExchangeInfo().toString().length();
            }

            assertThat(client.orderBook("BTCUSDT").awaitSync(PATIENCE).mid()).isPresent();
        }
    }

    private static ClientBuilder<UsdmClient> usdm() {
        return UsdmClient.builder()
                .restUrl(exchange.usdm().restUrl())
                .streamUrl(exchange.usdm().streamUrl());
    }

    /** OkHttp renames a thread while it reads a socket. */
    private static Set<Thread> clientThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("binance-usdm")
                        || thread.getName().startsWith("OkHttp http"))
                .collect(Collectors.toSet());
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(condition);
    }
}
