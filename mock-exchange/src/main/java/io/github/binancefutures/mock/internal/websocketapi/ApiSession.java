package io.github.binancefutures.mock.internal.websocketapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.connection.Connection;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.pipeline.Call;
import io.github.binancefutures.mock.internal.pipeline.RateLimits;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One connection to the WebSocket API. Requests run in order of arrival, and a delayed reply holds up no other. */
final class ApiSession implements Session {
    /** The name by which faults aim at the whole connection. */
    private static final String FAULT_TARGET = "websocket-api";

    private static final Pattern PAGE_TITLE = Pattern.compile("<title>(.*)</title>");

    private final ExchangeCore core;
    private final Market market;
    private final Connection connection;
    private final boolean reportsLimits;
    private final Logon logon;
    private final PriorityQueue<DelayedReply> delayed =
            new PriorityQueue<>(Comparator.comparingLong(DelayedReply::due).thenComparingLong(DelayedReply::sequence));
    private long delayedCount;
    private long delayedLength;
    private volatile long nextDue = Long.MAX_VALUE;

    private record DelayedReply(long due, long sequence, String text) {}

    ApiSession(ExchangeCore core, Market market, Connection connection, boolean reportsLimits) {
        this.core = core;
        this.market = market;
        this.connection = connection;
        this.reportsLimits = reportsLimits;
        logon = new Logon(core.authenticator(), core.serverClock(), reportsLimits);
    }

    @Override
    public Connection connection() {
        return connection;
    }

    @Override
    public boolean isTargetOf(Fault fault) {
        return fault.aimsAt(market, List.of(FAULT_TARGET));
    }

    @Override
    public void onMessage(String text) {
        ApiRequest request = new ApiRequest(text);
        Optional<JsonNode> method = WebSocketApi.method(market, request.method());
        Reply reply = answer(request, method);
        if (!reply.isLost()) {
            send(MockJson.text(envelope(request, reply)), reply.delay());
        }
    }

    /** Runs after the request, so that a client that assumes "not executed" is caught out. */
    private boolean survivesFaults(ApiRequest request, Optional<JsonNode> method) {
        List<String> names =
                List.of(request.method(), method.map(ApiSession::operationId).orElse(""));
        core.faults()
                .draw(fault -> Connection.canSuffer(fault)
                        && (isTargetOf(fault) ? fault.isRandom() : fault.aimsAt(market, names)))
                .ifPresent(connection::suffer);
        return connection.isLive();
    }

    @Override
    public void onTick() {
        if (nextDue != Long.MAX_VALUE) {
            sendDue();
        }
    }

    @Override
    public long nextDue() {
        return nextDue;
    }

    private synchronized void sendDue() {
        while (!delayed.isEmpty() && delayed.element().due() <= elapsedMillis()) {
            String text = delayed.remove().text();
            delayedLength -= text.length();
            connection.send(text);
        }
        nextDue = delayed.isEmpty() ? Long.MAX_VALUE : delayed.element().due();
    }

    private synchronized void send(String text, Duration delay) {
        if (delay.isZero()) {
            connection.send(text);
            return;
        }
        delayedLength += text.length();
        if (delayedLength > Connection.MAX_UNSENT_BYTES) {
            connection.cut();
        } else {
            delayed.add(new DelayedReply(elapsedMillis() + delay.toMillis(), delayedCount++, text));
            nextDue = delayed.element().due();
        }
    }

    private long elapsedMillis() {
        return core.outsideTime().elapsedMillis().getAsLong();
    }

    private Reply answer(ApiRequest request, Optional<JsonNode> method) {
        Optional<OperationSpec> operation =
                request.defect().isEmpty() ? WebSocketApi.operation(market, request.method()) : Optional.empty();
        if (operation.isPresent()) {
            Call call = new Call(
                    Call.Transport.WEBSOCKET,
                    operation.get(),
                    request.arguments(),
                    request.proof(logon.apiKey()),
                    null);
            return core.pipeline().handle(call, () -> survivesFaults(request, method));
        }
        Reply reply = withUsage(answerItself(request, method));
        survivesFaults(request, method);
        return reply;
    }

    private Reply answerItself(ApiRequest request, Optional<JsonNode> method) {
        Optional<Refusal> defect = request.defect();
        if (defect.isPresent() || method.isEmpty()) {
            Refusal refusal =
                    defect.orElseGet(() -> new Refusal("UNSUPPORTED_OPERATION", "This method is not supported."));
            core.journal()
                    .violation(
                            market.id() + " WebSocket API, method '" + request.method() + "': " + refusal.getMessage());
            return Reply.refusal(400, market, refusal);
        }
        return answerSessionMethod(request, method.get().path("x-weight").asInt());
    }

    private Reply answerSessionMethod(ApiRequest request, int weight) {
        try {
            return core.limits()
                    .chargeWeight(market, weight)
                    .orElseGet(() -> Reply.of(Reply.OK, logon.answer(request)));
        } catch (Refusal refusal) {
            return Reply.refusal(market, refusal);
        }
    }

    private Reply withUsage(Reply reply) {
        return new Reply(reply.status(), reply.body(), core.limits().usage(null), reply.retryAt(), reply.delay());
    }

    private JsonNode envelope(ApiRequest request, Reply reply) {
        ObjectNode envelope = MockJson.object();
        envelope.set("id", request.id());
        envelope.put("status", reply.status());
        if (reply.isPage()) {
            // A frame cannot be an HTML page, and no error code stands for one.
            Matcher title = PAGE_TITLE.matcher(reply.body().asText());
            envelope.putObject("error").put("code", 0).put("msg", title.find() ? title.group(1) : "");
        } else {
            envelope.set(reply.status() == Reply.OK ? "result" : "error", reply.body());
        }
        if (request.wantsRateLimits(reportsLimits)) {
            envelope.putArray("rateLimits")
                    .addAll(reply.usage().stream().map(RateLimits.Usage::toJson).toList());
        }
        return envelope;
    }

    private static String operationId(JsonNode method) {
        return method.path("x-operation-id").asText();
    }
}
