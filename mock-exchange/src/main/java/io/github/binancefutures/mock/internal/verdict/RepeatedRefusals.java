package io.github.binancefutures.mock.internal.verdict;

import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds runs of one refusal that waiting does not mend. */
final class RepeatedRefusals {
    /** The run that is an error if the request stays the same. */
    private static final int SAME_REQUEST = 5;

    /** The run that is a warning if the request changes. */
    private static final int SAME_REFUSAL = 10;

    private static final int MAX_RUNS = 1000;

    /** The same order may be taken a moment later, so whoever must get out does well to try again. */
    private static final Set<String> DECIDED_BY_THE_BOOK =
            Set.of("MARKET_ORDER_REJECT", "GTX_ORDER_REJECT", "FOK_ORDER_REJECT");

    private final Evidence evidence;
    private final Map<List<String>, Run> runs = new HashMap<>();

    private static final class Run {
        final String error;
        Map<String, String> arguments = Map.of();
        int length;
        int unchanged;
        boolean wasError;

        Run(String error) {
            this.error = error;
        }
    }

    RepeatedRefusals(Evidence evidence) {
        this.evidence = evidence;
    }

    void onRequest(Exchanged call) {
        if (call.reply().status() == Reply.OK) {
            if (!runs.isEmpty()) {
                runs.remove(keyOf(call));
            }
            return;
        }
        String error = call.errorName();
        // Asking for an order until its window has closed is how an unknown outcome is settled.
        boolean isSettling = error.equals("NO_SUCH_ORDER") && !call.operation().changesState();
        // Setting what is set already is how a bot makes sure of it.
        boolean isAlreadySo = error.startsWith("NO_NEED_TO_CHANGE");
        if (error.isEmpty() || isSettling || isAlreadySo || call.reply().status() >= 500 || ErrorCodes.mayPass(error)) {
            return;
        }
        if (runs.size() >= MAX_RUNS) {
            runs.clear();
        }
        extend(
                runs.compute(keyOf(call), (key, run) -> run != null && run.error.equals(error) ? run : new Run(error)),
                call);
    }

    private void extend(Run run, Exchanged call) {
        Map<String, String> arguments = call.arguments();
        if (call.operation().orderAction().equals("place")) {
            arguments.keySet().removeAll(Set.of("newClientOrderId", "clientAlgoId"));
        }
        run.unchanged = arguments.equals(run.arguments) ? run.unchanged + 1 : 1;
        run.arguments = arguments;
        run.length++;
        boolean error = run.unchanged == SAME_REQUEST && !DECIDED_BY_THE_BOOK.contains(run.error);
        if (!run.wasError && (error || run.length == SAME_REFUSAL)) {
            run.wasError = error;
            evidence.add(
                    Check.REPEATED_REFUSAL,
                    error,
                    call.request().time + " " + call.operation() + " got " + call.outcome() + " "
                            + call.reply().body().path("msg") + " at least " + (error ? SAME_REQUEST : SAME_REFUSAL)
                            + " times in a row, "
                            + (error ? "each time" : "the last time") + " with " + arguments + ".");
        }
    }

    private static List<String> keyOf(Exchanged call) {
        return List.of(call.account(), call.operation().toString(), call.parameter("symbol"));
    }
}
