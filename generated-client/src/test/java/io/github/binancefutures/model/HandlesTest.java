package io.github.binancefutures.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderRetention;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.spec.Replies;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class HandlesTest {
    static final List<OperationRegistry> MARKETS = List.of(UsdmOperations.INSTANCE, CoinmOperations.INSTANCE);

    @Test
    void everyHandleNamesAnOperationOfAMarket() throws IllegalAccessException {
        assertThat(Operations.class.getFields()).hasSizeGreaterThan(60);
        for (Field constant : Operations.class.getFields()) {
            Handle<?, ?> handle = (Handle<?, ?>) constant.get(null);
            assertThat(MARKETS)
                    .filteredOn(market -> market.operationIds().contains(handle.id()))
                    .isNotEmpty()
                    .allSatisfy(market -> assertThat(handle.facts(market).id())
                            .isEqualToIgnoringCase(constant.getName().replace("_", "")));
        }
    }

    @ParameterizedTest
    @FieldSource("MARKETS")
    void factsAboutOrdersComeFromTheSpec(OperationRegistry market) {
        assertThat(idsWhere(market, OperationFacts::conditional))
                .hasSize(6)
                .isEqualTo(idsWhere(market, facts -> facts.id().contains("Algo")));
        assertThat(idsWhere(market, OperationFacts::checksWindowTwice))
                .containsExactlyInAnyOrder("placeOrder", "placeOrders", "modifyOrder", "modifyOrders");
        assertThat(List.of(
                        Operations.PLACE_ORDER,
                        Operations.PLACE_ORDERS,
                        Operations.MODIFY_ORDERS,
                        Operations.CANCEL_ORDERS))
                .extracting(handle -> handle.facts(market).largestBatch())
                .containsExactly(1, 5, 5, 10);
        assertThat(List.of(Operations.GET_ORDER, Operations.GET_ALGO_ORDER))
                .extracting(handle -> handle.facts(market).orderRetention())
                .containsOnly(new OrderRetention(Duration.ofDays(90), Duration.ofDays(3)));
    }

    @Test
    void mappedFutureIsOfTheClassOfItsSource() {
        assertThat(Replies.map(new Watched<String>(), String::length)).isInstanceOf(Watched.class);
    }

    private static List<String> idsWhere(OperationRegistry market, Predicate<OperationFacts> fact) {
        return market.operationIds().stream()
                .filter(id -> fact.test(market.operation(id).facts()))
                .toList();
    }

    private static final class Watched<T> extends CompletableFuture<T> {
        @Override
        public <U> CompletableFuture<U> newIncompleteFuture() {
            return new Watched<>();
        }
    }
}
