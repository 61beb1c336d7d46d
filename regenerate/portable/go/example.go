// Reads candles and prices at BINANCE_FUTURES_URL, then places a real batch of orders. Point it at the mock exchange.
package main

import (
	"fmt"
	"strings"
)

func main() {
	client, ctx := connect()
	for _, kline := range must(client.MarketDataAPI.ListKlines(ctx).Symbol("BTCUSDT").Interval("1m").Execute()) {
		fmt.Println("kline", strings.Trim(fmt.Sprint(kline), "[]"))
	}
	for _, last := range must(client.MarketDataAPI.ListPrices(ctx).Execute()) {
		fmt.Println("price", last.Symbol, last.Price)
	}
	fmt.Println("one", must(client.MarketDataAPI.GetPrice(ctx, "v2").Symbol("BTCUSDT").Execute()).Price)

	// The second price is off the tick size.
	const buy = `{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"%s"}`
	orders := fmt.Sprintf("["+buy+","+buy+"]", "60000.1", "60000.15")
	for _, result := range must(client.TradeAPI.PlaceOrders(ctx).BatchOrders(orders).Execute()) {
		if result.HasCode() {
			fmt.Println("batch", result.GetCode())
		} else {
			fmt.Println("batch", result.GetStatus())
		}
	}
}
