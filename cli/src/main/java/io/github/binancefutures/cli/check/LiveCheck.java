package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.WireJson;
import io.github.binancefutures.cli.sdk.WireOperation;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.Security;
import java.net.HttpURLConnection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Calls, one at a time and within the client's rate budget, each operation that the spec says changes nothing. */
final class LiveCheck {
    private static final String PLACE = "live";
    private static final int MOST_UNANSWERED_IN_A_ROW = 2;

    private final Market market;
    private final FuturesClient client;
    private final BiConsumer<String, Verdict> verdicts;
    private final Consumer<String> notices;
    private final MarketCheck check;
    private final LiveArguments arguments;
    private final Set<Security> usable = EnumSet.of(Security.NONE);
    private final Set<Security> proven = EnumSet.noneOf(Security.class);
    private int withoutKeys;
    private int unanswered;

    LiveCheck(
            Market market,
            Spec spec,
            FuturesClient client,
            Optional<Credentials> keys,
            BiConsumer<String, Verdict> verdicts,
            Consumer<String> notices) {
        this.market = market;
        this.client = client;
        this.verdicts = verdicts;
        this.notices = notices;
        this.check = new MarketCheck(market, spec);
        this.arguments = new LiveArguments(check.restDocument());
        keys.ifPresent(present -> usable.add(Security.API_KEY));
        keys.flatMap(Credentials::signer).ifPresent(present -> usable.add(Security.SIGNED));
    }

    void run() throws InterruptedException {
        List<JsonNode> served = check.restDocument().operations().values().stream()
                .filter(operation -> !operation.path("x-changes-state").asBoolean(true))
                .filter(operation -> !Set.of("removed", "venue")
                        .contains(operation.path("x-status").asText()))
                .sorted(Comparator.comparing(arguments::needsId))
                .toList();
        for (JsonNode operation : served) {
            if (!visit(operation)) {
                notices.accept("Stopped early. The remaining operations were not called.");
                return;
            }
        }
        if (withoutKeys > 0) {
            notices.accept("Skipped " + withoutKeys + " operations that need keys. Set BINANCE_API_KEY and"
                    + " BINANCE_API_SECRET to a valid pair; reading is the only permission that they need.");
        }
    }

    /** Returns whether there is any sense in going on. */
    private boolean visit(JsonNode described) throws InterruptedException {
        String id = described.path("operationId").asText();
        WireOperation operation = MarketApi.of(market).operation(id);
        Security security = operation.isKeyOptional() ? Security.NONE : operation.security();
        if (!usable.contains(security)) {
            withoutKeys++;
            return true;
        }
        Map<String, String> query;
        try {
            query = operation.parse(arguments.of(described));
        } catch (IllegalArgumentException lacking) {
            notices.accept("Skipped " + id + ": " + lacking.getMessage() + ".");
            return true;
        }
        try {
            ApiResponse<String> reply = operation.callForText(client, query);
            proven.add(security);
            unanswered = 0;
            verdicts.accept(PLACE, check.reply(id, reply.status(), reply.body()));
            arguments.learn(Message.read(reply.body()).tree());
            return true;
        } catch (BinanceException failure) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return afterFailure(id, security, failure);
        }
    }

    private boolean afterFailure(String id, Security security, BinanceException failure) {
        boolean keysRefused = security != Security.NONE && !proven.contains(security) && isAboutKeys(failure);
        if (keysRefused) {
            usable.remove(security);
        } else if (failure instanceof ApiException refusal && isAboutTheRequest(refusal)) {
            notices.accept("Only an error reply was checked: " + refusal.getMessage());
            Map<String, Object> error = Map.of("code", refusal.code(), "msg", refusal.reason());
            verdicts.accept(PLACE, check.reply(id, refusal.status(), WireJson.write(error)));
            return true;
        }
        verdicts.accept(PLACE, Verdict.failed(market.id() + " " + id, String.valueOf(failure.getMessage())));
        unanswered = failure.response().isPresent() ? 0 : unanswered + 1;
        // A server that cannot even be pinged, has gone silent or asks for a pause would fail every other call too.
        return !proven.isEmpty() && unanswered < MOST_UNANSWERED_IN_A_ROW && !(failure instanceof RateLimitException);
    }

    /** Such a refusal is the server's right: this account or symbol may well lack what was asked for. */
    private boolean isAboutTheRequest(ApiException refusal) {
        return !proven.isEmpty()
                && refusal.code() != 0
                && refusal.status() < 500
                && !(refusal instanceof RateLimitException);
    }

    private static boolean isAboutKeys(BinanceException failure) {
        return failure.is(ErrorCode.INVALID_SIGNATURE)
                || failure.is(ErrorCode.API_KEY_REJECTED)
                || (failure instanceof ApiException refusal && refusal.status() == HttpURLConnection.HTTP_UNAUTHORIZED);
    }
}
