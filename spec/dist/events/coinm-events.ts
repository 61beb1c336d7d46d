// Binance COIN-M futures streams: typed events. Generated from the AsyncAPI document, so do not edit it.

/** A decimal with the digits that the exchange sent. Give it to a decimal library, not to `Number`. */
export type Decimal = string;

/** A 64-bit integer: a number if that holds it exactly, and otherwise its digits. */
export type Int64 = number | string;

export interface Stream<Event> {
  /** Append it to the stream host, and open a WebSocket there. */
  readonly path: string;
  /** Reads one text frame. Throws if it is no JSON, or lacks a required field. Fields that the spec lacks are left out. */
  parse(frame: string): Event;
}

/** An account event of a type that this file does not know, as it came. */
export interface UnknownUserEvent {
  readonly eventType: "unknown";
  readonly wire: Readonly<Record<string, unknown>>;
}

type Wire = any;
type Reader<Value> = (wire: Wire) => Value;

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** Quotes each number that `JSON.parse` could round. */
const exact = (frame: string): string =>
  frame.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' || /^-?\d{1,15}$/.test(token) ? token : `"${token}"`));

const stream = <Event>(path: string, read: Reader<Event>): Stream<Event> => ({
  path: encodeURI(path),
  parse: (frame) => read(JSON.parse(exact(frame))),
});

function required<Value>(wire: Wire, read: Reader<Value>, ...keys: (string | number)[]): Value {
  const value = keys.map((key) => wire[key]).find((each) => each !== undefined && each !== null);
  if (value === undefined) throw new Error(`The event lacks the field "${keys[0]}". Check that it is from this stream.`);
  return read(value);
}

function optional<Value>(wire: Wire, read: Reader<Value>, ...keys: string[]): Value | undefined {
  const value = keys.map((key) => wire[key]).find((each) => each !== undefined && each !== null && each !== "");
  return value === undefined ? undefined : read(value);
}

const flag: Reader<boolean> = (wire) => wire === true || wire === "true";
const int64: Reader<Int64> = (wire) => (Number.isSafeInteger(Number(wire)) ? Number(wire) : String(wire));
const list = <Item>(read: Reader<Item>): Reader<Item[]> => (wire) => wire.map((item: Wire) => read(item));
const lone = <Item>(read: Reader<Item>): Reader<Item> => (wire) => read(Array.isArray(wire) ? wire[0] : wire);

/** The market that a symbol belongs to, on streams that carry both. On the wire, a JSON number. The exchange adds values without notice. */
export type MarketType = "1" | "2" | (string & {});

/** What caused a message on the trade stream. The exchange adds values without notice. */
export type TradeOrigin = "MARKET" | "RPI" | "INSURANCE_FUND" | "ADL" | "NA" | (string & {});

/** The length of one candle. Letter case matters: `1m` is a minute and `1M` a month. The exchange adds values without notice. */
export type KlineInterval = "1s" | "1m" | "3m" | "5m" | "15m" | "30m" | "1h" | "2h" | "4h" | "6h" | "8h" | "12h" | "1d" | "3d" | "1w" | "1M" | (string & {});

/** When a contract settles. Stream names have it in lower case. The exchange adds values without notice. */
export type ContractType = "PERPETUAL" | "CURRENT_QUARTER" | "NEXT_QUARTER" | "CURRENT_MONTH" | "NEXT_MONTH" | "TRADIFI_PERPETUAL" | "PERPETUAL_DELIVERING" | "CURRENT_QUARTER_DELIVERING" | "NEXT_QUARTER_DELIVERING" | "ALL" | "" | (string & {});

/** Whether an order or a fill buys or sells. The exchange adds values without notice. */
export type Side = "BUY" | "SELL" | (string & {});

/** How an order is priced and when it starts to work. `LIMIT` and `MARKET` are placed as plain orders, the five conditional types as algo orders. The exchange adds values without notice. */
export type OrderType = "LIMIT" | "MARKET" | "STOP" | "STOP_MARKET" | "TAKE_PROFIT" | "TAKE_PROFIT_MARKET" | "TRAILING_STOP_MARKET" | "LIQUIDATION" | (string & {});

/** How long an order works, and whether it may take liquidity. The exchange adds values without notice. */
export type TimeInForce = "GTC" | "IOC" | "FOK" | "GTX" | "GTD" | "RPI" | "GTE_GTC" | (string & {});

/** Where an order stands in its life. The exchange adds values without notice. */
export type OrderStatus = "NEW" | "PARTIALLY_FILLED" | "FILLED" | "CANCELED" | "EXPIRED" | "EXPIRED_IN_MATCH" | "REJECTED" | "NEW_INSURANCE" | "NEW_ADL" | (string & {});

/** Where a contract stands between listing and delisting. Only `TRADING` takes every kind of order. The exchange adds values without notice. */
export type ContractStatus = "PENDING_TRADING" | "TRADING" | "PRE_DELIVERING" | "DELIVERING" | "DELIVERED" | "PRE_SETTLE" | "SETTLING" | "CLOSE" | "TRADING_HALT" | "TRADING_CANCEL_ONLY" | "LISTING" | (string & {});

/** What happened to an order to cause an update. The exchange adds values without notice. */
export type ExecutionType = "NEW" | "CANCELED" | "CALCULATED" | "EXPIRED" | "TRADE" | "AMENDMENT" | (string & {});

/** The price that a conditional order watches for its trigger. The exchange adds values without notice. */
export type WorkingType = "MARK_PRICE" | "CONTRACT_PRICE" | (string & {});

/** Which of a symbol's positions is meant. One-way mode has one position for each symbol, hedge mode two. The exchange adds values without notice. */
export type PositionSide = "BOTH" | "LONG" | "SHORT" | (string & {});

/** What happens when an order would trade with another of the same account or trade group. The taker's mode decides. The exchange adds values without notice. */
export type SelfTradePreventionMode = "NONE" | "EXPIRE_TAKER" | "EXPIRE_MAKER" | "EXPIRE_BOTH" | (string & {});

/** Lets the exchange take the price of a limit order from the book, in place of a given price. The exchange adds values without notice. */
export type PriceMatch = "NONE" | "OPPONENT" | "OPPONENT_5" | "OPPONENT_10" | "OPPONENT_20" | "QUEUE" | "QUEUE_5" | "QUEUE_10" | "QUEUE_20" | (string & {});

/** Why the exchange ended an order. On the wire, digits in a string. The exchange adds values without notice. */
export type ExpiryReason = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "10" | "11" | (string & {});

/** The family of an algo order. The exchange adds values without notice. */
export type AlgoType = "CONDITIONAL" | (string & {});

/** Where an algo order stands in its life. The exchange adds values without notice. */
export type AlgoStatus = "NEW" | "CANCELED" | "TRIGGERING" | "TRIGGERED" | "FINISHED" | "REJECTED" | "EXPIRED" | (string & {});

/** What caused an update of balances or positions. The exchange adds values without notice. */
export type AccountUpdateReason = "DEPOSIT" | "WITHDRAW" | "ORDER" | "FUNDING_FEE" | "ADJUSTMENT" | "INSURANCE_CLEAR" | "ADMIN_DEPOSIT" | "ADMIN_WITHDRAW" | "MARGIN_TRANSFER" | "MARGIN_TYPE_CHANGE" | "ASSET_TRANSFER" | "COIN_SWAP_DEPOSIT" | "COIN_SWAP_WITHDRAW" | "WITHDRAW_REJECT" | "OPTIONS_PREMIUM_FEE" | "OPTIONS_SETTLE_PROFIT" | "AUTO_EXCHANGE" | (string & {});

/** What backs a position. Requests and settings spell it `ISOLATED` and `CROSSED`; positions and account updates `isolated` and `cross`. The exchange adds values without notice. */
export type MarginType = "ISOLATED" | "CROSSED" | (string & {});

/** Where one of the exchange's own trading bots stands. The exchange adds values without notice. */
export type StrategyStatus = "NEW" | "WORKING" | "CANCELLED" | "EXPIRED" | (string & {});

/** Why one of the exchange's own trading bots changed. On the wire, a JSON number. The exchange adds values without notice. */
export type StrategyOpCode = "8001" | "8002" | "8003" | "8004" | "8005" | "8006" | "8007" | "8008" | "8009" | "8010" | "8011" | "8012" | "8013" | "8014" | "8015" | (string & {});

/** The fills of one taker order at one price, taken together. Insurance fund and auto-deleveraging trades are left out. */
export interface AggregateTradeEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "aggTrade";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** Grows with each aggregate trade of the contract. Only the 2019 editions lack it. On the wire, `a`. */
  readonly id: Int64 | undefined;
  /** The price, in the quote asset. On the wire, `p`. */
  readonly price: Decimal;
  /** The size, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`. */
  readonly quantity: Decimal;
  /** The part of the size that involved no retail price improvement order, in the base asset. On the wire, `nq`. */
  readonly quantityWithoutRpi: Decimal | undefined;
  /** The id of the first trade in it. On the wire, `f`. */
  readonly firstTradeId: Int64;
  /** The id of the last trade in it. On the wire, `l`. */
  readonly lastTradeId: Int64;
  /** When it traded. In epoch millis. On the wire, `T`. */
  readonly tradeTime: number;
  /** Whether the buyer's order was resting in the book, so that the seller took the price. On the wire, `m`. */
  readonly buyerMaker: boolean;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readAggregateTradeEvent = (wire: Wire): AggregateTradeEvent => ({
  eventType: "aggTrade",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  id: optional(wire, int64, "a"),
  price: required(wire, String, "p"),
  quantity: required(wire, String, "q"),
  quantityWithoutRpi: optional(wire, String, "nq"),
  firstTradeId: required(wire, int64, "f"),
  lastTradeId: required(wire, int64, "l"),
  tradeTime: required(wire, Number, "T"),
  buyerMaker: required(wire, flag, "m"),
  marketType: optional(wire, String, "st"),
});

/** One trade. Only those whose origin is `MARKET` or `RPI` matched two orders; leave the others out of candles and volumes. */
export interface TradeEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "trade";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it traded. In epoch millis. On the wire, `T`. */
  readonly tradeTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The id of the trade within the contract. On the wire, `t`. */
  readonly tradeId: Int64;
  /** The price, in the quote asset. Zero if the origin is `NA`. On the wire, `p`. */
  readonly price: Decimal;
  /** The size, in the base asset (USD-M) or in contracts (COIN-M). Zero if the origin is `NA`. On the wire, `q`. */
  readonly quantity: Decimal;
  /** What caused the message. On the wire, `X`. */
  readonly origin: TradeOrigin;
  /** Whether the buyer's order was resting in the book, so that the seller took the price. On the wire, `m`. */
  readonly buyerMaker: boolean;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readTradeEvent = (wire: Wire): TradeEvent => ({
  eventType: "trade",
  eventTime: required(wire, Number, "E"),
  tradeTime: required(wire, Number, "T"),
  symbol: required(wire, String, "s"),
  tradeId: required(wire, int64, "t"),
  price: required(wire, String, "p"),
  quantity: required(wire, String, "q"),
  origin: required(wire, String, "X"),
  buyerMaker: required(wire, flag, "m"),
  marketType: optional(wire, String, "st"),
});

/** A contract's best bid and ask. Retail price improvement orders are not shown. */
export interface BookTickerEvent {
  /** The kind of event. The 2020 COIN-M edition lacks it. On the wire, `e`. */
  readonly eventType: "bookTicker";
  /** The book update that this reflects, on the same scale as the ids of depth updates. On the wire, `u`. */
  readonly lastUpdateId: Int64;
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When the book changed. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The highest bid, in the quote asset. On the wire, `b`. */
  readonly bidPrice: Decimal;
  /** The size at that bid, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `B`. */
  readonly bidQuantity: Decimal;
  /** The lowest ask, in the quote asset. On the wire, `a`. */
  readonly askPrice: Decimal;
  /** The size at that ask, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `A`. */
  readonly askQuantity: Decimal;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readBookTickerEvent = (wire: Wire): BookTickerEvent => ({
  eventType: "bookTicker",
  lastUpdateId: required(wire, int64, "u"),
  eventTime: required(wire, Number, "E"),
  transactionTime: required(wire, Number, "T"),
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  bidPrice: required(wire, String, "b"),
  bidQuantity: required(wire, String, "B"),
  askPrice: required(wire, String, "a"),
  askQuantity: required(wire, String, "A"),
  marketType: optional(wire, String, "st"),
});

/** The resting orders at one price of an order book. */
export interface PriceLevel {
  /** Where the orders rest, in the quote asset. On the wire, `0`. */
  readonly price: Decimal;
  /** Their total size, in the base asset on USD-M, in contracts on COIN-M. In an update, 0 removes the level. On the wire, `1`. */
  readonly quantity: Decimal;
}

const readPriceLevel = (wire: Wire): PriceLevel => ({
  price: required(wire, String, 0),
  quantity: required(wire, String, 1),
});

/** Price levels of an order book. On a diff stream they are the levels that changed: each quantity replaces the old one, and zero removes the level. On a partial stream they are the whole top of the book. Only the name of the stream tells which. */
export interface DepthUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "depthUpdate";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When the book changed. Only the 2019 editions lack it. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number | undefined;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The id of the first book update in this event. On the wire, `U`. */
  readonly firstUpdateId: Int64;
  /** The id of the last book update in this event. On the wire, `u`. */
  readonly lastUpdateId: Int64;
  /** The last update id of the event before. If it is not the one that you saw, events were lost. On the wire, `pu`. */
  readonly previousUpdateId: Int64;
  /** Levels on the buying side. On the wire, `b`. */
  readonly bids: PriceLevel[];
  /** Levels on the selling side. On the wire, `a`. */
  readonly asks: PriceLevel[];
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readDepthUpdate = (wire: Wire): DepthUpdate => ({
  eventType: "depthUpdate",
  eventTime: required(wire, Number, "E"),
  transactionTime: optional(wire, Number, "T"),
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  firstUpdateId: required(wire, int64, "U"),
  lastUpdateId: required(wire, int64, "u"),
  previousUpdateId: required(wire, int64, "pu"),
  bids: required(wire, list(readPriceLevel), "b"),
  asks: required(wire, list(readPriceLevel), "a"),
  marketType: optional(wire, String, "st"),
});

/** A contract's mark price, which values positions and triggers liquidations, and its funding. */
export interface MarkPriceEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "markPriceUpdate";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The mark price, in the quote asset. On the wire, `p`. */
  readonly markPrice: Decimal;
  /** A moving average of the mark price, in the quote asset. On the wire, `ap`. */
  readonly averageMarkPrice: Decimal | undefined;
  /** The expected settlement price, in the quote asset. It means something only in the last hour before settlement. On the wire, `P`. */
  readonly estimatedSettlePrice: Decimal | undefined;
  /** The price of the underlying index, in the quote asset. On the wire, `i`. */
  readonly indexPrice: Decimal | undefined;
  /** The rate of the next funding payment, as a fraction: 0.0001 is 0.01%. Delivery contracts have none. On the wire, `r`. */
  readonly fundingRate: Decimal | undefined;
  /** When funding is next paid. Delivery contracts have none. In epoch millis. 0 means none. On the wire, `T`. */
  readonly nextFundingTime: number | undefined;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readMarkPriceEvent = (wire: Wire): MarkPriceEvent => ({
  eventType: "markPriceUpdate",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  markPrice: required(wire, String, "p"),
  averageMarkPrice: optional(wire, String, "ap"),
  estimatedSettlePrice: optional(wire, String, "P"),
  indexPrice: optional(wire, String, "i"),
  fundingRate: optional(wire, String, "r"),
  nextFundingTime: optional(wire, Number, "T"),
  marketType: optional(wire, String, "st"),
});

/** The price of a pair's index: a weighted average of spot prices. */
export interface IndexPriceEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "indexPriceUpdate";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The pair, such as BTCUSD. Its key was `i` until 2026-06-30. On the wire, `s`. */
  readonly pair: string;
  /** The index price, in the quote asset. On the wire, `p`. */
  readonly indexPrice: Decimal;
}

const readIndexPriceEvent = (wire: Wire): IndexPriceEvent => ({
  eventType: "indexPriceUpdate",
  eventTime: required(wire, Number, "E"),
  pair: required(wire, String, "s", "i"),
  indexPrice: required(wire, String, "p"),
});

/** A candle of trades, as it stands. */
export interface LiveKline {
  /** When the candle starts. In epoch millis. On the wire, `t`. */
  readonly openTime: number;
  /** The last millisecond of the candle. In epoch millis. On the wire, `T`. */
  readonly closeTime: number;
  /** The contract. A continuous kline has none. On the wire, `s`. */
  readonly symbol: string | undefined;
  /** The length of the candle. On the wire, `i`. */
  readonly interval: KlineInterval;
  /** The id of the first trade, or in a continuous kline of the first book update. -1 if there was none. On the wire, `f`. */
  readonly firstId: Int64;
  /** The id of the last trade, or in a continuous kline of the last book update. -1 if there was none. On the wire, `L`. */
  readonly lastId: Int64;
  /** The first price, in the quote asset. On the wire, `o`. */
  readonly open: Decimal;
  /** The latest price, in the quote asset. It is final once the candle is closed. On the wire, `c`. */
  readonly close: Decimal;
  /** The highest price so far, in the quote asset. On the wire, `h`. */
  readonly high: Decimal;
  /** The lowest price so far, in the quote asset. On the wire, `l`. */
  readonly low: Decimal;
  /** The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`. */
  readonly volume: Decimal;
  /** The number of trades. On the wire, `n`. */
  readonly tradeCount: Int64;
  /** Whether the candle is finished. Until then, each event replaces the one before. On the wire, `x`. */
  readonly closed: boolean;
  /** The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`. */
  readonly turnover: Decimal;
  /** The part of the volume that takers bought, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `V`. */
  readonly takerBuyVolume: Decimal;
  /** The part of the turnover that takers bought, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `Q`. */
  readonly takerBuyTurnover: Decimal;
}

const readLiveKline = (wire: Wire): LiveKline => ({
  openTime: required(wire, Number, "t"),
  closeTime: required(wire, Number, "T"),
  symbol: optional(wire, String, "s"),
  interval: required(wire, String, "i"),
  firstId: required(wire, int64, "f"),
  lastId: required(wire, int64, "L"),
  open: required(wire, String, "o"),
  close: required(wire, String, "c"),
  high: required(wire, String, "h"),
  low: required(wire, String, "l"),
  volume: required(wire, String, "v"),
  tradeCount: required(wire, int64, "n"),
  closed: required(wire, flag, "x"),
  turnover: required(wire, String, "q"),
  takerBuyVolume: required(wire, String, "V"),
  takerBuyTurnover: required(wire, String, "Q"),
});

/** The current candle of one contract. */
export interface KlineEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "kline";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The candle. On the wire, `k`. */
  readonly kline: LiveKline;
}

const readKlineEvent = (wire: Wire): KlineEvent => ({
  eventType: "kline",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  kline: required(wire, readLiveKline, "k"),
});

/** The current candle of a series that rolls from one contract of a pair to the next. */
export interface ContinuousKlineEvent {
  /** `continuous_kline`. The 2020 COIN-M edition has `kline`, so go by the name of the stream. On the wire, `e`. */
  readonly eventType: string;
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The underlying pair. On the wire, `ps`. */
  readonly pair: string;
  /** Which of the pair's contracts the series follows. On the wire, `ct`. */
  readonly contractType: ContractType;
  /** The candle. On the wire, `k`. */
  readonly kline: LiveKline;
}

const readContinuousKlineEvent = (wire: Wire): ContinuousKlineEvent => ({
  eventType: required(wire, String, "e"),
  eventTime: required(wire, Number, "E"),
  pair: required(wire, String, "ps"),
  contractType: required(wire, String, "ct"),
  kline: required(wire, readLiveKline, "k"),
});

/** A candle of index or mark prices, as it stands. Nothing trades at those prices, so it has no volume. */
export interface LivePriceKline {
  /** When the candle starts. In epoch millis. On the wire, `t`. */
  readonly openTime: number;
  /** The last millisecond of the candle. In epoch millis. On the wire, `T`. */
  readonly closeTime: number;
  /** The contract, in a candle of mark prices. A candle of index prices has none. 0 means none. On the wire, `s`. */
  readonly symbol: string | undefined;
  /** The length of the candle. On the wire, `i`. */
  readonly interval: KlineInterval;
  /** The first price, in the quote asset. On the wire, `o`. */
  readonly open: Decimal;
  /** The latest price, in the quote asset. It is final once the candle is closed. On the wire, `c`. */
  readonly close: Decimal;
  /** The highest price so far, in the quote asset. On the wire, `h`. */
  readonly high: Decimal;
  /** The lowest price so far, in the quote asset. On the wire, `l`. */
  readonly low: Decimal;
  /** The number of prices that went into the candle. On the wire, `n`. */
  readonly sampleCount: Int64;
  /** Whether the candle is finished. Until then, each event replaces the one before. On the wire, `x`. */
  readonly closed: boolean;
}

const readLivePriceKline = (wire: Wire): LivePriceKline => ({
  openTime: required(wire, Number, "t"),
  closeTime: required(wire, Number, "T"),
  symbol: optional(wire, String, "s"),
  interval: required(wire, String, "i"),
  open: required(wire, String, "o"),
  close: required(wire, String, "c"),
  high: required(wire, String, "h"),
  low: required(wire, String, "l"),
  sampleCount: required(wire, int64, "n"),
  closed: required(wire, flag, "x"),
});

/** The current candle of an index price or a mark price. */
export interface PriceKlineEvent {
  /** `indexPrice_kline` or `markPrice_kline`. The 2020 COIN-M edition has the first for both, so go by the name of the stream. On the wire, `e`. */
  readonly eventType: string;
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The underlying pair. On the wire, `ps`. */
  readonly pair: string;
  /** The candle. On the wire, `k`. */
  readonly kline: LivePriceKline;
}

const readPriceKlineEvent = (wire: Wire): PriceKlineEvent => ({
  eventType: required(wire, String, "e"),
  eventTime: required(wire, Number, "E"),
  pair: required(wire, String, "ps"),
  kline: required(wire, readLivePriceKline, "k"),
});

/** A contract's prices and volume over the last 24 hours. The window rolls; it is no calendar day. */
export interface MiniTickerEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "24hrMiniTicker";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The price of the latest trade, in the quote asset. On the wire, `c`. */
  readonly lastPrice: Decimal;
  /** The first price of the 24 hours, in the quote asset. On the wire, `o`. */
  readonly openPrice: Decimal;
  /** The highest price of the 24 hours, in the quote asset. On the wire, `h`. */
  readonly highPrice: Decimal;
  /** The lowest price of the 24 hours, in the quote asset. On the wire, `l`. */
  readonly lowPrice: Decimal;
  /** The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`. */
  readonly volume: Decimal;
  /** The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`. */
  readonly turnover: Decimal;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readMiniTickerEvent = (wire: Wire): MiniTickerEvent => ({
  eventType: "24hrMiniTicker",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  lastPrice: required(wire, String, "c"),
  openPrice: required(wire, String, "o"),
  highPrice: required(wire, String, "h"),
  lowPrice: required(wire, String, "l"),
  volume: required(wire, String, "v"),
  turnover: required(wire, String, "q"),
  marketType: optional(wire, String, "st"),
});

/** A contract's trading statistics over the last 24 hours. The window rolls; it is no calendar day. */
export interface TickerEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "24hrTicker";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The last price less the open price, in the quote asset. On the wire, `p`. */
  readonly priceChange: Decimal;
  /** That change as a percentage of the open price: 1.5 is 1.5%. On the wire, `P`. */
  readonly priceChangePercent: Decimal;
  /** The average price, weighted by size, in the quote asset. On the wire, `w`. */
  readonly weightedAveragePrice: Decimal;
  /** The price of the latest trade, in the quote asset. On the wire, `c`. */
  readonly lastPrice: Decimal;
  /** The size of the latest trade, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `Q`. */
  readonly lastQuantity: Decimal;
  /** The first price of the 24 hours, in the quote asset. On the wire, `o`. */
  readonly openPrice: Decimal;
  /** The highest price of the 24 hours, in the quote asset. On the wire, `h`. */
  readonly highPrice: Decimal;
  /** The lowest price of the 24 hours, in the quote asset. On the wire, `l`. */
  readonly lowPrice: Decimal;
  /** The size traded, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `v`. */
  readonly volume: Decimal;
  /** The value traded, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `q`. */
  readonly turnover: Decimal;
  /** When the window starts. In epoch millis. On the wire, `O`. */
  readonly openTime: number;
  /** When the window ends. In epoch millis. On the wire, `C`. */
  readonly closeTime: number;
  /** The id of the first trade in the window. On the wire, `F`. */
  readonly firstTradeId: Int64;
  /** The id of the last trade in the window. On the wire, `L`. */
  readonly lastTradeId: Int64;
  /** The number of trades in the window. On the wire, `n`. */
  readonly tradeCount: Int64;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readTickerEvent = (wire: Wire): TickerEvent => ({
  eventType: "24hrTicker",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  priceChange: required(wire, String, "p"),
  priceChangePercent: required(wire, String, "P"),
  weightedAveragePrice: required(wire, String, "w"),
  lastPrice: required(wire, String, "c"),
  lastQuantity: required(wire, String, "Q"),
  openPrice: required(wire, String, "o"),
  highPrice: required(wire, String, "h"),
  lowPrice: required(wire, String, "l"),
  volume: required(wire, String, "v"),
  turnover: required(wire, String, "q"),
  openTime: required(wire, Number, "O"),
  closeTime: required(wire, Number, "C"),
  firstTradeId: required(wire, int64, "F"),
  lastTradeId: required(wire, int64, "L"),
  tradeCount: required(wire, int64, "n"),
  marketType: optional(wire, String, "st"),
});

/** An order that the exchange placed to liquidate a position. */
export interface LiquidatedOrder {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. USD-M has sent it since 2026-06-30. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The side of the order: a sell closes a long position. On the wire, `S`. */
  readonly side: Side;
  /** The type of the order. On the wire, `o`. */
  readonly type: OrderType;
  /** How long the order could rest. On the wire, `f`. */
  readonly timeInForce: TimeInForce;
  /** The size ordered, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`. */
  readonly quantity: Decimal;
  /** The limit price, in the quote asset. On the wire, `p`. */
  readonly price: Decimal;
  /** The average price of its fills, in the quote asset. On the wire, `ap`. */
  readonly averagePrice: Decimal;
  /** The state of the order. On the wire, `X`. */
  readonly status: OrderStatus;
  /** The size of the latest fill, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `l`. */
  readonly lastFilledQuantity: Decimal;
  /** The size filled in all, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `z`. */
  readonly filledQuantity: Decimal;
  /** When it last traded. In epoch millis. On the wire, `T`. */
  readonly tradeTime: number;
  /** The market of the contract, which decides the units. Public reports of traffic from late 2026 have it here. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readLiquidatedOrder = (wire: Wire): LiquidatedOrder => ({
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  side: required(wire, String, "S"),
  type: required(wire, String, "o"),
  timeInForce: required(wire, String, "f"),
  quantity: required(wire, String, "q"),
  price: required(wire, String, "p"),
  averagePrice: required(wire, String, "ap"),
  status: required(wire, String, "X"),
  lastFilledQuantity: required(wire, String, "l"),
  filledQuantity: required(wire, String, "z"),
  tradeTime: required(wire, Number, "T"),
  marketType: optional(wire, String, "st"),
});

/** A sample of liquidations: at most one for each contract in a second. It cannot give their total. */
export interface LiquidationEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "forceOrder";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** What the exchange placed to close the position. On the wire, `o`. */
  readonly order: LiquidatedOrder;
  /** The underlying pair, where the USD-M catalog shows it. Look in the order first. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** The market of the contract, where the catalog shows it. Look in the order first. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readLiquidationEvent = (wire: Wire): LiquidationEvent => ({
  eventType: "forceOrder",
  eventTime: required(wire, Number, "E"),
  order: required(wire, readLiquidatedOrder, "o"),
  pair: optional(wire, String, "ps"),
  marketType: optional(wire, String, "st"),
});

/** One step of a contract's leverage limits. */
export interface ContractBracket {
  /** The number of the step, from 1. On the wire, `bs`. */
  readonly number: number;
  /** The position value at which the step starts, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `bnf`. */
  readonly floor: Decimal;
  /** The position value at which the step ends, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `bnc`. */
  readonly cap: Decimal;
  /** The maintenance margin as a fraction of the position value. On the wire, `mmr`. */
  readonly maintenanceMarginRate: Decimal;
  /** What to subtract from value times rate to get the maintenance margin, in the margin asset. On the wire, `cf`. */
  readonly maintenanceAmount: Decimal;
  /** The lowest leverage that belongs to this step. On the wire, `mi`. */
  readonly minLeverage: number;
  /** The highest leverage allowed in this step. On the wire, `ma`. */
  readonly maxLeverage: number;
}

const readContractBracket = (wire: Wire): ContractBracket => ({
  number: required(wire, Number, "bs"),
  floor: required(wire, String, "bnf"),
  cap: required(wire, String, "bnc"),
  maintenanceMarginRate: required(wire, String, "mmr"),
  maintenanceAmount: required(wire, String, "cf"),
  minLeverage: required(wire, Number, "mi"),
  maxLeverage: required(wire, Number, "ma"),
});

/** A contract was listed or settled, or its leverage limits changed. */
export interface ContractInfoEvent {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "contractInfo";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The contract's underlying pair. On the wire, `ps`. */
  readonly pair: string | undefined;
  /** When the contract settles. On the wire, `ct`. */
  readonly contractType: ContractType;
  /** When it delivers. A perpetual has a date in 2100 until it is to be delisted. In epoch millis. On the wire, `dt`. */
  readonly deliveryTime: number;
  /** When it was listed. In epoch millis. On the wire, `ot`. */
  readonly onboardTime: number;
  /** Whether it trades. On the wire, `cs`. */
  readonly status: ContractStatus;
  /** The new leverage limits, if they changed. On the wire, `bks`. */
  readonly brackets: ContractBracket[] | undefined;
  /** The market of the contract, which decides the units. Sent since 2026-06-30. On the wire, `st`. */
  readonly marketType: MarketType | undefined;
}

const readContractInfoEvent = (wire: Wire): ContractInfoEvent => ({
  eventType: "contractInfo",
  eventTime: required(wire, Number, "E"),
  symbol: required(wire, String, "s"),
  pair: optional(wire, String, "ps"),
  contractType: required(wire, String, "ct"),
  deliveryTime: required(wire, Number, "dt"),
  onboardTime: required(wire, Number, "ot"),
  status: required(wire, String, "cs"),
  brackets: optional(wire, list(readContractBracket), "bks"),
  marketType: optional(wire, String, "st"),
});

/** An order as it now stands, and what just happened to it. */
export interface OrderChange {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** Your id for the order. The exchange's own orders have `autoclose-...` (liquidation), `adl_autoclose` (auto-deleveraging) or `settlement_autoclose-...` (delisting or delivery). On the wire, `c`. */
  readonly clientOrderId: string;
  /** Whether it buys or sells. On the wire, `S`. */
  readonly side: Side;
  /** The type of the order now. On the wire, `o`. */
  readonly type: OrderType;
  /** How long it may rest. On the wire, `f`. */
  readonly timeInForce: TimeInForce;
  /** The size ordered, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`. */
  readonly quantity: Decimal;
  /** The limit price, in the quote asset. Zero for a market order. On the wire, `p`. */
  readonly price: Decimal;
  /** The average price of its fills, in the quote asset. None before the first. 0 means none. On the wire, `ap`. */
  readonly averagePrice: Decimal;
  /** The trigger price, in the quote asset. Ignore it on a trailing stop. 0 means none. On the wire, `sp`. */
  readonly stopPrice: Decimal;
  /** What just happened. On the wire, `x`. */
  readonly executionType: ExecutionType;
  /** The state of the order. On the wire, `X`. */
  readonly status: OrderStatus;
  /** The exchange's id for the order, within the contract. On the wire, `i`. */
  readonly orderId: Int64;
  /** The id that you gave to the amendment that this event reports. On the wire, `M`. */
  readonly modifyId: Int64 | undefined;
  /** The size of this fill, in the base asset (USD-M) or in contracts (COIN-M). Zero if the event is no fill. On the wire, `l`. */
  readonly lastFilledQuantity: Decimal;
  /** The size filled in all, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `z`. */
  readonly filledQuantity: Decimal;
  /** The price of this fill, in the quote asset. Zero if the event is no fill. On the wire, `L`. */
  readonly lastFilledPrice: Decimal;
  /** The asset that backs the order. On the wire, `ma`. */
  readonly marginAsset: string | undefined;
  /** The asset that the commission is paid in. May be left out if there is none. On the wire, `N`. */
  readonly commissionAsset: string | undefined;
  /** The commission on this fill, in the commission asset. May be left out if there is none. On the wire, `n`. */
  readonly commission: Decimal | undefined;
  /** When the order changed or traded. In epoch millis. On the wire, `T`. */
  readonly tradeTime: number;
  /** The id of this fill within the contract. Zero (in 2019, also -1) if the event is no fill. On the wire, `t`. */
  readonly tradeId: Int64;
  /** The value of your open buy orders in the contract, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `b`. */
  readonly bidNotional: Decimal;
  /** The value of your open sell orders in the contract, in the quote asset (USD-M) or in the base asset (COIN-M). On the wire, `a`. */
  readonly askNotional: Decimal;
  /** Whether the order was resting in the book for this fill. On the wire, `m`. */
  readonly maker: boolean | undefined;
  /** Whether it may only shrink a position. On the wire, `R`. */
  readonly reduceOnly: boolean | undefined;
  /** The price that the trigger watches. On the wire, `wt`. */
  readonly workingType: WorkingType | undefined;
  /** The type that it was placed with. On the wire, `ot`. */
  readonly originalType: OrderType | undefined;
  /** Which position of the contract it acts on. On the wire, `ps`. */
  readonly positionSide: PositionSide | undefined;
  /** Whether it closes the whole position when triggered. On the wire, `cp`. */
  readonly closePosition: boolean | undefined;
  /** The price at which a trailing stop starts to trail, in the quote asset. On the wire, `AP`. */
  readonly activationPrice: Decimal | undefined;
  /** How far the price must turn to trigger a trailing stop, in percent. On the wire, `cr`. */
  readonly callbackRate: Decimal | undefined;
  /** Whether the trigger is held back while mark price and last price are far apart. On the wire, `pP`. */
  readonly priceProtect: boolean | undefined;
  /** The profit that this fill realized, before commission, in the margin asset. On the wire, `rp`. */
  readonly realizedProfit: Decimal | undefined;
  /** What happens if it would trade with the same account. On the wire, `V`. */
  readonly selfTradePreventionMode: SelfTradePreventionMode | undefined;
  /** The level of the book that its price is taken from, if any. On the wire, `pm`. */
  readonly priceMatch: PriceMatch | undefined;
  /** When a `GTD` order expires. In epoch millis. 0 means none. On the wire, `gtd`. */
  readonly goodTillDate: number | undefined;
  /** Why the exchange ended the order. On the wire, `er`. */
  readonly expiryReason: ExpiryReason | undefined;
}

const readOrderChange = (wire: Wire): OrderChange => ({
  symbol: required(wire, String, "s"),
  clientOrderId: required(wire, String, "c"),
  side: required(wire, String, "S"),
  type: required(wire, String, "o"),
  timeInForce: required(wire, String, "f"),
  quantity: required(wire, String, "q"),
  price: required(wire, String, "p"),
  averagePrice: required(wire, String, "ap"),
  stopPrice: required(wire, String, "sp"),
  executionType: required(wire, String, "x"),
  status: required(wire, String, "X"),
  orderId: required(wire, int64, "i"),
  modifyId: optional(wire, int64, "M"),
  lastFilledQuantity: required(wire, String, "l"),
  filledQuantity: required(wire, String, "z"),
  lastFilledPrice: required(wire, String, "L"),
  marginAsset: optional(wire, String, "ma"),
  commissionAsset: optional(wire, String, "N"),
  commission: optional(wire, String, "n"),
  tradeTime: required(wire, Number, "T"),
  tradeId: required(wire, int64, "t"),
  bidNotional: required(wire, String, "b"),
  askNotional: required(wire, String, "a"),
  maker: optional(wire, flag, "m"),
  reduceOnly: optional(wire, flag, "R"),
  workingType: optional(wire, String, "wt"),
  originalType: optional(wire, String, "ot"),
  positionSide: optional(wire, String, "ps"),
  closePosition: optional(wire, flag, "cp"),
  activationPrice: optional(wire, String, "AP"),
  callbackRate: optional(wire, String, "cr"),
  priceProtect: optional(wire, flag, "pP"),
  realizedProfit: optional(wire, String, "rp"),
  selfTradePreventionMode: optional(wire, String, "V"),
  priceMatch: optional(wire, String, "pm"),
  goodTillDate: optional(wire, Number, "gtd"),
  expiryReason: optional(wire, String, "er"),
});

/** An order was placed, changed, filled or ended. It may be one that you did not place through the API, such as a liquidation. */
export interface OrderUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "ORDER_TRADE_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. Only the 2019 editions lack it. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number | undefined;
  /** A short code for the account. On the wire, `i`. */
  readonly accountAlias: string | undefined;
  /** The order as it now stands, with the fill if there was one. On the wire, `o`. */
  readonly order: OrderChange;
}

const readOrderUpdate = (wire: Wire): OrderUpdate => ({
  eventType: "ORDER_TRADE_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: optional(wire, Number, "T"),
  accountAlias: optional(wire, String, "i"),
  order: required(wire, readOrderChange, "o"),
});

/** A conditional order as it now stands. */
export interface AlgoChange {
  /** Your id for the conditional order. On the wire, `caid`. */
  readonly clientAlgoId: string;
  /** The exchange's id for it. It is no order id. On the wire, `aid`. */
  readonly algoId: Int64;
  /** The family of the order. On the wire, `at`. */
  readonly algoType: AlgoType;
  /** The kind of condition. On the wire, `o`. */
  readonly type: OrderType;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** Whether it buys or sells. On the wire, `S`. */
  readonly side: Side;
  /** Which position of the contract it acts on. On the wire, `ps`. */
  readonly positionSide: PositionSide;
  /** How long the order that it places may rest. On the wire, `f`. */
  readonly timeInForce: TimeInForce;
  /** The size to order, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `q`. */
  readonly quantity: Decimal;
  /** The state of the conditional order. On the wire, `X`. */
  readonly status: AlgoStatus;
  /** The id of the order that it placed, once triggered. On the wire, `ai`. */
  readonly actualOrderId: Int64 | undefined;
  /** The average price of that order's fills, in the quote asset. 0 means none. On the wire, `ap`. */
  readonly actualPrice: Decimal | undefined;
  /** The size that that order filled, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `aq`. */
  readonly actualQuantity: Decimal | undefined;
  /** The type of that order, such as `MARKET`. On the wire, `act`. */
  readonly actualType: string | undefined;
  /** The price that triggers it, in the quote asset. On the wire, `tp`. */
  readonly triggerPrice: Decimal;
  /** The limit price of the order that it places, in the quote asset. Zero for a market order. On the wire, `p`. */
  readonly price: Decimal;
  /** What happens if it would trade with the same account. On the wire, `V`. */
  readonly selfTradePreventionMode: SelfTradePreventionMode;
  /** The price that the trigger watches. On the wire, `wt`. */
  readonly workingType: WorkingType;
  /** The level of the book that its price is taken from, if any. On the wire, `pm`. */
  readonly priceMatch: PriceMatch;
  /** Whether it closes the whole position when triggered. On the wire, `cp`. */
  readonly closePosition: boolean;
  /** Whether the trigger is held back while mark price and last price are far apart. On the wire, `pP`. */
  readonly priceProtect: boolean;
  /** Whether it may only shrink a position. On the wire, `R`. */
  readonly reduceOnly: boolean;
  /** When it was triggered. In epoch millis. 0 means none. On the wire, `tt`. */
  readonly triggerTime: number | undefined;
  /** When a `GTD` order expires. In epoch millis. 0 means none. On the wire, `gtd`. */
  readonly goodTillDate: number | undefined;
  /** Why it was rejected, in words. On the wire, `rm`. */
  readonly failureReason: string | undefined;
  /** Whether a trailing stop has started to trail. `NEW` may come twice: before and after that. On the wire, `ia`. */
  readonly activated: boolean | undefined;
}

const readAlgoChange = (wire: Wire): AlgoChange => ({
  clientAlgoId: required(wire, String, "caid"),
  algoId: required(wire, int64, "aid"),
  algoType: required(wire, String, "at"),
  type: required(wire, String, "o"),
  symbol: required(wire, String, "s"),
  side: required(wire, String, "S"),
  positionSide: required(wire, String, "ps"),
  timeInForce: required(wire, String, "f"),
  quantity: required(wire, String, "q"),
  status: required(wire, String, "X"),
  actualOrderId: optional(wire, int64, "ai"),
  actualPrice: optional(wire, String, "ap"),
  actualQuantity: optional(wire, String, "aq"),
  actualType: optional(wire, String, "act"),
  triggerPrice: required(wire, String, "tp"),
  price: required(wire, String, "p"),
  selfTradePreventionMode: required(wire, String, "V"),
  workingType: required(wire, String, "wt"),
  priceMatch: required(wire, String, "pm"),
  closePosition: required(wire, flag, "cp"),
  priceProtect: required(wire, flag, "pP"),
  reduceOnly: required(wire, flag, "R"),
  triggerTime: optional(wire, Number, "tt"),
  goodTillDate: optional(wire, Number, "gtd"),
  failureReason: optional(wire, String, "rm"),
  activated: optional(wire, flag, "ia"),
});

/** A conditional order was placed, triggered or ended. The order that it places reports through order updates. */
export interface AlgoUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "ALGO_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number;
  /** The conditional order. On the wire, `o`. */
  readonly order: AlgoChange;
}

const readAlgoUpdate = (wire: Wire): AlgoUpdate => ({
  eventType: "ALGO_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: required(wire, Number, "T"),
  order: required(wire, readAlgoChange, "o"),
});

/** The new balance of one asset. */
export interface BalanceChange {
  /** What the balance is held in, such as USDT. On the wire, `a`. */
  readonly asset: string;
  /** The balance without unrealized profit, in that asset. On the wire, `wb`. */
  readonly walletBalance: Decimal;
  /** The balance without isolated margin, in that asset. On the wire, `cw`. */
  readonly crossWalletBalance: Decimal | undefined;
  /** By how much it changed, leaving out trading profit and commission, in that asset. On the wire, `bc`. */
  readonly balanceChange: Decimal | undefined;
}

const readBalanceChange = (wire: Wire): BalanceChange => ({
  asset: required(wire, String, "a"),
  walletBalance: required(wire, String, "wb"),
  crossWalletBalance: optional(wire, String, "cw"),
  balanceChange: optional(wire, String, "bc"),
});

/** The new state of one position. */
export interface PositionChange {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short. On the wire, `pa`. */
  readonly quantity: Decimal;
  /** The average price at which it was opened, in the quote asset. On the wire, `ep`. */
  readonly entryPrice: Decimal;
  /** The price at which closing it would cover its fees, in the quote asset. On the wire, `bep`. */
  readonly breakEvenPrice: Decimal | undefined;
  /** The profit realized so far, before fees, in the margin asset. On the wire, `cr`. */
  readonly accumulatedRealizedProfit: Decimal | undefined;
  /** The profit or loss at the mark price, in the margin asset. On the wire, `up`. */
  readonly unrealizedProfit: Decimal | undefined;
  /** What backs the position. On the wire, `mt`. */
  readonly marginType: MarginType | undefined;
  /** The margin assigned to an isolated position, in the margin asset. On the wire, `iw`. */
  readonly isolatedWalletBalance: Decimal | undefined;
  /** Which position of the contract this is. On the wire, `ps`. */
  readonly positionSide: PositionSide | undefined;
  /** The asset that backs the position. Recordings have it; the exchange does not document it. On the wire, `ma`. */
  readonly marginAsset: string | undefined;
}

const readPositionChange = (wire: Wire): PositionChange => ({
  symbol: required(wire, String, "s"),
  quantity: required(wire, String, "pa"),
  entryPrice: required(wire, String, "ep"),
  breakEvenPrice: optional(wire, String, "bep"),
  accumulatedRealizedProfit: optional(wire, String, "cr"),
  unrealizedProfit: optional(wire, String, "up"),
  marginType: optional(wire, String, "mt"),
  isolatedWalletBalance: optional(wire, String, "iw"),
  positionSide: optional(wire, String, "ps"),
  marginAsset: optional(wire, String, "ma"),
});

/** The balances and positions that one cause changed. Each is given as it now stands. */
export interface AccountChange {
  /** The cause. On the wire, `m`. */
  readonly reason: AccountUpdateReason | undefined;
  /** The balances that changed. On the wire, `B`. */
  readonly balances: BalanceChange[];
  /** The positions that changed; COIN-M may list others too. A funding fee on a cross position comes without any. On the wire, `P`. */
  readonly positions: PositionChange[] | undefined;
  /** The contract that a funding fee was for. Sent since 2026-08-07. On the wire, `S`. */
  readonly fundingSymbol: string | undefined;
}

const readAccountChange = (wire: Wire): AccountChange => ({
  reason: optional(wire, String, "m"),
  balances: required(wire, list(readBalanceChange), "B"),
  positions: optional(wire, list(readPositionChange), "P"),
  fundingSymbol: optional(wire, String, "S"),
});

/** Balances or positions changed. An order that does not fill causes none. */
export interface AccountUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "ACCOUNT_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. Only the 2019 editions lack it. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number | undefined;
  /** A short code for the account. On the wire, `i`. */
  readonly accountAlias: string | undefined;
  /** What changed. The 2019 editions wrap it in an array. On the wire, `a`. */
  readonly change: AccountChange;
}

const readAccountUpdate = (wire: Wire): AccountUpdate => ({
  eventType: "ACCOUNT_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: optional(wire, Number, "T"),
  accountAlias: optional(wire, String, "i"),
  change: required(wire, lone(readAccountChange), "a"),
});

/** A contract's new leverage. */
export interface LeverageChange {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The leverage, as a multiple of the margin. On the wire, `l`. */
  readonly leverage: number;
}

const readLeverageChange = (wire: Wire): LeverageChange => ({
  symbol: required(wire, String, "s"),
  leverage: required(wire, Number, "l"),
});

/** The account's new margin mode. */
export interface MultiAssetsChange {
  /** Whether all margin assets back all cross positions together. On the wire, `j`. */
  readonly multiAssetsMode: boolean;
}

const readMultiAssetsChange = (wire: Wire): MultiAssetsChange => ({
  multiAssetsMode: required(wire, flag, "j"),
});

/** A setting of the account changed. The event has one of the two. */
export interface AccountConfigUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "ACCOUNT_CONFIG_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number;
  /** The new leverage, if that changed. On the wire, `ac`. */
  readonly leverageChange: LeverageChange | undefined;
  /** The new margin mode, if that changed. On the wire, `ai`. */
  readonly multiAssetsChange: MultiAssetsChange | undefined;
}

const readAccountConfigUpdate = (wire: Wire): AccountConfigUpdate => ({
  eventType: "ACCOUNT_CONFIG_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: required(wire, Number, "T"),
  leverageChange: optional(wire, readLeverageChange, "ac"),
  multiAssetsChange: optional(wire, readMultiAssetsChange, "ai"),
});

/** A position that is close to liquidation. */
export interface MarginCallPosition {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** Which position of the contract this is. On the wire, `ps`. */
  readonly positionSide: PositionSide;
  /** The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short. On the wire, `pa`. */
  readonly quantity: Decimal;
  /** What backs the position. On the wire, `mt`. */
  readonly marginType: MarginType;
  /** The margin assigned to an isolated position, in the margin asset. On the wire, `iw`. */
  readonly isolatedWalletBalance: Decimal;
  /** The mark price, in the quote asset. On the wire, `mp`. */
  readonly markPrice: Decimal;
  /** The profit or loss at the mark price, in the margin asset. On the wire, `up`. */
  readonly unrealizedProfit: Decimal;
  /** The margin below which the position is liquidated, in the margin asset. On the wire, `mm`. */
  readonly maintenanceMargin: Decimal;
}

const readMarginCallPosition = (wire: Wire): MarginCallPosition => ({
  symbol: required(wire, String, "s"),
  positionSide: required(wire, String, "ps"),
  quantity: required(wire, String, "pa"),
  marginType: required(wire, String, "mt"),
  isolatedWalletBalance: required(wire, String, "iw"),
  markPrice: required(wire, String, "mp"),
  unrealizedProfit: required(wire, String, "up"),
  maintenanceMargin: required(wire, String, "mm"),
});

/** A warning that positions are close to liquidation. In a fast market they may be gone by the time it arrives. */
export interface MarginCall {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "MARGIN_CALL";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** A short code for the account. On the wire, `i`. */
  readonly accountAlias: string | undefined;
  /** The balance of the cross wallet, in the margin asset. Sent only for cross positions. On the wire, `cw`. */
  readonly crossWalletBalance: Decimal | undefined;
  /** The positions at risk. On the wire, `p`. */
  readonly positions: MarginCallPosition[];
}

const readMarginCall = (wire: Wire): MarginCall => ({
  eventType: "MARGIN_CALL",
  eventTime: required(wire, Number, "E"),
  accountAlias: optional(wire, String, "i"),
  crossWalletBalance: optional(wire, String, "cw"),
  positions: required(wire, list(readMarginCallPosition), "p"),
});

/** One of the exchange's trading bots, as it now stands. */
export interface StrategyChange {
  /** The exchange's id for the bot. On the wire, `si`. */
  readonly strategyId: Int64;
  /** The kind of strategy, such as `GRID`. On the wire, `st`. */
  readonly strategyType: string;
  /** The state of the strategy. On the wire, `ss`. */
  readonly status: StrategyStatus;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** When it changed. In epoch millis. On the wire, `ut`. */
  readonly updateTime: number;
  /** What happened to it. On the wire, `c`. */
  readonly opCode: StrategyOpCode;
}

const readStrategyChange = (wire: Wire): StrategyChange => ({
  strategyId: required(wire, int64, "si"),
  strategyType: required(wire, String, "st"),
  status: required(wire, String, "ss"),
  symbol: required(wire, String, "s"),
  updateTime: required(wire, Number, "ut"),
  opCode: required(wire, String, "c"),
});

/** One of the exchange's own trading bots was started, changed or ended on the account. */
export interface StrategyUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "STRATEGY_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number;
  /** The bot as it now stands. On the wire, `su`. */
  readonly strategy: StrategyChange;
}

const readStrategyUpdate = (wire: Wire): StrategyUpdate => ({
  eventType: "STRATEGY_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: required(wire, Number, "T"),
  strategy: required(wire, readStrategyChange, "su"),
});

/** The results of one of the exchange's grid bots. */
export interface GridChange {
  /** The exchange's id for the bot. On the wire, `si`. */
  readonly strategyId: Int64;
  /** The kind of strategy, such as `GRID`. On the wire, `st`. */
  readonly strategyType: string;
  /** The state of the strategy. On the wire, `ss`. */
  readonly status: StrategyStatus;
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The profit realized so far, in the margin asset. On the wire, `r`. */
  readonly realizedProfit: Decimal;
  /** The average price of fills that no opposite fill has matched yet, in the quote asset. On the wire, `up`. */
  readonly unmatchedAveragePrice: Decimal;
  /** The size of those fills, in the base asset (USD-M) or in contracts (COIN-M). On the wire, `uq`. */
  readonly unmatchedQuantity: Decimal;
  /** The fees on those fills, in the margin asset. On the wire, `uf`. */
  readonly unmatchedFee: Decimal;
  /** The profit of matched pairs of fills, in the margin asset. On the wire, `mp`. */
  readonly matchedProfit: Decimal;
  /** When it changed. In epoch millis. On the wire, `ut`. */
  readonly updateTime: number;
}

const readGridChange = (wire: Wire): GridChange => ({
  strategyId: required(wire, int64, "si"),
  strategyType: required(wire, String, "st"),
  status: required(wire, String, "ss"),
  symbol: required(wire, String, "s"),
  realizedProfit: required(wire, String, "r"),
  unmatchedAveragePrice: required(wire, String, "up"),
  unmatchedQuantity: required(wire, String, "uq"),
  unmatchedFee: required(wire, String, "uf"),
  matchedProfit: required(wire, String, "mp"),
  updateTime: required(wire, Number, "ut"),
});

/** An order of one of the exchange's grid bots filled. The exchange has deprecated this event. */
export interface GridUpdate {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "GRID_UPDATE";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When it happened. In epoch millis. On the wire, `T`. */
  readonly transactionTime: number;
  /** The bot and its results so far. On the wire, `gu`. */
  readonly grid: GridChange;
}

const readGridUpdate = (wire: Wire): GridUpdate => ({
  eventType: "GRID_UPDATE",
  eventTime: required(wire, Number, "E"),
  transactionTime: required(wire, Number, "T"),
  grid: required(wire, readGridChange, "gu"),
});

/** A conditional order that was refused when it triggered. */
export interface RejectedTrigger {
  /** The contract. On the wire, `s`. */
  readonly symbol: string;
  /** The exchange's id for the order. On the wire, `i`. */
  readonly orderId: Int64;
  /** Why it was refused, in words. On the wire, `r`. */
  readonly reason: string;
}

const readRejectedTrigger = (wire: Wire): RejectedTrigger => ({
  symbol: required(wire, String, "s"),
  orderId: required(wire, int64, "i"),
  reason: required(wire, String, "r"),
});

/** A conditional order triggered and was refused. USD-M stopped sending this on 2025-12-15: see the failure reason of an algo update. */
export interface TriggerRejection {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "CONDITIONAL_ORDER_TRIGGER_REJECT";
  /** When the exchange sent the event. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** When the message was made. In epoch millis. On the wire, `T`. */
  readonly sendTime: number;
  /** Which order was refused, and why. On the wire, `or`. */
  readonly order: RejectedTrigger;
}

const readTriggerRejection = (wire: Wire): TriggerRejection => ({
  eventType: "CONDITIONAL_ORDER_TRIGGER_REJECT",
  eventTime: required(wire, Number, "E"),
  sendTime: required(wire, Number, "T"),
  order: required(wire, readRejectedTrigger, "or"),
});

/** The listen key has expired. The socket may stay open, but nothing more arrives until you connect with a new key. */
export interface ListenKeyExpired {
  /** The kind of event. On the wire, `e`. */
  readonly eventType: "listenKeyExpired";
  /** When the exchange sent the event. USD-M puts the number in a string. In epoch millis. On the wire, `E`. */
  readonly eventTime: number;
  /** The key that expired. On the wire, `listenKey`. */
  readonly listenKey: string | undefined;
}

const readListenKeyExpired = (wire: Wire): ListenKeyExpired => ({
  eventType: "listenKeyExpired",
  eventTime: required(wire, Number, "E"),
  listenKey: optional(wire, String, "listenKey"),
});

/** An event of an account. Test `eventType` to tell which. */
export type UserEvent =
  | OrderUpdate
  | AlgoUpdate
  | AccountUpdate
  | AccountConfigUpdate
  | MarginCall
  | StrategyUpdate
  | GridUpdate
  | TriggerRejection
  | ListenKeyExpired
  | UnknownUserEvent;

function readUserEvent(wire: Wire): UserEvent {
  switch (wire["e"]) {
    case "ORDER_TRADE_UPDATE": return readOrderUpdate(wire);
    case "ALGO_UPDATE": return readAlgoUpdate(wire);
    case "ACCOUNT_UPDATE": return readAccountUpdate(wire);
    case "ACCOUNT_CONFIG_UPDATE": return readAccountConfigUpdate(wire);
    case "MARGIN_CALL": return readMarginCall(wire);
    case "STRATEGY_UPDATE": return readStrategyUpdate(wire);
    case "GRID_UPDATE": return readGridUpdate(wire);
    case "CONDITIONAL_ORDER_TRIGGER_REJECT": return readTriggerRejection(wire);
    case "listenKeyExpired": return readListenKeyExpired(wire);
    default: return { eventType: "unknown", wire };
  }
}

/** A contract's trades, with the fills of one taker order at one price taken together. */
export const aggregateTrades = (symbol: string): Stream<AggregateTradeEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@aggTrade`, readAggregateTradeEvent);

/** A contract's trades, one by one. */
export const trades = (symbol: string): Stream<TradeEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@trade`, readTradeEvent);

/** A contract's best bid and ask, whenever either changes. */
export const bookTicker = (symbol: string): Stream<BookTickerEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@bookTicker`, readBookTickerEvent);

/** The best bid and ask of every contract, one contract to an event. */
export const allBookTickers = (): Stream<BookTickerEvent> =>
  stream(`/ws/!bookTicker`, readBookTickerEvent);

/** The changes to a contract's order book. */
export const depth = (symbol: string, speed: "@0ms" | "@100ms" | "" | "@500ms" = ""): Stream<DepthUpdate> =>
  stream(`/ws/${symbol.toLowerCase()}@depth${speed}`, readDepthUpdate);

/** The top of a contract's order book. */
export const partialDepth = (symbol: string, levels: "5" | "10" | "20", speed: "@0ms" | "@100ms" | "" | "@500ms" = ""): Stream<DepthUpdate> =>
  stream(`/ws/${symbol.toLowerCase()}@depth${levels}${speed}`, readDepthUpdate);

/** A contract's mark price and funding rate. */
export const markPrice = (symbol: string, speed: "@1s" | "" = ""): Stream<MarkPriceEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@markPrice${speed}`, readMarkPriceEvent);

/** The mark prices and funding rates of all contracts on one pair. */
export const markPricesOfPair = (pair: string, speed: "@1s" | "" = ""): Stream<MarkPriceEvent[]> =>
  stream(`/ws/${pair.toLowerCase()}@markPrice${speed}`, list(readMarkPriceEvent));

/** The mark prices and funding rates of all contracts. */
export const allMarkPrices = (speed: "@1s" | "" = ""): Stream<MarkPriceEvent[]> =>
  stream(`/ws/!markPrice@arr${speed}`, list(readMarkPriceEvent));

/** A pair's index price. */
export const indexPrice = (pair: string, speed: "" | "@1s" = ""): Stream<IndexPriceEvent> =>
  stream(`/ws/${pair.toLowerCase()}@indexPrice${speed}`, readIndexPriceEvent);

/** A contract's current candle. */
export const klines = (symbol: string, interval: "1m" | "3m" | "5m" | "15m" | "30m" | "1h" | "2h" | "4h" | "6h" | "8h" | "12h" | "1d" | "3d" | "1w" | "1M"): Stream<KlineEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@kline_${interval}`, readKlineEvent);

/** The current candle of a series that rolls from one contract of a pair to the next. */
export const continuousKlines = (pair: string, contractType: "perpetual" | "current_quarter" | "next_quarter", interval: "1m" | "3m" | "5m" | "15m" | "30m" | "1h" | "2h" | "4h" | "6h" | "8h" | "12h" | "1d" | "3d" | "1w" | "1M"): Stream<ContinuousKlineEvent> =>
  stream(`/ws/${pair.toLowerCase()}_${contractType.toLowerCase()}@continuousKline_${interval}`, readContinuousKlineEvent);

/** The current candle of a pair's index price. */
export const indexPriceKlines = (pair: string, interval: "1m" | "3m" | "5m" | "15m" | "30m" | "1h" | "2h" | "4h" | "6h" | "8h" | "12h" | "1d" | "3d" | "1w" | "1M"): Stream<PriceKlineEvent> =>
  stream(`/ws/${pair.toLowerCase()}@indexPriceKline_${interval}`, readPriceKlineEvent);

/** The current candle of a contract's mark price. */
export const markPriceKlines = (symbol: string, interval: "1m" | "3m" | "5m" | "15m" | "30m" | "1h" | "2h" | "4h" | "6h" | "8h" | "12h" | "1d" | "3d" | "1w" | "1M"): Stream<PriceKlineEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@markPriceKline_${interval}`, readPriceKlineEvent);

/** A contract's prices and volume over the last 24 hours. */
export const miniTicker = (symbol: string): Stream<MiniTickerEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@miniTicker`, readMiniTickerEvent);

/** Prices and volume over the last 24 hours, for each contract where they changed. */
export const allMiniTickers = (): Stream<MiniTickerEvent[]> =>
  stream(`/ws/!miniTicker@arr`, list(readMiniTickerEvent));

/** A contract's trading statistics over the last 24 hours. */
export const ticker = (symbol: string): Stream<TickerEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@ticker`, readTickerEvent);

/** Trading statistics over the last 24 hours, for each contract where they changed. */
export const allTickers = (): Stream<TickerEvent[]> =>
  stream(`/ws/!ticker@arr`, list(readTickerEvent));

/** A sample of a contract's liquidations: at most one a second. */
export const liquidations = (symbol: string): Stream<LiquidationEvent> =>
  stream(`/ws/${symbol.toLowerCase()}@forceOrder`, readLiquidationEvent);

/** A sample of all liquidations: at most one a second for each contract. */
export const allLiquidations = (): Stream<LiquidationEvent> =>
  stream(`/ws/!forceOrder@arr`, readLiquidationEvent);

/** Listings, settlements and changes to leverage limits. */
export const contractInfo = (): Stream<ContractInfoEvent> =>
  stream(`/ws/!contractInfo`, readContractInfoEvent);

/** The events of one account. */
export const userData = (listenKey: string): Stream<UserEvent> =>
  stream(`/ws/${listenKey}`, readUserEvent);
