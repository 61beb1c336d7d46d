package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.BookOptions;
import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.FillCost;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.book.internal.BookReplay;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientStatus;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Reply;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveBookTest extends VenueFixture {
    private static final String STREAM = "btcusdt@depth@100ms";
    private static final BookOptions SHALLOW = BookOptions.defaults().withDepth(50);
    /** The longest backoffs of a connection and of a snapshot, as the manual gives them. */
    private static final Duration BACK_IN_SYNC = Duration.ofSeconds(45);

    private final AtomicInteger staleSnapshots = new AtomicInteger();
    private CompletableFuture<?> snapshotGate = CompletableFuture.completedFuture(null);
    private Platform platform;
    private ModelBook model = new ModelBook(1);

    @BeforeEach
    void serveSnapshots() {
        venue.replies.put("GET depth", () -> {
            String snapshot = model.snapshot(staleSnapshots.getAndUpdate(n -> Math.max(0, n - 1)) > 0 ? 30 : 0, 50);
            snapshotGate.join();
            return Reply.ok(snapshot);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void wheneverItIsInSyncItEqualsTheModelAndItRecoversFromEveryFault(long seed, @TempDir Path folder)
            throws IOException {
        model = new ModelBook(seed);
        Random random = new Random(seed);
        Path recording = folder.resolve("book.jsonl");
        UsdmClient client = configure(UsdmClient.builder()).record(recording).build();
        platform = ClientContext.of(client).platform();
        OrderBook book = client.orderBook("btcusdt", SHALLOW);
        Trail<BookView> trail = new Trail<>();
        book.updates().whenSlow(SlowConsumerPolicy.reportGap(5000)).subscribe(trail);
        catchUp(book);
        List<Integer> faults = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6));
        Collections.shuffle(faults, random);

        for (int fault : faults) {
            strike(fault, book);
            catchUp(book);
            advance(Duration.ofSeconds(random.nextInt(3) * 4L));
            publish(1 + random.nextInt(10));
            catchUp(book);
        }

        promptly(() -> trail.events.get(trail.events.size() - 1).lastUpdateId() == model.lastId());
        trail.events.forEach(model::assertEquals);
        assertThat(trail.gaps).hasSizeGreaterThanOrEqualTo(12);
        assertThat(trail.all.toString()).doesNotContain("RECONNECTING, event", "RECONNECTING, LIVE");
        client.close();
        BookView replayed = BookReplay.run(recording, Market.USDM, "BTCUSDT", model::assertEquals)
                .book();
        assertThat(replayed.lastUpdateId()).isEqualTo(model.lastId());
    }

    @Test
    void repeatedDiffsCostNoSnapshot() {
        OrderBook book = syncedBook();
        int snapshots = venue.count("GET depth");
        List<String> diffs = List.of(model.step(), model.step(), model.step());

        List.of(0, 0, 1, 0, 2).forEach(i -> venue.publish(STREAM, diffs.get(i)));

        promptly(() -> isAtLastUpdate(book));
        model.assertEquals(book.view().orElseThrow());
        assertThat(venue.count("GET depth")).isEqualTo(snapshots);
    }

    @Test
    void itOffersNoPricesWhileItCannotBeRepairedAndSaysWhy() {
        OrderBook book = syncedBook();
        venue.replies.put("GET depth", () -> Reply.error(400, -1121, "Invalid symbol."));
        Trail<BookView> trail = new Trail<>();
        book.updates().subscribe(trail);
        promptly(() -> trail.events.size() == 1);

        model.step();
        publish(1);
        runUntil(() -> trail.errors.size() >= 2);

        assertThat(book.view()).isEmpty();
        assertThat(trail.all).containsExactly(LIVE, "event", RECONNECTING);
        assertThatThrownBy(() -> book.awaitSync(Duration.ZERO))
                .hasMessageContainingAll("not in sync", "Invalid symbol");
    }

    @Test
    void anUnknownSymbolEndsTheBookWithTheExchangesWords() {
        venue.replies.put("GET depth", () -> Reply.error(400, -1121, "Invalid symbol."));
        UsdmClient client = configure(UsdmClient.builder()).build();
        OrderBook book = client.orderBook("NOPE");

        assertThatThrownBy(() -> book.awaitSync(PATIENCE))
                .isInstanceOfSatisfying(
                        StreamException.class,
                        error -> assertThat(error.isFinal()).isTrue())
                .hasMessageContainingAll("NOPE", "Invalid symbol");
        runUntil(() -> venue.streams().isEmpty());

        ClientStatus health = new ClientStatus(ClientContext.of(client));
        assertThat(health.sync(ClientStatus.Part.BOOK).outOfSync()).containsExactly("NOPE");
        book.close();
        assertThat(health.sync(ClientStatus.Part.BOOK).outOfSync()).isEmpty();
    }

    @Test
    void whatTheExchangeDoesNotOfferIsRefusedAtOnce() {
        UsdmClient client = configure(UsdmClient.builder()).build();

        assertThatThrownBy(() -> client.orderBook("BTCUSDT", SHALLOW.withDepth(5000)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> client.orderBook("BTCUSDT", SHALLOW.withUpdateInterval(Duration.ofMillis(7))))
                .hasMessageContaining("100, 250 or 500");
        assertThatThrownBy(() -> client.orderBook("BTC/USDT")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aQuietBookIsServedAfterTwoEqualSnapshotsAndWithdrawnWhenItsStreamTurnsOutToHaveStopped() {
        OrderBook book = configure(UsdmClient.builder()).build().orderBook("BTCUSDT", SHALLOW);
        Trail<BookView> trail = new Trail<>();
        book.updates().subscribe(trail);
        runUntil(book::isInSync);
        assertThat(venue.count("GET depth")).isEqualTo(2);

        IntStream.range(0, 10).forEach(i -> model.step());
        runUntil(() -> isAtLastUpdate(book) && !trail.gaps.isEmpty());

        assertThat(trail.gaps.get(0).reason()).isEqualTo(DISCONNECTED);
        model.assertEquals(book.view().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "400 | {\"code\":-1121,\"msg\":\"Invalid symbol.\"}",
                "200 | {\"lastUpdateId\":0,\"bids\":[],\"asks\":[]}"
            })
    void theLastPricesOfAContractThatIsGoneAreWithdrawn(int status, String body) {
        OrderBook book = syncedBook();
        venue.replies.put("GET depth", () -> new Reply(status, body));

        runUntil(() -> !book.isInSync());

        assertThat(book.view()).isEmpty();
    }

    @Test
    void aSnapshotThatIsStillWaitingForItsTurnIsDroppedOnceADiffHasJoinedTheFirst() {
        OrderBook book = configure(UsdmClient.builder()).build().orderBook("BTCUSDT", SHALLOW);
        promptly(() -> {
            Throwable waiting = catchThrowable(() -> book.awaitSync(Duration.ZERO));
            return waiting.getMessage().contains("has not reached the snapshot");
        });
        advance(Duration.ofSeconds(1));
        publish(1);
        book.awaitSync(PATIENCE);

        for (int second = 0; second < 10; second++) {
            advance(Duration.ofSeconds(1));
        }

        assertThat(venue.count("GET depth")).isEqualTo(1);
    }

    @Test
    void aSymbolInChineseHasABookLikeAnyOther() {
        OrderBook book = configure(UsdmClient.builder()).build().orderBook("币安人生usdt", SHALLOW);
        promptly(() -> venue.count("GET depth") == 1);
        venue.publish("币安人生usdt@depth@100ms", model.step());

        model.assertEquals(book.awaitSync(PATIENCE));
        assertThat(book.symbol()).isEqualTo("币安人生USDT");
    }

    @Test
    void itLoadsANewSnapshotBeforeThePriceLeavesTheOldOneWithoutLosingSync() {
        OrderBook book = syncedBook();
        Trail<BookView> trail = new Trail<>();
        book.updates().subscribe(trail);
        int snapshots = venue.count("GET depth");

        for (int i = 0; i < 120; i++) {
            publish(1);
            promptly(() -> isAtLastUpdate(book));
            runUntil(() -> book.view().orElseThrow().trustedAskLevels() >= 12);
        }

        assertThat(venue.count("GET depth")).isGreaterThan(snapshots);
        assertThat(trail.gaps).isEmpty();
        model.assertEquals(book.view().orElseThrow());
    }

    @Test
    void manyBooksShareOneConnectionAndSpendAtMostHalfTheWeightLimit() {
        UsdmClient client = configure(UsdmClient.builder())
                .rateBudget(BudgetSharing.PRIVATE)
                .build();
        List<OrderBook> books =
                IntStream.range(0, 70).mapToObj(i -> client.orderBook("C" + i)).toList();

        // 2400 a minute, halved, at 20 a snapshot.
        promptly(() -> !venue.socketPaths().isEmpty());
        runUntil(() -> venue.streams().size() == 70);
        promptly(() -> venue.count("GET depth") == 60);
        advance(Duration.between(clock.instant(), START.plusSeconds(59)));
        assertThat(venue.socketPaths()).containsExactly("/public/stream");
        assertThat(venue.streams()).hasSize(70);
        assertThat(venue.count("GET depth")).isEqualTo(60);
        runUntil(() -> venue.count("GET depth") > 60);

        client.close();
        assertThat(books).noneMatch(OrderBook::isInSync);
    }

    @Test
    void fiveHundredBooksAndTheirListenersKeepUp() {
        UsdmClient client = configure(UsdmClient.builder()).build();
        List<OrderBook> books = IntStream.range(0, 500)
                .mapToObj(i -> client.orderBook("C" + i, SHALLOW))
                .toList();
        books.forEach(book -> book.updates().subscribe(view -> {}));
        runUntil(() -> venue.streams().size() == 500);

        for (int round = 0; round < 10; round++) {
            String diff = model.step();
            IntStream.range(0, 500).forEach(i -> venue.publish("c" + i + "@depth@100ms", diff));
            runUntil(() -> books.stream().allMatch(this::isAtLastUpdate));
        }

        books.forEach(book -> model.assertEquals(book.view().orElseThrow()));
    }

    @Test
    void anInverseBookPricesAFillWithItsContractSize() {
        venue.replies.put(
                "GET exchangeInfo",
                () -> Reply.ok("{\"symbols\":[{\"symbol\":\"BTCUSD_PERP\",\"contractSize\":100}]}"));
        venue.replies.put(
                "GET depth",
                () -> Reply.ok("{\"lastUpdateId\":5,\"bids\":[],\"asks\":[[\"40000\",\"2\"],[\"50000\",\"9\"]]}"));
        OrderBook book = configure(CoinmClient.builder()).build().orderBook("btcusd_perp");
        runUntil(book::isInSync);

        FillCost cost = book.awaitSync(PATIENCE).costToBuy(new BigDecimal("7")).orElseThrow();

        // 200 USD at 40000 and 500 USD at 50000 are 0.005 and 0.01 BTC.
        assertThat(cost.quoteAmount()).isEqualTo("700");
        assertThat(cost.baseAmount()).isEqualTo("0.015");
        assertThat(cost.averagePrice()).isEqualTo("46666.66666666667");
        assertThat(venue.socketPaths()).containsExactly("/stream");
    }

    private void strike(int fault, OrderBook book) {
        switch (fault) {
            case 0 -> model.step();
            case 1 -> {
                String repeated = model.step();
                List.of(repeated, model.step(), repeated).forEach(diff -> venue.publish(STREAM, diff));
            }
            case 2 -> {
                String late = model.step();
                List.of(model.step(), late).forEach(diff -> venue.publish(STREAM, diff));
            }
            case 3 -> {
                snapshotGate = platform.newFuture();
                model.step();
                publish(1);
                promptly(() -> !book.isInSync());
                advance(Duration.ofSeconds(10));
                publish(20);
                snapshotGate.complete(null);
            }
            case 4 -> {
                staleSnapshots.set(1);
                model.step();
            }
            case 5 -> venue.publish(STREAM, model.step().replace("]]}", "]}"));
            default -> {
                venue.cut();
                promptly(() -> !book.isInSync());
            }
        }
        publish(1);
    }

    /** Runs the market, a second at a time, until the book is in sync at the last update. */
    private void catchUp(OrderBook book) {
        for (int second = 0; second < BACK_IN_SYNC.toSeconds(); second++) {
            advance(Duration.ZERO);
            if (isAtLastUpdate(book)) {
                book.view().ifPresent(model::assertEquals);
                return;
            }
            advance(Duration.ofSeconds(1));
            publish(1);
        }
        throw new AssertionError("Not back in sync within " + BACK_IN_SYNC + ": " + book);
    }

    private OrderBook syncedBook() {
        OrderBook book = configure(UsdmClient.builder()).build().orderBook("BTCUSDT", SHALLOW);
        promptly(() -> venue.count("GET depth") == 1);
        publish(1);
        book.awaitSync(PATIENCE);
        return book;
    }

    private boolean isAtLastUpdate(OrderBook book) {
        return book.view().filter(view -> view.lastUpdateId() == model.lastId()).isPresent();
    }

    private void publish(int diffs) {
        IntStream.range(0, diffs).forEach(i -> venue.publish(STREAM, model.step()));
    }
}
