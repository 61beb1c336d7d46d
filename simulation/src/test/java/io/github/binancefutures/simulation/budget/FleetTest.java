package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.StartFillDownloadParams;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes that share an address and an account. Of the 2400 weight a minute, 2160 are open to reads: 108 of these. */
class FleetTest extends BudgetFixture {
    private static final int READS_A_MINUTE = 108;
    /** One process that reads at this pace asks for the whole limit. */
    private static final Duration FULL_PACE = Duration.ofMillis(500);

    private SimulatedStore store;

    /** A process, which counts its reads in each minute. */
    private final class Member {
        final SimulatedStore.Connection connection = store.new Connection();
        final List<Boolean> told = new ArrayList<>();
        final int[] reads = new int[10];
        final UsdmClient client;

        Member(UnaryOperator<ClientBuilder<UsdmClient>> options) {
            client = options.apply(simulation
                            .usdmClient()
                            .rateBudget(BudgetSharing.PRIVATE)
                            .budgetStore(connection)
                            .listener(new ClientListener() {
                                @Override
                                public void onBudgetStore(boolean reachable) {
                                    told.add(reachable);
                                }
                            }))
                    .build();
        }

        Member readingEvery(Duration period) {
            client.timers().every(period, () -> {
                var unused = client.marketData().async().getDepth(DEPTH).thenRun(() -> reads[minute()]++);
            });
            return this;
        }
    }

    @BeforeEach
    void startStore() {
        store = new SimulatedStore(simulation);
    }

    @Test
    @Tag("slow")
    void fiveProcessesAtFiveTimesTheLimitShareItEvenlyAndHoldUpNoCancel() {
        List<Member> fleet = busyFleet(5);
        UsdmClient trader = fleet.get(0).client;
        runUntilSecond(90);
        trader.trade().placeOrder(bid("live"));

        assertThat(timeOf(() -> trader.trade().cancelOrder(cancel("live")))).isLessThan(Duration.ofMillis(45));
        runUntilSecond(180);

        assertThat(refusals()).isEmpty();
        for (int minute = 0; minute < 3; minute++) {
            assertThat(reads(fleet, minute)).isBetween(READS_A_MINUTE * 95 / 100, READS_A_MINUTE);
            for (Member member : fleet) {
                assertThat(member.reads[minute]).as("a fifth of 108").isBetween(18, 25);
            }
        }
    }

    @Test
    void withoutTheStoreTheyAreRefused() {
        for (int i = 0; i < 5; i++) {
            depths(simulation.usdmClient().rateBudget(BudgetSharing.PRIVATE).build(), 120);
        }
        runUntilSecond(5);

        assertThat(refusals()).isNotEmpty();
    }

    @Test
    @Tag("slow")
    void aGreedyProcessUsesWhatOthersLeaveButDoesNotStarveThem() {
        Member steady = member().readingEvery(Duration.ofSeconds(3));
        Member idle = member();
        Member greedy =
                new Member(builder -> builder.budgetWait(Duration.ofMinutes(10))).readingEvery(Duration.ofMillis(250));
        runUntilSecond(80);

        assertThat(timeOf(() -> idle.client.marketData().getDepth(DEPTH))).isLessThan(Duration.ofMillis(45));
        runUntilSecond(120);

        assertThat(List.of(steady.reads[0], steady.reads[1]))
                .as("one in three seconds")
                .allMatch(reads -> reads >= 19 && reads <= 21);
        assertThat(steady.reads[1] + greedy.reads[1]).isGreaterThan(READS_A_MINUTE * 9 / 10);
        assertThat(refusals()).isEmpty();
    }

    @Test
    @Tag("slow")
    void callsThatCostMoreThanAnEqualShareTakeTurns() {
        exchange().setRateLimits(60, 1200, 300);
        List<Member> fleet = IntStream.range(0, 4).mapToObj(i -> member()).toList();
        fleet.forEach(member -> member.client.marketData().getExchangeInfo());
        runUntilSecond(61);
        fleet.forEach(member -> member.readingEvery(Duration.ofSeconds(10)));
        runUntilSecond(420);

        assertThat(fleet).allMatch(member -> IntStream.of(member.reads).sum() > 0);
        assertThat(reads(fleet, 5)).as("54 / 20").isEqualTo(2);
        assertThat(refusals()).isEmpty();
    }

    @Test
    @Tag("slow")
    void whatAKilledProcessHeldComesBackAndItsRowGoes() {
        Member killed = member();
        Member survivor = member();
        depths(killed.client, 10);
        runUntilSecond(5);
        killed.connection.cut = true;
        simulation.machine(killed.client).crash();
        runUntilSecond(12);

        List<CompletableFuture<Depth>> reads = depths(survivor.client, 120);
        runUntilSecond(14);

        assertThat(succeeded(reads)).as("all but the ten that it spent").isBetween(97L, 98L);
        runUntilSecond(62);
        assertThat(store.rows()).hasSize(1);
    }

    @Test
    @Tag("slow")
    void whileTheStoreIsDownEachKeepsToHalfItsShareAndSaysSoAndThenRejoins() {
        List<Member> fleet = busyFleet(4);
        runUntilSecond(30);
        store.down = true;
        runUntilSecond(130);
        store.restartEmpty();
        runUntilSecond(180);

        assertThat(fleet).allSatisfy(member -> {
            assertThat(member.reads[1]).as("2160 / 8 / 20").isEqualTo(13);
            assertThat(member.reads[2]).as("a quarter of 108").isBetween(22, 32);
            assertThat(member.told).containsExactly(true, false, true);
        });
        assertThat(reads(fleet, 2)).isBetween(READS_A_MINUTE * 95 / 100, READS_A_MINUTE);
        assertThat(refusals()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    @Tag("slow")
    void noFaultOfTheStoreDrawsA429OrHoldsUpAnOrder(long seed) {
        List<Member> fleet = busyFleet(3);
        UsdmClient trader =
                warm(simulation.usdmClient().rateBudget(BudgetSharing.PRIVATE).budgetStore(store.new Connection()));
        Random random = new Random(seed);

        while (minute() < 3) {
            Member victim = fleet.get(random.nextInt(fleet.size()));
            switch (random.nextInt(6)) {
                case 0 -> store.down = true;
                case 1 -> store.restartEmpty();
                case 2 -> store.oneWay = Duration.ofMillis(random.nextInt(4000));
                case 3 -> store.oneWay = Duration.ofMillis(1);
                case 4 -> victim.connection.cut = !victim.connection.cut;
                default -> simulation.machine(victim.client).pause(Duration.ofSeconds(random.nextInt(1, 9)));
            }
            simulation.runFor(Duration.ofSeconds(random.nextInt(1, 15)));
            assertThat(timeOf(() -> {
                        trader.trade().placeOrder(bid("live"));
                        trader.trade().cancelOrder(cancel("live"));
                    }))
                    .isLessThan(Duration.ofMillis(90));
        }

        assertThat(refusals()).isEmpty();
    }

    @Test
    void aProcessThatNeverReachesTheStoreKeepsToATenth() {
        store.down = true;
        Member alone = member();

        List<CompletableFuture<Depth>> reads = depths(alone.client, 20);
        runUntilSecond(10);

        assertThat(succeeded(reads)).as("216 / 20").isEqualTo(10);
        assertThat(alone.told).containsExactly(false);
    }

    @Test
    void ordersOfOneAccountLeaveTheReserveForGettingOut() {
        exchange().setRateLimits(2400, 1200, 100);
        List<Member> fleet = List.of(member(), member(), member());
        fleet.forEach(member -> member.client.marketData().getExchangeInfo());
        fleet.forEach(member -> member.client.trade().placeOrder(market(Side.BUY)));
        runUntilSecond(11);

        List<CompletableFuture<Order>> orders =
                times(150, i -> fleet.get(i % 3).client.trade().async().placeOrder(bid("grid-" + i)));
        runUntilSecond(14);

        assertThat(succeeded(orders)).as("90% of 100").isBetween(85L, 90L);
        fleet.forEach(member -> member.client.trade().placeOrder(market(Side.SELL)));
        assertThat(refusals()).isEmpty();
    }

    @Test
    void aBanStopsTheOthersAlsoOneThatStartsLaterAndOutlivesARestartOfTheStore() {
        Member banned = member();
        Member running = member();
        Member elsewhere = new Member(builder -> builder.budgetAddress("another host"));
        exchange().on("ping").ban(Duration.ofHours(1));
        assertThatThrownBy(() -> banned.client.marketData().ping()).isInstanceOf(RateLimitException.class);
        banned.client.close();
        simulation.runFor(Duration.ofMillis(210));

        assertThatThrownBy(() -> running.client.marketData().ping()).isInstanceOf(NotSentException.class);
        store.restartEmpty();
        running.client.close();
        assertThatThrownBy(() -> member().client.trade().placeOrder(bid("late")))
                .isInstanceOf(NotSentException.class);

        assertThat(exchange().requests()).hasSize(1);
        assertThat(ClientContext.of(elsewhere.client).budget().bannedUntil()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aMonthlyQuotaIsCountedAcrossProcessesThatComeAndGo() {
        StartFillDownloadParams range = StartFillDownloadParams.builder()
                .startTime(simulation.now().minusSeconds(60))
                .endTime(simulation.now())
                .build();
        for (int i = 0; i < 5; i++) {
            try (UsdmClient client = member().client) {
                // The mock has no downloads, but a request that was sent counts.
                assertThatThrownBy(() -> client.account().startFillDownload(range))
                        .isInstanceOf(ApiException.class);
            }
            simulation.runFor(Duration.ofMinutes(2));
        }

        assertThatThrownBy(() -> member().client.account().startFillDownload(range))
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("quota");
        assertThat(exchange().requestCount("startFillDownload")).isEqualTo(5);
    }

    @Test
    @Tag("slow")
    void bookingsAddUpAcrossTheFleetAndAreKeptFromItsReaders() {
        ClientContext periodic = ClientContext.of(member().client);
        assertThat(periodic.budget().book(1200)).isPresent();
        Member greedy = member();
        runUntilSecond(3);
        List<CompletableFuture<Depth>> reads = depths(greedy.client, 108);
        runUntilSecond(58);

        assertThat(succeeded(reads)).as("(2160 - 1200) / 20").isBetween(45L, 48L);
        assertThat(ClientContext.of(greedy.client).budget().periodicRoom()).isEqualTo(1920 - 1200);
    }

    @Test
    void theStoresTrafficDoesNotGrowWithTheCallsAndHoldsNoKey() {
        UsdmClient client = member().client;
        long atStart = store.exchanges;
        runUntilSecond(11);
        long idle = store.exchanges - atStart;

        times(500, i -> client.trade().async().cancelAllOrders(CANCEL_ALL));
        runUntilSecond(21);

        assertThat(idle).isBetween(49L, 51L);
        assertThat(store.exchanges - atStart - idle).isBetween(49L, 51L);
        assertThat(store.rows())
                .isNotEmpty()
                .noneMatch(row -> row.contains(exchange().apiKey())
                        || row.contains(exchange().apiSecret()));
    }

    @Test
    void clientsOfOneProcessAreOneMemberWhicheverClosesFirst() {
        BudgetStore connection = store.new Connection();
        UsdmClient first = simulation.usdmClient().budgetStore(connection).build();
        CoinmClient second = simulation.coinmClient().budgetStore(connection).build();

        first.close();
        runUntilSecond(20);

        assertThat(store.rows()).hasSize(1);
        assertThat(ClientContext.of(second).budget().isStoreReachable()).contains(true);
    }

    @Test
    void rowsThatMakeNoSenseAreLeftAlone() {
        BudgetStore connection = store.new Connection();
        String forever = "{\"v\":1,\"beat\":1,\"at\":1,\"stakes\":[],\"pauses\":{\"this address\":9999999999999}}";
        UsdmClient client = new Member(builder -> builder.budgetStore((board, member, row, expired) -> {
                    Map<String, String> rows = new TreeMap<>(connection.exchange(board, member, row, expired));
                    rows.putAll(Map.of(
                            "text", "hello", "later", "{\"v\":2}", "half", "{\"v\":1,\"stakes\":[7]}", "ban", forever));
                    return rows;
                }))
                .client;

        client.marketData().ping();

        assertThat(ClientContext.of(client).budget().isStoreReachable()).contains(true);
    }

    @Test
    void aStoreThatIsSlowAtFirstIsNotCalledLostAndOneThatHangsIs() {
        store.oneWay = Duration.ofMillis(400);
        Member member = member();
        assertThat(member.told).containsExactly(true);

        store.oneWay = Duration.ofHours(1);
        runUntilSecond(10);

        assertThat(member.told).containsExactly(true, false);
        assertThat(timeOf(member.client::close)).isLessThanOrEqualTo(Duration.ofSeconds(3));
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> simulation.usdmClient().budgetShare(0)).hasMessageContaining("1 to 100");
        assertThatThrownBy(() -> simulation.usdmClient().budgetAddress(" ")).hasMessageContaining("blank");
        assertThatThrownBy(
                        simulation.usdmClient().rateBudget(BudgetSharing.OFF).budgetStore(store.new Connection())
                                ::build)
                .hasMessageContaining("OFF");
    }

    @Test
    void aFixedShareNeedsNoStoreAndDoesNotBindACancel() {
        List<UsdmClient> fleet = IntStream.range(0, 4)
                .mapToObj(i -> warm(simulation
                        .usdmClient()
                        .rateBudget(BudgetSharing.PRIVATE)
                        .budgetShare(25)))
                .toList();

        List<List<CompletableFuture<Depth>>> reads =
                fleet.stream().map(client -> depths(client, 60)).toList();
        runUntilSecond(10);

        assertThat(reads)
                .allSatisfy(
                        own -> assertThat(succeeded(own)).as("(540 - 2) / 20").isEqualTo(26));
        IntStream.range(0, 100).forEach(i -> fleet.get(0).trade().cancelAllOrders(CANCEL_ALL));
        assertThat(minute()).isZero();
        assertThat(refusals()).isEmpty();
    }

    private Member member() {
        return new Member(builder -> builder);
    }

    private List<Member> busyFleet(int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> member().readingEvery(FULL_PACE))
                .toList();
    }

    private static int reads(List<Member> fleet, int minute) {
        return fleet.stream().mapToInt(member -> member.reads[minute]).sum();
    }

    private int minute() {
        return (int) Duration.between(FIRST_MINUTE, simulation.now()).toMinutes();
    }

    private void runUntilSecond(int second) {
        simulation.runFor(Duration.between(simulation.now(), FIRST_MINUTE.plusSeconds(second)));
    }
}
