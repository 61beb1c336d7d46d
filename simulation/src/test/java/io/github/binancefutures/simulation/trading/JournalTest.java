package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.Journal;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import io.github.binancefutures.trading.Trading;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest extends SimulatedTrading implements AccountListener {
    @TempDir
    Path folder;

    private final List<Fill> fills = new ArrayList<>();

    @Override
    public void onFill(Fill fill) {
        fills.add(fill);
    }

    @Test
    void whatWasInFlightAtACrashIsSettledByTheNextStartAndNotRepeated() {
        trading.openJournal(file());
        OrderState resting = trading.place(bid("60000")).orElseThrow();
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(4));
        exchange.on("placeAlgoOrder").loseRequest();
        exchange.on("cancelOrder").latency(Duration.ofSeconds(5));
        var unusedOrder = trading.async().place(buy().clientOrderId("made"));
        var unusedStop = trading.async().place(stop().clientOrderId("lost"));
        var unusedCancel = trading.async().cancel(resting);
        pass(2);

        Journal journal = restart();
        assertThat(notDone(trading.place(buy().clientOrderId("made"))).reason()).hasMessageContaining("not known yet");

        Map<String, Boolean> done = new HashMap<>();
        journal.recovered()
                .join()
                .forEach((change, outcome) -> done.put(change.clientOrderId(), outcome instanceof Outcome.Done));
        assertThat(done).isEqualTo(Map.of("made", true, "lost", false, resting.clientOrderId(), true));
        assertThat(notDone(trading.place(buy().clientOrderId("made"))).reason())
                .hasMessageContaining("before the restart");
        done(trading.place(stop().clientOrderId("lost")));
        pass(1);
        assertThat(restart().recovered().join()).isEmpty();
    }

    @Test
    void aStopMayHaveTheIdThatItHadBeforeTheRestart() {
        trading.openJournal(file());
        done(trading.place(buy()));
        done(trading.cancel(
                trading.place(stop().closing().clientOrderId("stop")).orElseThrow()));
        pass(1);

        restart();

        done(trading.place(stop().closing().clientOrderId("stop")));
    }

    @Test
    void theTrackerDeliversTheFillsThatItMissedWhileItWasDownAndNoOthers() {
        done(trading.place(buy()));
        pass(1);
        trading.openJournal(file());
        trading.track(this);
        done(trading.place(buy()));
        done(trading.place(bid("64000")));
        pass(1);
        simulation.machine(client).crash();
        exchange.symbol(BTC).sell(number("63900"), BigDecimal.ONE);
        simulation.runFor(Duration.ofDays(10));
        done(elsewhere().place(OrderRequest.market(ETH, Side.BUY, BigDecimal.ONE)));
        elsewhere().closePosition(ETH);

        start();
        trading.track();
        trading.track(this);
        pass(1);
        restart();
        trading.track(this);
        pass(1);

        assertThat(fills)
                .extracting(Fill::orderId)
                .containsExactlyInAnyOrderElementsOf(ledger().fills().stream()
                        .skip(1)
                        .map(MockLedger.Fill::orderId)
                        .toList())
                .hasSize(4);
    }

    @Test
    void whileItCannotBeWrittenOnlyWaysOutAreSent() throws IOException {
        Journal journal = trading.openJournal(file());
        OrderState resting = trading.place(bid("60000")).orElseThrow();
        trading.placeBatch(List.of(buy(), buy())).forEach(Outcome::orElseThrow);
        pass(1);
        Files.move(file().getParent(), folder.resolve("gone"));

        List<Outcome> outcomes = trading.placeBatch(
                List.of(buy(), OrderRequest.market(BTC, Side.SELL, LOT).closing()));
        assertThat(notDone(outcomes.get(0)).reason())
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("cannot be written");
        done(outcomes.get(1));
        notDone(trading.modify(OrderEdit.of(resting, LOT, number("60001"))));
        done(trading.cancel(resting));
        trading.flatten().orElseThrow();
        assertThat(journal.isWritable()).isFalse();

        Files.createDirectories(file().getParent());
        done(trading.place(buy()));
        assertThat(journal.isWritable()).isTrue();
    }

    @Test
    void aSecondClientIsRefusedUntilTheFirstIsClosed() {
        trading.openJournal(file());
        Trading second = elsewhere();

        assertThatThrownBy(() -> second.openJournal(folder.resolve("bot/../bot/journal")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("in use");
        assertThatThrownBy(() -> trading.openJournal(folder.resolve("other"))).hasMessageContaining("already");
        client.close();

        assertThat(second.openJournal(file()).isWritable()).isTrue();
    }

    @Test
    void aLastRecordThatIsTornAnywhereLosesOnlyItself() throws IOException {
        String whole = stored();
        int lastRecord = whole.lastIndexOf('\n', whole.length() - 2) + 1;

        for (int length = lastRecord; length < whole.length() - 1; length += 13) {
            assertThat(recoveredFrom(whole.substring(0, length) + "\0".repeat(length % 3)))
                    .containsExactly("first");
        }
    }

    @Test
    void aFileOfThisFormatOpensHoweverAnEditorSavedIt() throws IOException {
        assertThat(recoveredFrom(stored())).containsExactly("first", "second");
        assertThat(recoveredFrom("\uFEFF" + stored().replace("\n", " \r\n\r\n")))
                .containsExactly("first", "second");
        assertThat(recoveredFrom("")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "~first~, ~frist~, damaged in line 5",
        "v1 usdm, v2 usdm, later release",
        "v1 usdm, v1 coinm, market",
        "binance-futures-journal, notes, not a journal"
    })
    void anyOtherDamageIsRefusedAndTheFileIsLeftAlone(String good, String bad, String complaint) throws IOException {
        String damaged = stored().replace(good, bad);

        assertThatThrownBy(() -> recoveredFrom(damaged))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(complaint);

        assertThat(file()).hasContent(damaged);
        assertThat(recoveredFrom(stored())).hasSize(2);
    }

    @Test
    void itsSizeStaysBounded() throws IOException {
        trading.openJournal(file());
        exchange.on("placeOrders").always().refuse(-2019);
        long largest = 0;

        // About 220 bytes an order.
        for (int round = 0; round < 14; round++) {
            trading.async().placeBatch(Collections.nCopies(500, buy())).join();
            largest = Math.max(largest, Files.size(file()));
        }

        assertThat(largest).isBetween(900_000L, 1_200_000L);
        assertThat(Files.size(file())).isLessThan(largest);
    }

    private List<String> recoveredFrom(String text) throws IOException {
        client.close();
        Files.createDirectories(file().getParent());
        Files.writeString(file(), text);
        return start().recovered().join().keySet().stream()
                .map(PendingChange::clientOrderId)
                .toList();
    }

    /** A journal of version 1, with a record of each kind. The checksums are those of Python's zlib. */
    private static String stored() {
        return """
            binance-futures-journal v1 usdm
            bdaae94c placed BTCUSDT old
            d17f7d23 horizon 1767225500000
            827a2abb fill BTCUSDT 7 4071 1767225500100
            d306c374 sending v1~PLACE~BTCUSDT~first~0~0~0~2025-12-31T23:59:00Z~PT0S~2025-12-31T23:59:05Z
            08751f6a sending v1~CANCEL~BTCUSDT~old~4071~0~0~2025-12-31T23:59:01Z~PT0S~2025-12-31T23:59:06Z
            7a404ccc ended CANCEL~BTCUSDT~old~4071~0~0
            8fadf5f7 sending v1~PLACE~BTCUSDT~second~0~0~0~2025-12-31T23:59:02Z~PT0S~2025-12-31T23:59:07Z
            """;
    }

    private Journal restart() {
        simulation.machine(client).crash();
        return start();
    }

    private Journal start() {
        connect();
        return trading.openJournal(file());
    }

    private Path file() {
        return folder.resolve("bot/journal");
    }
}
