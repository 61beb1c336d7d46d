package io.github.binancefutures.benchmarks;

import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.valkey.ValkeyBudgetStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Times the order benchmark's call with and without a budget store on a real server. The two take turns in short blocks, so that what
 * else the machine does meets both alike.
 */
final class StoreOverhead {
    private static final int WARM_UP_ORDERS = 50_000;
    private static final int ORDERS = 100_000;
    private static final int BLOCK = 200;

    private StoreOverhead() {}

    /** Takes the path of {@code valkey-server} or {@code redis-server}. */
    public static void main(String[] arguments) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process server = new ProcessBuilder(
                        arguments[0], "--bind", "127.0.0.1", "--port", String.valueOf(port), "--save", "")
                .start();
        try (ValkeyBudgetStore valkey = ValkeyBudgetStore.of("redis://127.0.0.1:" + port)) {
            if (server.inputReader().lines().noneMatch(line -> line.contains("Ready to accept connections"))) {
                throw new IOException(arguments[0] + " did not start.");
            }
            compare(valkey);
        } finally {
            server.destroy();
        }
    }

    private static void compare(BudgetStore valkey) throws Exception {
        AtomicLong answered = new AtomicLong();
        BudgetStore counting = (board, member, row, expired) -> {
            Map<String, String> rows = valkey.exchange(board, member, row, expired);
            answered.incrementAndGet();
            return rows;
        };
        try (OrderSender alone = new OrderSender("sdk");
                OrderSender shared = new OrderSender("sdk", builder -> builder.budgetStore(counting))) {
            medians(WARM_UP_ORDERS, alone, shared);
            answered.set(0);
            long start = System.nanoTime();
            double[] micros = medians(ORDERS, alone, shared);
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "Median of %,d orders: %.1f us without the store, %.1f us with it (%+.1f%%). The store answered %.1f times a second.%n",
                    ORDERS,
                    micros[0],
                    micros[1],
                    100 * (micros[1] / micros[0] - 1),
                    answered.get() / seconds);
        }
    }

    private static double[] medians(int orders, OrderSender... senders) throws Exception {
        long[][] nanos = new long[senders.length][orders];
        for (int done = 0; done < orders; done += BLOCK) {
            for (int side = 0; side < senders.length; side++) {
                for (int order = done; order < done + BLOCK; order++) {
                    long start = System.nanoTime();
                    senders[side].send();
                    nanos[side][order] = System.nanoTime() - start;
                }
            }
        }
        return Stream.of(nanos)
                .mapToDouble(times -> LongStream.of(times).sorted().toArray()[orders / 2] / 1e3)
                .toArray();
    }
}
