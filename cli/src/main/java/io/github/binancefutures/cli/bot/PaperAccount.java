package io.github.binancefutures.cli.bot;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.signing.Credentials;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.Proxy;

/** An account on a mock that follows another exchange's prices. No key of the user's is read, and no order leaves the machine. */
final class PaperAccount implements AutoCloseable {
    private final Console console;
    private final Market market;
    private final MockExchange exchange;

    PaperAccount(Console console, Market market, String restUrl, String streamUrl) {
        this.console = console;
        this.market = market;
        exchange = MockExchange.builder()
                .follow(restUrl, streamUrl)
                .onNotice(notice -> console.notice("futures: " + notice))
                .start();
    }

    ClientBuilder<? extends FuturesClient> client() {
        MockMarket venue = market == Market.USDM ? exchange.usdm() : exchange.coinm();
        return ClientBuilder.of(market)
                .restUrl(venue.restUrl())
                .streamUrl(venue.streamUrl())
                .webSocketApiUrl(venue.webSocketApiUrl())
                .proxy(Proxy.NO_PROXY)
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()));
    }

    /** Prints the account, and the mock's verdict. */
    void report() {
        MockLedger ledger = exchange.account().ledger();
        console.result("Paper account: " + ledger.orders().size() + " orders, "
                + ledger.fills().size() + " fills");
        ledger.balances().stream()
                .filter(wallet -> wallet.market().equals(market.id()))
                .forEach(wallet -> console.result("  Wallet: " + plain(wallet.walletBalance()) + " " + wallet.asset()));
        ledger.positions()
                .forEach(position ->
                        console.result("  Position: " + plain(position.quantity()) + " " + position.symbol() + " from "
                                + plain(position.entryPrice()) + ", unrealised " + plain(position.unrealizedProfit())));
        console.result(exchange.report().toString().stripTrailing());
    }

    @Override
    public void close() {
        exchange.close();
    }

    private static String plain(BigDecimal number) {
        return number.setScale(8, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }
}
