"""Binance COIN-M futures streams: typed events. Generated from the AsyncAPI document, so do not edit it. Needs Python 3.10."""

import dataclasses
import json
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Generic, Literal, TypeVar
from urllib.parse import quote

_T = TypeVar("_T")


class Stream(Generic[_T]):
    """Where a stream is, and how to read it."""

    def __init__(self, path: str, read: Callable[[Any], _T]) -> None:
        self.path = quote(path, safe="/@!")
        """Append it to the stream host, and open a WebSocket there."""
        self._read = read

    def parse(self, frame: str | bytes) -> _T:
        """Reads one frame. Raises ValueError if it is no JSON, or lacks a required field. Fields that the spec lacks are left out."""
        return self._read(json.loads(frame, parse_float=Decimal))


@dataclasses.dataclass(frozen=True)
class UnknownUserEvent:
    """An account event of a type that this module does not know, as it came."""

    wire: dict[str, Any]


def _values(wire: Any, keys: tuple[str | int, ...]) -> list[Any]:
    fields = dict(enumerate(wire)) if isinstance(wire, list) else wire
    return [fields[key] for key in keys if fields.get(key) is not None]


def _required(wire: Any, read: Callable[[Any], _T], *keys: str | int) -> _T:
    for value in _values(wire, keys):
        return read(value)
    raise ValueError(f'The event lacks the field "{keys[0]}". Check that it is from this stream.')


def _optional(wire: Any, read: Callable[[Any], _T], *keys: str) -> _T | None:
    return next((read(value) for value in _values(wire, keys) if value != ""), None)


def _flag(wire: Any) -> bool:
    return wire in (True, "true")


def _list(read: Callable[[Any], _T]) -> Callable[[Any], list[_T]]:
    return lambda wire: [read(item) for item in wire]


def _lone(read: Callable[[Any], _T]) -> Callable[[Any], _T]:
    return lambda wire: read(wire[0] if isinstance(wire, list) else wire)


@dataclasses.dataclass(frozen=True, kw_only=True)
class AggregateTradeEvent:
    """The fills of one taker order at one price, taken together. Insurance fund and auto-deleveraging trades are left out."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    id: int | None
    """Grows with each aggregate trade of the contract. Only the 2019 editions lack it. On the wire, `a`."""
    price: Decimal
    """The price, in the quote asset. On the wire, `p`."""
    quantity: Decimal
    """The size, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`."""
    quantity_without_rpi: Decimal | None
    """The part of the size that involved no retail price improvement order, in the base asset. On the wire, `nq`."""
    first_trade_id: int
    """The id of the first trade in it. On the wire, `f`."""
    last_trade_id: int
    """The id of the last trade in it. On the wire, `l`."""
    trade_time: int
    """When it traded. In epoch millis. On the wire, `T`."""
    buyer_maker: bool
    """Whether the buyer's order was resting in the book, so that the seller took the price. On the wire, `m`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_aggregate_trade_event(wire: Any) -> AggregateTradeEvent:
    return AggregateTradeEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        id=_optional(wire, int, "a"),
        price=_required(wire, Decimal, "p"),
        quantity=_required(wire, Decimal, "q"),
        quantity_without_rpi=_optional(wire, Decimal, "nq"),
        first_trade_id=_required(wire, int, "f"),
        last_trade_id=_required(wire, int, "l"),
        trade_time=_required(wire, int, "T"),
        buyer_maker=_required(wire, _flag, "m"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class TradeEvent:
    """One trade. Only those whose origin is `MARKET` or `RPI` matched two orders; leave the others out of candles and volumes."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    trade_time: int
    """When it traded. In epoch millis. On the wire, `T`."""
    symbol: str
    """The contract. On the wire, `s`."""
    trade_id: int
    """The id of the trade within the contract. On the wire, `t`."""
    price: Decimal
    """The price, in the quote asset. Zero if the origin is `NA`. On the wire, `p`."""
    quantity: Decimal
    """The size, in the base asset (USD-M) or in contracts (COIN-M). Zero if the origin is `NA`. On the wire, `q`."""
    origin: str
    """What caused the message. On the wire, `X`."""
    buyer_maker: bool
    """Whether the buyer's order was resting in the book, so that the seller took the price. On the wire, `m`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_trade_event(wire: Any) -> TradeEvent:
    return TradeEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        trade_time=_required(wire, int, "T"),
        symbol=_required(wire, str, "s"),
        trade_id=_required(wire, int, "t"),
        price=_required(wire, Decimal, "p"),
        quantity=_required(wire, Decimal, "q"),
        origin=_required(wire, str, "X"),
        buyer_maker=_required(wire, _flag, "m"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class BookTickerEvent:
    """A contract's best bid and ask. Retail price improvement orders are not shown."""

    event_type: str | None
    """The kind of event. The 2020 COIN-M edition lacks it. On the wire, `e`."""
    last_update_id: int
    """The book update that this reflects, on the same scale as the ids of depth updates. On the wire, `u`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int
    """When the book changed. In epoch millis. On the wire, `T`."""
    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`."""
    bid_price: Decimal
    """The highest bid, in the quote asset. On the wire, `b`."""
    bid_quantity: Decimal
    """The size at that bid, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `B`."""
    ask_price: Decimal
    """The lowest ask, in the quote asset. On the wire, `a`."""
    ask_quantity: Decimal
    """The size at that ask, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `A`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_book_ticker_event(wire: Any) -> BookTickerEvent:
    return BookTickerEvent(
        event_type=_optional(wire, str, "e"),
        last_update_id=_required(wire, int, "u"),
        event_time=_required(wire, int, "E"),
        transaction_time=_required(wire, int, "T"),
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        bid_price=_required(wire, Decimal, "b"),
        bid_quantity=_required(wire, Decimal, "B"),
        ask_price=_required(wire, Decimal, "a"),
        ask_quantity=_required(wire, Decimal, "A"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class PriceLevel:
    """The resting orders at one price of an order book."""

    price: Decimal
    """Where the orders rest, in the quote asset. On the wire, `0`."""
    quantity: Decimal
    """Their total size, in the base asset on USD-M, in contracts on COIN-M. In an update, 0 removes the level. On the wire, `1`."""


def _read_price_level(wire: Any) -> PriceLevel:
    return PriceLevel(
        price=_required(wire, Decimal, 0),
        quantity=_required(wire, Decimal, 1),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class DepthUpdate:
    """Price levels of an order book. On a diff stream they are the levels that changed: each quantity replaces the old one, and zero removes the level. On a partial stream they are the whole top of the book. Only the name of the stream tells which."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int | None
    """When the book changed. Only the 2019 editions lack it. In epoch millis. On the wire, `T`."""
    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`."""
    first_update_id: int
    """The id of the first book update in this event. On the wire, `U`."""
    last_update_id: int
    """The id of the last book update in this event. On the wire, `u`."""
    previous_update_id: int
    """The last update id of the event before. If it is not the one that you saw, events were lost. On the wire, `pu`."""
    bids: list[PriceLevel]
    """Levels on the buying side. On the wire, `b`."""
    asks: list[PriceLevel]
    """Levels on the selling side. On the wire, `a`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_depth_update(wire: Any) -> DepthUpdate:
    return DepthUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_optional(wire, int, "T"),
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        first_update_id=_required(wire, int, "U"),
        last_update_id=_required(wire, int, "u"),
        previous_update_id=_required(wire, int, "pu"),
        bids=_required(wire, _list(_read_price_level), "b"),
        asks=_required(wire, _list(_read_price_level), "a"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class MarkPriceEvent:
    """A contract's mark price, which values positions and triggers liquidations, and its funding."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    mark_price: Decimal
    """The mark price, in the quote asset. On the wire, `p`."""
    average_mark_price: Decimal | None
    """A moving average of the mark price, in the quote asset. On the wire, `ap`."""
    estimated_settle_price: Decimal | None
    """The expected settlement price, in the quote asset. It means something only in the last hour before settlement. On the wire, `P`."""
    index_price: Decimal | None
    """The price of the underlying index, in the quote asset. On the wire, `i`."""
    funding_rate: Decimal | None
    """The rate of the next funding payment, as a fraction: 0.0001 is 0.01%. Delivery contracts have none. On the wire, `r`."""
    next_funding_time: int | None
    """When funding is next paid. Delivery contracts have none. In epoch millis. 0 means none. On the wire, `T`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_mark_price_event(wire: Any) -> MarkPriceEvent:
    return MarkPriceEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        mark_price=_required(wire, Decimal, "p"),
        average_mark_price=_optional(wire, Decimal, "ap"),
        estimated_settle_price=_optional(wire, Decimal, "P"),
        index_price=_optional(wire, Decimal, "i"),
        funding_rate=_optional(wire, Decimal, "r"),
        next_funding_time=_optional(wire, int, "T"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class IndexPriceEvent:
    """The price of a pair's index: a weighted average of spot prices."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    pair: str
    """The pair, such as BTCUSD. Its key was `i` until 2026-06-30. On the wire, `s`."""
    index_price: Decimal
    """The index price, in the quote asset. On the wire, `p`."""


def _read_index_price_event(wire: Any) -> IndexPriceEvent:
    return IndexPriceEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        pair=_required(wire, str, "s", "i"),
        index_price=_required(wire, Decimal, "p"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class LiveKline:
    """A candle of trades, as it stands."""

    open_time: int
    """When the candle starts. In epoch millis. On the wire, `t`."""
    close_time: int
    """The last millisecond of the candle. In epoch millis. On the wire, `T`."""
    symbol: str | None
    """The contract. A continuous kline has none. On the wire, `s`."""
    interval: str
    """The length of the candle. On the wire, `i`."""
    first_id: int
    """The id of the first trade, or in a continuous kline of the first book update. -1 if there was none. On the wire, `f`."""
    last_id: int
    """The id of the last trade, or in a continuous kline of the last book update. -1 if there was none. On the wire, `L`."""
    open: Decimal
    """The first price, in the quote asset. On the wire, `o`."""
    close: Decimal
    """The latest price, in the quote asset. It is final once the candle is closed. On the wire, `c`."""
    high: Decimal
    """The highest price so far, in the quote asset. On the wire, `h`."""
    low: Decimal
    """The lowest price so far, in the quote asset. On the wire, `l`."""
    volume: Decimal
    """The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`."""
    trade_count: int
    """The number of trades. On the wire, `n`."""
    closed: bool
    """Whether the candle is finished. Until then, each event replaces the one before. On the wire, `x`."""
    turnover: Decimal
    """The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`."""
    taker_buy_volume: Decimal
    """The part of the volume that takers bought, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `V`."""
    taker_buy_turnover: Decimal
    """The part of the turnover that takers bought, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `Q`."""


def _read_live_kline(wire: Any) -> LiveKline:
    return LiveKline(
        open_time=_required(wire, int, "t"),
        close_time=_required(wire, int, "T"),
        symbol=_optional(wire, str, "s"),
        interval=_required(wire, str, "i"),
        first_id=_required(wire, int, "f"),
        last_id=_required(wire, int, "L"),
        open=_required(wire, Decimal, "o"),
        close=_required(wire, Decimal, "c"),
        high=_required(wire, Decimal, "h"),
        low=_required(wire, Decimal, "l"),
        volume=_required(wire, Decimal, "v"),
        trade_count=_required(wire, int, "n"),
        closed=_required(wire, _flag, "x"),
        turnover=_required(wire, Decimal, "q"),
        taker_buy_volume=_required(wire, Decimal, "V"),
        taker_buy_turnover=_required(wire, Decimal, "Q"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class KlineEvent:
    """The current candle of one contract."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    kline: LiveKline
    """The candle. On the wire, `k`."""


def _read_kline_event(wire: Any) -> KlineEvent:
    return KlineEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        kline=_required(wire, _read_live_kline, "k"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class ContinuousKlineEvent:
    """The current candle of a series that rolls from one contract of a pair to the next."""

    event_type: str
    """`continuous_kline`. The 2020 COIN-M edition has `kline`, so go by the name of the stream. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    pair: str
    """The underlying pair. On the wire, `ps`."""
    contract_type: str
    """Which of the pair's contracts the series follows. On the wire, `ct`."""
    kline: LiveKline
    """The candle. On the wire, `k`."""


def _read_continuous_kline_event(wire: Any) -> ContinuousKlineEvent:
    return ContinuousKlineEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        pair=_required(wire, str, "ps"),
        contract_type=_required(wire, str, "ct"),
        kline=_required(wire, _read_live_kline, "k"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class LivePriceKline:
    """A candle of index or mark prices, as it stands. Nothing trades at those prices, so it has no volume."""

    open_time: int
    """When the candle starts. In epoch millis. On the wire, `t`."""
    close_time: int
    """The last millisecond of the candle. In epoch millis. On the wire, `T`."""
    symbol: str | None
    """The contract, in a candle of mark prices. A candle of index prices has none. 0 means none. On the wire, `s`."""
    interval: str
    """The length of the candle. On the wire, `i`."""
    open: Decimal
    """The first price, in the quote asset. On the wire, `o`."""
    close: Decimal
    """The latest price, in the quote asset. It is final once the candle is closed. On the wire, `c`."""
    high: Decimal
    """The highest price so far, in the quote asset. On the wire, `h`."""
    low: Decimal
    """The lowest price so far, in the quote asset. On the wire, `l`."""
    sample_count: int
    """The number of prices that went into the candle. On the wire, `n`."""
    closed: bool
    """Whether the candle is finished. Until then, each event replaces the one before. On the wire, `x`."""


def _read_live_price_kline(wire: Any) -> LivePriceKline:
    return LivePriceKline(
        open_time=_required(wire, int, "t"),
        close_time=_required(wire, int, "T"),
        symbol=_optional(wire, str, "s"),
        interval=_required(wire, str, "i"),
        open=_required(wire, Decimal, "o"),
        close=_required(wire, Decimal, "c"),
        high=_required(wire, Decimal, "h"),
        low=_required(wire, Decimal, "l"),
        sample_count=_required(wire, int, "n"),
        closed=_required(wire, _flag, "x"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class PriceKlineEvent:
    """The current candle of an index price or a mark price."""

    event_type: str
    """`indexPrice_kline` or `markPrice_kline`. The 2020 COIN-M edition has the first for both, so go by the name of the stream. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    pair: str
    """The underlying pair. On the wire, `ps`."""
    kline: LivePriceKline
    """The candle. On the wire, `k`."""


def _read_price_kline_event(wire: Any) -> PriceKlineEvent:
    return PriceKlineEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        pair=_required(wire, str, "ps"),
        kline=_required(wire, _read_live_price_kline, "k"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class MiniTickerEvent:
    """A contract's prices and volume over the last 24 hours. The window rolls; it is no calendar day."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`."""
    last_price: Decimal
    """The price of the latest trade, in the quote asset. On the wire, `c`."""
    open_price: Decimal
    """The first price of the 24 hours, in the quote asset. On the wire, `o`."""
    high_price: Decimal
    """The highest price of the 24 hours, in the quote asset. On the wire, `h`."""
    low_price: Decimal
    """The lowest price of the 24 hours, in the quote asset. On the wire, `l`."""
    volume: Decimal
    """The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`."""
    turnover: Decimal
    """The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_mini_ticker_event(wire: Any) -> MiniTickerEvent:
    return MiniTickerEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        last_price=_required(wire, Decimal, "c"),
        open_price=_required(wire, Decimal, "o"),
        high_price=_required(wire, Decimal, "h"),
        low_price=_required(wire, Decimal, "l"),
        volume=_required(wire, Decimal, "v"),
        turnover=_required(wire, Decimal, "q"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class TickerEvent:
    """A contract's trading statistics over the last 24 hours. The window rolls; it is no calendar day."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`."""
    price_change: Decimal
    """The last price less the open price, in the quote asset. On the wire, `p`."""
    price_change_percent: Decimal
    """That change as a percentage of the open price: 1.5 is 1.5%. On the wire, `P`."""
    weighted_average_price: Decimal
    """The average price, weighted by size, in the quote asset. On the wire, `w`."""
    last_price: Decimal
    """The price of the latest trade, in the quote asset. On the wire, `c`."""
    last_quantity: Decimal
    """The size of the latest trade, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `Q`."""
    open_price: Decimal
    """The first price of the 24 hours, in the quote asset. On the wire, `o`."""
    high_price: Decimal
    """The highest price of the 24 hours, in the quote asset. On the wire, `h`."""
    low_price: Decimal
    """The lowest price of the 24 hours, in the quote asset. On the wire, `l`."""
    volume: Decimal
    """The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`."""
    turnover: Decimal
    """The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`."""
    open_time: int
    """When the window starts. In epoch millis. On the wire, `O`."""
    close_time: int
    """When the window ends. In epoch millis. On the wire, `C`."""
    first_trade_id: int
    """The id of the first trade in the window. On the wire, `F`."""
    last_trade_id: int
    """The id of the last trade in the window. On the wire, `L`."""
    trade_count: int
    """The number of trades in the window. On the wire, `n`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_ticker_event(wire: Any) -> TickerEvent:
    return TickerEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        price_change=_required(wire, Decimal, "p"),
        price_change_percent=_required(wire, Decimal, "P"),
        weighted_average_price=_required(wire, Decimal, "w"),
        last_price=_required(wire, Decimal, "c"),
        last_quantity=_required(wire, Decimal, "Q"),
        open_price=_required(wire, Decimal, "o"),
        high_price=_required(wire, Decimal, "h"),
        low_price=_required(wire, Decimal, "l"),
        volume=_required(wire, Decimal, "v"),
        turnover=_required(wire, Decimal, "q"),
        open_time=_required(wire, int, "O"),
        close_time=_required(wire, int, "C"),
        first_trade_id=_required(wire, int, "F"),
        last_trade_id=_required(wire, int, "L"),
        trade_count=_required(wire, int, "n"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class LiquidatedOrder:
    """An order that the exchange placed to liquidate a position."""

    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`."""
    side: str
    """The side of the order: a sell closes a long position. On the wire, `S`."""
    type: str
    """The type of the order. On the wire, `o`."""
    time_in_force: str
    """How long the order could rest. On the wire, `f`."""
    quantity: Decimal
    """The size ordered, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`."""
    price: Decimal
    """The limit price, in the quote asset. On the wire, `p`."""
    average_price: Decimal
    """The average price of its fills, in the quote asset. On the wire, `ap`."""
    status: str
    """The state of the order. On the wire, `X`."""
    last_filled_quantity: Decimal
    """The size of the latest fill, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `l`."""
    filled_quantity: Decimal
    """The size filled in all, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `z`."""
    trade_time: int
    """When it last traded. In epoch millis. On the wire, `T`."""
    market_type: str | None
    """The market of the contract, which decides the units. Public reports of traffic from late 2026 have it here. On the wire, `st`."""


def _read_liquidated_order(wire: Any) -> LiquidatedOrder:
    return LiquidatedOrder(
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        side=_required(wire, str, "S"),
        type=_required(wire, str, "o"),
        time_in_force=_required(wire, str, "f"),
        quantity=_required(wire, Decimal, "q"),
        price=_required(wire, Decimal, "p"),
        average_price=_required(wire, Decimal, "ap"),
        status=_required(wire, str, "X"),
        last_filled_quantity=_required(wire, Decimal, "l"),
        filled_quantity=_required(wire, Decimal, "z"),
        trade_time=_required(wire, int, "T"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class LiquidationEvent:
    """A sample of liquidations: at most one for each contract in a second. It cannot give their total."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    order: LiquidatedOrder
    """What the exchange placed to close the position. On the wire, `o`."""
    pair: str | None
    """The underlying pair, where the USD-M catalog shows it. Look in the order first. On the wire, `ps`."""
    market_type: str | None
    """The market of the contract, where the catalog shows it. Look in the order first. On the wire, `st`."""


def _read_liquidation_event(wire: Any) -> LiquidationEvent:
    return LiquidationEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        order=_required(wire, _read_liquidated_order, "o"),
        pair=_optional(wire, str, "ps"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class ContractBracket:
    """One step of a contract's leverage limits."""

    number: int
    """The number of the step, from 1. On the wire, `bs`."""
    floor: Decimal
    """The position value at which the step starts, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `bnf`."""
    cap: Decimal
    """The position value at which the step ends, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `bnc`."""
    maintenance_margin_rate: Decimal
    """The maintenance margin as a fraction of the position value. On the wire, `mmr`."""
    maintenance_amount: Decimal
    """What to subtract from value times rate to get the maintenance margin, in the margin asset. On the wire, `cf`."""
    min_leverage: int
    """The lowest leverage that belongs to this step. On the wire, `mi`."""
    max_leverage: int
    """The highest leverage allowed in this step. On the wire, `ma`."""


def _read_contract_bracket(wire: Any) -> ContractBracket:
    return ContractBracket(
        number=_required(wire, int, "bs"),
        floor=_required(wire, Decimal, "bnf"),
        cap=_required(wire, Decimal, "bnc"),
        maintenance_margin_rate=_required(wire, Decimal, "mmr"),
        maintenance_amount=_required(wire, Decimal, "cf"),
        min_leverage=_required(wire, int, "mi"),
        max_leverage=_required(wire, int, "ma"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class ContractInfoEvent:
    """A contract was listed or settled, or its leverage limits changed."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    symbol: str
    """The contract. On the wire, `s`."""
    pair: str | None
    """The contract's underlying pair. On the wire, `ps`."""
    contract_type: str
    """When the contract settles. On the wire, `ct`."""
    delivery_time: int
    """When it delivers. A perpetual has a date in 2100 until it is to be delisted. In epoch millis. On the wire, `dt`."""
    onboard_time: int
    """When it was listed. In epoch millis. On the wire, `ot`."""
    status: str
    """Whether it trades. On the wire, `cs`."""
    brackets: list[ContractBracket] | None
    """The new leverage limits, if they changed. On the wire, `bks`."""
    market_type: str | None
    """The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`."""


def _read_contract_info_event(wire: Any) -> ContractInfoEvent:
    return ContractInfoEvent(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        symbol=_required(wire, str, "s"),
        pair=_optional(wire, str, "ps"),
        contract_type=_required(wire, str, "ct"),
        delivery_time=_required(wire, int, "dt"),
        onboard_time=_required(wire, int, "ot"),
        status=_required(wire, str, "cs"),
        brackets=_optional(wire, _list(_read_contract_bracket), "bks"),
        market_type=_optional(wire, str, "st"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class OrderChange:
    """An order as it now stands, and what just happened to it."""

    symbol: str
    """The contract. On the wire, `s`."""
    client_order_id: str
    """Your id for the order. The exchange's own orders have `autoclose-...` (liquidation), `adl_autoclose` (auto-deleveraging) or `settlement_autoclose-...` (delisting or delivery). On the wire, `c`."""
    side: str
    """Whether it buys or sells. On the wire, `S`."""
    type: str
    """The type of the order now. On the wire, `o`."""
    time_in_force: str
    """How long it may rest. On the wire, `f`."""
    quantity: Decimal
    """The size ordered, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`."""
    price: Decimal
    """The limit price, in the quote asset. Zero for a market order. On the wire, `p`."""
    average_price: Decimal
    """The average price of its fills, in the quote asset. None before the first. 0 means none. On the wire, `ap`."""
    stop_price: Decimal
    """The trigger price, in the quote asset. Ignore it on a trailing stop. 0 means none. On the wire, `sp`."""
    execution_type: str
    """What just happened. On the wire, `x`."""
    status: str
    """The state of the order. On the wire, `X`."""
    order_id: int
    """The exchange's id for the order, within the contract. On the wire, `i`."""
    modify_id: int | None
    """The id that you gave to the amendment that this event reports. On the wire, `M`."""
    last_filled_quantity: Decimal
    """The size of this fill, in the base asset (USD-M) or in contracts (COIN-M). Zero if the event is no fill. On the wire, `l`."""
    filled_quantity: Decimal
    """The size filled in all, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `z`."""
    last_filled_price: Decimal
    """The price of this fill, in the quote asset. Zero if the event is no fill. On the wire, `L`."""
    margin_asset: str | None
    """The asset that backs the order. On the wire, `ma`."""
    commission_asset: str | None
    """The asset that the commission is paid in. May be left out if there is none. On the wire, `N`."""
    commission: Decimal | None
    """The commission on this fill, in the commission asset. May be left out if there is none. On the wire, `n`."""
    trade_time: int
    """When the order changed or traded. In epoch millis. On the wire, `T`."""
    trade_id: int
    """The id of this fill within the contract. Zero (in 2019, also -1) if the event is no fill. On the wire, `t`."""
    bid_notional: Decimal
    """The value of your open buy orders in the contract, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `b`."""
    ask_notional: Decimal
    """The value of your open sell orders in the contract, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `a`."""
    maker: bool | None
    """Whether the order was resting in the book for this fill. On the wire, `m`."""
    reduce_only: bool | None
    """Whether it may only shrink a position. On the wire, `R`."""
    working_type: str | None
    """The price that the trigger watches. On the wire, `wt`."""
    original_type: str | None
    """The type that it was placed with. On the wire, `ot`."""
    position_side: str | None
    """Which position of the contract it acts on. On the wire, `ps`."""
    close_position: bool | None
    """Whether it closes the whole position when triggered. On the wire, `cp`."""
    activation_price: Decimal | None
    """The price at which a trailing stop starts to trail, in the quote asset. On the wire, `AP`."""
    callback_rate: Decimal | None
    """How far the price must turn to trigger a trailing stop, in percent. On the wire, `cr`."""
    price_protect: bool | None
    """Whether the trigger is held back while mark price and last price are far apart. On the wire, `pP`."""
    realized_profit: Decimal | None
    """The profit that this fill realized, before commission, in the margin asset. On the wire, `rp`."""
    self_trade_prevention_mode: str | None
    """What happens if it would trade with the same account. On the wire, `V`."""
    price_match: str | None
    """The level of the book that its price is taken from, if any. On the wire, `pm`."""
    good_till_date: int | None
    """When a `GTD` order expires. In epoch millis. 0 means none. On the wire, `gtd`."""
    expiry_reason: str | None
    """Why the exchange ended the order. On the wire, `er`."""


def _read_order_change(wire: Any) -> OrderChange:
    return OrderChange(
        symbol=_required(wire, str, "s"),
        client_order_id=_required(wire, str, "c"),
        side=_required(wire, str, "S"),
        type=_required(wire, str, "o"),
        time_in_force=_required(wire, str, "f"),
        quantity=_required(wire, Decimal, "q"),
        price=_required(wire, Decimal, "p"),
        average_price=_required(wire, Decimal, "ap"),
        stop_price=_required(wire, Decimal, "sp"),
        execution_type=_required(wire, str, "x"),
        status=_required(wire, str, "X"),
        order_id=_required(wire, int, "i"),
        modify_id=_optional(wire, int, "M"),
        last_filled_quantity=_required(wire, Decimal, "l"),
        filled_quantity=_required(wire, Decimal, "z"),
        last_filled_price=_required(wire, Decimal, "L"),
        margin_asset=_optional(wire, str, "ma"),
        commission_asset=_optional(wire, str, "N"),
        commission=_optional(wire, Decimal, "n"),
        trade_time=_required(wire, int, "T"),
        trade_id=_required(wire, int, "t"),
        bid_notional=_required(wire, Decimal, "b"),
        ask_notional=_required(wire, Decimal, "a"),
        maker=_optional(wire, _flag, "m"),
        reduce_only=_optional(wire, _flag, "R"),
        working_type=_optional(wire, str, "wt"),
        original_type=_optional(wire, str, "ot"),
        position_side=_optional(wire, str, "ps"),
        close_position=_optional(wire, _flag, "cp"),
        activation_price=_optional(wire, Decimal, "AP"),
        callback_rate=_optional(wire, Decimal, "cr"),
        price_protect=_optional(wire, _flag, "pP"),
        realized_profit=_optional(wire, Decimal, "rp"),
        self_trade_prevention_mode=_optional(wire, str, "V"),
        price_match=_optional(wire, str, "pm"),
        good_till_date=_optional(wire, int, "gtd"),
        expiry_reason=_optional(wire, str, "er"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class OrderUpdate:
    """An order was placed, changed, filled or ended. It may be one that you did not place through the API, such as a liquidation."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int | None
    """When it happened. Only the 2019 editions lack it. In epoch millis. On the wire, `T`."""
    account_alias: str | None
    """A short code for the account. On the wire, `i`."""
    order: OrderChange
    """The order as it now stands, with the fill if there was one. On the wire, `o`."""


def _read_order_update(wire: Any) -> OrderUpdate:
    return OrderUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_optional(wire, int, "T"),
        account_alias=_optional(wire, str, "i"),
        order=_required(wire, _read_order_change, "o"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class AlgoChange:
    """A conditional order as it now stands."""

    client_algo_id: str
    """Your id for the conditional order. On the wire, `caid`."""
    algo_id: int
    """The exchange's id for it. It is no order id. On the wire, `aid`."""
    algo_type: str
    """The family of the order. On the wire, `at`."""
    type: str
    """The kind of condition. On the wire, `o`."""
    symbol: str
    """The contract. On the wire, `s`."""
    side: str
    """Whether it buys or sells. On the wire, `S`."""
    position_side: str
    """Which position of the contract it acts on. On the wire, `ps`."""
    time_in_force: str
    """How long the order that it places may rest. On the wire, `f`."""
    quantity: Decimal
    """The size to order, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`."""
    status: str
    """The state of the conditional order. On the wire, `X`."""
    actual_order_id: int | None
    """The id of the order that it placed, once triggered. On the wire, `ai`."""
    actual_price: Decimal | None
    """The average price of that order's fills, in the quote asset. 0 means none. On the wire, `ap`."""
    actual_quantity: Decimal | None
    """The size that that order filled, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `aq`."""
    actual_type: str | None
    """The type of that order, such as `MARKET`. On the wire, `act`."""
    trigger_price: Decimal
    """The price that triggers it, in the quote asset. On the wire, `tp`."""
    price: Decimal
    """The limit price of the order that it places, in the quote asset. Zero for a market order. On the wire, `p`."""
    self_trade_prevention_mode: str
    """What happens if it would trade with the same account. On the wire, `V`."""
    working_type: str
    """The price that the trigger watches. On the wire, `wt`."""
    price_match: str
    """The level of the book that its price is taken from, if any. On the wire, `pm`."""
    close_position: bool
    """Whether it closes the whole position when triggered. On the wire, `cp`."""
    price_protect: bool
    """Whether the trigger is held back while mark price and last price are far apart. On the wire, `pP`."""
    reduce_only: bool
    """Whether it may only shrink a position. On the wire, `R`."""
    trigger_time: int | None
    """When it was triggered. In epoch millis. 0 means none. On the wire, `tt`."""
    good_till_date: int | None
    """When a `GTD` order expires. In epoch millis. 0 means none. On the wire, `gtd`."""
    failure_reason: str | None
    """Why it was rejected, in words. On the wire, `rm`."""
    activated: bool | None
    """Whether a trailing stop has started to trail. `NEW` may come twice: before and after that. On the wire, `ia`."""


def _read_algo_change(wire: Any) -> AlgoChange:
    return AlgoChange(
        client_algo_id=_required(wire, str, "caid"),
        algo_id=_required(wire, int, "aid"),
        algo_type=_required(wire, str, "at"),
        type=_required(wire, str, "o"),
        symbol=_required(wire, str, "s"),
        side=_required(wire, str, "S"),
        position_side=_required(wire, str, "ps"),
        time_in_force=_required(wire, str, "f"),
        quantity=_required(wire, Decimal, "q"),
        status=_required(wire, str, "X"),
        actual_order_id=_optional(wire, int, "ai"),
        actual_price=_optional(wire, Decimal, "ap"),
        actual_quantity=_optional(wire, Decimal, "aq"),
        actual_type=_optional(wire, str, "act"),
        trigger_price=_required(wire, Decimal, "tp"),
        price=_required(wire, Decimal, "p"),
        self_trade_prevention_mode=_required(wire, str, "V"),
        working_type=_required(wire, str, "wt"),
        price_match=_required(wire, str, "pm"),
        close_position=_required(wire, _flag, "cp"),
        price_protect=_required(wire, _flag, "pP"),
        reduce_only=_required(wire, _flag, "R"),
        trigger_time=_optional(wire, int, "tt"),
        good_till_date=_optional(wire, int, "gtd"),
        failure_reason=_optional(wire, str, "rm"),
        activated=_optional(wire, _flag, "ia"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class AlgoUpdate:
    """A conditional order was placed, triggered or ended. The order that it places reports through order updates."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int
    """When it happened. In epoch millis. On the wire, `T`."""
    order: AlgoChange
    """The conditional order. On the wire, `o`."""


def _read_algo_update(wire: Any) -> AlgoUpdate:
    return AlgoUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_required(wire, int, "T"),
        order=_required(wire, _read_algo_change, "o"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class BalanceChange:
    """The new balance of one asset."""

    asset: str
    """What the balance is held in, such as USDT. On the wire, `a`."""
    wallet_balance: Decimal
    """The balance without unrealized profit, in that asset. On the wire, `wb`."""
    cross_wallet_balance: Decimal | None
    """The balance without isolated margin, in that asset. On the wire, `cw`."""
    balance_change: Decimal | None
    """By how much it changed, leaving out trading profit and commission, in that asset. On the wire, `bc`."""


def _read_balance_change(wire: Any) -> BalanceChange:
    return BalanceChange(
        asset=_required(wire, str, "a"),
        wallet_balance=_required(wire, Decimal, "wb"),
        cross_wallet_balance=_optional(wire, Decimal, "cw"),
        balance_change=_optional(wire, Decimal, "bc"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class PositionChange:
    """The new state of one position."""

    symbol: str
    """The contract. On the wire, `s`."""
    quantity: Decimal
    """The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short. On the wire, `pa`."""
    entry_price: Decimal
    """The average price at which it was opened, in the quote asset. On the wire, `ep`."""
    break_even_price: Decimal | None
    """The price at which closing it would cover its fees, in the quote asset. On the wire, `bep`."""
    accumulated_realized_profit: Decimal | None
    """The profit realized so far, before fees, in the margin asset. On the wire, `cr`."""
    unrealized_profit: Decimal | None
    """The profit or loss at the mark price, in the margin asset. On the wire, `up`."""
    margin_type: str | None
    """What backs the position. On the wire, `mt`."""
    isolated_wallet_balance: Decimal | None
    """The margin assigned to an isolated position, in the margin asset. On the wire, `iw`."""
    position_side: str | None
    """Which position of the contract this is. On the wire, `ps`."""
    margin_asset: str | None
    """The asset that backs the position. Recordings have it; the exchange does not document it. On the wire, `ma`."""


def _read_position_change(wire: Any) -> PositionChange:
    return PositionChange(
        symbol=_required(wire, str, "s"),
        quantity=_required(wire, Decimal, "pa"),
        entry_price=_required(wire, Decimal, "ep"),
        break_even_price=_optional(wire, Decimal, "bep"),
        accumulated_realized_profit=_optional(wire, Decimal, "cr"),
        unrealized_profit=_optional(wire, Decimal, "up"),
        margin_type=_optional(wire, str, "mt"),
        isolated_wallet_balance=_optional(wire, Decimal, "iw"),
        position_side=_optional(wire, str, "ps"),
        margin_asset=_optional(wire, str, "ma"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class AccountChange:
    """The balances and positions that one cause changed. Each is given as it now stands."""

    reason: str | None
    """The cause. On the wire, `m`."""
    balances: list[BalanceChange]
    """The balances that changed. On the wire, `B`."""
    positions: list[PositionChange] | None
    """The positions that changed; COIN-M may list others too. A funding fee on a cross position comes without any. On the wire, `P`."""
    funding_symbol: str | None
    """The contract that a funding fee was for. Sent since 2026-08-07. On the wire, `S`."""


def _read_account_change(wire: Any) -> AccountChange:
    return AccountChange(
        reason=_optional(wire, str, "m"),
        balances=_required(wire, _list(_read_balance_change), "B"),
        positions=_optional(wire, _list(_read_position_change), "P"),
        funding_symbol=_optional(wire, str, "S"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class AccountUpdate:
    """Balances or positions changed. An order that does not fill causes none."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int | None
    """When it happened. Only the 2019 editions lack it. In epoch millis. On the wire, `T`."""
    account_alias: str | None
    """A short code for the account. On the wire, `i`."""
    change: AccountChange
    """What changed. The 2019 editions wrap it in an array. On the wire, `a`."""


def _read_account_update(wire: Any) -> AccountUpdate:
    return AccountUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_optional(wire, int, "T"),
        account_alias=_optional(wire, str, "i"),
        change=_required(wire, _lone(_read_account_change), "a"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class LeverageChange:
    """A contract's new leverage."""

    symbol: str
    """The contract. On the wire, `s`."""
    leverage: int
    """The leverage, as a multiple of the margin. On the wire, `l`."""


def _read_leverage_change(wire: Any) -> LeverageChange:
    return LeverageChange(
        symbol=_required(wire, str, "s"),
        leverage=_required(wire, int, "l"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class MultiAssetsChange:
    """The account's new margin mode."""

    multi_assets_mode: bool
    """Whether all margin assets back all cross positions together. On the wire, `j`."""


def _read_multi_assets_change(wire: Any) -> MultiAssetsChange:
    return MultiAssetsChange(
        multi_assets_mode=_required(wire, _flag, "j"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class AccountConfigUpdate:
    """A setting of the account changed. The event has one of the two."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int
    """When it happened. In epoch millis. On the wire, `T`."""
    leverage_change: LeverageChange | None
    """The new leverage, if that changed. On the wire, `ac`."""
    multi_assets_change: MultiAssetsChange | None
    """The new margin mode, if that changed. On the wire, `ai`."""


def _read_account_config_update(wire: Any) -> AccountConfigUpdate:
    return AccountConfigUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_required(wire, int, "T"),
        leverage_change=_optional(wire, _read_leverage_change, "ac"),
        multi_assets_change=_optional(wire, _read_multi_assets_change, "ai"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class MarginCallPosition:
    """A position that is close to liquidation."""

    symbol: str
    """The contract. On the wire, `s`."""
    position_side: str
    """Which position of the contract this is. On the wire, `ps`."""
    quantity: Decimal
    """The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short. On the wire, `pa`."""
    margin_type: str
    """What backs the position. On the wire, `mt`."""
    isolated_wallet_balance: Decimal
    """The margin assigned to an isolated position, in the margin asset. On the wire, `iw`."""
    mark_price: Decimal
    """The mark price, in the quote asset. On the wire, `mp`."""
    unrealized_profit: Decimal
    """The profit or loss at the mark price, in the margin asset. On the wire, `up`."""
    maintenance_margin: Decimal
    """The margin below which the position is liquidated, in the margin asset. On the wire, `mm`."""


def _read_margin_call_position(wire: Any) -> MarginCallPosition:
    return MarginCallPosition(
        symbol=_required(wire, str, "s"),
        position_side=_required(wire, str, "ps"),
        quantity=_required(wire, Decimal, "pa"),
        margin_type=_required(wire, str, "mt"),
        isolated_wallet_balance=_required(wire, Decimal, "iw"),
        mark_price=_required(wire, Decimal, "mp"),
        unrealized_profit=_required(wire, Decimal, "up"),
        maintenance_margin=_required(wire, Decimal, "mm"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class MarginCall:
    """A warning that positions are close to liquidation. In a fast market they may be gone by the time it arrives."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    account_alias: str | None
    """A short code for the account. On the wire, `i`."""
    cross_wallet_balance: Decimal | None
    """The balance of the cross wallet, in the margin asset. Sent only for cross positions. On the wire, `cw`."""
    positions: list[MarginCallPosition]
    """The positions at risk. On the wire, `p`."""


def _read_margin_call(wire: Any) -> MarginCall:
    return MarginCall(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        account_alias=_optional(wire, str, "i"),
        cross_wallet_balance=_optional(wire, Decimal, "cw"),
        positions=_required(wire, _list(_read_margin_call_position), "p"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class StrategyChange:
    """One of the exchange's trading bots, as it now stands."""

    strategy_id: int
    """The exchange's id for the bot. On the wire, `si`."""
    strategy_type: str
    """The kind of strategy, such as `GRID`. On the wire, `st`."""
    status: str
    """The state of the strategy. On the wire, `ss`."""
    symbol: str
    """The contract. On the wire, `s`."""
    update_time: int
    """When it changed. In epoch millis. On the wire, `ut`."""
    op_code: str
    """What happened to it. On the wire, `c`."""


def _read_strategy_change(wire: Any) -> StrategyChange:
    return StrategyChange(
        strategy_id=_required(wire, int, "si"),
        strategy_type=_required(wire, str, "st"),
        status=_required(wire, str, "ss"),
        symbol=_required(wire, str, "s"),
        update_time=_required(wire, int, "ut"),
        op_code=_required(wire, str, "c"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class StrategyUpdate:
    """One of the exchange's own trading bots was started, changed or ended on the account."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int
    """When it happened. In epoch millis. On the wire, `T`."""
    strategy: StrategyChange
    """The bot as it now stands. On the wire, `su`."""


def _read_strategy_update(wire: Any) -> StrategyUpdate:
    return StrategyUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_required(wire, int, "T"),
        strategy=_required(wire, _read_strategy_change, "su"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class GridChange:
    """The results of one of the exchange's grid bots."""

    strategy_id: int
    """The exchange's id for the bot. On the wire, `si`."""
    strategy_type: str
    """The kind of strategy, such as `GRID`. On the wire, `st`."""
    status: str
    """The state of the strategy. On the wire, `ss`."""
    symbol: str
    """The contract. On the wire, `s`."""
    realized_profit: Decimal
    """The profit realized so far, in the margin asset. On the wire, `r`."""
    unmatched_average_price: Decimal
    """The average price of fills that no opposite fill has matched yet, in the quote asset. On the wire, `up`."""
    unmatched_quantity: Decimal
    """The size of those fills, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `uq`."""
    unmatched_fee: Decimal
    """The fees on those fills, in the margin asset. On the wire, `uf`."""
    matched_profit: Decimal
    """The profit of matched pairs of fills, in the margin asset. On the wire, `mp`."""
    update_time: int
    """When it changed. In epoch millis. On the wire, `ut`."""


def _read_grid_change(wire: Any) -> GridChange:
    return GridChange(
        strategy_id=_required(wire, int, "si"),
        strategy_type=_required(wire, str, "st"),
        status=_required(wire, str, "ss"),
        symbol=_required(wire, str, "s"),
        realized_profit=_required(wire, Decimal, "r"),
        unmatched_average_price=_required(wire, Decimal, "up"),
        unmatched_quantity=_required(wire, Decimal, "uq"),
        unmatched_fee=_required(wire, Decimal, "uf"),
        matched_profit=_required(wire, Decimal, "mp"),
        update_time=_required(wire, int, "ut"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class GridUpdate:
    """An order of one of the exchange's grid bots filled. The exchange has deprecated this event."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    transaction_time: int
    """When it happened. In epoch millis. On the wire, `T`."""
    grid: GridChange
    """The bot and its results so far. On the wire, `gu`."""


def _read_grid_update(wire: Any) -> GridUpdate:
    return GridUpdate(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        transaction_time=_required(wire, int, "T"),
        grid=_required(wire, _read_grid_change, "gu"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class RejectedTrigger:
    """A conditional order that was refused when it triggered."""

    symbol: str
    """The contract. On the wire, `s`."""
    order_id: int
    """The exchange's id for the order. On the wire, `i`."""
    reason: str
    """Why it was refused, in words. On the wire, `r`."""


def _read_rejected_trigger(wire: Any) -> RejectedTrigger:
    return RejectedTrigger(
        symbol=_required(wire, str, "s"),
        order_id=_required(wire, int, "i"),
        reason=_required(wire, str, "r"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class TriggerRejection:
    """A conditional order triggered and was refused. USD-M stopped sending this on 2025-12-15: see the failure reason of an algo update."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. In epoch millis. On the wire, `E`."""
    send_time: int
    """When the message was made. In epoch millis. On the wire, `T`."""
    order: RejectedTrigger
    """Which order was refused, and why. On the wire, `or`."""


def _read_trigger_rejection(wire: Any) -> TriggerRejection:
    return TriggerRejection(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        send_time=_required(wire, int, "T"),
        order=_required(wire, _read_rejected_trigger, "or"),
    )


@dataclasses.dataclass(frozen=True, kw_only=True)
class ListenKeyExpired:
    """The listen key has expired. The socket may stay open, but nothing more arrives until you connect with a new key."""

    event_type: str
    """The kind of event. On the wire, `e`."""
    event_time: int
    """When the exchange sent the event. USD-M puts the number in a string. In epoch millis. On the wire, `E`."""
    listen_key: str | None = dataclasses.field(repr=False)
    """The key that expired. On the wire, `listenKey`."""


def _read_listen_key_expired(wire: Any) -> ListenKeyExpired:
    return ListenKeyExpired(
        event_type=_required(wire, str, "e"),
        event_time=_required(wire, int, "E"),
        listen_key=_optional(wire, str, "listenKey"),
    )


UserEvent = (
    UnknownUserEvent
    | OrderUpdate
    | AlgoUpdate
    | AccountUpdate
    | AccountConfigUpdate
    | MarginCall
    | StrategyUpdate
    | GridUpdate
    | TriggerRejection
    | ListenKeyExpired
)

_USER_EVENT_READERS: dict[str, Callable[[Any], UserEvent]] = {
    "ORDER_TRADE_UPDATE": _read_order_update,
    "ALGO_UPDATE": _read_algo_update,
    "ACCOUNT_UPDATE": _read_account_update,
    "ACCOUNT_CONFIG_UPDATE": _read_account_config_update,
    "MARGIN_CALL": _read_margin_call,
    "STRATEGY_UPDATE": _read_strategy_update,
    "GRID_UPDATE": _read_grid_update,
    "CONDITIONAL_ORDER_TRIGGER_REJECT": _read_trigger_rejection,
    "listenKeyExpired": _read_listen_key_expired,
}


def _read_user_event(wire: Any) -> UserEvent:
    return _USER_EVENT_READERS.get(wire.get("e"), UnknownUserEvent)(wire)


def aggregate_trades(symbol: str) -> Stream[AggregateTradeEvent]:
    """A contract's trades, with the fills of one taker order at one price taken together."""
    return Stream(f"/ws/{symbol.lower()}@aggTrade", _read_aggregate_trade_event)


def trades(symbol: str) -> Stream[TradeEvent]:
    """A contract's trades, one by one."""
    return Stream(f"/ws/{symbol.lower()}@trade", _read_trade_event)


def book_ticker(symbol: str) -> Stream[BookTickerEvent]:
    """A contract's best bid and ask, whenever either changes."""
    return Stream(f"/ws/{symbol.lower()}@bookTicker", _read_book_ticker_event)


def all_book_tickers() -> Stream[BookTickerEvent]:
    """The best bid and ask of every contract, one contract to an event."""
    return Stream("/ws/!bookTicker", _read_book_ticker_event)


def depth(symbol: str, speed: Literal["@0ms", "@100ms", "", "@500ms"] = "") -> Stream[DepthUpdate]:
    """The changes to a contract's order book."""
    return Stream(f"/ws/{symbol.lower()}@depth{speed}", _read_depth_update)


def partial_depth(symbol: str, levels: Literal["5", "10", "20"], speed: Literal["@0ms", "@100ms", "", "@500ms"] = "") -> Stream[DepthUpdate]:
    """The top of a contract's order book."""
    return Stream(f"/ws/{symbol.lower()}@depth{levels}{speed}", _read_depth_update)


def mark_price(symbol: str, speed: Literal["@1s", ""] = "") -> Stream[MarkPriceEvent]:
    """A contract's mark price and funding rate."""
    return Stream(f"/ws/{symbol.lower()}@markPrice{speed}", _read_mark_price_event)


def mark_prices_of_pair(pair: str, speed: Literal["@1s", ""] = "") -> Stream[list[MarkPriceEvent]]:
    """The mark prices and funding rates of all contracts on one pair."""
    return Stream(f"/ws/{pair.lower()}@markPrice{speed}", _list(_read_mark_price_event))


def all_mark_prices(speed: Literal["@1s", ""] = "") -> Stream[list[MarkPriceEvent]]:
    """The mark prices and funding rates of all contracts."""
    return Stream(f"/ws/!markPrice@arr{speed}", _list(_read_mark_price_event))


def index_price(pair: str, speed: Literal["", "@1s"] = "") -> Stream[IndexPriceEvent]:
    """A pair's index price."""
    return Stream(f"/ws/{pair.lower()}@indexPrice{speed}", _read_index_price_event)


def klines(symbol: str, interval: Literal["1m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "6h", "8h", "12h", "1d", "3d", "1w", "1M"]) -> Stream[KlineEvent]:
    """A contract's current candle."""
    return Stream(f"/ws/{symbol.lower()}@kline_{interval}", _read_kline_event)


def continuous_klines(pair: str, contract_type: Literal["perpetual", "current_quarter", "next_quarter"], interval: Literal["1m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "6h", "8h", "12h", "1d", "3d", "1w", "1M"]) -> Stream[ContinuousKlineEvent]:
    """The current candle of a series that rolls from one contract of a pair to the next."""
    return Stream(f"/ws/{pair.lower()}_{contract_type.lower()}@continuousKline_{interval}", _read_continuous_kline_event)


def index_price_klines(pair: str, interval: Literal["1m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "6h", "8h", "12h", "1d", "3d", "1w", "1M"]) -> Stream[PriceKlineEvent]:
    """The current candle of a pair's index price."""
    return Stream(f"/ws/{pair.lower()}@indexPriceKline_{interval}", _read_price_kline_event)


def mark_price_klines(symbol: str, interval: Literal["1m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "6h", "8h", "12h", "1d", "3d", "1w", "1M"]) -> Stream[PriceKlineEvent]:
    """The current candle of a contract's mark price."""
    return Stream(f"/ws/{symbol.lower()}@markPriceKline_{interval}", _read_price_kline_event)


def mini_ticker(symbol: str) -> Stream[MiniTickerEvent]:
    """A contract's prices and volume over the last 24 hours."""
    return Stream(f"/ws/{symbol.lower()}@miniTicker", _read_mini_ticker_event)


def all_mini_tickers() -> Stream[list[MiniTickerEvent]]:
    """Prices and volume over the last 24 hours, for each contract where they changed."""
    return Stream("/ws/!miniTicker@arr", _list(_read_mini_ticker_event))


def ticker(symbol: str) -> Stream[TickerEvent]:
    """A contract's trading statistics over the last 24 hours."""
    return Stream(f"/ws/{symbol.lower()}@ticker", _read_ticker_event)


def all_tickers() -> Stream[list[TickerEvent]]:
    """Trading statistics over the last 24 hours, for each contract where they changed."""
    return Stream("/ws/!ticker@arr", _list(_read_ticker_event))


def liquidations(symbol: str) -> Stream[LiquidationEvent]:
    """A sample of a contract's liquidations: at most one a second."""
    return Stream(f"/ws/{symbol.lower()}@forceOrder", _read_liquidation_event)


def all_liquidations() -> Stream[LiquidationEvent]:
    """A sample of all liquidations: at most one a second for each contract."""
    return Stream("/ws/!forceOrder@arr", _read_liquidation_event)


def contract_info() -> Stream[ContractInfoEvent]:
    """Listings, settlements and changes to leverage limits."""
    return Stream("/ws/!contractInfo", _read_contract_info_event)


def user_data(listen_key: str) -> Stream[UserEvent]:
    """The events of one account."""
    return Stream(f"/ws/{listen_key}", _read_user_event)
