package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmUpTest extends SimulatedTrading {
    @ParameterizedTest
    @CsvSource({"USDM,BTCUSDT,false", "USDM,btcusdt,true", "COINM,BTCUSD_PERP,false", "COINM,BTCUSD_PERP,true"})
    void itOnlyReadsAndThenTheFirstOrderIsOneRequest(Market market, String symbol, boolean bySocket) {
        FuturesClient warm = simulation.client(market).useWebSocketApi(bySocket).build();

        warm.warmUp(symbol);

        assertThat(operationsSince(0))
                .containsExactlyInAnyOrder("getExchangeInfo", "getServerTime", "getPositionMode", "getOrder");
        assertThat(exchange.lastRequest().overWebSocket()).isEqualTo(bySocket);
        assertThat(exchange.report().findings()).isEmpty();

        int before = exchange.requests().size();
        warm.trading()
                .place(OrderRequest.market(symbol, Side.BUY, BigDecimal.ONE).opening())
                .orElseThrow();

        assertThat(operationsSince(before)).containsExactly("placeOrder");
    }

    @Test
    void callingAgainRepeatsOnlyTheLookup() {
        client.warmUp(BTC);
        int before = exchange.requests().size();

        client.warmUp(ETH);

        assertThat(operationsSince(before)).containsExactly("getOrder");
    }

    @Test
    void aWrongSecretIsFoundBeforeAnyOrder() {
        FuturesClient wrong =
                connect(simulation.usdmClient().credentials(Credentials.hmac(exchange.apiKey(), "wrong")));

        assertThatThrownBy(() -> wrong.warmUp(BTC))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(-1022));
    }

    @Test
    void anUnlistedSymbolIsAnsweredWithTheNearest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> client.warmUp("BTCUSDTT"))
                .withMessageContaining("does not list");
    }

    private List<String> operationsSince(int count) {
        return exchange.requests().stream()
                .skip(count)
                .map(ReceivedRequest::operationId)
                .toList();
    }
}
