package io.github.binancefutures.mock.internal.pipeline;

import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A request and its reply, as the client knows them.
 *
 * @param account whose key it named, checked or not; empty if nobody's
 * @param reply a lost one if it did not reach the client
 */
public record Exchanged(Journal.Entry request, String account, Reply reply) {
    private static final Set<String> NEW_EACH_TIME = Set.of("timestamp", "recvWindow");

    public OperationSpec operation() {
        return request.operation;
    }

    /** Returns a parameter; empty if it was not sent. */
    public String parameter(String name) {
        return request.parameters.getOrDefault(name, "");
    }

    /** Returns the parameters that a retry would send again. */
    public Map<String, String> arguments() {
        Map<String, String> arguments = new TreeMap<>(request.parameters);
        arguments.keySet().removeAll(NEW_EACH_TIME);
        return arguments;
    }

    /** Returns the catalogue's name of its error; empty if it has none. */
    public String errorName() {
        return reply.status() != Reply.OK && reply.body().has("code")
                ? ErrorCodes.nameOf(
                        operation().market(), reply.body().get("code").asText())
                : "";
    }

    public boolean wasStruckBy(FaultKind kind) {
        return request.faults().contains(kind.id());
    }

    /** Says how it ended, such as {@code 503 -1008}. */
    public String outcome() {
        if (reply.isLost()) {
            return "no reply";
        }
        return reply.status() != Reply.OK && reply.body().has("code")
                ? reply.status() + " " + reply.body().get("code")
                : Integer.toString(reply.status());
    }
}
