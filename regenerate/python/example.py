"""Places a real order at BINANCE_FUTURES_URL, then reads orders, candles and the book. Point it at the mock exchange."""

import os
import time

import usdm
from signing import SigningPool

keys = {"apiKey": os.environ["BINANCE_API_KEY"], "signature": "to-be-signed"}
client = usdm.ApiClient(usdm.Configuration(host=os.environ["BINANCE_FUTURES_URL"], api_key=keys))
client.rest_client.pool_manager = SigningPool(client.rest_client.pool_manager, os.environ["BINANCE_API_SECRET"])
trade = usdm.TradeApi(client)
order = trade.place_order(
    symbol="BTCUSDT", side="BUY", type="LIMIT", time_in_force="GTC",
    quantity="0.010", price="60000.1", new_client_order_id=f"py:{time.time_ns()}/a",
)
print("placed", order.client_order_id, order.status)

for listed in trade.list_orders(symbol="BTCUSDT"):
    print("order", listed.order_id)
market_data = usdm.MarketDataApi(client)
for kline in market_data.list_klines(symbol="BTCUSDT", interval="1m"):
    print("kline", *(position.actual_instance for position in kline))
for level in market_data.get_depth(symbol="BTCUSDT", limit=5).asks:
    print("ask", *level)
