"""Reads candles and prices at BINANCE_FUTURES_URL, then places a real batch of orders. Point it at the mock exchange."""

import json
import os

import usdm
from signing import SigningPool

keys = {"apiKey": os.environ["BINANCE_API_KEY"], "signature": "to-be-signed"}
client = usdm.ApiClient(usdm.Configuration(host=os.environ["BINANCE_FUTURES_URL"], api_key=keys))
client.rest_client.pool_manager = SigningPool(client.rest_client.pool_manager, os.environ["BINANCE_API_SECRET"])

market_data = usdm.MarketDataApi(client)
for kline in market_data.list_klines(symbol="BTCUSDT", interval="1m"):
    print("kline", *kline)
for last in market_data.list_prices():
    print("price", last.symbol, last.price)
print("one", market_data.get_price(version="v2", symbol="BTCUSDT").price)

# The second price is off the tick size.
buy = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", "timeInForce": "GTC", "quantity": "0.010"}
orders = [{**buy, "price": price} for price in ("60000.1", "60000.15")]
for result in usdm.TradeApi(client).place_orders(batch_orders=json.dumps(orders)):
    print("batch", result.code or result.status)
