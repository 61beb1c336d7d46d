package io.github.binancefutures.mock.internal.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest requests and violations. Older ones are forgotten, but still counted. Safe for concurrent use. */
public final class Journal {
    public static final int MAX_REQUESTS = 20_000;
    public static final int MAX_VIOLATIONS = 1_000;
    private static final long MAX_CHARACTERS = 8_000_000;
    private static final int MAX_MESSAGE_LENGTH = 500;

    private final Deque<Entry> requests = new ArrayDeque<>();
    private final Map<String, Long> counts = new HashMap<>();
    private final Deque<String> violations = new ArrayDeque<>();
    private long characters;

    /** One request. It is listed on arrival, and the rest is filled in before its reply leaves. */
    public static final class Entry {
        public final Instant time;
        public final Call.Transport transport;
        public final OperationSpec operation;
        public final Map<String, String> parameters;
        private volatile List<String> faults;
        volatile @Nullable String account;
        volatile int status;
        volatile int errorCode;
        volatile boolean executed;
        private volatile int refusedItems;

        Entry(Instant time, Call call, List<String> faults) {
            Map<String, String> shown = new LinkedHashMap<>(call.parameters());
            shown.replaceAll((name, value) -> isSecret(name) ? "***" : value);
            this.time = time;
            this.faults = List.copyOf(faults);
            transport = call.transport();
            operation = call.operation();
            parameters = Collections.unmodifiableMap(shown);
        }

        /** Returns the ids of the faults that struck it. */
        public List<String> faults() {
            return faults;
        }

        void struckBy(FaultKind kind) {
            faults = Stream.concat(faults.stream(), Stream.of(kind.id())).toList();
        }

        public Optional<String> account() {
            return Optional.ofNullable(account);
        }

        /** Returns the status of the reply; empty if there was none. */
        public OptionalInt status() {
            return status == Reply.LOST ? OptionalInt.empty() : OptionalInt.of(status);
        }

        public OptionalInt errorCode() {
            return errorCode == 0 ? OptionalInt.empty() : OptionalInt.of(errorCode);
        }

        public boolean executed() {
            return executed;
        }

        /** Returns whether the item at an index of a batch has been executed. A single request is a batch of one. */
        public boolean executed(int index) {
            return executed && (refusedItems & (1 << index)) == 0;
        }

        void executedWith(JsonNode result) {
            int refused = 0;
            for (int index = 0; result.isArray() && operation.changesState() && index < result.size(); index++) {
                refused |= result.get(index).has("code") ? 1 << index : 0;
            }
            refusedItems = refused;
            executed = true;
        }

        private static boolean isSecret(String name) {
            return name.equalsIgnoreCase("listenKey")
                    || name.equalsIgnoreCase("apiKey")
                    || name.equalsIgnoreCase("signature");
        }

        private long characters() {
            long sum = 0;
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                sum += parameter.getKey().length() + parameter.getValue().length();
            }
            return sum;
        }
    }

    synchronized void add(Entry entry) {
        requests.add(entry);
        counts.merge(entry.operation.id(), 1L, Long::sum);
        characters += entry.characters();
        while (requests.size() > MAX_REQUESTS || characters > MAX_CHARACTERS) {
            characters -= requests.remove().characters();
        }
    }

    /** Notes something that a client did which the exchange would ignore, or which the mock cannot do. */
    public synchronized void violation(String message) {
        violations.add(
                message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "..." : message);
        if (violations.size() > MAX_VIOLATIONS) {
            violations.remove();
        }
    }

    /** Returns the requests to one operation or, for null, to all, oldest first. */
    public synchronized List<Entry> requests(@Nullable String operationId) {
        String wanted = operationId == null ? null : RestSpec.bundled().operationId(operationId);
        return requests.stream()
                .filter(entry -> wanted == null || entry.operation.id().equals(wanted))
                .toList();
    }

    /** Returns how many requests came for one operation or, for null, for all. */
    public synchronized long count(@Nullable String operationId) {
        return operationId == null
                ? counts.values().stream().mapToLong(Long::longValue).sum()
                : counts.getOrDefault(RestSpec.bundled().operationId(operationId), 0L);
    }

    public synchronized List<String> violations() {
        return List.copyOf(violations);
    }

    public synchronized void reset() {
        requests.clear();
        counts.clear();
        violations.clear();
        characters = 0;
    }
}
