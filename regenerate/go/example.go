// Places a real order at BINANCE_FUTURES_URL, then reads orders, candles and the book. Point it at the mock exchange.
package main

import (
	"fmt"
	"time"
)

func main() {
	client, ctx := connect()
	order := must(client.TradeAPI.PlaceOrder(ctx).Symbol("BTCUSDT").Side("BUY").Type_("LIMIT").TimeInForce("GTC").
		Quantity("0.010").Price("60000.1").NewClientOrderId(fmt.Sprintf("go:%d/a", time.Now().UnixMilli())).Execute())
	fmt.Println("placed", order.GetClientOrderId(), order.GetStatus())

	for _, listed := range must(client.TradeAPI.ListOrders(ctx).Symbol("BTCUSDT").Execute()) {
		fmt.Println("order", listed.GetOrderId())
	}
	for _, kline := range must(client.MarketDataAPI.ListKlines(ctx).Symbol("BTCUSDT").Interval("1m").Execute()) {
		line := []any{"kline"}
		for _, position := range kline {
			line = append(line, position.GetActualInstanceValue())
		}
		fmt.Println(line...)
	}
	for _, level := range must(client.MarketDataAPI.GetDepth(ctx).Symbol("BTCUSDT").Limit(5).Execute()).GetAsks() {
		fmt.Println("ask", level[0], level[1])
	}
}
