package io.github.binancefutures.mock;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.JsonFiles;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of the two markets of a mock exchange: where to reach it, and what it lists. */
public final class MockMarket {
    private final RunningExchange exchange;
    private final Market market;

    MockMarket(RunningExchange exchange, Market market) {
        this.exchange = exchange;
        this.market = market;
    }

    /** Returns what stands in for the exchange's REST host, such as {@code http://127.0.0.1:40123/usdm}. */
    public String restUrl() {
        return exchange.restUrl() + "/" + market.id();
    }

    /** Returns what stands in for the exchange's stream host. A client adds the route and {@code /ws} or {@code /stream}. */
    public String streamUrl() {
        return exchange.streamUrl(market);
    }

    /** Returns the whole URL of the WebSocket API. */
    public String webSocketApiUrl() {
        return exchange.webSocketApiUrl(market);
    }

    /** Returns the symbols that are listed. */
    public List<String> symbols() {
        return exchange.core().venue().control().symbols(market);
    }

    /** Lists the symbols in the JSON text of an {@code exchangeInfo} reply, with their filters, and returns them. */
    public List<String> listSymbols(String exchangeInfo) {
        return exchange.core().venue().control().listSymbols(market, MockJson.read(exchangeInfo));
    }

    /** Lists the symbols in a saved {@code exchangeInfo} reply, with their filters, and returns them. */
    public List<String> listSymbols(Path exchangeInfo) {
        return exchange.core().venue().control().listSymbols(market, JsonFiles.readObject(exchangeInfo));
    }

    /**
     * Gives a history operation rows to page through. Rows of an account's history go to the default account.
     *
     * @param parameters the request parameters that select these rows, such as {@code symbol} and {@code period}
     * @param rows the JSON text of each row, as the exchange sends it
     */
    public void loadHistory(String operationId, Map<String, String> parameters, Iterable<String> rows) {
        loadHistory(Venue.DEFAULT_ACCOUNT, operationId, parameters, rows);
    }

    /** Does as {@link #loadHistory(String, Map, Iterable)}, for the history of the account with this name. */
    public void loadHistory(String account, String operationId, Map<String, String> parameters, Iterable<String> rows) {
        List<JsonNode> parsed = new ArrayList<>();
        rows.forEach(row -> parsed.add(MockJson.read(row)));
        exchange.core().loadHistory(market, operationId, account, parameters, parsed);
    }

    /** Prepares a fault as {@link MockExchange#on} does, for this market alone. */
    public Faults on(String target) {
        return Faults.once(exchange.core().faults(), target, market);
    }

    @Override
    public String toString() {
        return market.id();
    }
}
