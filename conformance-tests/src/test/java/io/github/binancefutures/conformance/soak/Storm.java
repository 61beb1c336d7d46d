package io.github.binancefutures.conformance.soak;

import io.github.binancefutures.mock.internal.faults.FaultKind;
import java.util.HashMap;
import java.util.Map;

/** Every fault that the mock has, at once. */
final class Storm {
    private static final int SKEW_MILLIS = 3000;

    private Storm() {}

    static void begin(RemoteMock mock) {
        for (FaultKind kind : FaultKind.values()) {
            Map<String, Object> fault = new HashMap<>(Map.of("fault", kind.id(), "rate", rateOf(kind)));
            switch (kind) {
                case CLOCK_SKEW -> {
                    fault.remove("rate");
                    fault.put("millis", SKEW_MILLIS);
                }
                case LATENCY -> fault.put("millis", 20);
                case PROXY_BAN -> fault.put("on", "listBasis");
                case REFUSE -> fault.put("error", "-1021");
                default -> {}
            }
            mock.change("addFault", fault);
        }
    }

    static void end(RemoteMock mock) {
        mock.change("clearFaults", Map.of());
    }

    /** A ban stops everything for two minutes, so it is the rarest. */
    private static double rateOf(FaultKind kind) {
        return switch (kind) {
            case BAN -> 0.002;
            case DROP_DIFF, DROP_USER_EVENT, REPEAT_USER_EVENT, LAGGING_LOOKUP -> 0.05;
            default -> 0.01;
        };
    }
}
