package io.github.binancefutures.simulation.budget;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.simulation.Simulation;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** A budget store on virtual time, which can be slow, down, out of one process's reach, or restarted empty. */
final class SimulatedStore {
    private final Platform waiting;
    private final Map<String, Map<String, String>> boards = new TreeMap<>();
    Duration oneWay = Duration.ofMillis(1);
    boolean down;
    long exchanges;

    SimulatedStore(Simulation simulation) {
        this.waiting = ClientContext.of(
                        simulation.usdmClient().rateBudget(BudgetSharing.OFF).build())
                .platform();
    }

    void restartEmpty() {
        boards.clear();
        down = false;
    }

    List<String> rows() {
        return boards.values().stream()
                .flatMap(board -> board.values().stream())
                .toList();
    }

    /** One process's connection. */
    final class Connection implements BudgetStore {
        boolean cut;

        @Override
        public Map<String, String> exchange(String board, String member, String row, Set<String> expired)
                throws IOException {
            exchanges++;
            travel();
            Map<String, String> rows = boards.computeIfAbsent(board, absent -> new TreeMap<>());
            rows.put(member, row);
            rows.keySet().removeAll(expired);
            Map<String, String> answer = new TreeMap<>(rows);
            travel();
            return answer;
        }

        private void travel() throws IOException {
            try {
                waiting.await(new CompletableFuture<>(), oneWay);
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
            if (down || cut) {
                throw new IOException("connection refused");
            }
        }
    }
}
