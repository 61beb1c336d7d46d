import usdm.ApiClient;
import usdm.api.MarketDataApi;
import usdm.api.TradeApi;

/** Reads candles and prices at BINANCE_FUTURES_URL, then places a real batch of orders. Point it at the mock exchange. */
public final class Example {
    public static void main(String[] args) throws Exception {
        ApiClient open = new ApiClient();
        open.updateBaseUri(System.getenv("BINANCE_FUTURES_URL"));
        MarketDataApi marketData = new MarketDataApi(open);
        for (var kline : marketData.listKlines("BTCUSDT", "1m", null, null, null)) {
            System.out.println("kline " + String.join(" ", kline));
        }
        for (var last : marketData.listPrices()) {
            System.out.println("price " + last.getSymbol() + " " + last.getPrice());
        }
        System.out.println("one " + marketData.getPrice("BTCUSDT", "v2").getPrice());

        ApiClient signed = new ApiClient();
        signed.updateBaseUri(System.getenv("BINANCE_FUTURES_URL"));
        signed.setRequestInterceptor(
                new Signing(System.getenv("BINANCE_API_KEY"), System.getenv("BINANCE_API_SECRET")));
        // The second price is off the tick size.
        String buy = """
                {"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"%s"}""";
        String orders = "[" + buy.formatted("60000.1") + "," + buy.formatted("60000.15") + "]";
        for (var result : new TradeApi(signed).placeOrders(orders, null)) {
            System.out.println("batch " + (result.getCode() != null ? result.getCode() : result.getStatus()));
        }
    }
}
