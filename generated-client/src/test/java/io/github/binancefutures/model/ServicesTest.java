package io.github.binancefutures.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.model.service.FuturesMarketData;
import io.github.binancefutures.model.service.FuturesStreams;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.usdm.UsdmMarketData;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServicesTest {
    private final List<String> sent = new ArrayList<>();
    private final CompletableFuture<String> pendingReply = new CompletableFuture<>();
    private CompletableFuture<?> lastCall;
    private String reply = "{\"symbol\":\"A\"}";

    private final UsdmMarketData service = new UsdmMarketData(new Caller() {
        @Override
        public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
            sent.add(operation.facts().id()
                    + arguments
                    + operation.facts().weight().of(arguments));
            return ApiResponse.of(Json.read(operation.codec(), reply), 200, () -> Map.of("X-Used", List.of("7")));
        }

        @Override
        public <R> CompletableFuture<ApiResponse<R>> callAsync(Operation<R> operation, Map<String, String> arguments) {
            CompletableFuture<ApiResponse<R>> call = new CompletableFuture<>();
            var unused = pendingReply.handle((done, failure) ->
                    failure == null ? call.complete(call(operation, arguments)) : call.completeExceptionally(failure));
            lastCall = call;
            return call;
        }
    });

    @Test
    void allViewsMakeTheSameCall() {
        pendingReply.complete("");
        assertThat(service.getTicker("A").symbol()).isEqualTo("A");
        assertThat(service.async().getTicker("A").join().symbol()).isEqualTo("A");
        assertThat(service.withHeaders().getTicker("A").header("x-used")).contains("7");
        assertThat(service.listTickers()).hasSize(1);
        assertThat(sent)
                .containsExactly(
                        "listTickers{symbol=A}1",
                        "listTickers{symbol=A}1",
                        "listTickers{symbol=A}1",
                        "listTickers{}40");
    }

    @Test
    void singleRowCallNeverPicksAmongSeveral() {
        assertThatIllegalArgumentException().isThrownBy(() -> service.getTicker(" "));
        assertThat(sent).isEmpty();
        reply = "[{\"symbol\":\"B\"},{\"symbol\":\"A\"}]";
        assertThatThrownBy(() -> service.getTicker("A"))
                .isInstanceOf(NotExecutedException.class)
                .hasMessageContaining("2 rows");
    }

    @Test
    void futureFailsWithTheExceptionItself() {
        RuntimeException failure = new IllegalStateException();
        CompletableFuture<Throwable> seen = service.async().getTicker("A").handle((ticker, thrown) -> thrown);
        pendingReply.completeExceptionally(failure);
        assertThat(seen.join()).isSameAs(failure);
    }

    @Test
    void cancellingAFutureReachesTheCall() {
        CompletableFuture<Ticker> future = service.async().getTicker("A");
        assertThat(future.cancel(true)).isTrue();
        assertThat(lastCall).isCancelled();
    }

    @Test
    void fakeOverridesOneMethodForAllItsShortForms() {
        UsdmMarketData fake = new UsdmMarketData() {
            @Override
            public List<Ticker> listTickers(ListTickersParams params) {
                return List.of(
                        Ticker.builder().symbol(params.symbol().orElse("ALL")).build());
            }
        };
        assertThat(fake.getTicker("A").symbol()).isEqualTo("A");
        assertThat(fake.listTickers()).extracting(Ticker::symbol).containsExactly("ALL");
        assertThatThrownBy(fake::ping)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("Override ping");
    }

    @Test
    void sharedTypeReachesTheMarketsOwnCallInEveryView() {
        FuturesMarketData shared = service;
        pendingReply.complete("");
        assertThat(shared.getTicker("A").symbol()).isEqualTo("A");
        assertThat(shared.async().listTickers().join()).hasSize(1);
        assertThat(shared.withHeaders().getTicker("A").status()).isEqualTo(200);
        assertThat(sent).containsExactly("listTickers{symbol=A}1", "listTickers{}40", "listTickers{symbol=A}1");
    }

    @Test
    void fakeOfASharedTypeNeedsOnlyTheMethodsThatItUses() {
        FuturesMarketData fake = new FuturesMarketData() {
            @Override
            public List<Ticker> listTickers(ListTickersParams params) {
                return List.of(
                        Ticker.builder().symbol(params.symbol().orElseThrow()).build());
            }
        };
        assertThat(fake.getTicker("A").symbol()).isEqualTo("A");
        assertThatThrownBy(() -> fake.async().ping()).hasMessageContaining("Override ping");
        assertThatThrownBy(() -> new FuturesStreams() {}.bookTicker("A")).hasMessageContaining("Override bookTicker");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MarketData",
                "MarketData$Async",
                "Trade",
                "Trade$WithHeaders",
                "Account",
                "ListenKeys",
                "Streams"
            })
    void sharedTypeHasExactlyWhatBothMarketsDeclare(String name) throws ClassNotFoundException {
        List<String> inBoth = new ArrayList<>(declaredBy("usdm.Usdm" + name));
        inBoth.retainAll(declaredBy("coinm.Coinm" + name));
        assertThat(declaredBy("model.service.Futures" + name)).isNotEmpty().containsExactlyInAnyOrderElementsOf(inBoth);
    }

    private static List<String> declaredBy(String name) throws ClassNotFoundException {
        return Stream.of(Class.forName("io.github.binancefutures." + name).getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method ->
                        method.getGenericReturnType() + " " + method.getName() + List.of(method.getParameterTypes()))
                .toList();
    }

    @Test
    void failedBatchItemCarriesItsException() {
        Operation<List<BatchResult<Order>>> operation = UsdmOperations.placeOrders();
        List<BatchResult<Order>> results = operation.judgeItems(
                Json.read(operation.codec(), "[{\"orderId\":1,\"code\":200},{\"code\":\"-2019\"}]"),
                (index, code, message) ->
                        new ApiException(new Failure("placeOrders", "item " + index + " got " + code, "")));
        assertThat(results.get(0).orElseThrow().orderId()).isEqualTo(1);
        assertThatThrownBy(results.get(1)::orElseThrow)
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("item 1 got -2019");
    }

    @Test
    void oneErrorHasANumberInEachMarket() {
        assertThat(CoinmOperations.INSTANCE.errors().byCode(-4188).error())
                .isSameAs(UsdmOperations.INSTANCE.errors().byCode(-5028).error())
                .isSameAs(ErrorCode.of(Market.USDM, -5028))
                .isSameAs(ErrorCode.ME_RECVWINDOW_REJECT);
        assertThat(List.of(ErrorCode.of(Market.USDM, 0), ErrorCode.of(Market.USDM, -99999)))
                .containsOnly(ErrorCode.UNRECOGNIZED);
    }

    @Test
    void catalogueKnowsWhichFailuresLeaveTheOutcomeUnknown() {
        ErrorCatalogue errors = UsdmOperations.INSTANCE.errors();
        assertThat(Stream.of(-1006, -1007, -2019)
                        .map(code -> errors.byCode(code).ruling().outcomeUnknown()))
                .containsExactly(true, true, false);
        assertThat(errors.httpFailures())
                .filteredOn(entry ->
                        entry.firstStatus() == 500 && entry.lastStatus() == 599 && entry.messageStartsWith() == null)
                .singleElement()
                .matches(entry -> entry.ruling().outcomeUnknown());
    }
}
