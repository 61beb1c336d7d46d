package io.github.binancefutures.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The pieces of work that are compared. The times are those of a quick run, and add up to less than six minutes. */
enum Work {
    STREAM("Decode stream events", Passes::stream, 2000, 10, 80),
    EXCHANGE_INFO("Decode exchange information", Passes::exchangeInfo, 2000, 10, 60),
    BOOK("Apply depth frames to a book", Passes::book, 2000, 10, 60),
    LISTENER("Socket to listener, 40,000 quotes a second", QuoteTrial::new, 6000, 12, 200),
    ORDER("Send an order and read its reply", side -> new OrderTrial(new OrderSender(side)), 20_000, 12, 80),
    TICK_REST("Tick to order by REST", side -> new TickTrial(side, false), 15_000, 12, 400),
    TICK_WEBSOCKET("Tick to order by the WebSocket API", side -> new TickTrial(side, true), 15_000, 12, 400),
    START("From JVM start to the first reply", StartTrial::new, 0, 4, 0),
    MANY_BOOKS("Keep 500 books", ManyBooksTrial::new, 3000, 2, 1000);

    /** Sets up one side. */
    interface Opener {
        Trial open(String side) throws Exception;
    }

    final String title;
    final int rounds;
    private final long warmUpMillis;
    private final long turnMillis;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor or a static method.
    final Opener opener;

    Work(String title, Opener opener, long warmUpMillis, int rounds, long turnMillis) {
        this.title = title;
        this.opener = opener;
        this.warmUpMillis = warmUpMillis;
        this.rounds = rounds;
        this.turnMillis = turnMillis;
    }

    static Work named(String id) {
        List<Work> all = List.of(values());
        return all.stream()
                .filter(work -> work.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no benchmark \"" + id + "\". Choose from "
                        + String.join(", ", all.stream().map(Work::id).toList()) + "."));
    }

    /** Returns its name on the command line. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Duration warmUp(Effort effort) {
        return effort.stretch(warmUpMillis);
    }

    Duration turn(Effort effort) {
        return effort.stretch(turnMillis);
    }

    /** A fixed size, all of it in memory from the start, so that no side's time depends on how far its heap has grown. */
    List<String> heapOptions() {
        return this == MANY_BOOKS ? List.of("-Xmx256m") : List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");
    }
}
