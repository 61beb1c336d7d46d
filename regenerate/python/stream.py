"""Prints the first change of BTCUSDT's best prices. BINANCE_FUTURES_STREAM_URL is the stream host."""

import os

from usdm_events import book_ticker
from websockets.sync.client import connect

stream = book_ticker("BTCUSDT")
with connect(os.environ["BINANCE_FUTURES_STREAM_URL"] + stream.path) as socket:
    for frame in socket:
        event = stream.parse(frame)
        print("bid", event.bid_price, event.bid_quantity)
        break
