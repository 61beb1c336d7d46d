package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps calls that concern the same order in the order in which they were made, though each travels by itself.
 *
 * <p>A call stands in a line for each order and book that it touches, until it has ended or has been on the wire for {@link #HEAD_START}.
 * Later calls wait behind the lines that matter to them. What a call is told, it is told after the lock is released.
 */
final class Sequence {
    /** This long after a request left without a reply, it is taken to have arrived, and another may follow it. */
    static final Duration HEAD_START = Duration.ofSeconds(1);

    private static final String BOOK_EMPTIED = "all orders of its symbol were cancelled while it waited";
    private static final long NOT_LEFT = Long.MIN_VALUE;

    private final Map<Name, Line> lines = new LinkedHashMap<>();
    /** When each book, or group of books, was last emptied, as a count of turns. */
    private final Map<Name, Long> emptiedAt = new HashMap<>();

    private long turns;

    /** The call that a turn belongs to. */
    interface Call {
        /** No earlier call is in its way any more. */
        void cleared();

        /** It must never leave. */
        void withdrawn(String reason);
    }

    private enum Kind {
        PLACING,
        MODIFYING,
        CANCELLING,
        ENTERING_BOOK,
        EMPTYING_BOOK
    }

    private record Name(Kind kind, String account, String subject) {}

    private static final class Line {
        final Name name;
        final Set<Turn> ahead = new LinkedHashSet<>();
        final Deque<Turn> behind = new ArrayDeque<>(0);

        Line(Name name) {
            this.name = name;
        }
    }

    /** Gives a call its turn. An order gives up if it is held for {@link #HEAD_START} longer than its patience. */
    Turn join(Call call, OrderAction action, String account, OrderIntent intent, Timers timers, Duration patience) {
        Turn turn = new Turn(call, account, timers);
        change(after -> {
            turn.number = turns++;
            switch (action) {
                case PLACE -> {
                    if (!intent.reduces()) {
                        turn.waitBehind(Kind.CANCELLING, intent.orders());
                        turn.waitBehind(Kind.EMPTYING_BOOK, intent.books());
                    }
                    turn.standIn(Kind.PLACING, intent.orders());
                    turn.standIn(Kind.ENTERING_BOOK, intent.books());
                    turn.ifStillWaitingAfter(patience.plus(HEAD_START), turn::giveUp);
                }
                case MODIFY -> {
                    turn.waitBehind(Kind.PLACING, intent.orders());
                    turn.waitBehind(Kind.MODIFYING, intent.orders());
                    turn.standIn(Kind.MODIFYING, intent.orders());
                    turn.standIn(Kind.ENTERING_BOOK, intent.books());
                    turn.ifStillWaitingAfter(patience.plus(HEAD_START), turn::giveUp);
                }
                case CANCEL -> {
                    turn.waitBehind(Kind.PLACING, intent.orders());
                    turn.waitBehind(Kind.MODIFYING, intent.orders());
                    turn.standIn(Kind.CANCELLING, intent.orders());
                    // An order that it names may be live meanwhile, unless it names only one that has yet to be placed.
                    turn.ifStillWaitingAfter(
                            HEAD_START,
                            later -> turn.withdrawUnsent(
                                    line -> line.name.kind == Kind.MODIFYING
                                            || intent.orders().size() > 1,
                                    "an order that it names was cancelled while it waited",
                                    later));
                }
                case CANCEL_ALL -> {
                    turn.waitBehind(Kind.ENTERING_BOOK, intent.books());
                    turn.standIn(Kind.EMPTYING_BOOK, intent.books());
                    turn.withdrawUnsent(line -> true, BOOK_EMPTIED, after);
                    intent.books()
                            .forEach(book -> emptiedAt.put(new Name(Kind.EMPTYING_BOOK, account, book), turn.number));
                }
                case NONE -> {}
            }
            turn.awaited.forEach(line -> advance(line, after));
        });
        return turn;
    }

    /** Returns the present moment, for {@link #wasEmptiedSince}. */
    synchronized long mark() {
        return turns;
    }

    synchronized boolean wasEmptiedSince(long mark, String account, String book) {
        return Stream.of(book, OrderIntent.groupOf(book))
                .anyMatch(name -> emptiedAt.getOrDefault(new Name(Kind.EMPTYING_BOOK, account, name), -1L) >= mark);
    }

    /** Withdraws the unsent orders of a book or of a group of books, as a cancel-all does. */
    void withdrawAll(String account, String books) {
        change(after -> {
            emptiedAt.put(new Name(Kind.EMPTYING_BOOK, account, books), turns++);
            lines.values().stream()
                    .filter(line -> line.name.kind == Kind.ENTERING_BOOK && line.name.account.equals(account))
                    .filter(line ->
                            books.equals(line.name.subject) || books.equals(OrderIntent.groupOf(line.name.subject)))
                    .flatMap(line -> line.ahead.stream())
                    .toList()
                    .forEach(turn -> turn.withdraw(BOOK_EMPTIED, after));
        });
    }

    private void change(Consumer<List<Runnable>> action) {
        List<Runnable> after = new ArrayList<>(0);
        synchronized (this) {
            action.accept(after);
        }
        after.forEach(Runnable::run);
    }

    /** Clears those behind a line who have nobody ahead of them any more. */
    private void advance(Line line, List<Runnable> after) {
        Turn first = line.ahead.isEmpty() ? null : line.ahead.iterator().next();
        while (!line.behind.isEmpty() && (first == null || line.behind.getFirst().number <= first.number)) {
            line.behind.removeFirst().passed(after);
        }
        if (first == null) {
            lines.remove(line.name, line);
        } else if (!line.behind.isEmpty()) {
            first.timeHeadStart();
        }
    }

    /** One call's place among the others. */
    final class Turn {
        private final Call call;
        private final String account;
        private final Timers timers;
        private final List<Line> standing = new ArrayList<>(2);
        private final List<Line> awaited = new ArrayList<>(0);
        private long number;
        private int stillAwaited;
        private long leftAt = NOT_LEFT;
        private boolean asked;
        private @Nullable String withdrawnBecause;
        private Timers.@Nullable Timer deadline;
        private Timers.@Nullable Timer headStart;

        private Turn(Call call, String account, Timers timers) {
            this.call = call;
            this.account = account;
            this.timers = timers;
        }

        /** Asks to make an attempt. The call is told that it is cleared or withdrawn, now or later. */
        void ask() {
            change(after -> {
                String reason = withdrawnBecause;
                asked = true;
                if (reason != null) {
                    after.add(() -> call.withdrawn(reason));
                } else if (stillAwaited == 0) {
                    after.add(call::cleared);
                }
            });
        }

        /** The request is about to go onto the wire. Returns why it must not, or null. */
        @Nullable
        String leave() {
            synchronized (Sequence.this) {
                if (withdrawnBecause == null) {
                    leftAt = timers.nanos();
                    if (standing.stream().anyMatch(line -> !line.behind.isEmpty())) {
                        timeHeadStart();
                    }
                }
                return withdrawnBecause;
            }
        }

        /** The attempt was not executed, and another will follow. */
        void returned() {
            change(after -> {
                leftAt = NOT_LEFT;
                cancel(headStart);
                headStart = null;
                if (withdrawnBecause != null) {
                    stepOut(after);
                }
            });
        }

        void end() {
            change(after -> {
                asked = false;
                stepOut(after);
            });
        }

        private void standIn(Kind kind, Set<String> subjects) {
            for (String subject : subjects) {
                Line line = lines.computeIfAbsent(new Name(kind, account, subject), Line::new);
                line.ahead.add(this);
                standing.add(line);
            }
        }

        private void waitBehind(Kind kind, Set<String> subjects) {
            for (String subject : subjects) {
                Line line = lines.get(new Name(kind, account, subject));
                if (line != null) {
                    line.behind.addLast(this);
                    awaited.add(line);
                    stillAwaited++;
                }
            }
        }

        private void passed(List<Runnable> after) {
            if (--stillAwaited == 0) {
                cancel(deadline);
                if (asked && withdrawnBecause == null) {
                    after.add(call::cleared);
                }
            }
        }

        private void ifStillWaitingAfter(Duration delay, Consumer<List<Runnable>> action) {
            if (stillAwaited > 0) {
                deadline = timers.schedule(
                        delay,
                        () -> change(after -> {
                            if (stillAwaited > 0) {
                                action.accept(after);
                            }
                        }));
            }
        }

        private void giveUp(List<Runnable> after) {
            withdraw("an earlier call for the same order or symbol had not ended in time", after);
        }

        private void withdrawUnsent(Predicate<Line> where, String reason, List<Runnable> after) {
            List<Turn> earlier = awaited.stream()
                    .filter(where)
                    .flatMap(line -> line.ahead.stream().takeWhile(other -> other.number < number))
                    .toList();
            earlier.forEach(other -> other.withdraw(reason, after));
        }

        /** A request that is on the wire stays there, but gets no second attempt. */
        private void withdraw(String reason, List<Runnable> after) {
            if (withdrawnBecause == null) {
                withdrawnBecause = reason;
                if (leftAt == NOT_LEFT) {
                    after.add(() -> call.withdrawn(reason));
                    stepOut(after);
                }
            }
        }

        private void timeHeadStart() {
            if (headStart == null && leftAt != NOT_LEFT) {
                long since = leftAt;
                headStart = timers.schedule(
                        HEAD_START.minusNanos(timers.nanos() - since),
                        () -> change(after -> {
                            if (leftAt == since) {
                                withdraw("a later call for the same order or symbol has overtaken it", after);
                                stepOut(after);
                            }
                        }));
            }
        }

        private void stepOut(List<Runnable> after) {
            cancel(deadline);
            cancel(headStart);
            for (Line line : standing) {
                line.ahead.remove(this);
                advance(line, after);
            }
            standing.clear();
        }

        private static void cancel(Timers.@Nullable Timer timer) {
            if (timer != null) {
                timer.cancel();
            }
        }
    }
}
