package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.trading.Trading;
import org.junit.jupiter.api.Test;

class SettingsTest extends RiskFixture {
    @Test
    void alreadySoIsSuccessEvenWithAPositionAndOrders() {
        for (int round = 0; round < 2; round++) {
            trading.setHedgeMode(true);
            trading.setMarginType("btcusdt", MarginType.ISOLATED);
            trading.setLeverage("btcusdt", 7);
            placed(buy("0.7").opening());
            placed(bid("0.1", "60000").opening());
        }

        Position position = client.account().listPositions().get(0);
        assertThat(position.positionSide()).isEqualTo(PositionSide.LONG);
        assertThat(position.isolatedWalletBalance().orElseThrow()).isCloseTo(n("13000"), within(n("100")));
        assertThatThrownBy(() -> trading.setHedgeMode(false)).isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> trading.setMarginType(BTC, MarginType.CROSSED)).isInstanceOf(ApiException.class);
    }

    @Test
    void aLostReplyIsSettledByReadingTheSetting() {
        exchange.on("setPositionMode").acceptThenDisconnect();
        exchange.on("setMarginType").acceptThenDisconnect();
        exchange.on("setLeverage").acceptThenDisconnect();

        trading.setHedgeMode(true);
        trading.setMarginType(BTC, MarginType.ISOLATED);
        trading.setLeverage(BTC, 3);

        exchange.on("setLeverage").loseRequest();
        assertThatThrownBy(() -> trading.setLeverage(BTC, 4)).isInstanceOf(OutcomeUnknownException.class);
        assertThat(exchange.requests("setLeverage")).hasSize(2);
    }

    @Test
    void coinMarginedSettingsAreReadToo() {
        Trading coinm = simulation.coinmClient().build().trading();
        exchange.on("setLeverage").acceptThenDisconnect();
        exchange.on("setMarginType").acceptThenDisconnect();

        coinm.setLeverage("BTCUSD_PERP", 3);
        coinm.async().setMarginType("BTCUSD_PERP", MarginType.ISOLATED).join();

        assertThat(exchange.requests("listPositions")).hasSize(2);
    }

    @Test
    void theNextOrderIsSentInTheNewMode() {
        placed(bid("0.1", "60000").opening());
        trading.cancelAll(BTC);

        trading.setHedgeMode(true);
        placed(buy("0.1").opening());

        assertThat(exchange.requests("placeOrder")).hasSize(2);
    }
}
