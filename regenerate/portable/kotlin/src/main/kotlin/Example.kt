// Reads candles and prices at BINANCE_FUTURES_URL, then places a real batch of orders. Point it at the mock exchange.
import usdm.apis.MarketDataApi
import usdm.apis.TradeApi
import usdm.infrastructure.ApiClient

fun main() {
    val url = System.getenv("BINANCE_FUTURES_URL")
    val http = signingClient(System.getenv("BINANCE_API_SECRET"))
    val marketData = MarketDataApi(url, http)
    for (kline in marketData.listKlines("BTCUSDT", MarketDataApi.IntervalListKlines._1m)) {
        println("kline " + kline.joinToString(" "))
    }
    for (last in marketData.listPrices()) {
        println("price ${last.symbol} ${last.price}")
    }
    println("one " + marketData.getPrice(symbol = "BTCUSDT").price)

    ApiClient.apiKey["X-MBX-APIKEY"] = System.getenv("BINANCE_API_KEY")
    ApiClient.apiKey["signature"] = "to-be-signed"
    // The second price is off the tick size.
    val orders = listOf("60000.1", "60000.15").joinToString(",", "[", "]") {
        """{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"$it"}"""
    }
    for (result in TradeApi(url, http).placeOrders(orders)) {
        println("batch ${result.code ?: result.status}")
    }
}
