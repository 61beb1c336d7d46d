package io.github.binancefutures.valkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Five real processes at five times the weight limit, on the mock and a real server, in real time. It takes about seven minutes, so it runs only
 * when named: docs/fleets.md has the command.
 */
class FleetRun {
    private static final int PROCESSES = 5;
    private static final int OPEN_TO_READS = 2160;
    private static final int STEADY_MINUTES = Integer.getInteger("fleet.minutes", 3);

    @RegisterExtension
    final MockExchange exchange = MockExchange.create();

    private final List<Member> fleet = new ArrayList<>();

    /** A process, and the numbers that it has printed under each heading. */
    private static final class Member {
        final Process process;
        final CountDownLatch ready = new CountDownLatch(1);
        final Map<String, List<Long>> printed = new ConcurrentHashMap<>();

        Member(List<String> command) throws IOException {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            Thread reader = new Thread(this::listen);
            reader.setDaemon(true);
            reader.start();
        }

        LongStream values(String what) {
            return printed.getOrDefault(what, List.of()).stream().mapToLong(Long::longValue);
        }

        private void listen() {
            try {
                process.inputReader().lines().forEach(line -> {
                    int space = line.lastIndexOf(' ');
                    if (space < 0) {
                        ready.countDown();
                    } else {
                        printed.computeIfAbsent(line.substring(0, space), absent -> new CopyOnWriteArrayList<>())
                                .add(Long.valueOf(line.substring(space + 1)));
                    }
                });
            } catch (UncheckedIOException killed) {
                // It has no more to say.
            }
        }
    }

    @AfterEach
    void killAll() {
        fleet.forEach(member -> member.process.destroyForcibly().onExit().join());
    }

    @Test
    void withTheStore() throws Exception {
        try (ValkeyServer server = new ValkeyServer()) {
            long first = start(server.url());
            long faulty = first + STEADY_MINUTES;
            awaitSecond(faulty, 5);
            fleet.get(0).process.destroyForcibly();
            awaitSecond(faulty, 50);
            server.close();
            awaitSecond(faulty + 1, 15);
            server.start();
            awaitSecond(faulty + 2, 0);

            for (long minute = first; minute < faulty + 2; minute++) {
                System.out.printf(
                        "Minute %d: weight by process %s, %d%% of what is open to reads%n",
                        minute - first + 1, weights(minute), percentUsed(minute));
            }
            long longestWait = all("waited cancelOrder").max().orElse(0);
            System.out.printf(
                    "%d refusals. %d cancels, the longest wait of any for the budget %d ms. The store was lost %d times.%n",
                    refusals(),
                    all("cancelled order").sum(),
                    longestWait,
                    all("store lost").count());
            assertThat(refusals()).isZero();
            assertThat(all("failed placeOrder").sum()
                            + all("failed cancelOrder").sum())
                    .isZero();
            assertThat(longestWait).isLessThan(200);
            for (long minute = first; minute < faulty; minute++) {
                assertThat(percentUsed(minute)).isGreaterThanOrEqualTo(85);
                assertThat(weights(minute)).allMatch(weight -> weight >= OPEN_TO_READS / PROCESSES / 2);
            }
            assertThat(percentUsed(faulty + 1))
                    .as("after the restart, by the four that are left")
                    .isGreaterThanOrEqualTo(85);
        }
    }

    @Test
    void withoutTheStore() throws Exception {
        long first = start();

        await().atMost(Duration.ofMinutes(STEADY_MINUTES)).until(() -> refusals() > 0);

        System.out.printf(
                "Without the store: refused in minute %d%n", exchange.clock().millis() / 60_000 - first + 1);
    }

    /** Starts the processes, lets them loose as a minute begins, and returns that minute's number. */
    private long start(String... store) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                FleetProcess.class.getName(),
                exchange.usdm().restUrl(),
                exchange.apiKey(),
                exchange.apiSecret()));
        command.addAll(List.of(store));
        while (fleet.size() < PROCESSES) {
            fleet.add(new Member(command));
        }
        for (Member member : fleet) {
            assertThat(member.ready.await(2, TimeUnit.MINUTES)).isTrue();
        }
        long first = exchange.clock().millis() / 60_000 + 1;
        awaitSecond(first, 0);
        for (Member member : fleet) {
            member.process.getOutputStream().write('\n');
            member.process.getOutputStream().flush();
        }
        return first;
    }

    private void awaitSecond(long minute, int second) {
        await().forever().until(() -> exchange.clock().millis() >= minute * 60_000 + second * 1000L);
    }

    private List<Long> weights(long minute) {
        return fleet.stream()
                .map(member -> member.values("read " + minute).sum())
                .toList();
    }

    private long percentUsed(long minute) {
        return all("read " + minute).sum() * 100 / OPEN_TO_READS;
    }

    private LongStream all(String what) {
        return fleet.stream().flatMapToLong(member -> member.values(what));
    }

    private long refusals() {
        return exchange.requests().stream()
                .filter(request -> Set.of(418, 429).contains(request.status().orElse(0)))
                .count();
    }
}
