package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.model.SelfTradePreventionMode;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.SymbolFilter;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.trading.FilterException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacingTest extends SimulatedTrading {
    private static final BigDecimal LOW = new BigDecimal("64000");
    private static final BigDecimal HIGH = new BigDecimal("66000");

    @Test
    void everyFactoryMakesAnOrderThatTheExchangeTakes() {
        done(trading.place(buy()));
        List<Outcome> outcomes = trading.placeBatch(List.of(
                bid("60000")
                        .goodTill(simulation.now().plusSeconds(3600))
                        .selfTradePreventionMode(SelfTradePreventionMode.EXPIRE_BOTH),
                OrderRequest.limit(BTC, Side.BUY, LOT, PriceMatch.QUEUE),
                stop().priceProtect(),
                OrderRequest.stopLimit(BTC, Side.SELL, LOT, LOW, LOW),
                OrderRequest.stopPosition(BTC, Side.SELL, LOW),
                OrderRequest.takeProfitMarket(BTC, Side.SELL, LOT, HIGH).closing(),
                OrderRequest.takeProfitLimit(BTC, Side.SELL, LOT, HIGH, HIGH),
                OrderRequest.takeProfitPosition(BTC, Side.SELL, HIGH),
                OrderRequest.trailingStop(BTC, Side.SELL, LOT, BigDecimal.ONE),
                OrderRequest.trailingStop(BTC, Side.SELL, LOT, BigDecimal.ONE, HIGH)));

        assertThat(outcomes)
                .extracting(outcome -> outcome.orElseThrow().type().value())
                .containsExactly(
                        "LIMIT",
                        "LIMIT",
                        "STOP_MARKET",
                        "STOP",
                        "STOP_MARKET",
                        "TAKE_PROFIT_MARKET",
                        "TAKE_PROFIT",
                        "TAKE_PROFIT_MARKET",
                        "TRAILING_STOP_MARKET",
                        "TRAILING_STOP_MARKET");
        assertThat(exchange.lastRequest().param("activatePrice")).isEqualTo("66000");
    }

    @Test
    void aLongListIsSplitIntoBatchesAndKeepsItsOrder() {
        List<OrderRequest> orders = IntStream.range(0, 11)
                .mapToObj(step -> bid("6000" + step % 10).clientOrderId("n" + step))
                .toList();

        List<OrderState> placed =
                trading.placeBatch(orders).stream().map(Outcome::orElseThrow).toList();
        trading.cancelBatch(placed).forEach(Outcome::orElseThrow);

        assertThat(placed)
                .extracting(OrderState::clientOrderId)
                .isEqualTo(orders.stream()
                        .map(order -> order.clientOrderId().orElseThrow())
                        .toList());
        assertThat(Stream.of("placeOrders", "placeOrder", "cancelOrders", "cancelOrder")
                        .map(exchange::requestCount))
                .containsExactly(2L, 1L, 1L, 1L);
    }

    @Test
    void aMalformedOrderStopsTheWholeBatchBeforeAnythingIsSent() {
        assertThatThrownBy(() -> trading.placeBatch(List.of(stop(), buy().clientOrderId("no spaces"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("newClientOrderId");
        assertThat(ledger().algoOrders()).isEmpty();
    }

    @Test
    void anOrderOffTheTickIsNotSentAndNotRoundedUnasked() {
        assertThat(notDone(trading.place(bid("60000.38"))).reason())
                .isInstanceOf(FilterException.class)
                .hasMessageContaining(
                        "PRICE_FILTER: price 60000.38 is not on a step of 0.1 (nearest valid: 60000.3 or 60000.4)");
        assertThat(exchange.requestCount("placeOrder")).isZero();
        assertThat(exchange.requestCount("getExchangeInfo")).isOne();
    }

    @Test
    void theClientsListenerHearsOfAnOrderThatWasKeptBackAndNotOfOneThatTheExchangeRefused() {
        List<NotExecutedException> heard = new ArrayList<>();
        Trading watched = connect(simulation.usdmClient().listener(new ClientListener() {
                    @Override
                    public void onOrderKeptBack(NotExecutedException reason) {
                        heard.add(reason);
                    }
                }))
                .trading();

        watched.placeBatch(List.of(bid("60000.38"), buy().closing())).forEach(SimulatedTrading::notDone);
        pass(1);

        assertThat(heard).singleElement().isInstanceOf(FilterException.class);
    }

    @Test
    void staleRulesNeverRefuseWhatTheExchangeWouldTake() {
        trading.rules(BTC);
        setTick("0.01");

        done(trading.place(bid("60000.38")));
    }

    @Test
    void aFilterRefusalRefreshesTheRulesAndARoundedOrderGoesAgain() {
        trading.rules(BTC);
        setTick("5");

        assertThat(done(trading.place(bid("60004.38").rounded()))
                        .order()
                        .price()
                        .orElseThrow())
                .isEqualByComparingTo("60000");
        assertThat(ledger().orders()).hasSize(1);
    }

    @Test
    void oldRulesAreRefreshedInTheBackground() {
        trading.rules(BTC);
        setTick("5");
        assertThat(trading.rules(BTC).tickSize()).isEqualByComparingTo("0.1");

        simulation.runFor(Duration.ofMinutes(6));

        until(() -> trading.rules(BTC).tickSize().compareTo(number("5")) == 0);
    }

    @Test
    void withoutRulesTheExchangeJudgesButNothingIsRoundedBlindly() {
        exchange.on("getExchangeInfo").always().serviceUnavailable();

        done(trading.place(buy()));
        notDone(trading.place(bid("60000.38").rounded()));
        assertThat(exchange.requestCount("placeOrder")).isOne();
    }

    @Test
    void anUnknownSymbolIsNamed() {
        assertThat(notDone(trading.place(OrderRequest.market("BTCUSTD", Side.BUY, LOT)))
                        .reason()
                        .is(ErrorCode.BAD_SYMBOL))
                .isTrue();
        assertThatThrownBy(() -> trading.rules("BTCUSTD"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(BTC);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void openingAndClosingWorkInBothModes(boolean hedgeMode) {
        if (hedgeMode) {
            useHedgeMode();
        }
        trading.placeBatch(List.of(buy().opening(), buy().opening())).forEach(Outcome::orElseThrow);
        done(trading.place(OrderRequest.stopPosition(BTC, Side.SELL, LOW)));
        done(trading.place(stop().closing()));
        done(trading.place(OrderRequest.market(BTC, Side.SELL, LOT).closing()));
        assertThat(ledger().positions()).singleElement().satisfies(position -> {
            assertThat(position.quantity()).isEqualByComparingTo(LOT);
            assertThat(position.positionSide()).isEqualTo(hedgeMode ? "LONG" : "BOTH");
        });
        done(trading.place(OrderRequest.market(BTC, Side.SELL, number("0.03")).opening()));

        assertThat(trading.closePosition(BTC)).hasSize(hedgeMode ? 2 : 1).allMatch(Outcome.Done.class::isInstance);

        assertThat(ledger().positions()).isEmpty();
        assertThat(trading.closePosition(BTC)).isEmpty();
        notDone(trading.place(OrderRequest.market(BTC, Side.SELL, LOT).closing()));
    }

    @Test
    void aModeThatChangedMeanwhileIsLearntFromTheRefusal() {
        done(trading.place(buy().opening()));
        trading.closePosition(BTC).forEach(Outcome::orElseThrow);
        useHedgeMode();

        assertThat(done(trading.place(buy().opening())).order().positionSide()).isEqualTo(PositionSide.LONG);
    }

    @Test
    void inverseContractsAreSizedByTheirFixedValue() {
        Trading coinm = connect(simulation.coinmClient()).trading();
        BigDecimal contracts = coinm.rules("BTCUSD_PERP").quantityFor(number("1099"), number("65000"));

        done(coinm.place(OrderRequest.market("BTCUSD_PERP", Side.SELL, contracts)));
        done(coinm.place(OrderRequest.stopPosition("BTCUSD_PERP", Side.BUY, HIGH)));

        assertThat(ledger().positions().get(0).quantity()).isEqualByComparingTo("-10");
        assertThat(coinm.closePosition("BTCUSD_PERP")).hasSize(1);
        assertThat(ledger().positions()).isEmpty();
    }

    @Test
    void findLooksAmongBothKinds() {
        trading.placeBatch(List.of(stop().clientOrderId("a"), buy().clientOrderId("b")))
                .forEach(Outcome::orElseThrow);

        assertThat(trading.find(BTC, "a").orElseThrow().isConditional()).isTrue();
        assertThat(trading.find(BTC, "b").orElseThrow().averagePrice().orElseThrow())
                .isEqualByComparingTo("65000.1");
        assertThat(trading.find("ETHUSDT", "a")).isEmpty();
    }

    @Test
    void typedTextReachesTheRightOperationUnderTodaysNames() {
        useHedgeMode();
        done(trading.place(buy().opening()));

        OrderState order = trading.place(
                        typed(
                                "symbol=btcusdt side=sell type=stop_market quantity=0.01 stopPrice=64000 newClientOrderId=s1 reduceOnly=true"))
                .orElseThrow();

        assertThat(exchange.lastRequest().params())
                .containsEntry("triggerPrice", "64000")
                .containsEntry("positionSide", "LONG")
                .doesNotContainKey("reduceOnly");
        assertThat(order.toJson()).contains("\"clientAlgoId\":\"s1\"");
        done(trading.place(
                typed("symbol=BTCUSDT side=SELL type=MARKET quantity=0.01 positionSide=LONG reduceOnly=true")));
    }

    @Test
    void typedTextWithAMistakeIsRefused() {
        assertThatThrownBy(() -> typed("symbol=BTCUSDT side=BUY type=MARKET quantty=1"))
                .hasMessageContaining("quantity");
        assertThatThrownBy(() -> typed("symbol=BTCUSDT quantity=1"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("side");
        assertThatThrownBy(
                        () -> typed("symbol=BTCUSDT side=BUY type=STOP_MARKET quantity=1 stopPrice=1 triggerPrice=2"))
                .hasMessageContaining("only one");
    }

    @Test
    void aPositionIsClosedWithoutTheFiltersOrTheMode() {
        useHedgeMode();
        done(elsewhere().place(buy().opening()));
        exchange.on("getExchangeInfo").always().serviceUnavailable();
        exchange.on("getPositionMode").always().serviceUnavailable();

        assertThat(trading.closePosition(BTC)).singleElement().isInstanceOf(Outcome.Done.class);

        assertThat(ledger().positions()).isEmpty();
    }

    @Test
    void aModeThatCannotBeReadIsLearntFromTheRefusal() {
        useHedgeMode();
        exchange.on("getPositionMode").always().serviceUnavailable();

        done(trading.place(buy().opening()));
        done(trading.place(stop().closing()));

        assertThat(exchange.requestCount("getPositionMode")).isOne();
        assertThat(exchange.requestCount("placeAlgoOrder")).isOne();
    }

    @Test
    void aListAsksOnceForFiltersThatCannotBeRead() {
        exchange.on("getExchangeInfo").always().serviceUnavailable();

        trading.placeBatch(Collections.nCopies(3, bid("60000.38").rounded())).forEach(SimulatedTrading::notDone);

        assertThat(exchange.requestCount("getExchangeInfo")).isOne();
    }

    @Test
    void afterAFilterRefusalTheNextOrderDoesNotWaitForNewFilters() {
        exchange.on("placeOrder").refuse(-4164);
        notDone(trading.place(buy()));
        exchange.on("getExchangeInfo").latency(Duration.ofSeconds(5));

        assertThat(timeOf(() -> done(trading.place(stop())))).isLessThan(Duration.ofSeconds(1));
        until(() -> exchange.requestCount("getExchangeInfo") == 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOrderDoesNotOutwaitAPauseForTheSakeOfItsFiltersOrMode(boolean rounded) {
        UsdmClient paused = budgeted();
        pause(paused, Duration.ofSeconds(5));
        OrderRequest order = bid("60000").opening();

        CompletableFuture<Outcome> outcome = paused.trading().async().place(rounded ? order.rounded() : order);

        assertThat(notDone(outcome.join()).reason())
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("pause");
        assertThat(ledger().orders()).isEmpty();
    }

    private OrderRequest typed(String words) {
        Map<String, String> text = Arrays.stream(words.split(" ", -1))
                .map(word -> word.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return OrderRequest.parse(client.market(), text);
    }

    private void setTick(String tick) {
        Contract contract = trading.rules(BTC).contract();
        List<SymbolFilter> filters = contract.filters().stream()
                .map(filter -> filter.tickSize().isEmpty()
                        ? filter
                        : filter.toBuilder()
                                .tickSize(number(tick))
                                .minPrice(number(tick))
                                .build())
                .toList();
        exchange.usdm()
                .listSymbols("{\"symbols\":["
                        + Json.write(
                                Codecs.of(Contract.class),
                                contract.toBuilder().filters(filters).build()) + "]}");
    }
}
