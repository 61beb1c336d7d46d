openapi: '3.0.3'
info:
  title: Binance USD-M futures REST API
  version: '0.1.0'
  description: |
    An unofficial description of the REST API of Binance USD-M futures, compiled from public documents and recorded traffic. It has
    not been checked against the live exchange, and `x-unverified` marks what rests on one source or on inference.

    Contracts are margined and settled in a stablecoin such as USDT. Quantities are in the base asset, prices in the quote asset.

    **Values.** Decimals travel as strings and must be sent in plain notation. Times are milliseconds since the Unix epoch. Ids need
    64 bits. Symbols are not always ASCII. The exchange adds fields and enumeration values without notice, and ignores a parameter
    whose name it does not know.

    **Signing.** The `signature` security scheme gives the steps. A signed operation also takes `timestamp`, which is not listed
    among its parameters.

    **Limits.** Each operation has a weight (`x-weight`). An IP address may use 2400 a minute, over USD-M and COIN-M together. Going
    over gets status 429, and carrying on gets 418, a ban of two minutes to three days.

    **Failures.** After a timeout, status 408, most 5xx statuses or the codes -1006 and -1007, a request may still have been
    executed. Look an order up before sending it again: a client order id is unique only among open orders.

    **This is the portable flavour.** It describes the same requests and replies with one type for each. A candle is an array of
    untyped values, a batch's result holds either an order's fields or `code` and `msg`, and a `list` operation whose reply
    would change form has no filter: a `get` operation asks for one symbol.
servers:
  - url: https://fapi.binance.com
    description: Production
    x-environment: production
  - url: https://demo-fapi.binance.com
    description: Demo trading
    x-environment: demo
  - url: https://testnet.binancefuture.com
    description: The older testnet
    x-environment: testnet
x-market: usdm
x-rate-limits:
  - kind: weight
    limit: 2400
    per: PT1M
    scope: address
    header: X-MBX-USED-WEIGHT-1M
  - kind: orders
    limit: 1200
    per: PT1M
    scope: account
    header: X-MBX-ORDER-COUNT-1M
  - kind: orders
    limit: 300
    per: PT10S
    scope: account
    header: X-MBX-ORDER-COUNT-10S
tags:
  - name: market-data
    description: Prices, books, candles and statistics. Public.
  - name: trade
    description: Placing, changing, cancelling and finding orders, and the fills that they got.
  - name: account
    description: Balances, positions, leverage, margin, settings and income.
  - name: listen-keys
    description: The key that opens the stream of account events.
  - name: convert
    description: Swapping one margin asset for another at a quoted price.
  - name: portfolio-margin
    description: Classic Portfolio Margin accounts.
paths:
  /fapi/v1/ping:
    get:
      operationId: ping
      tags: [market-data]
      summary: Check that the exchange can be reached.
      description: |-
        Does nothing, and needs no key. A cheap way to open a connection before it is needed.

        ---

        **Weight:** 1.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-example-request: {}
      responses:
        '200':
          description: The exchange is up.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              examples:
                documented:
                  value: {}
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/time:
    get:
      operationId: getServerTime
      tags: [market-data]
      summary: Read the exchange's clock.
      description: |-
        A signed request is refused if its timestamp strays from this clock, so measure the local clock's offset against it.

        ---

        **Weight:** 1.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-example-request: {}
      responses:
        '200':
          description: The time now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServerTime'
              examples:
                documented:
                  value:
                    serverTime: 1499827319559
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/exchangeInfo:
    get:
      operationId: getExchangeInfo
      tags: [market-data]
      summary: List the contracts, their trading rules and the rate limits.
      description: |-
        The filters give the tick size, the step size and the other bounds that an order must meet. They change from time to time, so read them again when an order is refused for its precision. The reply covers every contract, and is about a megabyte.

        ---

        **Weight:** 1.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-example-request: {}
      responses:
        '200':
          description: The rules in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExchangeInfo'
              examples:
                madeUp:
                  value:
                    timezone: UTC
                    serverTime: 1760000400000
                    futuresType: U_MARGINED
                    rateLimits:
                      - rateLimitType: REQUEST_WEIGHT
                        interval: MINUTE
                        intervalNum: 1
                        limit: 2400
                      - rateLimitType: ORDERS
                        interval: MINUTE
                        intervalNum: 1
                        limit: 1200
                      - rateLimitType: ORDERS
                        interval: SECOND
                        intervalNum: 10
                        limit: 300
                    exchangeFilters: []
                    assets:
                      - asset: USDT
                        marginAvailable: true
                        autoAssetExchange: '-5000'
                    symbols:
                      - symbol: BTCUSDT
                        pair: BTCUSDT
                        contractType: PERPETUAL
                        status: TRADING
                        deliveryDate: 4133404800000
                        onboardDate: 1600000000000
                        baseAsset: BTC
                        quoteAsset: USDT
                        marginAsset: USDT
                        underlyingType: COIN
                        underlyingSubType: [PoW]
                        filters:
                          - filterType: PRICE_FILTER
                            minPrice: '100.00'
                            maxPrice: '1000000.00'
                            tickSize: '0.10'
                          - filterType: LOT_SIZE
                            minQty: '0.001'
                            maxQty: '1000'
                            stepSize: '0.001'
                          - filterType: MARKET_LOT_SIZE
                            minQty: '0.001'
                            maxQty: '100'
                            stepSize: '0.001'
                          - filterType: MAX_NUM_ORDERS
                            limit: 200
                          - filterType: MIN_NOTIONAL
                            notional: '100'
                          - filterType: PERCENT_PRICE
                            multiplierUp: '1.0500'
                            multiplierDown: '0.9500'
                            multiplierDecimal: '4'
                          - filterType: POSITION_RISK_CONTROL
                            positionControlSide: NONE
                        orderTypes: [LIMIT, MARKET, STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
                        timeInForce: [GTC, IOC, FOK, GTX, GTD]
                        pricePrecision: 2
                        quantityPrecision: 3
                        baseAssetPrecision: 8
                        quotePrecision: 8
                        triggerProtect: '0.0500'
                        liquidationFee: '0.015000'
                        marketTakeBound: '0.05'
                        maintMarginPercent: '2.5000'
                        requiredMarginPercent: '5.0000'
                        maxMoveOrderLimit: 10000
                        permissionSets: [GRID]
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/depth:
    get:
      operationId: getDepth
      tags: [market-data]
      summary: Take a snapshot of a contract's order book.
      description: |-
        Quantities are in the base asset. Retail price improvement orders are left out; `getRpiDepth` has them. To keep a book current, subscribe to the depth stream first, then take the snapshot and join the two by `lastUpdateId`.

        ---

        **Weight:** by `limit`, 2 up to 50, 5 up to 100, 10 up to 500, 20 up to 1000.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-4021` INVALID_DEPTH_LIMIT: The depth limit is not one that the exchange offers.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 50
            weight: 2
          - upTo: 100
            weight: 5
          - upTo: 500
            weight: 10
          - upTo: 1000
            weight: 20
      x-errors: [-1121, -4021]
      x-example-request:
        symbol: BTCUSDT
        limit: 5
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: limit
          in: query
          description: How many levels of each side to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            enum: [5, 10, 20, 50, 100, 500, 1000]
            maximum: 1000
            default: 500
          example: 5
      responses:
        '200':
          description: The best levels of each side.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              examples:
                documented:
                  value:
                    lastUpdateId: 1027024
                    E: 1589436922972
                    T: 1589436922959
                    bids:
                      - ['4.00000000', '431.00000000']
                    asks:
                      - ['4.00000200', '12.00000000']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/rpiDepth:
    get:
      operationId: getRpiDepth
      tags: [market-data]
      summary: Take a snapshot of a contract's order book, with retail price improvement orders.
      description: |-
        Their quantities are added to those of other orders, in the base asset. Levels at which they cross the other side are hidden.

        ---

        **Weight:** 20.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-4021` INVALID_DEPTH_LIMIT: The depth limit is not one that the exchange offers.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 20
      x-errors: [-1121, -4021]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: limit
          in: query
          description: How many levels of each side to return. Only one size is offered.
          schema:
            type: integer
            format: int32
            enum: [1000]
            default: 1000
      responses:
        '200':
          description: The best levels of each side.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              examples:
                madeUp:
                  value:
                    lastUpdateId: 7310452
                    E: 1760000400012
                    T: 1760000400007
                    bids:
                      - ['64210.50', '1.310']
                    asks:
                      - ['64210.60', '0.520']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/trades:
    get:
      operationId: listRecentTrades
      tags: [market-data]
      summary: List a contract's latest trades.
      description: |-
        Only trades on the order book are listed, not those of the insurance fund or of auto-deleveraging. Quantities are in the base asset.

        ---

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: limit
          in: query
          description: The most trades to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1000
            default: 500
      responses:
        '200':
          description: The trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarketTrade'
              examples:
                madeUp:
                  value:
                    - id: 90412
                      price: '64210.50'
                      qty: '0.020'
                      quoteQty: '1284.21'
                      time: 1760000400250
                      isBuyerMaker: true
                      isRPITrade: false
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/historicalTrades:
    get:
      operationId: listHistoricalTrades
      tags: [market-data]
      summary: List a contract's trades from an id onward.
      description: |-
        Reaches back one month, and without `fromId` gives the latest trades. It needs an API key but no signature, and is costly: `listAggregateTrades` has a tenth of the weight. Only trades on the order book are listed, not those of the insurance fund or of auto-deleveraging. Quantities are in the base asset.

        ---

        **Weight:** 200.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
      x-security-type: MARKET_DATA
      x-changes-state: false
      x-weight: 200
      x-paging:
        timeField: time
        key: [id]
        cursor:
          parameter: fromId
          field: id
        keeps: earliest
        retention: P30D
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        fromId: 90412
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: fromId
          in: query
          description: The id of the first trade to return.
          schema:
            type: integer
            format: int64
          example: 90412
        - name: limit
          in: query
          description: The most trades to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 100
      responses:
        '200':
          description: The trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarketTrade'
              examples:
                madeUp:
                  value:
                    - id: 90412
                      price: '64210.50'
                      qty: '0.020'
                      quoteQty: '1284.21'
                      time: 1760000400250
                      isBuyerMaker: true
                      isRPITrade: false
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/aggTrades:
    get:
      operationId: listAggregateTrades
      tags: [market-data]
      summary: List a contract's trades, with fills at one price and moment taken together.
      description: |-
        Reaches back 48 hours. `startTime` and `endTime` must be less than an hour apart. Select by time or by `fromId`: a request with both may time out, and one with neither gets the latest rows. Only trades on the order book are listed, not those of the insurance fund or of auto-deleveraging. Quantities are in the base asset.

        ---

        **Weight:** 20.

        **History.** One request covers at most 1 hour. It goes back 48 hours.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1127` TIME_RANGE_TOO_LONG: The range from startTime to endTime is too long.
        - `-4166` SEARCH_WINDOW_RESTRICTED: The time range starts before the oldest rows that the exchange serves.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 20
      x-paging:
        timeField: T
        key: [a]
        cursor:
          parameter: fromId
          field: a
        keeps: earliest
        maxWindow: PT1H
        retention: PT48H
      x-errors: [-1121, -1127, -4166]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: fromId
          in: query
          description: The id of the first aggregate trade to return.
          schema:
            type: integer
            format: int64
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1000
            default: 500
      responses:
        '200':
          description: The aggregate trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AggregateTrade'
              examples:
                madeUp:
                  value:
                    - a: 41877
                      p: '64210.50'
                      q: '0.350'
                      nq: '0.330'
                      f: 90412
                      l: 90414
                      T: 1760000400250
                      m: true
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/klines:
    get:
      operationId: listKlines
      tags: [market-data]
      summary: List a contract's candles.
      description: |-
        Volume is in the base asset and turnover in the quote asset. The times select candles by their open time, and without them the newest are returned. If the range holds more than `limit` candles, the earliest are returned. Takes symbols of either market.

        ---

        **Weight:** by `limit`, 1 up to 99, 2 up to 499, 5 up to 1000, 10 up to 1500.

        **Known errors**

        - `-1120` BAD_INTERVAL: The interval is not one that the exchange offers.
        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1023` START_TIME_GREATER_THAN_END_TIME: startTime is later than endTime.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 99
            weight: 1
          - upTo: 499
            weight: 2
          - upTo: 1000
            weight: 5
          - upTo: 1500
            weight: 10
      x-paging:
        timeField: openTime
        endField: closeTime
        key: [openTime]
        step: interval
        keeps: earliest
      x-errors: [-1120, -1121, -1023]
      x-example-request:
        symbol: BTCUSDT
        interval: 1m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: interval
          in: query
          required: true
          description: The length of each candle.
          schema:
            type: string
            x-enum: KlineInterval
            enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
          example: 1m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most candles to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1500
            default: 500
      responses:
        '200':
          description: |-
            The candles, oldest first.

            ---

            **Positions**

            - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
            - [1] `open` (decimal in a string): The first price, in the quote asset.
            - [2] `high` (decimal in a string): The highest price, in the quote asset.
            - [3] `low` (decimal in a string): The lowest price, in the quote asset.
            - [4] `close` (decimal in a string): The last price so far, in the quote asset.
            - [5] `volume` (decimal in a string): The quantity traded, in the base asset on USD-M, in contracts on COIN-M.
            - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
            - [7] `turnover` (decimal in a string): The value traded, in the quote asset on USD-M, in the base asset on COIN-M.
            - [8] `tradeCount` (integer): How many trades there were.
            - [9] `takerBuyVolume` (decimal in a string): The part of `volume` in which the buyer took liquidity, in the same unit.
            - [10] `takerBuyTurnover` (decimal in a string): The part of `turnover` in which the buyer took liquidity, in the same unit.
            - [11] `unused11` (string): Has no meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              examples:
                documented:
                  value:
                    - [1499040000000, '0.01634790', '0.80000000', '0.01575800', '0.01577100', '148976.11427815', 1499644799999,
                      '2434.19055334', 308, '1756.87402397', '28.46694368', '17928899.62484339']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/continuousKlines:
    get:
      operationId: listContinuousKlines
      tags: [market-data]
      summary: List the candles of a pair's contract type, joined across deliveries.
      description: |-
        Follows whichever contract was, for example, the current quarter at each time. Volume is in the base asset and turnover in the quote asset. The times select candles by their open time, and without them the newest are returned. If the range holds more than `limit` candles, the earliest are returned. Takes pairs of either market.

        ---

        **Weight:** by `limit`, 1 up to 99, 2 up to 499, 5 up to 1000, 10 up to 1500.

        **Known errors**

        - `-1120` BAD_INTERVAL: The interval is not one that the exchange offers.
        - `-4144` INVALID_PAIR: This market has no such pair.
        - `-4104` INVALID_CONTRACT_TYPE: The contract type is not valid.
        - `-1023` START_TIME_GREATER_THAN_END_TIME: startTime is later than endTime.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 99
            weight: 1
          - upTo: 499
            weight: 2
          - upTo: 1000
            weight: 5
          - upTo: 1500
            weight: 10
      x-paging:
        timeField: openTime
        endField: closeTime
        key: [openTime]
        step: interval
        keeps: earliest
      x-errors: [-1120, -4144, -4104, -1023]
      x-example-request:
        pair: BTCUSDT
        contractType: PERPETUAL
        interval: 1m
      parameters:
        - name: pair
          in: query
          required: true
          description: The underlying pair, such as BTCUSDT or BTCUSD, which its perpetual and delivery contracts share.
          schema:
            type: string
          example: BTCUSDT
        - name: contractType
          in: query
          required: true
          description: Which of the pair's contracts is meant.
          schema:
            type: string
            x-enum: ContractType
            enum: [PERPETUAL, CURRENT_QUARTER, NEXT_QUARTER, TRADIFI_PERPETUAL]
          example: PERPETUAL
        - name: interval
          in: query
          required: true
          description: The length of each candle.
          schema:
            type: string
            x-enum: KlineInterval
            enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
          example: 1m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most candles to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1500
            default: 500
      responses:
        '200':
          description: |-
            The candles, oldest first.

            ---

            **Positions**

            - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
            - [1] `open` (decimal in a string): The first price, in the quote asset.
            - [2] `high` (decimal in a string): The highest price, in the quote asset.
            - [3] `low` (decimal in a string): The lowest price, in the quote asset.
            - [4] `close` (decimal in a string): The last price so far, in the quote asset.
            - [5] `volume` (decimal in a string): The quantity traded, in the base asset on USD-M, in contracts on COIN-M.
            - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
            - [7] `turnover` (decimal in a string): The value traded, in the quote asset on USD-M, in the base asset on COIN-M.
            - [8] `tradeCount` (integer): How many trades there were.
            - [9] `takerBuyVolume` (decimal in a string): The part of `volume` in which the buyer took liquidity, in the same unit.
            - [10] `takerBuyTurnover` (decimal in a string): The part of `turnover` in which the buyer took liquidity, in the same unit.
            - [11] `unused11` (string): Has no meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              examples:
                documented:
                  value:
                    - [1607444700000, '18879.99', '18900.00', '18878.98', '18896.13', '492.363', 1607444759999, '9302145.66080',
                      1874, '385.983', '7292402.33267', '0']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/indexPriceKlines:
    get:
      operationId: listIndexPriceKlines
      tags: [market-data]
      summary: List the candles of a pair's index price.
      description: |-
        The index is the weighted spot price across exchanges. The times select candles by their open time, and without them the newest are returned. If the range holds more than `limit` candles, the earliest are returned. Takes pairs of either market.

        ---

        **Weight:** by `limit`, 1 up to 99, 2 up to 499, 5 up to 1000, 10 up to 1500.

        **Known errors**

        - `-1120` BAD_INTERVAL: The interval is not one that the exchange offers.
        - `-4144` INVALID_PAIR: This market has no such pair.
        - `-1023` START_TIME_GREATER_THAN_END_TIME: startTime is later than endTime.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 99
            weight: 1
          - upTo: 499
            weight: 2
          - upTo: 1000
            weight: 5
          - upTo: 1500
            weight: 10
      x-paging:
        timeField: openTime
        endField: closeTime
        key: [openTime]
        step: interval
        keeps: earliest
      x-errors: [-1120, -4144, -1023]
      x-example-request:
        pair: BTCUSDT
        interval: 1m
      parameters:
        - name: pair
          in: query
          required: true
          description: The underlying pair, such as BTCUSDT or BTCUSD, which its perpetual and delivery contracts share.
          schema:
            type: string
          example: BTCUSDT
        - name: interval
          in: query
          required: true
          description: The length of each candle.
          schema:
            type: string
            x-enum: KlineInterval
            enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
          example: 1m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most candles to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1500
            default: 500
      responses:
        '200':
          description: |-
            The candles, oldest first.

            ---

            **Positions**

            - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
            - [1] `open` (decimal in a string): The first value of the series in the interval.
            - [2] `high` (decimal in a string): The highest value of the series in the interval.
            - [3] `low` (decimal in a string): The lowest value of the series in the interval.
            - [4] `close` (decimal in a string): The last value of the series so far.
            - [5] `unused5` (string): Has no meaning. The documents show a zero padded with white space.
            - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
            - [7] `unused7` (string): Has no meaning.
            - [8] `sampleCount` (integer): How many readings the candle is made from.
            - [9] `unused9` (string): Has no meaning.
            - [10] `unused10` (string): Has no meaning.
            - [11] `unused11` (string): Has no meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PriceKline'
              examples:
                documented:
                  value:
                    - [1591256400000, '9653.69440000', '9653.69640000', '9651.38600000', '9651.55200000', "0\t", 1591256459999,
                      '0', 60, '0', '0', '0']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/markPriceKlines:
    get:
      operationId: listMarkPriceKlines
      tags: [market-data]
      summary: List the candles of a contract's mark price.
      description: |-
        The mark price is the one by which positions are valued and liquidated. The times select candles by their open time, and without them the newest are returned. If the range holds more than `limit` candles, the earliest are returned. Takes symbols of either market.

        ---

        **Weight:** by `limit`, 1 up to 99, 2 up to 499, 5 up to 1000, 10 up to 1500.

        **Known errors**

        - `-1120` BAD_INTERVAL: The interval is not one that the exchange offers.
        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1023` START_TIME_GREATER_THAN_END_TIME: startTime is later than endTime.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 99
            weight: 1
          - upTo: 499
            weight: 2
          - upTo: 1000
            weight: 5
          - upTo: 1500
            weight: 10
      x-paging:
        timeField: openTime
        endField: closeTime
        key: [openTime]
        step: interval
        keeps: earliest
      x-errors: [-1120, -1121, -1023]
      x-example-request:
        symbol: BTCUSDT
        interval: 1m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: interval
          in: query
          required: true
          description: The length of each candle.
          schema:
            type: string
            x-enum: KlineInterval
            enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
          example: 1m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most candles to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1500
            default: 500
      responses:
        '200':
          description: |-
            The candles, oldest first.

            ---

            **Positions**

            - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
            - [1] `open` (decimal in a string): The first value of the series in the interval.
            - [2] `high` (decimal in a string): The highest value of the series in the interval.
            - [3] `low` (decimal in a string): The lowest value of the series in the interval.
            - [4] `close` (decimal in a string): The last value of the series so far.
            - [5] `unused5` (string): Has no meaning. The documents show a zero padded with white space.
            - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
            - [7] `unused7` (string): Has no meaning.
            - [8] `sampleCount` (integer): How many readings the candle is made from.
            - [9] `unused9` (string): Has no meaning.
            - [10] `unused10` (string): Has no meaning.
            - [11] `unused11` (string): Has no meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PriceKline'
              examples:
                documented:
                  value:
                    - [1591256460000, '9653.29201333', '9654.56401333', '9653.07367333', '9653.07367333', "0\t", 1591256519999,
                      '0', 60, '0', '0', '0']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/premiumIndexKlines:
    get:
      operationId: listPremiumIndexKlines
      tags: [market-data]
      summary: List the candles of a perpetual's premium index.
      description: |-
        The premium index is the gap between the contract and its index, as a fraction, from which the funding rate follows. The times select candles by their open time, and without them the newest are returned. If the range holds more than `limit` candles, the earliest are returned. Takes symbols of either market.

        ---

        **Weight:** by `limit`, 1 up to 99, 2 up to 499, 5 up to 1000, 10 up to 1500.

        **Known errors**

        - `-1120` BAD_INTERVAL: The interval is not one that the exchange offers.
        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1023` START_TIME_GREATER_THAN_END_TIME: startTime is later than endTime.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        parameter: limit
        steps:
          - upTo: 99
            weight: 1
          - upTo: 499
            weight: 2
          - upTo: 1000
            weight: 5
          - upTo: 1500
            weight: 10
      x-paging:
        timeField: openTime
        endField: closeTime
        key: [openTime]
        step: interval
        keeps: earliest
      x-errors: [-1120, -1121, -1023]
      x-example-request:
        symbol: BTCUSDT
        interval: 1m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: interval
          in: query
          required: true
          description: The length of each candle.
          schema:
            type: string
            x-enum: KlineInterval
            enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
          example: 1m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most candles to return. The weight rises with it.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1500
            default: 500
      responses:
        '200':
          description: |-
            The candles, oldest first.

            ---

            **Positions**

            - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
            - [1] `open` (decimal in a string): The first value of the series in the interval.
            - [2] `high` (decimal in a string): The highest value of the series in the interval.
            - [3] `low` (decimal in a string): The lowest value of the series in the interval.
            - [4] `close` (decimal in a string): The last value of the series so far.
            - [5] `unused5` (string): Has no meaning. The documents show a zero padded with white space.
            - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
            - [7] `unused7` (string): Has no meaning.
            - [8] `sampleCount` (integer): How many readings the candle is made from.
            - [9] `unused9` (string): Has no meaning.
            - [10] `unused10` (string): Has no meaning.
            - [11] `unused11` (string): Has no meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PriceKline'
              examples:
                documented:
                  value:
                    - [1691603820000, '-0.00042931', '-0.00023641', '-0.00059406', '-0.00043659', '0', 1691603879999, '0',
                      12, '0', '0', '0']
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/premiumIndex:
    get:
      operationId: listMarkPrices
      tags: [market-data]
      summary: Get mark prices, index prices and funding rates.
      description: |-
        Delivery contracts have no funding, and show an empty or zero rate. This form takes no filter, and lists every row.

        ---

        **Weight:** 10.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 10
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarkPrice'
              examples:
                documented:
                  value:
                    - symbol: BTCUSDT
                      markPrice: '11793.63104562'
                      indexPrice: '11781.80495970'
                      estimatedSettlePrice: '11781.16138815'
                      lastFundingRate: '0.00038246'
                      interestRate: '0.00010000'
                      nextFundingTime: 1597392000000
                      time: 1597370495002
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/fundingRate:
    get:
      operationId: listFundingRates
      tags: [market-data]
      summary: List past funding payments.
      description: |-
        Without times, the newest rows are returned, 200 of them by the documents. If the range holds more than `limit` rows, the earliest are returned. It shares a quota with `listFundingSettings`.

        ---

        **Weight:** 1 (assumed: none is published).

        **Quota:** 500 requests in 5 minutes for each address.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        assumed: 1
      x-quotas:
        - name: funding
          requests: 500
          per: PT5M
          scope: address
      x-paging:
        timeField: fundingTime
        key: [symbol, fundingTime, rateType]
        keeps: earliest
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 1000
            default: 100
      responses:
        '200':
          description: The payments, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FundingRate'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      fundingRate: '0.00008200'
                      fundingTime: 1759968000000
                      markPrice: '63890.20000000'
                      rateType: Regular
                    - symbol: BTCUSDT
                      fundingRate: '-0.00001350'
                      fundingTime: 1759996800000
                      markPrice: '64150.70000000'
                      rateType: Regular
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/fundingInfo:
    get:
      operationId: listFundingSettings
      tags: [market-data]
      summary: List the perpetuals whose funding limits or interval were adjusted.
      description: |-
        A perpetual that is not listed has the standard settings. It shares a quota with `listFundingRates`.

        ---

        **Weight:** 0.

        **Quota:** 500 requests in 5 minutes for each address.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-quotas:
        - name: funding
          requests: 500
          per: PT5M
          scope: address
      x-example-request: {}
      responses:
        '200':
          description: One row for each adjusted perpetual.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FundingSettings'
              examples:
                documented:
                  value:
                    - symbol: BLZUSDT
                      adjustedFundingRateCap: '0.02500000'
                      adjustedFundingRateFloor: '-0.02500000'
                      fundingIntervalHours: 8
                      disclaimer: false
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/ticker/24hr:
    get:
      operationId: listTickers
      tags: [market-data]
      summary: Get price and volume statistics for the last 24 hours.
      description: |-
        The window rolls, and is not a calendar day. Quantities are in the base asset. Without `symbol` the call has 40 times the weight. This form takes no filter, and lists every row.

        ---

        **Weight:** 40.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 40
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Ticker'
              examples:
                documented:
                  value:
                    - symbol: BTCUSDT
                      priceChange: '-94.99999800'
                      priceChangePercent: '-95.960'
                      weightedAvgPrice: '0.29628482'
                      lastPrice: '4.00000200'
                      lastQty: '200.00000000'
                      openPrice: '99.00000000'
                      highPrice: '100.00000000'
                      lowPrice: '0.10000000'
                      volume: '8913.30000000'
                      quoteVolume: '15.30000000'
                      openTime: 1499783499040
                      closeTime: 1499869899040
                      firstId: 28385
                      lastId: 28460
                      count: 76
        default:
          $ref: '#/components/responses/Error'
  /fapi/v2/ticker/price:
    get:
      operationId: listPrices
      tags: [market-data]
      summary: Get the price of the latest trade.
      description: |-
        The weight header of this reply is unreliable. This form takes no filter, and lists every row.

        ---

        **Weight:** 2.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 2
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LastPrice'
              examples:
                documented:
                  value:
                    - symbol: BTCUSDT
                      price: '6000.01'
                      time: 1589437530011
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/ticker/price:
    get:
      operationId: listPricesV1
      tags: [market-data]
      summary: Get the price of the latest trade, by the older path.
      description: |-
        `listPrices` gives the same reply. This form takes no filter, and lists every row.

        ---

        **Replaced by** `listPrices`.

        **Weight:** 2.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      deprecated: true
      x-status: superseded
      x-replaced-by: listPrices
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 2
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LastPrice'
              examples:
                documented:
                  value:
                    - symbol: BTCUSDT
                      price: '6000.01'
                      time: 1589437530011
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/ticker/bookTicker:
    get:
      operationId: listBookTickers
      tags: [market-data]
      summary: Get the best bid and ask.
      description: |-
        Quantities are in the base asset. Retail price improvement orders are left out. The weight header of this reply is unreliable. This form takes no filter, and lists every row.

        ---

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/BookTicker'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      lastUpdateId: 7310452
                      bidPrice: '64210.50'
                      bidQty: '1.250'
                      askPrice: '64210.60'
                      askQty: '0.480'
                      time: 1760000400007
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/openInterest:
    get:
      operationId: getOpenInterest
      tags: [market-data]
      summary: Get the size of all open positions in a contract.
      description: |-
        The figure is in the base asset. `listOpenInterestHistory` has its past.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
      responses:
        '200':
          description: The open interest now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenInterest'
              examples:
                documented:
                  value:
                    openInterest: '10659.509'
                    symbol: BTCUSDT
                    time: 1589437530011
        default:
          $ref: '#/components/responses/Error'
  /fapi/v2/openInterest:
    get:
      operationId: getOpenInterestV2
      tags: [market-data]
      summary: Get the size and value of all open positions, on a compatible venue.
      description: |-
        Only a venue that copied this API documents it. On Binance, use `getOpenInterest`.

        ---

        **Replaced by** `getOpenInterest`.

        **Weight:** 1 (assumed: none is published).

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      deprecated: true
      x-status: venue
      x-replaced-by: getOpenInterest
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        assumed: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
      responses:
        '200':
          description: The open interest now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenInterest'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    openInterest: '179.640'
                    openInterestUsdt: '6352579.17493136'
                    time: 1699445927159
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/assetIndex:
    get:
      operationId: listAssetIndexes
      tags: [market-data]
      summary: Get the rates at which assets count as margin in multi-assets mode.
      description: |-
        Includes the assets in which COIN-M contracts settle. This form takes no filter, and lists every row.

        ---

        **Weight:** 10.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 10
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetIndex'
              examples:
                documented:
                  value:
                    - symbol: ADAUSD
                      time: 1635740268004
                      index: '1.92957370'
                      bidBuffer: '0.10000000'
                      askBuffer: '0.10000000'
                      bidRate: '1.73661633'
                      askRate: '2.12253107'
                      autoExchangeBidBuffer: '0.05000000'
                      autoExchangeAskBuffer: '0.05000000'
                      autoExchangeBidRate: '1.83309501'
                      autoExchangeAskRate: '2.02605238'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/constituents:
    get:
      operationId: getIndexConstituents
      tags: [market-data]
      summary: List the spot markets behind an index price.
      description: |-
        The sources of a TradFi index show a price of -1.

        ---

        **Weight:** 2.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 2
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The index, named after its pair, such as BTCUSDT.
          schema:
            type: string
          example: BTCUSDT
      responses:
        '200':
          description: The sources of the index.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IndexConstituents'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    time: 1745401553408
                    constituents:
                      - exchange: binance
                        symbol: BTCUSDT
                        price: '94057.03000000'
                        weight: '0.51282051'
                      - exchange: coinbase
                        symbol: BTC-USDT
                        price: '94140.58000000'
                        weight: '0.15384615'
                      - exchange: gateio
                        symbol: BTC_USDT
                        price: '94060.10000000'
                        weight: '0.02564103'
                      - exchange: kucoin
                        symbol: BTC-USDT
                        price: '94096.70000000'
                        weight: '0.07692308'
                      - exchange: mxc
                        symbol: BTCUSDT
                        price: '94057.02000000'
                        weight: '0.07692308'
                      - exchange: bitget
                        symbol: BTCUSDT
                        price: '94064.03000000'
                        weight: '0.07692308'
                      - exchange: bybit
                        symbol: BTCUSDT
                        price: '94067.90000000'
                        weight: '0.07692308'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/indexInfo:
    get:
      operationId: listCompositeIndexes
      tags: [market-data]
      summary: Get the baskets behind contracts that follow several assets.
      description: |-
        Any other contract is refused as an unknown symbol. This form takes no filter, and lists every row.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** The documents show only the array. The single object is assumed from its sibling operations.
      x-unverified: The documents show only the array. The single object is assumed from its sibling operations.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CompositeIndex'
              examples:
                documented:
                  value:
                    - symbol: DEFIUSDT
                      time: 1589437530011
                      component: baseAsset
                      baseAssetList:
                        - baseAsset: BAL
                          quoteAsset: USDT
                          weightInQuantity: '1.04406228'
                          weightInPercentage: '0.02783900'
                        - baseAsset: BAND
                          quoteAsset: USDT
                          weightInQuantity: '3.53782729'
                          weightInPercentage: '0.03935200'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/insuranceBalance:
    get:
      operationId: listInsuranceFunds
      tags: [market-data]
      summary: Get the balances of the insurance funds.
      description: |-
        Contracts share funds in groups, and `symbol` selects the fund that covers it. This form takes no filter, and lists every row.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/InsuranceFund'
              examples:
                madeUp:
                  value:
                    - symbols: [BTCUSDT, ETHUSDT]
                      assets:
                        - asset: USDT
                          marginBalance: '750000000.25000000'
                          updateTime: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/symbolAdlRisk:
    get:
      operationId: listAdlRisks
      tags: [market-data]
      summary: Get the risk of auto-deleveraging in each contract.
      description: |-
        The ratings are renewed every 30 minutes. This form takes no filter, and lists every row.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request: {}
      parameters: []
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SymbolAdlRisk'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      adlRisk: low
                      updateTime: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/tradingSchedule:
    get:
      operationId: getTradingSchedule
      tags: [market-data]
      summary: Get the opening hours of the markets behind TradFi perpetuals.
      description: |-
        Covers seven days back and seven days forward, counted from yesterday.

        ---

        **Weight:** 5.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      responses:
        '200':
          description: The sessions of each market.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradingSchedule'
              examples:
                madeUp:
                  value:
                    updateTime: 1760000400000
                    marketSchedules:
                      EQUITY:
                        sessions:
                          - startTime: 1759996800000
                            endTime: 1760016600000
                            type: PRE_MARKET
                          - startTime: 1760016600000
                            endTime: 1760040000000
                            type: REGULAR
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/allForceOrders:
    get:
      operationId: listMarketLiquidations
      tags: [market-data]
      summary: List the liquidation orders of all accounts. Removed.
      description: |-
        The exchange stopped serving this on 2021-04-27. The liquidation streams carry such orders as they happen.

        ---

        **Weight:** 20 (assumed: none is published).

        **Unverified.** The reply follows the COIN-M documents of 2020. The parameters are assumed.
      deprecated: true
      x-status: removed
      x-unverified: The reply follows the COIN-M documents of 2020. The parameters are assumed.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight:
        assumed: 20
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most orders to return.
          schema:
            type: integer
            format: int32
            minimum: 1
      responses:
        '200':
          description: The orders that match.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarketLiquidation'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      price: '7918.33'
                      origQty: '0.014'
                      executedQty: '0.014'
                      averagePrice: '7918.33'
                      status: FILLED
                      timeInForce: IOC
                      type: LIMIT
                      side: SELL
                      time: 1568014460893
        default:
          $ref: '#/components/responses/Error'
  /futures/data/basis:
    get:
      operationId: listBasis
      tags: [market-data]
      summary: List the past gap between a contract's price and its index.
      description: |-
        A perpetual has no annualized rate. Reaches back 30 days. Without times the newest rows are returned; from a range that holds more than `limit`, the earliest.

        ---

        **Weight:** 0.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: earliest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        pair: BTCUSDT
        contractType: PERPETUAL
        period: 5m
        limit: 30
      parameters:
        - name: pair
          in: query
          required: true
          description: The underlying pair, such as BTCUSDT or BTCUSD, which its perpetual and delivery contracts share.
          schema:
            type: string
          example: BTCUSDT
        - name: contractType
          in: query
          required: true
          description: Which of the pair's contracts is meant.
          schema:
            type: string
            x-enum: ContractType
            enum: [PERPETUAL, CURRENT_QUARTER, NEXT_QUARTER]
          example: PERPETUAL
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
          example: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Basis'
              examples:
                documented:
                  value:
                    - indexPrice: '34400.15945055'
                      contractType: PERPETUAL
                      basisRate: '0.0004'
                      futuresPrice: '34414.10'
                      annualizedBasisRate: ''
                      basis: '13.94054945'
                      pair: BTCUSDT
                      timestamp: 1698742800000
        default:
          $ref: '#/components/responses/Error'
  /futures/data/delivery-price:
    get:
      operationId: listDeliveryPrices
      tags: [market-data]
      summary: List the prices at which a pair's quarterly contracts settled.
      description: |-
        The prices come as JSON numbers, unlike nearly all others.

        ---

        **Weight:** 0.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-example-request:
        pair: BTCUSDT
      parameters:
        - name: pair
          in: query
          required: true
          description: The underlying pair, such as BTCUSDT or BTCUSD, which its perpetual and delivery contracts share.
          schema:
            type: string
          example: BTCUSDT
      responses:
        '200':
          description: One row for each past delivery.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/DeliveryPrice'
              examples:
                documented:
                  value:
                    - deliveryTime: 1695945600000
                      deliveryPrice: 27103.0
                    - deliveryTime: 1688083200000
                      deliveryPrice: 30733.6
                    - deliveryTime: 1680220800000
                      deliveryPrice: 27814.2
                    - deliveryTime: 1648166400000
                      deliveryPrice: 44066.3
        default:
          $ref: '#/components/responses/Error'
  /futures/data/openInterestHist:
    get:
      operationId: listOpenInterestHistory
      tags: [market-data]
      summary: List the past size of all open positions.
      description: |-
        The size is in the base asset, and its value in the quote asset. Reaches back 30 days, and an older `startTime` is refused. Without times the newest rows are returned; from a range that holds more than `limit`, the latest.

        ---

        **Weight:** 0.

        **Quota:** 1000 requests in 5 minutes for each address.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-quotas:
        - name: openInterestHistory
          requests: 1000
          per: PT5M
          scope: address
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: latest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        symbol: BTCUSDT
        period: 5m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OpenInterestSample'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      sumOpenInterest: '80000.00000000'
                      sumOpenInterestValue: '5136000000.00000000'
                      CMCCirculatingSupply: '19900000.00000000'
                      timestamp: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /futures/data/globalLongShortAccountRatio:
    get:
      operationId: listLongShortAccountRatios
      tags: [market-data]
      summary: List how all accounts divided into long and short.
      description: |-
        Each account with a position counts once, whatever its size. Reaches back 30 days, and an older `startTime` is refused. Without times the newest rows are returned; from a range that holds more than `limit`, the latest.

        ---

        **Weight:** 0.

        **Quota:** 1000 requests in 5 minutes for each address.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-quotas:
        - name: longShortAccountRatios
          requests: 1000
          per: PT5M
          scope: address
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: latest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        symbol: BTCUSDT
        period: 5m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AccountRatio'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      longShortRatio: '1.5000'
                      longAccount: '0.6000'
                      shortAccount: '0.4000'
                      timestamp: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /futures/data/topLongShortAccountRatio:
    get:
      operationId: listTopTraderAccountRatios
      tags: [market-data]
      summary: List how the top traders' accounts divided into long and short.
      description: |-
        Top traders are the fifth of accounts with the most margin. The exchange labels it as needing an API key, but has answered without one. Reaches back 30 days, and an older `startTime` is refused. Without times the newest rows are returned; from a range that holds more than `limit`, the latest.

        ---

        **Weight:** 1 (assumed: none is published).

        **Quota:** 1000 requests in 5 minutes for each address.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security:
        - apiKey: []
        - {}
      x-security-type: MARKET_DATA
      x-changes-state: false
      x-weight:
        assumed: 1
      x-quotas:
        - name: topTraderAccountRatios
          requests: 1000
          per: PT5M
          scope: address
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: latest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        symbol: BTCUSDT
        period: 5m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AccountRatio'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      longShortRatio: '1.5000'
                      longAccount: '0.6000'
                      shortAccount: '0.4000'
                      timestamp: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /futures/data/topLongShortPositionRatio:
    get:
      operationId: listTopTraderPositionRatios
      tags: [market-data]
      summary: List how the top traders' positions divided into long and short.
      description: |-
        Top traders are the fifth of accounts with the most margin. The exchange labels it as needing an API key, but has answered without one. Reaches back 30 days, and an older `startTime` is refused. Without times the newest rows are returned; from a range that holds more than `limit`, the latest.

        ---

        **Weight:** 0.

        **Quota:** 1000 requests in 5 minutes for each address.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security:
        - apiKey: []
        - {}
      x-security-type: MARKET_DATA
      x-changes-state: false
      x-weight: 0
      x-quotas:
        - name: topTraderPositionRatios
          requests: 1000
          per: PT5M
          scope: address
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: latest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        symbol: BTCUSDT
        period: 5m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UsdmPositionRatio'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      longShortRatio: '1.5000'
                      longAccount: '0.6000'
                      shortAccount: '0.4000'
                      timestamp: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /futures/data/takerlongshortRatio:
    get:
      operationId: listTakerRatios
      tags: [market-data]
      summary: List how much takers bought and sold.
      description: |-
        Volumes are in the base asset. Reaches back 30 days, and an older `startTime` is refused. Without times the newest rows are returned; from a range that holds more than `limit`, the latest.

        ---

        **Weight:** 0.

        **Quota:** 1000 requests in 5 minutes for each address.

        **History.** It goes back 30 days.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 0
      x-quotas:
        - name: takerRatios
          requests: 1000
          per: PT5M
          scope: address
      x-paging:
        timeField: timestamp
        key: [timestamp]
        step: period
        keeps: latest
        retention: P30D
      x-errors: [-1130]
      x-example-request:
        symbol: BTCUSDT
        period: 5m
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: period
          in: query
          required: true
          description: The time between two rows.
          schema:
            type: string
            x-enum: StatisticsPeriod
            enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
          example: 5m
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            minimum: 1
            maximum: 500
            default: 30
      responses:
        '200':
          description: The rows, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TakerRatio'
              examples:
                madeUp:
                  value:
                    - buySellRatio: '1.2500'
                      buyVol: '250.0000'
                      sellVol: '200.0000'
                      timestamp: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/order:
    post:
      operationId: placeOrder
      tags: [trade]
      summary: Place a limit or market order
      description: |-
        A limit order needs a time in force, a quantity, and a price or a price match. A market order needs a quantity. In hedge mode, give the position side and leave out reduceOnly. Stops, take-profits and trailing stops are refused with -4120: send them to placeAlgoOrder.

        If the reply is lost, the order may exist. Look it up by its client id before sending it again: once an order has ended, the same id places a second one. The reply has no average price or filled value.

        ---

        **Weight:** 0.

        **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - If `type` is `LIMIT`, give `timeInForce` and `quantity`.
        - If `type` is `LIMIT`, give `price` or `priceMatch`.
        - If `type` is `MARKET`, give `quantity`.
        - Give at most one of `price` and `priceMatch`.
        - If `timeInForce` is `GTD`, give `goodTillDate`.
        - If `positionSide` is `LONG` or `SHORT`, do not set `reduceOnly` to `true`.

        **Known errors**

        - `-1008` REQUEST_THROTTLED: The exchange is overloaded and turned the request away.
        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-2010` NEW_ORDER_REJECTED: The matching engine refused the order.
        - `-2019` MARGIN_NOT_SUFFICIENT: There is not enough free margin for the order.
        - `-2022` REDUCE_ONLY_REJECT: The reduce-only order would not reduce a position.
        - `-2025` MAX_OPEN_ORDER_EXCEEDED: The symbol has as many open orders as the account may have.
        - `-2027` MAX_LEVERAGE_RATIO: The position would be larger than this leverage allows.
        - `-4003` QTY_LESS_THAN_ZERO: The quantity is not positive.
        - `-4005` QTY_GREATER_THAN_MAX_QTY: The quantity is above the symbol's maximum.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4016` PRICE_HIGHER_THAN_MULTIPLIER_UP: The price is too far above the mark price.
        - `-4023` QTY_NOT_INCREASED_BY_STEP_SIZE: The quantity is not a multiple of the step size.
        - `-4024` PRICE_LOWER_THAN_MULTIPLIER_DOWN: The price is too far below the mark price.
        - `-4061` POSITION_SIDE_NOT_MATCH: positionSide does not fit the account's position mode.
        - `-4116` DUPLICATED_CLIENT_ORDER_ID: An open order already has this client order id.
        - `-4120` STOP_ORDER_SWITCH_ALGO: Conditional orders are not accepted by this operation.
        - `-4131` MARKET_ORDER_REJECT: The best opposite price is too far from the mark price for a market order.
        - `-4164` MIN_NOTIONAL: The order's value is below the symbol's minimum.
        - `-4400` TRADING_QUANTITATIVE_RULE: The account broke the quantitative trading rules, and may only reduce positions for now.
        - `-5021` FOK_ORDER_REJECT: The fill-or-kill order could not be filled in full at once.
        - `-5022` GTX_ORDER_REJECT: The post-only order would have traded at once.
        - `-5028` ME_RECVWINDOW_REJECT: The request's recvWindow had run out by the time it reached the matching engine.
        - `-5040` FUTURE_GOOD_TILL_DATE: goodTillDate is too near or too far.
        - `-5041` BBO_ORDER_REJECT: The book has no level at the depth that priceMatch asks for.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 0
      x-order-cost:
        per10Seconds: 1
        perMinute: 1
      x-order-action: place
      x-checks-window-twice: true
      x-rules:
        - when:
            type: [LIMIT]
          require: [timeInForce, quantity]
        - when:
            type: [LIMIT]
          requireOneOf: [price, priceMatch]
        - when:
            type: [MARKET]
          require: [quantity]
        - atMostOneOf: [price, priceMatch]
        - when:
            timeInForce: [GTD]
          require: [goodTillDate]
        - when:
            positionSide: [LONG, SHORT]
            reduceOnly: ['true']
          forbid: [reduceOnly]
      x-errors: [-1008, -1111, -2010, -2019, -2022, -2025, -2027, -4003, -4005, -4014, -4016, -4023, -4024, -4061, -4116,
        -4120, -4131, -4164, -4400, -5021, -5022, -5028, -5040, -5041]
      x-example-request:
        symbol: BTCUSDT
        side: BUY
        type: LIMIT
        timeInForce: GTC
        quantity: '0.010'
        price: '60000.0'
        newClientOrderId: grid-17
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: side
          in: query
          required: true
          description: Whether to buy or sell.
          schema:
            type: string
            enum: [BUY, SELL]
            x-enum: Side
          example: BUY
        - name: positionSide
          in: query
          description: The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
          schema:
            type: string
            enum: [BOTH, LONG, SHORT]
            x-enum: PositionSide
            default: BOTH
        - name: type
          in: query
          required: true
          description: How to execute. For a stop, take-profit or trailing stop, use placeAlgoOrder.
          schema:
            type: string
            enum: [LIMIT, MARKET]
            x-enum: OrderType
          example: LIMIT
        - name: timeInForce
          in: query
          description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
          schema:
            type: string
            enum: [GTC, IOC, FOK, GTX, GTD, RPI]
            x-enum: TimeInForce
          example: GTC
        - name: reduceOnly
          in: query
          description: Whether the order may only shrink a position. Do not send it in hedge mode.
          schema:
            type: string
            format: boolean-string
            default: 'false'
        - name: quantity
          in: query
          description: 'The size to trade: in the base asset on USD-M, in contracts on COIN-M. It must fit the lot size filter.'
          schema:
            type: string
            format: decimal-string
          example: '0.010'
        - name: price
          in: query
          description: The limit price, in the quote asset. It must be a multiple of the tick size.
          schema:
            type: string
            format: decimal-string
          example: '60000.0'
        - name: newClientOrderId
          x-name: clientOrderId
          in: query
          x-client-id: true
          description: Your id for the order, by which to find it if the reply is lost. It need only be unique among open
            orders, so it does not make a second attempt safe. The exchange makes one up if it is left out.
          schema:
            type: string
            pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
          example: grid-17
        - name: newOrderRespType
          x-name: responseType
          in: query
          description: 'When to answer: ACK on acceptance, or RESULT with the final state of an order that ends at once, such
            as a market order.'
          schema:
            type: string
            enum: [ACK, RESULT]
            x-enum: OrderResponseType
            default: ACK
        - name: priceMatch
          in: query
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
          schema:
            type: string
            enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
            x-enum: PriceMatch
        - name: selfTradePreventionMode
          in: query
          description: Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD.
          schema:
            type: string
            enum: [EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
            x-enum: SelfTradePreventionMode
            default: EXPIRE_MAKER
        - name: goodTillDate
          in: query
          description: When a GTD order expires, in epoch milliseconds, cut to whole seconds. It must be more than 10 minutes
            away, and before the last second of the year 9999.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The order as it was accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    clientOrderId: grid-17
                    cumQty: '0'
                    executedQty: '0'
                    orderId: 4071
                    origQty: '0.010'
                    price: '60000.0'
                    reduceOnly: false
                    side: BUY
                    positionSide: BOTH
                    status: NEW
                    stopPrice: '0'
                    closePosition: false
                    symbol: BTCUSDT
                    timeInForce: GTC
                    type: LIMIT
                    origType: LIMIT
                    updateTime: 1760000000123
                    workingType: CONTRACT_PRICE
                    priceProtect: false
                    priceMatch: NONE
                    selfTradePreventionMode: EXPIRE_MAKER
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
    put:
      operationId: modifyOrder
      tags: [trade]
      summary: Change the price or size of an open limit order
      description: |-
        Name the order by either id; the exchange's wins if you give both. Send both price and quantity, even if one stays the same. The order keeps its ids and goes to the back of the queue. A change that breaks a filter is refused, and leaves the order as it was.

        The order is cancelled instead if the new quantity is no more than what has traded, or if it is GTX and the new price would cross the book. One order can be modified fewer than 10,000 times. The reply has no average price or filled value.

        ---

        **Weight:** 0.

        **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - Give `orderId` or `origClientOrderId`.
        - Give `price` or `priceMatch`.

        **Known errors**

        - `-1102` MANDATORY_PARAM_EMPTY_OR_MALFORMED: A required parameter is missing, empty or malformed.
        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-2013` NO_SUCH_ORDER: The exchange found no such order.
        - `-2019` MARGIN_NOT_SUFFICIENT: There is not enough free margin for the order.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4023` QTY_NOT_INCREASED_BY_STEP_SIZE: The quantity is not a multiple of the step size.
        - `-5024` MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON: The order cannot be modified because its symbol is not trading.
        - `-5025` LIMIT_ORDER_ONLY: Only LIMIT orders can be modified.
        - `-5026` EXCEED_MAX_MODIFY_ORDER_LIMIT: The order has been modified as often as is allowed.
        - `-5027` SAME_ORDER: The modification would change nothing.
        - `-5029` MODIFICATION_MIN_NOTIONAL: The modification would take the order's value below the symbol's minimum.
        - `-5043` EXISTING_PENDING_MODIFICATION: An earlier modification of the order is still being applied.
        - `-5047` NOT_REDUCE_ONLY_ORDER: reduceOnly was sent for an order that is not reduce-only.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 0
      x-order-cost:
        per10Seconds: 1
        perMinute: 1
      x-order-action: modify
      x-checks-window-twice: true
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
        - requireOneOf: [price, priceMatch]
      x-errors: [-1102, -1111, -2013, -2019, -4014, -4023, -5024, -5025, -5026, -5027, -5029, -5043, -5047]
      x-example-request:
        symbol: BTCUSDT
        orderId: 4071
        side: BUY
        quantity: '0.010'
        price: '60100.0'
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: The exchange's id of the order.
          schema:
            type: integer
            format: int64
          example: 4071
        - name: origClientOrderId
          x-name: clientOrderId
          in: query
          description: Your id of the order.
          schema:
            type: string
        - name: side
          in: query
          required: true
          description: The side that the order already has. It cannot be changed.
          schema:
            type: string
            enum: [BUY, SELL]
            x-enum: Side
          example: BUY
        - name: quantity
          in: query
          required: true
          description: 'The new whole size, counting what has already traded: in the base asset on USD-M, in contracts on
            COIN-M. Send it even if it stays the same.'
          schema:
            type: string
            format: decimal-string
          example: '0.010'
        - name: price
          in: query
          description: The new limit price, in the quote asset. Send it even if it stays the same.
          x-unverified: The exchange calls the price mandatory, yet also forbids it beside priceMatch. Either is let through
            here.
          schema:
            type: string
            format: decimal-string
          example: '60100.0'
        - name: priceMatch
          in: query
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
          schema:
            type: string
            enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
            x-enum: PriceMatch
        - name: modifyId
          in: query
          description: A tag of your own for this modification. The exchange echoes it, and does not check that it is unique.
          schema:
            type: integer
            format: int64
        - name: reduceOnly
          in: query
          description: True skips the minimum notional check for an order that is already reduce-only, and is refused for
            any other. It never changes the flag.
          schema:
            type: string
            format: boolean-string
            default: 'false'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The order after the change.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    orderId: 4071
                    symbol: BTCUSDT
                    pair: BTCUSDT
                    status: NEW
                    clientOrderId: grid-17
                    price: '60100.0'
                    origQty: '0.010'
                    executedQty: '0'
                    cumQty: '0'
                    timeInForce: GTC
                    type: LIMIT
                    reduceOnly: false
                    closePosition: false
                    side: BUY
                    positionSide: BOTH
                    stopPrice: '0'
                    workingType: CONTRACT_PRICE
                    priceProtect: false
                    origType: LIMIT
                    priceMatch: NONE
                    selfTradePreventionMode: EXPIRE_MAKER
                    goodTillDate: 0
                    updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
    get:
      operationId: getOrder
      tags: [trade]
      summary: Look up one order, open or ended
      description: |-
        Name the order by either id. An order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill. Just after an order was sent, -2013 does not prove that it failed. Conditional orders need getAlgoOrder.

        ---

        **Weight:** 1.

        **Rules**

        - Give `orderId` or `origClientOrderId`.

        **Known errors**

        - `-2013` NO_SUCH_ORDER: The exchange found no such order.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-order-retention:
        filled: P90D
        unfilled: P3D
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
      x-errors: [-2013]
      x-example-request:
        symbol: BTCUSDT
        orderId: 4071
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: The exchange's id of the order.
          schema:
            type: integer
            format: int64
          example: 4071
        - name: origClientOrderId
          x-name: clientOrderId
          in: query
          description: Your id of the order.
          schema:
            type: string
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The order as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    avgPrice: '0'
                    clientOrderId: grid-17
                    cumQuote: '0'
                    executedQty: '0'
                    orderId: 4071
                    origQty: '0.010'
                    origType: LIMIT
                    price: '60000.0'
                    reduceOnly: false
                    side: BUY
                    positionSide: BOTH
                    status: NEW
                    stopPrice: '0'
                    closePosition: false
                    symbol: BTCUSDT
                    time: 1760000000123
                    timeInForce: GTC
                    type: LIMIT
                    updateTime: 1760000000123
                    workingType: CONTRACT_PRICE
                    priceProtect: false
                    priceMatch: NONE
                    selfTradePreventionMode: EXPIRE_MAKER
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
    delete:
      operationId: cancelOrder
      tags: [trade]
      summary: Cancel an open order
      description: |-
        Name the order by either id. -2011 means that no such order is open: it may have filled, or not have arrived yet. Conditional orders need cancelAlgoOrder. The reply has no average price or filled value.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - Give `orderId` or `origClientOrderId`.

        **Known errors**

        - `-2011` CANCEL_REJECTED: The cancel was refused, usually because the order is not open.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-order-action: cancel
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
      x-errors: [-2011]
      x-example-request:
        symbol: BTCUSDT
        orderId: 4071
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: The exchange's id of the order.
          schema:
            type: integer
            format: int64
          example: 4071
        - name: origClientOrderId
          x-name: clientOrderId
          in: query
          description: Your id of the order.
          schema:
            type: string
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The cancelled order, with what it had traded.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    clientOrderId: grid-17
                    cumQty: '0'
                    executedQty: '0'
                    orderId: 4071
                    origQty: '0.010'
                    price: '60000.0'
                    reduceOnly: false
                    side: BUY
                    positionSide: BOTH
                    status: CANCELED
                    stopPrice: '0'
                    closePosition: false
                    symbol: BTCUSDT
                    timeInForce: GTC
                    origType: LIMIT
                    type: LIMIT
                    updateTime: 1760000000123
                    workingType: CONTRACT_PRICE
                    priceProtect: false
                    priceMatch: NONE
                    selfTradePreventionMode: EXPIRE_MAKER
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/order/test:
    post:
      operationId: testOrder
      tags: [trade]
      summary: Check an order without placing it
      description: |-
        Runs the checks on the parameters and the signature. Nothing reaches the matching engine, so a real order can still be refused.

        ---

        **Weight:** 1 (assumed: none is published).

        **Rules**

        - If `type` is `LIMIT`, give `timeInForce` and `quantity`.
        - If `type` is `LIMIT`, give `price` or `priceMatch`.
        - If `type` is `MARKET`, give `quantity`.
        - Give at most one of `price` and `priceMatch`.
        - If `timeInForce` is `GTD`, give `goodTillDate`.
        - If `positionSide` is `LONG` or `SHORT`, do not set `reduceOnly` to `true`.

        **Known errors**

        - `-1008` REQUEST_THROTTLED: The exchange is overloaded and turned the request away.
        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4023` QTY_NOT_INCREASED_BY_STEP_SIZE: The quantity is not a multiple of the step size.

        **Unverified.** No weight is published. The parameters of conditional orders are still listed here, but whether those types pass is not known.
      x-unverified: No weight is published. The parameters of conditional orders are still listed here, but whether those
        types pass is not known.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: false
      x-weight:
        assumed: 1
      x-rules:
        - when:
            type: [LIMIT]
          require: [timeInForce, quantity]
        - when:
            type: [LIMIT]
          requireOneOf: [price, priceMatch]
        - when:
            type: [MARKET]
          require: [quantity]
        - atMostOneOf: [price, priceMatch]
        - when:
            timeInForce: [GTD]
          require: [goodTillDate]
        - when:
            positionSide: [LONG, SHORT]
            reduceOnly: ['true']
          forbid: [reduceOnly]
      x-errors: [-1008, -1111, -4014, -4023]
      x-example-request:
        symbol: BTCUSDT
        side: BUY
        type: LIMIT
        timeInForce: GTC
        quantity: '0.010'
        price: '60000.0'
        newClientOrderId: grid-17
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: side
          in: query
          required: true
          description: Whether to buy or sell.
          schema:
            type: string
            enum: [BUY, SELL]
            x-enum: Side
          example: BUY
        - name: positionSide
          in: query
          description: The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
          schema:
            type: string
            enum: [BOTH, LONG, SHORT]
            x-enum: PositionSide
            default: BOTH
        - name: type
          in: query
          required: true
          description: How the order would execute.
          schema:
            type: string
            enum: [LIMIT, MARKET, STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
            x-enum: OrderType
          example: LIMIT
        - name: reduceOnly
          in: query
          description: Whether the order may only shrink a position. Do not send it in hedge mode.
          schema:
            type: string
            format: boolean-string
            default: 'false'
        - name: quantity
          in: query
          description: 'The size to trade: in the base asset on USD-M, in contracts on COIN-M. It must fit the lot size filter.'
          schema:
            type: string
            format: decimal-string
          example: '0.010'
        - name: price
          in: query
          description: The limit price, in the quote asset. It must be a multiple of the tick size.
          schema:
            type: string
            format: decimal-string
          example: '60000.0'
        - name: newClientOrderId
          x-name: clientOrderId
          in: query
          description: The id that the order would have.
          schema:
            type: string
            pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
          example: grid-17
        - name: stopPrice
          in: query
          description: The price that fires a conditional order, in the quote asset.
          schema:
            type: string
            format: decimal-string
        - name: closePosition
          in: query
          description: Whether to close the whole position on triggering, in place of a quantity. For STOP_MARKET and TAKE_PROFIT_MARKET
            only.
          schema:
            type: string
            format: boolean-string
        - name: activationPrice
          in: query
          description: The price at which a trailing stop starts to follow the market, in the quote asset.
          schema:
            type: string
            format: decimal-string
        - name: callbackRate
          in: query
          description: The retreat from the best price that fires a trailing stop, in percent. The exchange checks the range,
            published here as 0.1 to 5.
          schema:
            type: string
            format: decimal-string
        - name: timeInForce
          in: query
          description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
          schema:
            type: string
            enum: [GTC, IOC, FOK, GTX, GTD, RPI]
            x-enum: TimeInForce
          example: GTC
        - name: workingType
          in: query
          description: The price that the trigger watches.
          schema:
            type: string
            enum: [MARK_PRICE, CONTRACT_PRICE]
            x-enum: WorkingType
            default: CONTRACT_PRICE
        - name: priceProtect
          in: query
          description: Whether to hold the trigger back while the mark and last prices differ by more than the contract's
            `triggerProtect`.
          schema:
            type: string
            format: boolean-string
            default: 'false'
        - name: newOrderRespType
          x-name: responseType
          in: query
          description: 'When to answer: ACK on acceptance, or RESULT with the final state of an order that ends at once, such
            as a market order.'
          schema:
            type: string
            enum: [ACK, RESULT]
            x-enum: OrderResponseType
            default: ACK
        - name: priceMatch
          in: query
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
          schema:
            type: string
            enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
            x-enum: PriceMatch
        - name: selfTradePreventionMode
          in: query
          description: Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD.
          schema:
            type: string
            enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
            x-enum: SelfTradePreventionMode
        - name: goodTillDate
          in: query
          description: When a GTD order expires, in epoch milliseconds, cut to whole seconds. It must be more than 10 minutes
            away, and before the last second of the year 9999.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The order passed the checks.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestedOrder'
              examples:
                documented:
                  value: {}
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/batchOrders:
    post:
      operationId: placeOrders
      tags: [trade]
      summary: Place up to five orders at once
      description: |-
        Each order follows the rules of placeOrder, so conditional types are refused. The items run concurrently, and each succeeds or fails by itself. The results keep the order of the request, so check every one, even when the call succeeds.

        If the reply is lost, any of the orders may exist. Look each up by its client id before sending it again.

        ---

        **Weight:** 5.

        **Order cost:** 5 of the 10-second limit, 1 of the 1-minute limit.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1008` REQUEST_THROTTLED: The exchange is overloaded and turned the request away.
        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-2010` NEW_ORDER_REJECTED: The matching engine refused the order.
        - `-2019` MARGIN_NOT_SUFFICIENT: There is not enough free margin for the order.
        - `-2022` REDUCE_ONLY_REJECT: The reduce-only order would not reduce a position.
        - `-2025` MAX_OPEN_ORDER_EXCEEDED: The symbol has as many open orders as the account may have.
        - `-2027` MAX_LEVERAGE_RATIO: The position would be larger than this leverage allows.
        - `-4003` QTY_LESS_THAN_ZERO: The quantity is not positive.
        - `-4005` QTY_GREATER_THAN_MAX_QTY: The quantity is above the symbol's maximum.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4016` PRICE_HIGHER_THAN_MULTIPLIER_UP: The price is too far above the mark price.
        - `-4023` QTY_NOT_INCREASED_BY_STEP_SIZE: The quantity is not a multiple of the step size.
        - `-4024` PRICE_LOWER_THAN_MULTIPLIER_DOWN: The price is too far below the mark price.
        - `-4061` POSITION_SIDE_NOT_MATCH: positionSide does not fit the account's position mode.
        - `-4082` INVALID_BATCH_PLACE_ORDER_SIZE: The batch is empty or holds too many orders.
        - `-4083` PLACE_BATCH_ORDERS_FAIL: Placing the batch failed as a whole, without a result for each order.
        - `-4116` DUPLICATED_CLIENT_ORDER_ID: An open order already has this client order id.
        - `-4120` STOP_ORDER_SWITCH_ALGO: Conditional orders are not accepted by this operation.
        - `-4131` MARKET_ORDER_REJECT: The best opposite price is too far from the mark price for a market order.
        - `-4164` MIN_NOTIONAL: The order's value is below the symbol's minimum.
        - `-4400` TRADING_QUANTITATIVE_RULE: The account broke the quantitative trading rules, and may only reduce positions for now.
        - `-5021` FOK_ORDER_REJECT: The fill-or-kill order could not be filled in full at once.
        - `-5022` GTX_ORDER_REJECT: The post-only order would have traded at once.
        - `-5028` ME_RECVWINDOW_REJECT: The request's recvWindow had run out by the time it reached the matching engine.
        - `-5040` FUTURE_GOOD_TILL_DATE: goodTillDate is too near or too far.
        - `-5041` BBO_ORDER_REJECT: The book has no level at the depth that priceMatch asks for.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 5
      x-order-cost:
        per10Seconds: 5
        perMinute: 1
      x-order-action: place
      x-checks-window-twice: true
      x-errors: [-1008, -1111, -2010, -2019, -2022, -2025, -2027, -4003, -4005, -4014, -4016, -4023, -4024, -4061, -4082,
        -4083, -4116, -4120, -4131, -4164, -4400, -5021, -5022, -5028, -5040, -5041]
      x-example-request:
        batchOrders: '[{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"60000.0","newClientOrderId":"grid-17"},{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"59900.0","newClientOrderId":"grid-18"}]'
      parameters:
        - name: batchOrders
          x-name: orders
          in: query
          required: true
          x-json-array:
            maxItems: 5
            items:
              $ref: '#/components/schemas/NewOrder'
          description: |-
            The orders, as one JSON array.

            ---

            A JSON array of up to 5 objects.

            **Fields of an item**

            - `symbol` (string, required): The contract, such as BTCUSDT or BTCUSD_PERP.
            - `side` (`BUY` or `SELL`, required): Whether to buy or sell.
            - `positionSide` (`BOTH`, `LONG` or `SHORT`): The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
            - `type` (`LIMIT` or `MARKET`, required): How to execute. For a stop, take-profit or trailing stop, use placeAlgoOrder.
            - `timeInForce` (`GTC`, `IOC`, `FOK`, `GTX`, `GTD` or `RPI`): How long a limit order may wait in the book. GTD and RPI are for USD-M only.
            - `reduceOnly` (boolean in a string): Whether the order may only shrink a position. Do not send it in hedge mode.
            - `quantity` (decimal in a string): The size to trade: in the base asset on USD-M, in contracts on COIN-M. It must fit the lot size filter.
            - `price` (decimal in a string): The limit price, in the quote asset. It must be a multiple of the tick size.
            - `newClientOrderId` (string): Your id for the order, by which to find it if the reply is lost. It need only be unique among open orders, so it does not make a second attempt safe. The exchange makes one up if it is left out.
            - `newOrderRespType` (`ACK` or `RESULT`): When to answer: ACK on acceptance, or RESULT with the final state of an order that ends at once, such as a market order.
            - `priceMatch` (`OPPONENT`, `OPPONENT_5`, `OPPONENT_10`, `OPPONENT_20`, `QUEUE`, `QUEUE_5`, `QUEUE_10` or `QUEUE_20`): Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were suspended on 2025-10-23, with no end announced.
            - `selfTradePreventionMode` (`NONE`, `EXPIRE_TAKER`, `EXPIRE_BOTH` or `EXPIRE_MAKER`): Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD. USD-M does not list NONE.
            - `goodTillDate` (epoch milliseconds): When a GTD order expires, in epoch milliseconds, cut to whole seconds. It must be more than 10 minutes away, and before the last second of the year 9999.
            - `stopPrice` (decimal in a string): Obsolete: it served the conditional types, which now go to placeAlgoOrder.
            - `activationPrice` (decimal in a string): Obsolete: it served the conditional types, which now go to placeAlgoOrder.
            - `callbackRate` (decimal in a string): Obsolete: it served the conditional types, which now go to placeAlgoOrder.
            - `workingType` (`MARK_PRICE` or `CONTRACT_PRICE`): Obsolete: it served the conditional types, which now go to placeAlgoOrder.
            - `priceProtect` (boolean in a string): Obsolete: it served the conditional types, which now go to placeAlgoOrder.

            **Rules**

            - If `type` is `LIMIT`, give `timeInForce` and `quantity`.
            - If `type` is `LIMIT`, give `price` or `priceMatch`.
            - If `type` is `MARKET`, give `quantity`.
            - Give at most one of `price` and `priceMatch`.
            - If `timeInForce` is `GTD`, give `goodTillDate`.
            - If `positionSide` is `LONG` or `SHORT`, do not set `reduceOnly` to `true`.
          schema:
            type: string
          example: '[{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"60000.0","newClientOrderId":"grid-17"},{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"59900.0","newClientOrderId":"grid-18"}]'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: For each order, the accepted order or the reason for refusing it.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderResult'
              examples:
                madeUp:
                  value:
                    - clientOrderId: grid-17
                      cumQty: '0'
                      executedQty: '0'
                      orderId: 4071
                      origQty: '0.010'
                      price: '60000.0'
                      reduceOnly: false
                      side: BUY
                      positionSide: BOTH
                      status: NEW
                      stopPrice: '0'
                      closePosition: false
                      symbol: BTCUSDT
                      timeInForce: GTC
                      type: LIMIT
                      origType: LIMIT
                      updateTime: 1760000000123
                      workingType: CONTRACT_PRICE
                      priceProtect: false
                      priceMatch: NONE
                      selfTradePreventionMode: EXPIRE_MAKER
                      goodTillDate: 0
                    - code: -2019
                      msg: Margin is insufficient.
        default:
          $ref: '#/components/responses/Error'
    put:
      operationId: modifyOrders
      tags: [trade]
      summary: Change up to five open limit orders at once
      description: |-
        Each change follows the rules of modifyOrder. The items run concurrently, and each succeeds or fails by itself. The results keep the order of the request, so check every one, even when the call succeeds.

        ---

        **Weight:** 5.

        **Order cost:** 5 of the 10-second limit, 1 of the 1-minute limit.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1102` MANDATORY_PARAM_EMPTY_OR_MALFORMED: A required parameter is missing, empty or malformed.
        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-2013` NO_SUCH_ORDER: The exchange found no such order.
        - `-2019` MARGIN_NOT_SUFFICIENT: There is not enough free margin for the order.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4023` QTY_NOT_INCREASED_BY_STEP_SIZE: The quantity is not a multiple of the step size.
        - `-5024` MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON: The order cannot be modified because its symbol is not trading.
        - `-5025` LIMIT_ORDER_ONLY: Only LIMIT orders can be modified.
        - `-5026` EXCEED_MAX_MODIFY_ORDER_LIMIT: The order has been modified as often as is allowed.
        - `-5027` SAME_ORDER: The modification would change nothing.
        - `-5029` MODIFICATION_MIN_NOTIONAL: The modification would take the order's value below the symbol's minimum.
        - `-5043` EXISTING_PENDING_MODIFICATION: An earlier modification of the order is still being applied.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 5
      x-order-cost:
        per10Seconds: 5
        perMinute: 1
      x-order-action: modify
      x-checks-window-twice: true
      x-errors: [-1102, -1111, -2013, -2019, -4014, -4023, -5024, -5025, -5026, -5027, -5029, -5043]
      x-example-request:
        batchOrders: '[{"symbol":"BTCUSDT","orderId":4071,"side":"BUY","quantity":"0.010","price":"60100.0"},{"symbol":"BTCUSDT","orderId":4072,"side":"BUY","quantity":"0.010","price":"60100.0"}]'
      parameters:
        - name: batchOrders
          x-name: changes
          in: query
          required: true
          x-json-array:
            maxItems: 5
            items:
              $ref: '#/components/schemas/OrderModification'
          description: |-
            The modifications, as one JSON array.

            ---

            A JSON array of up to 5 objects.

            **Fields of an item**

            - `orderId` (integer): The exchange's id of the order.
            - `origClientOrderId` (string): Your id of the order.
            - `symbol` (string, required): The contract, such as BTCUSDT or BTCUSD_PERP.
            - `side` (`BUY` or `SELL`, required): The side that the order already has. It cannot be changed.
            - `quantity` (decimal in a string, required): The new whole size, counting what has already traded: in the base asset on USD-M, in contracts on COIN-M. Send it even if it stays the same.
            - `price` (decimal in a string): The new limit price, in the quote asset. Send it even if it stays the same.
            - `priceMatch` (`OPPONENT`, `OPPONENT_5`, `OPPONENT_10`, `OPPONENT_20`, `QUEUE`, `QUEUE_5`, `QUEUE_10` or `QUEUE_20`): Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were suspended on 2025-10-23, with no end announced.
            - `modifyId` (integer): A tag of your own for this modification. The exchange echoes it, and does not check that it is unique.

            **Rules**

            - Give `orderId` or `origClientOrderId`.
            - Give `price` or `priceMatch`.
          schema:
            type: string
          example: '[{"symbol":"BTCUSDT","orderId":4071,"side":"BUY","quantity":"0.010","price":"60100.0"},{"symbol":"BTCUSDT","orderId":4072,"side":"BUY","quantity":"0.010","price":"60100.0"}]'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: For each change, the order after it or the reason for refusing it.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderResult'
              examples:
                madeUp:
                  value:
                    - orderId: 4071
                      symbol: BTCUSDT
                      pair: BTCUSDT
                      status: NEW
                      clientOrderId: grid-17
                      price: '60100.0'
                      origQty: '0.010'
                      executedQty: '0'
                      cumQty: '0'
                      timeInForce: GTC
                      type: LIMIT
                      reduceOnly: false
                      closePosition: false
                      side: BUY
                      positionSide: BOTH
                      stopPrice: '0'
                      workingType: CONTRACT_PRICE
                      priceProtect: false
                      origType: LIMIT
                      priceMatch: NONE
                      selfTradePreventionMode: EXPIRE_MAKER
                      goodTillDate: 0
                      updateTime: 1760000000123
                    - code: -2013
                      msg: Order does not exist.
        default:
          $ref: '#/components/responses/Error'
    delete:
      operationId: cancelOrders
      tags: [trade]
      summary: Cancel up to ten orders of one contract
      description: |-
        Name the orders by the exchange's ids or by yours. Each cancellation succeeds or fails by itself, so check every result, even when the call succeeds.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - Give `orderIdList` or `origClientOrderIdList`.

        **Known errors**

        - `-1130` INVALID_PARAMETER: A parameter has a value that is not allowed.
        - `-2011` CANCEL_REJECTED: The cancel was refused, usually because the order is not open.
        - `-4032` EXCEED_MAX_CANCEL_ORDER_SIZE: The batch names too many orders to cancel.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-order-action: cancel
      x-rules:
        - requireOneOf: [orderIdList, origClientOrderIdList]
      x-errors: [-1130, -2011, -4032]
      x-example-request:
        symbol: BTCUSDT
        orderIdList: '[4071,4072]'
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderIdList
          x-name: orderIds
          in: query
          x-json-array:
            maxItems: 10
            items:
              type: integer
              format: int64
          description: |-
            The exchange's ids of the orders, as a JSON array such as `[11,12]`.

            ---

            A JSON array of up to 10 integers.
          schema:
            type: string
          example: '[4071,4072]'
        - name: origClientOrderIdList
          x-name: clientOrderIds
          in: query
          x-json-array:
            maxItems: 10
            items:
              type: string
          description: |-
            Your ids of the orders, as a JSON array such as `["a","b"]`.

            ---

            A JSON array of up to 10 strings.
          schema:
            type: string
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: For each id, the cancelled order or the reason for failing.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderResult'
              examples:
                madeUp:
                  value:
                    - clientOrderId: grid-17
                      cumQty: '0'
                      executedQty: '0'
                      orderId: 4071
                      origQty: '0.010'
                      price: '60000.0'
                      reduceOnly: false
                      side: BUY
                      positionSide: BOTH
                      status: CANCELED
                      stopPrice: '0'
                      closePosition: false
                      symbol: BTCUSDT
                      timeInForce: GTC
                      origType: LIMIT
                      type: LIMIT
                      updateTime: 1760000000123
                      workingType: CONTRACT_PRICE
                      priceProtect: false
                      priceMatch: NONE
                      selfTradePreventionMode: EXPIRE_MAKER
                      goodTillDate: 0
                    - code: -2011
                      msg: Unknown order sent.
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/allOpenOrders:
    delete:
      operationId: cancelAllOrders
      tags: [trade]
      summary: Cancel all open orders of one contract
      description: |-
        Conditional orders that have not triggered stay in place: cancelAllAlgoOrders removes those. The reply does not say which orders were cancelled.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-2012` CANCEL_ALL_FAIL: Cancelling the orders failed. Some of them may have been cancelled.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-order-action: cancel-all
      x-errors: [-1121, -2012]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The orders were cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                madeUp:
                  value:
                    code: 200
                    msg: The operation of cancel all open order is done.
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/countdownCancelAll:
    post:
      operationId: setCancelCountdown
      tags: [trade]
      summary: Cancel a contract's orders unless this call is repeated in time
      description: |-
        A dead man's switch. Each call replaces the contract's timer, and when the timer runs out, its open orders are cancelled. Repeat it well inside the countdown, such as every 30 seconds with a countdown of 2 minutes. The exchange looks at the timers about every 10 milliseconds.

        ---

        **Weight:** 10.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** No source says whether the timer also cancels conditional orders.
      x-unverified: No source says whether the timer also cancels conditional orders.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 10
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        countdownTime: 100000
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: countdownTime
          x-name: countdown
          in: query
          required: true
          description: How long to wait before cancelling, in milliseconds. 0 stops the timer.
          schema:
            type: integer
            format: int64
            x-duration: millis
          example: 100000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The timer as it was set.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelCountdown'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    countdownTime: '100000'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/openOrder:
    get:
      operationId: getOpenOrder
      tags: [trade]
      summary: Look up one order that is still open
      description: |-
        Name the order by either id. An order that has filled or been cancelled is reported as not existing, so use getOrder to learn what became of one.

        ---

        **Weight:** 1.

        **Rules**

        - Give `orderId` or `origClientOrderId`.

        **Known errors**

        - `-2013` NO_SUCH_ORDER: The exchange found no such order.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
      x-errors: [-2013]
      x-example-request:
        symbol: BTCUSDT
        orderId: 4071
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: The exchange's id of the order.
          schema:
            type: integer
            format: int64
          example: 4071
        - name: origClientOrderId
          x-name: clientOrderId
          in: query
          description: Your id of the order.
          schema:
            type: string
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The open order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    avgPrice: '0'
                    clientOrderId: grid-17
                    cumQuote: '0'
                    executedQty: '0'
                    orderId: 4071
                    origQty: '0.010'
                    origType: LIMIT
                    price: '60000.0'
                    reduceOnly: false
                    side: BUY
                    status: NEW
                    positionSide: BOTH
                    stopPrice: '0'
                    closePosition: false
                    symbol: BTCUSDT
                    time: 1760000000123
                    timeInForce: GTC
                    type: LIMIT
                    updateTime: 1760000000123
                    workingType: CONTRACT_PRICE
                    priceProtect: false
                    priceMatch: NONE
                    selfTradePreventionMode: EXPIRE_MAKER
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/openOrders:
    get:
      operationId: listOpenOrders
      tags: [trade]
      summary: List the open orders
      description: |-
        Conditional orders that have not triggered are left out: listOpenAlgoOrders has those. Without a symbol, the call weighs 40 times as much.

        ---

        **Weight:** 1 with `symbol`, 40 without.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        parameter: symbol
        present: 1
        absent: 40
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    - avgPrice: '0'
                      clientOrderId: grid-17
                      cumQuote: '0'
                      executedQty: '0'
                      orderId: 4071
                      origQty: '0.010'
                      origType: LIMIT
                      price: '60000.0'
                      reduceOnly: false
                      side: BUY
                      positionSide: BOTH
                      status: NEW
                      stopPrice: '0'
                      closePosition: false
                      symbol: BTCUSDT
                      time: 1760000000123
                      timeInForce: GTC
                      type: LIMIT
                      updateTime: 1760000000123
                      workingType: CONTRACT_PRICE
                      priceProtect: false
                      priceMatch: NONE
                      selfTradePreventionMode: EXPIRE_MAKER
                      goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/allOrders:
    get:
      operationId: listOrders
      tags: [trade]
      summary: List orders, open and ended
      description: |-
        Without a symbol, all contracts are searched. The range must be shorter than 7 days, and is the last 7 days if left out. An order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill. The rows can include contracts of both markets.

        ---

        **Weight:** 5.

        **History.** One request covers at most 7 days. It goes back 90 days.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1127` TIME_RANGE_TOO_LONG: The range from startTime to endTime is too long.
        - `-4165` INVALID_TIME_INTERVAL: The time range is not valid, or is too long.

        **Unverified.** Which rows a full page keeps is not documented.
      x-unverified: Which rows a full page keeps is not documented.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-paging:
        timeField: time
        key: [symbol, orderId]
        cursor:
          parameter: orderId
          field: orderId
          per: symbol
        maxWindow: P7D
        defaultWindow: P7D
        retention: P90D
        drops:
          rows: orders that were cancelled or expired without a fill
          after: P3D
      x-errors: [-1121, -1127, -4165]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          x-name: fromOrderId
          in: query
          description: Start at the order with this id, and go on to later ones.
          schema:
            type: integer
            format: int64
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 500
            maximum: 1000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    - avgPrice: '0'
                      clientOrderId: grid-17
                      cumQuote: '0'
                      cumBase: '0'
                      executedQty: '0'
                      orderId: 4071
                      origQty: '0.010'
                      origType: LIMIT
                      price: '60000.0'
                      reduceOnly: false
                      side: BUY
                      positionSide: BOTH
                      status: NEW
                      stopPrice: '0'
                      closePosition: false
                      symbol: BTCUSDT
                      pair: BTCUSDT
                      time: 1760000000123
                      timeInForce: GTC
                      type: LIMIT
                      updateTime: 1760000000123
                      workingType: CONTRACT_PRICE
                      priceProtect: false
                      priceMatch: NONE
                      selfTradePreventionMode: EXPIRE_MAKER
                      goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/orderAmendment:
    get:
      operationId: listOrderAmendments
      tags: [trade]
      summary: List the past modifications of one order
      description: |-
        Name the order by either id; the exchange's wins if you give both. Modifications are kept for 3 months.

        ---

        **Weight:** 1.

        **Rules**

        - Give `orderId` or `origClientOrderId`.

        **History.** It goes back 3 months.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-2013` NO_SUCH_ORDER: The exchange found no such order.

        **Unverified.** Which rows a full page keeps is not documented.
      x-unverified: Which rows a full page keeps is not documented.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-paging:
        timeField: time
        key: [amendmentId]
        retention: P3M
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
      x-errors: [-1121, -2013]
      x-example-request:
        symbol: BTCUSDT
        orderId: 4071
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: The exchange's id of the order.
          schema:
            type: integer
            format: int64
          example: 4071
        - name: origClientOrderId
          x-name: clientOrderId
          in: query
          description: Your id of the order.
          schema:
            type: string
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 50
            maximum: 100
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of modifications.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderAmendment'
              examples:
                madeUp:
                  value:
                    - amendmentId: 501
                      symbol: BTCUSDT
                      pair: BTCUSDT
                      orderId: 4071
                      clientOrderId: grid-17
                      time: 1760000000123
                      amendment:
                        price:
                          before: '60000.0'
                          after: '60100.0'
                        origQty:
                          before: '0.010'
                          after: '0.010'
                        count: 1
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/forceOrders:
    get:
      operationId: listForcedOrders
      tags: [trade]
      summary: List your liquidations and auto-deleveraging
      description: |-
        These are the orders with which the exchange closed your positions. They are kept for 90 days. Without a start time, the 7 days before the end time are searched. The rows can include contracts of both markets.

        ---

        **Weight:** 20 with `symbol`, 50 without.

        **History.** It goes back 90 days.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** Which rows a full page keeps is not documented.
      x-unverified: Which rows a full page keeps is not documented.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        parameter: symbol
        present: 20
        absent: 50
      x-paging:
        timeField: time
        key: [symbol, orderId]
        retention: P90D
        defaultWindow: P7D
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: autoCloseType
          in: query
          description: Only liquidations, or only auto-deleveraging. Leave it out for both.
          schema:
            type: string
            enum: [LIQUIDATION, ADL]
            x-enum: AutoCloseType
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 50
            maximum: 100
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of forced orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              examples:
                madeUp:
                  value:
                    - orderId: 4071
                      symbol: BTCUSDT
                      pair: BTCUSDT
                      status: FILLED
                      clientOrderId: autoclose-1760000000123000001
                      price: '60000.0'
                      avgPrice: '60000.0'
                      origQty: '0.010'
                      executedQty: '0.010'
                      cumQuote: '600.000'
                      cumBase: '0'
                      timeInForce: IOC
                      type: LIMIT
                      reduceOnly: false
                      closePosition: false
                      side: SELL
                      positionSide: BOTH
                      stopPrice: '0'
                      workingType: CONTRACT_PRICE
                      origType: LIMIT
                      time: 1760000000123
                      updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/userTrades:
    get:
      operationId: listFills
      tags: [trade]
      summary: List the trades of your orders
      description: |-
        The range is at most 7 days, and is the last 7 days if left out, so an empty page says nothing about earlier fills. They are kept for 3 months. The rows can include contracts of both markets.

        ---

        **Weight:** 5.

        **Rules**

        - Give at most one of `fromId` and `startTime`.
        - Give at most one of `fromId` and `endTime`.

        **History.** One request covers at most 7 days. It goes back 3 months.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1127` TIME_RANGE_TOO_LONG: The range from startTime to endTime is too long.
        - `-1128` OPTIONAL_PARAMS_BAD_COMBO: These optional parameters cannot be combined.
        - `-4165` INVALID_TIME_INTERVAL: The time range is not valid, or is too long.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-paging:
        timeField: time
        key: [symbol, id, orderId]
        cursor:
          parameter: fromId
          field: id
          per: symbol
        maxWindow: P7D
        defaultWindow: P7D
        retention: P3M
      x-rules:
        - atMostOneOf: [fromId, startTime]
        - atMostOneOf: [fromId, endTime]
      x-errors: [-1121, -1127, -1128, -4165]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: orderId
          in: query
          description: Only the fills of the order with this id. It needs a symbol.
          schema:
            type: integer
            format: int64
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: fromId
          in: query
          description: Start at the fill with this trade id. It cannot be combined with times.
          schema:
            type: integer
            format: int64
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 500
            maximum: 1000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of fills.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Fill'
              examples:
                madeUp:
                  value:
                    - buyer: true
                      commission: '0.12000000'
                      commissionAsset: USDT
                      id: 88001
                      maker: true
                      orderId: 4071
                      price: '60000.0'
                      qty: '0.010'
                      quoteQty: '600.000'
                      baseQty: '0'
                      marginAsset: USDT
                      realizedPnl: '0'
                      side: BUY
                      positionSide: BOTH
                      symbol: BTCUSDT
                      pair: BTCUSDT
                      time: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/algoOrder:
    post:
      operationId: placeAlgoOrder
      tags: [trade]
      summary: Place a stop, take-profit or trailing stop
      description: |-
        The order waits outside the book, and places a limit or market order when it triggers. A stop buys when the price rises to the trigger and sells when it falls to it; a take-profit does the reverse. One that would fire at once is refused with -2021. Margin is checked only on triggering, and a waiting order cannot be modified. An account can have 200 open, over all contracts.

        In hedge mode, give the position side and leave out reduceOnly. closePosition takes the place of both quantity and reduceOnly, and must be on the side that closes.

        The order has ids, queries and cancellations of its own: the calls for ordinary orders do not see it. If the reply is lost, look it up with getAlgoOrder before sending it again.

        ---

        **Weight:** 0.

        **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - If `type` is `STOP`, `STOP_MARKET`, `TAKE_PROFIT` or `TAKE_PROFIT_MARKET`, give `triggerPrice`.
        - If `type` is `STOP` or `TAKE_PROFIT`, give `price` or `priceMatch`.
        - If `type` is `TRAILING_STOP_MARKET`, give `callbackRate`.
        - Give `quantity` or `closePosition`.
        - If `closePosition` is `true`, leave out `quantity`.
        - If `closePosition` is `true`, do not set `reduceOnly` to `true`.
        - If `type` is `STOP`, `TAKE_PROFIT` or `TRAILING_STOP_MARKET`, do not set `closePosition` to `true`.
        - If `side` is `BUY` and `positionSide` is `LONG`, do not set `closePosition` to `true`.
        - If `side` is `SELL` and `positionSide` is `SHORT`, do not set `closePosition` to `true`.
        - Give at most one of `price` and `priceMatch`.
        - If `timeInForce` is `GTD`, give `goodTillDate`.
        - If `positionSide` is `LONG` or `SHORT`, do not set `reduceOnly` to `true`.

        **Known errors**

        - `-1111` BAD_PRECISION: A price or quantity has more decimals than the symbol allows.
        - `-2021` ORDER_WOULD_IMMEDIATELY_TRIGGER: The trigger condition is already met.
        - `-2022` REDUCE_ONLY_REJECT: The reduce-only order would not reduce a position.
        - `-4014` PRICE_NOT_INCREASED_BY_TICK_SIZE: The price is not a multiple of the tick size.
        - `-4045` MAX_STOP_ORDER_EXCEEDED: The account has as many conditional orders as it may have.
        - `-4061` POSITION_SIDE_NOT_MATCH: positionSide does not fit the account's position mode.
        - `-4116` DUPLICATED_CLIENT_ORDER_ID: An open order already has this client order id.
        - `-4130` CLOSE_POSITION_ORDER_EXISTS: An open order of this type already closes the whole position on this side.
        - `-4135` INVALID_ACTIVATION_PRICE: The trailing stop's activation price is not valid.
        - `-4136` CLOSE_POSITION_ORDER_TYPE_NOT_SUPPORTED: closePosition does not fit this order type.
        - `-4137` QUANTITY_EXISTS_WITH_CLOSE_POSITION: A quantity was sent together with closePosition.
        - `-4142` STRATEGY_INVALID_TRIGGER_PRICE: The take-profit or stop order would trigger at once.
        - `-4411` TRADFI_AGREEMENT_NOT_SIGNED: The account has not accepted the terms for perpetuals on shares, commodities and currencies.
        - `-4509` NO_POSITION_TO_CLOSE: An order that closes the whole position came while there was none.
        - `-5040` FUTURE_GOOD_TILL_DATE: goodTillDate is too near or too far.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 0
      x-order-cost:
        per10Seconds: 1
        perMinute: 1
      x-order-action: place
      x-rules:
        - when:
            type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET]
          require: [triggerPrice]
        - when:
            type: [STOP, TAKE_PROFIT]
          requireOneOf: [price, priceMatch]
        - when:
            type: [TRAILING_STOP_MARKET]
          require: [callbackRate]
        - requireOneOf: [quantity, closePosition]
        - when:
            closePosition: ['true']
          forbid: [quantity]
        - when:
            closePosition: ['true']
            reduceOnly: ['true']
          forbid: [reduceOnly]
        - when:
            closePosition: ['true']
            type: [STOP, TAKE_PROFIT, TRAILING_STOP_MARKET]
          forbid: [closePosition]
        - when:
            closePosition: ['true']
            side: [BUY]
            positionSide: [LONG]
          forbid: [closePosition]
        - when:
            closePosition: ['true']
            side: [SELL]
            positionSide: [SHORT]
          forbid: [closePosition]
        - atMostOneOf: [price, priceMatch]
        - when:
            timeInForce: [GTD]
          require: [goodTillDate]
        - when:
            positionSide: [LONG, SHORT]
            reduceOnly: ['true']
          forbid: [reduceOnly]
      x-order-kind: conditional
      x-errors: [-1111, -2021, -2022, -4014, -4045, -4061, -4116, -4130, -4135, -4136, -4137, -4142, -4411, -4509, -5040]
      x-example-request:
        algoType: CONDITIONAL
        symbol: BTCUSDT
        side: SELL
        type: STOP_MARKET
        quantity: '0.010'
        triggerPrice: '55000.0'
        reduceOnly: 'true'
        clientAlgoId: stop-17
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: algoType
          in: query
          required: true
          description: The family of algorithm. CONDITIONAL is the only one.
          schema:
            type: string
            enum: [CONDITIONAL]
            x-enum: AlgoType
          example: CONDITIONAL
        - name: side
          in: query
          required: true
          description: Whether to buy or sell.
          schema:
            type: string
            enum: [BUY, SELL]
            x-enum: Side
          example: SELL
        - name: positionSide
          in: query
          description: The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
          schema:
            type: string
            enum: [BOTH, LONG, SHORT]
            x-enum: PositionSide
            default: BOTH
        - name: type
          in: query
          required: true
          description: What triggers the order, and whether it then places a limit or a market order.
          schema:
            type: string
            enum: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
            x-enum: OrderType
          example: STOP_MARKET
        - name: timeInForce
          in: query
          description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
          schema:
            type: string
            enum: [GTC, IOC, FOK, GTX, GTD, RPI]
            x-enum: TimeInForce
            default: GTC
        - name: quantity
          in: query
          description: 'The size to trade: in the base asset on USD-M, in contracts on COIN-M. It must fit the lot size filter.'
          schema:
            type: string
            format: decimal-string
          example: '0.010'
        - name: price
          in: query
          description: The limit price, in the quote asset. It must be a multiple of the tick size.
          schema:
            type: string
            format: decimal-string
        - name: triggerPrice
          in: query
          description: The price that fires the order, in the quote asset. A trailing stop takes none.
          schema:
            type: string
            format: decimal-string
          example: '55000.0'
        - name: workingType
          in: query
          description: The price that the trigger watches.
          schema:
            type: string
            enum: [MARK_PRICE, CONTRACT_PRICE]
            x-enum: WorkingType
            default: CONTRACT_PRICE
        - name: priceMatch
          in: query
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
          schema:
            type: string
            enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
            x-enum: PriceMatch
        - name: closePosition
          in: query
          description: Whether to close the whole position on triggering, in place of a quantity. For STOP_MARKET and TAKE_PROFIT_MARKET
            only.
          schema:
            type: string
            format: boolean-string
        - name: priceProtect
          in: query
          description: Whether to hold the trigger back while the mark and last prices differ by more than the contract's
            `triggerProtect`.
          schema:
            type: string
            format: boolean-string
            default: 'false'
        - name: reduceOnly
          in: query
          description: Whether the order may only shrink a position. Do not send it in hedge mode.
          schema:
            type: string
            format: boolean-string
            default: 'false'
          example: 'true'
        - name: activatePrice
          x-name: activationPrice
          in: query
          description: 'The price at which a trailing stop starts to follow the market, in the quote asset: below the current
            price to buy, above it to sell. Left out, it starts at once. The exchange silently ignores the older wire name
            `activationPrice` here.'
          schema:
            type: string
            format: decimal-string
        - name: callbackRate
          in: query
          description: 'The retreat from the best price that fires a trailing stop, in percent: 1 is 1%. The exchange checks
            the range, last published as 0.1 to 20.'
          schema:
            type: string
            format: decimal-string
        - name: clientAlgoId
          in: query
          x-client-id: true
          description: Your id for the conditional order, by which to find it if the reply is lost. It need only be unique
            among open orders. The exchange makes one up if it is left out.
          schema:
            type: string
            pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
          example: stop-17
        - name: newOrderRespType
          x-name: responseType
          in: query
          description: 'When to answer: ACK on acceptance, or RESULT with the final state of an order that ends at once, such
            as a market order.'
          schema:
            type: string
            enum: [ACK, RESULT]
            x-enum: OrderResponseType
            default: ACK
        - name: selfTradePreventionMode
          in: query
          description: Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD.
          schema:
            type: string
            enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
            x-enum: SelfTradePreventionMode
            default: NONE
        - name: goodTillDate
          in: query
          description: When a GTD order expires, in epoch milliseconds, cut to whole seconds. It must be more than 10 minutes
            away, and before the last second of the year 9999.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The conditional order as it was accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoOrder'
              examples:
                madeUp:
                  value:
                    algoId: 9001
                    clientAlgoId: stop-17
                    algoType: CONDITIONAL
                    orderType: STOP_MARKET
                    symbol: BTCUSDT
                    side: SELL
                    positionSide: BOTH
                    timeInForce: GTC
                    quantity: '0.010'
                    algoStatus: NEW
                    triggerPrice: '55000.0'
                    price: '0'
                    icebergQuantity: null
                    selfTradePreventionMode: EXPIRE_MAKER
                    workingType: CONTRACT_PRICE
                    priceMatch: NONE
                    closePosition: false
                    priceProtect: false
                    reduceOnly: true
                    activatePrice: ''
                    callbackRate: ''
                    createTime: 1760000000123
                    updateTime: 1760000000123
                    triggerTime: 0
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
    get:
      operationId: getAlgoOrder
      tags: [trade]
      summary: Look up one conditional order
      description: |-
        Name the order by either id; no symbol is needed. Once it has triggered, actualOrderId names the ordinary order that it placed. An order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill.

        ---

        **Weight:** 1.

        **Rules**

        - Give `algoId` or `clientAlgoId`.

        **Known errors**

        - `-2013` NO_SUCH_ORDER: The exchange found no such order.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-order-retention:
        filled: P90D
        unfilled: P3D
      x-rules:
        - requireOneOf: [algoId, clientAlgoId]
      x-order-kind: conditional
      x-errors: [-2013]
      x-example-request:
        algoId: 9001
      parameters:
        - name: algoId
          in: query
          description: The exchange's id of the conditional order.
          schema:
            type: integer
            format: int64
          example: 9001
        - name: clientAlgoId
          in: query
          description: Your id of the conditional order.
          schema:
            type: string
            pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The conditional order as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoOrder'
              examples:
                madeUp:
                  value:
                    algoId: 9001
                    clientAlgoId: stop-17
                    algoType: CONDITIONAL
                    orderType: STOP_MARKET
                    symbol: BTCUSDT
                    side: SELL
                    positionSide: BOTH
                    timeInForce: GTC
                    quantity: '0.010'
                    algoStatus: NEW
                    actualOrderId: ''
                    actualPrice: '0'
                    triggerPrice: '55000.0'
                    price: '0'
                    icebergQuantity: null
                    tpOrderType: ''
                    selfTradePreventionMode: EXPIRE_MAKER
                    workingType: CONTRACT_PRICE
                    priceMatch: NONE
                    closePosition: false
                    priceProtect: false
                    reduceOnly: true
                    createTime: 1760000000123
                    updateTime: 1760000000123
                    triggerTime: 0
                    goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
    delete:
      operationId: cancelAlgoOrder
      tags: [trade]
      summary: Cancel a conditional order
      description: |-
        Name the order by either id; no symbol is needed. Once it has triggered, cancel the ordinary order that it placed with cancelOrder.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - Give `algoId` or `clientAlgoId`.

        **Known errors**

        - `-2011` CANCEL_REJECTED: The cancel was refused, usually because the order is not open.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-order-action: cancel
      x-rules:
        - requireOneOf: [algoId, clientAlgoId]
      x-order-kind: conditional
      x-errors: [-2011]
      x-example-request:
        algoId: 9001
      parameters:
        - name: algoId
          in: query
          description: The exchange's id of the conditional order.
          schema:
            type: integer
            format: int64
          example: 9001
        - name: clientAlgoId
          in: query
          description: Your id of the conditional order.
          schema:
            type: string
            pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The order was cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoCancellation'
              examples:
                madeUp:
                  value:
                    algoId: 9001
                    clientAlgoId: stop-17
                    code: '200'
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/algoOpenOrders:
    delete:
      operationId: cancelAllAlgoOrders
      tags: [trade]
      summary: Cancel all conditional orders of one contract
      description: |-
        Ordinary orders stay in the book: cancelAllOrders removes those. A position loses its stops with this call.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-order-action: cancel-all
      x-order-kind: conditional
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The orders were cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                madeUp:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/openAlgoOrders:
    get:
      operationId: listOpenAlgoOrders
      tags: [trade]
      summary: List the conditional orders that are waiting
      description: |-
        Ordinary orders are left out: listOpenOrders has those. Without a symbol, the call weighs 40 times as much.

        ---

        **Weight:** 1 with `symbol`, 40 without.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        parameter: symbol
        present: 1
        absent: 40
      x-order-kind: conditional
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: algoType
          in: query
          description: Only this family of algorithm.
          schema:
            type: string
            enum: [CONDITIONAL]
            x-enum: AlgoType
        - name: algoId
          in: query
          description: The exchange's id of the conditional order.
          schema:
            type: integer
            format: int64
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The open conditional orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AlgoOrder'
              examples:
                madeUp:
                  value:
                    - algoId: 9001
                      clientAlgoId: stop-17
                      algoType: CONDITIONAL
                      orderType: STOP_MARKET
                      symbol: BTCUSDT
                      side: SELL
                      positionSide: BOTH
                      timeInForce: GTC
                      quantity: '0.010'
                      algoStatus: NEW
                      actualOrderId: ''
                      actualPrice: '0'
                      triggerPrice: '55000.0'
                      price: '0'
                      icebergQuantity: null
                      tpTriggerPrice: '0'
                      tpPrice: '0'
                      slTriggerPrice: '0'
                      slPrice: '0'
                      tpOrderType: ''
                      selfTradePreventionMode: EXPIRE_MAKER
                      workingType: CONTRACT_PRICE
                      priceMatch: NONE
                      closePosition: false
                      priceProtect: false
                      reduceOnly: true
                      createTime: 1760000000123
                      updateTime: 1760000000123
                      triggerTime: 0
                      goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/allAlgoOrders:
    get:
      operationId: listAlgoOrders
      tags: [trade]
      summary: List conditional orders, open and ended
      description: |-
        The range must be shorter than 7 days, and is the last 7 days if left out. An order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill.

        ---

        **Weight:** 5.

        **History.** One request covers at most 7 days. It goes back 90 days.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1127` TIME_RANGE_TOO_LONG: The range from startTime to endTime is too long.

        **Unverified.** Which rows a full page keeps is not documented.
      x-unverified: Which rows a full page keeps is not documented.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-paging:
        timeField: createTime
        key: [algoId]
        cursor:
          parameter: algoId
          field: algoId
        maxWindow: P7D
        defaultWindow: P7D
        retention: P90D
        drops:
          rows: orders that were cancelled or expired without a fill
          after: P3D
      x-order-kind: conditional
      x-errors: [-1121, -1127]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: algoId
          x-name: fromAlgoId
          in: query
          description: Start at the conditional order with this id, and go on to later ones.
          schema:
            type: integer
            format: int64
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 500
            maximum: 1000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of conditional orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AlgoOrder'
              examples:
                madeUp:
                  value:
                    - algoId: 9001
                      clientAlgoId: stop-17
                      algoType: CONDITIONAL
                      orderType: STOP_MARKET
                      symbol: BTCUSDT
                      side: SELL
                      positionSide: BOTH
                      timeInForce: GTC
                      quantity: '0.010'
                      algoStatus: NEW
                      actualOrderId: ''
                      actualPrice: '0'
                      triggerPrice: '55000.0'
                      price: '0'
                      icebergQuantity: null
                      tpTriggerPrice: '0'
                      tpPrice: '0'
                      slTriggerPrice: '0'
                      slPrice: '0'
                      tpOrderType: ''
                      selfTradePreventionMode: EXPIRE_MAKER
                      workingType: CONTRACT_PRICE
                      priceMatch: NONE
                      closePosition: false
                      priceProtect: false
                      reduceOnly: true
                      createTime: 1760000000123
                      updateTime: 1760000000123
                      triggerTime: 0
                      goodTillDate: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v3/account:
    get:
      operationId: getAccount
      tags: [account]
      summary: Get the balances and margin of the account
      description: |-
        Only contracts with a position or an open order are listed. For settings, see getAccountConfig and listSymbolConfigs.

        ---

        **Weight:** 5.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The account as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              examples:
                madeUp:
                  value:
                    totalInitialMargin: '31.25'
                    totalMaintMargin: '2.50'
                    totalWalletBalance: '1000.00'
                    totalUnrealizedProfit: '25.00'
                    totalMarginBalance: '1025.00'
                    totalPositionInitialMargin: '31.25'
                    totalOpenOrderInitialMargin: '0'
                    totalCrossWalletBalance: '1000.00'
                    totalCrossUnPnl: '25.00'
                    availableBalance: '993.75'
                    maxWithdrawAmount: '993.75'
                    assets:
                      - asset: USDT
                        walletBalance: '1000.00'
                        unrealizedProfit: '25.00'
                        marginBalance: '1025.00'
                        maintMargin: '2.50'
                        initialMargin: '31.25'
                        positionInitialMargin: '31.25'
                        openOrderInitialMargin: '0'
                        crossWalletBalance: '1000.00'
                        crossUnPnl: '25.00'
                        availableBalance: '993.75'
                        maxWithdrawAmount: '993.75'
                        updateTime: 1760000000123
                    positions:
                      - symbol: BTCUSDT
                        positionSide: BOTH
                        positionAmt: '0.010'
                        unrealizedProfit: '25.00'
                        isolatedMargin: '0'
                        notional: '625.00'
                        isolatedWallet: '0'
                        initialMargin: '31.25'
                        maintMargin: '2.50'
                        updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/account:
    get:
      operationId: getAccountV1
      tags: [account]
      summary: Get the account by the path that was removed in 2023
      description: |-
        The exchange stopped serving this on 2023-07-15. In 2019 the reply had no positions, and fewer figures for each asset.

        ---

        **Replaced by** `getAccount`.

        **Weight:** 5 (assumed: none is published).

        **Unverified.** The last shape of the reply is not documented. The example follows version 2.
      deprecated: true
      x-status: removed
      x-replaced-by: getAccount
      x-unverified: The last shape of the reply is not documented. The example follows version 2.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        assumed: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The account as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              examples:
                madeUp:
                  value:
                    feeTier: 0
                    feeBurn: false
                    canTrade: true
                    canDeposit: true
                    canWithdraw: true
                    updateTime: 1760000000123
                    multiAssetsMargin: false
                    tradeGroupId: -1
                    totalInitialMargin: '31.25'
                    totalMaintMargin: '2.50'
                    totalWalletBalance: '1000.00'
                    totalUnrealizedProfit: '25.00'
                    totalMarginBalance: '1025.00'
                    totalPositionInitialMargin: '31.25'
                    totalOpenOrderInitialMargin: '0'
                    totalCrossWalletBalance: '1000.00'
                    totalCrossUnPnl: '25.00'
                    availableBalance: '993.75'
                    maxWithdrawAmount: '993.75'
                    assets:
                      - asset: USDT
                        walletBalance: '1000.00'
                        unrealizedProfit: '25.00'
                        marginBalance: '1025.00'
                        maintMargin: '2.50'
                        initialMargin: '31.25'
                        positionInitialMargin: '31.25'
                        openOrderInitialMargin: '0'
                        crossWalletBalance: '1000.00'
                        crossUnPnl: '25.00'
                        availableBalance: '993.75'
                        maxWithdrawAmount: '993.75'
                        marginAvailable: true
                        updateTime: 1760000000123
                    positions:
                      - symbol: BTCUSDT
                        initialMargin: '31.25'
                        maintMargin: '2.50'
                        unrealizedProfit: '25.00'
                        positionInitialMargin: '31.25'
                        openOrderInitialMargin: '0'
                        leverage: '20'
                        isolated: false
                        entryPrice: '60000.0'
                        maxNotional: '1000000'
                        bidNotional: '0'
                        askNotional: '0'
                        positionSide: BOTH
                        positionAmt: '0.010'
                        updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v2/account:
    get:
      operationId: getAccountV2
      tags: [account]
      summary: Get the account with its settings and every contract
      description: |-
        The older, larger form of getAccount. It lists every contract, held or not, with its leverage.

        ---

        **Replaced by** `getAccount`.

        **Weight:** 5.

        **Unverified.** The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      deprecated: true
      x-status: superseded
      x-replaced-by: getAccount
      x-unverified: The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The account as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              examples:
                madeUp:
                  value:
                    feeTier: 0
                    feeBurn: false
                    canTrade: true
                    canDeposit: true
                    canWithdraw: true
                    updateTime: 1760000000123
                    multiAssetsMargin: false
                    tradeGroupId: -1
                    totalInitialMargin: '31.25'
                    totalMaintMargin: '2.50'
                    totalWalletBalance: '1000.00'
                    totalUnrealizedProfit: '25.00'
                    totalMarginBalance: '1025.00'
                    totalPositionInitialMargin: '31.25'
                    totalOpenOrderInitialMargin: '0'
                    totalCrossWalletBalance: '1000.00'
                    totalCrossUnPnl: '25.00'
                    availableBalance: '993.75'
                    maxWithdrawAmount: '993.75'
                    assets:
                      - asset: USDT
                        walletBalance: '1000.00'
                        unrealizedProfit: '25.00'
                        marginBalance: '1025.00'
                        maintMargin: '2.50'
                        initialMargin: '31.25'
                        positionInitialMargin: '31.25'
                        openOrderInitialMargin: '0'
                        crossWalletBalance: '1000.00'
                        crossUnPnl: '25.00'
                        availableBalance: '993.75'
                        maxWithdrawAmount: '993.75'
                        marginAvailable: true
                        updateTime: 1760000000123
                    positions:
                      - symbol: BTCUSDT
                        initialMargin: '31.25'
                        maintMargin: '2.50'
                        unrealizedProfit: '25.00'
                        positionInitialMargin: '31.25'
                        openOrderInitialMargin: '0'
                        leverage: '20'
                        isolated: false
                        entryPrice: '60000.0'
                        maxNotional: '1000000'
                        bidNotional: '0'
                        askNotional: '0'
                        positionSide: BOTH
                        positionAmt: '0.010'
                        updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v3/balance:
    get:
      operationId: listBalances
      tags: [account]
      summary: List the wallet balances
      description: |-
        One row for each margin asset, also those with no balance. For the margin in use, see getAccount.

        ---

        **Weight:** 5.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Balance'
              examples:
                madeUp:
                  value:
                    - accountAlias: AbCd
                      asset: USDT
                      balance: '1000.00'
                      crossWalletBalance: '1000.00'
                      crossUnPnl: '25.00'
                      availableBalance: '993.75'
                      maxWithdrawAmount: '993.75'
                      marginAvailable: true
                      updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v2/balance:
    get:
      operationId: listBalancesV2
      tags: [account]
      summary: List the wallet balances by the older path
      description: |-
        The reply is the same as that of listBalances.

        ---

        **Replaced by** `listBalances`.

        **Weight:** 5.

        **Unverified.** The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      deprecated: true
      x-status: superseded
      x-replaced-by: listBalances
      x-unverified: The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Balance'
              examples:
                documented:
                  value:
                    - accountAlias: SgsR
                      asset: USDT
                      balance: '122607.35137903'
                      crossWalletBalance: '23.72469206'
                      crossUnPnl: '0.00000000'
                      availableBalance: '23.72469206'
                      maxWithdrawAmount: '23.72469206'
                      marginAvailable: true
                      updateTime: 1617939110373
        default:
          $ref: '#/components/responses/Error'
  /fapi/v3/positionRisk:
    get:
      operationId: listPositions
      tags: [account]
      summary: List the positions, with their liquidation prices
      description: |-
        Only contracts with a position or an open order are listed, so a row can have a quantity of 0. For leverage and margin type, see listSymbolConfigs.

        ---

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Position'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      positionSide: BOTH
                      positionAmt: '0.010'
                      entryPrice: '60000.0'
                      breakEvenPrice: '60012.0'
                      markPrice: '62500.0'
                      unRealizedProfit: '25.00'
                      liquidationPrice: '0'
                      isolatedMargin: '0'
                      notional: '625.00'
                      marginAsset: USDT
                      isolatedWallet: '0'
                      initialMargin: '31.25'
                      maintMargin: '2.50'
                      positionInitialMargin: '31.25'
                      openOrderInitialMargin: '0'
                      adl: 1
                      bidNotional: '0'
                      askNotional: '0'
                      updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/positionRisk:
    get:
      operationId: listPositionsV1
      tags: [account]
      summary: List the positions by the path that was removed in 2023
      description: |-
        The exchange stopped serving this on 2023-07-15. In 2019 a row had only the symbol, size, unrealized profit, and entry, mark and liquidation prices.

        ---

        **Replaced by** `listPositions`.

        **Weight:** 5 (assumed: none is published).

        **Unverified.** The last shape of the reply is not documented. The example follows version 2.
      deprecated: true
      x-status: removed
      x-replaced-by: listPositions
      x-unverified: The last shape of the reply is not documented. The example follows version 2.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        assumed: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Position'
              examples:
                madeUp:
                  value:
                    - entryPrice: '60000.0'
                      breakEvenPrice: '60012.0'
                      marginType: cross
                      isAutoAddMargin: 'false'
                      isolatedMargin: '0'
                      leverage: '20'
                      liquidationPrice: '0'
                      markPrice: '62500.0'
                      maxNotionalValue: '1000000'
                      positionAmt: '0.010'
                      notional: '625.00'
                      isolatedWallet: '0'
                      symbol: BTCUSDT
                      unRealizedProfit: '25.00'
                      positionSide: BOTH
                      updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v2/positionRisk:
    get:
      operationId: listPositionsV2
      tags: [account]
      summary: List a position for every contract, with its settings
      description: |-
        The older, larger form of listPositions. It lists every contract, held or not, with its leverage and margin type.

        ---

        **Replaced by** `listPositions`.

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      deprecated: true
      x-status: superseded
      x-replaced-by: listPositions
      x-unverified: The catalog gives a weight of 5, but a notice of 2024-08-07 raised it to 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Position'
              examples:
                madeUp:
                  value:
                    - entryPrice: '60000.0'
                      breakEvenPrice: '60012.0'
                      marginType: cross
                      isAutoAddMargin: 'false'
                      isolatedMargin: '0'
                      leverage: '20'
                      liquidationPrice: '0'
                      markPrice: '62500.0'
                      maxNotionalValue: '1000000'
                      positionAmt: '0.010'
                      notional: '625.00'
                      isolatedWallet: '0'
                      symbol: BTCUSDT
                      unRealizedProfit: '25.00'
                      positionSide: BOTH
                      updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/adlQuantile:
    get:
      operationId: listAdlQuantiles
      tags: [account]
      summary: List how near your positions are to auto-deleveraging
      description: |-
        When a liquidation cannot be filled, the exchange closes opposite positions, the most profitable and leveraged first. The places in that queue are worked out every 30 seconds. Asked for one symbol, the exchange has answered with an empty object in place of an empty list. This form takes no filter, and lists every row.

        ---

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SymbolAdlQuantiles'
              examples:
                documented:
                  value:
                    - symbol: ETHUSDT
                      adlQuantile:
                        LONG: 3
                        SHORT: 3
                        HEDGE: 0
                    - symbol: BTCUSDT
                      adlQuantile:
                        LONG: 1
                        SHORT: 2
                        BOTH: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/leverage:
    post:
      operationId: setLeverage
      tags: [account]
      summary: Set the leverage of a contract
      description: |-
        It applies to the open position too, and to both sides in hedge mode. Higher leverage allows a smaller position: see listLeverageBrackets. The highest leverage depends on the contract, and can be above 125.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-2027` MAX_LEVERAGE_RATIO: The position would be larger than this leverage allows.
        - `-2028` MIN_LEVERAGE_RATIO: There is not enough margin to hold the position at this lower leverage.
        - `-4028` INVALID_LEVERAGE: The symbol does not offer this leverage.
        - `-4161` ISOLATED_LEVERAGE_REJECT_WITH_POSITION: Leverage cannot be lowered while an isolated position is open.
        - `-4202` ADJUST_LEVERAGE_KYC_FAILED: Leverage above 20 needs further identity verification.
        - `-4203` ADJUST_LEVERAGE_ONE_MONTH_FAILED: Leverage above 20 is not available in an account's first month.
        - `-4205` ADJUST_LEVERAGE_X_DAYS_FAILED: The futures account is too new for leverage above 20.
        - `-4206` ADJUST_LEVERAGE_KYC_LIMIT: Leverage is capped in the account's country.
        - `-4208` ADJUST_LEVERAGE_ACCOUNT_SYMBOL_FAILED: Leverage is capped at 20 while the account has an adjusted position limit.
        - `-4209` ADJUST_LEVERAGE_SYMBOL_FAILED: The symbol's leverage is capped below this value.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-errors: [-2027, -2028, -4028, -4161, -4202, -4203, -4205, -4206, -4208, -4209]
      x-example-request:
        symbol: BTCUSDT
        leverage: 21
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: leverage
          in: query
          required: true
          description: The multiple of its margin that a position may be worth. The contract's first bracket gives the highest
            allowed.
          schema:
            type: integer
            format: int32
            minimum: 1
          example: 21
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The leverage now in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leverage'
              examples:
                documented:
                  value:
                    leverage: 21
                    maxNotionalValue: '1000000'
                    symbol: BTCUSDT
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/leverageBracket:
    get:
      operationId: listLeverageBrackets
      tags: [account]
      summary: List the leverage and margin for each position size
      description: |-
        The larger a position, the lower its highest leverage and the higher its maintenance margin. Sizes are values in the quote asset. With a symbol, the reply can be one object in place of a list. This form takes no filter, and lists every row.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: Every row.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SymbolBrackets'
              examples:
                documented:
                  value:
                    - symbol: ETHUSDT
                      brackets:
                        - bracket: 1
                          initialLeverage: 75
                          notionalCap: 10000
                          notionalFloor: 0
                          maintMarginRatio: 0.0065
                          cum: 0
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/marginType:
    post:
      operationId: setMarginType
      tags: [account]
      summary: Choose isolated or cross margin for a contract
      description: |-
        The contract must have no position and no open order. -4046 only says that the type was already set.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-4046` NO_NEED_TO_CHANGE_MARGIN_TYPE: The symbol already has this margin type.
        - `-4047` MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS: The margin type cannot change while the symbol has open orders.
        - `-4048` MARGIN_TYPE_CHANGE_EXISTS_QUANTITY: The margin type cannot change while the symbol has a position.
        - `-4167` ISOLATED_REJECT_WITH_JOINT_MARGIN: Multi-assets mode cannot be turned on while a symbol uses isolated margin.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-errors: [-4046, -4047, -4048, -4167]
      x-example-request:
        symbol: BTCUSDT
        marginType: ISOLATED
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: marginType
          in: query
          required: true
          description: ISOLATED gives each position margin of its own; CROSSED shares the wallet's.
          schema:
            type: string
            enum: [ISOLATED, CROSSED]
            x-enum: MarginType
          example: ISOLATED
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The margin type was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                documented:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/positionMargin:
    post:
      operationId: adjustPositionMargin
      tags: [account]
      summary: Move margin into or out of an isolated position
      description: |-
        This moves the liquidation price. It works on isolated positions only, and hedge mode needs the position side. A repeated call moves the amount again, so after a lost reply look at listPositionMarginChanges first.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-4049` ADD_ISOLATED_MARGIN_REJECT: Margin can be added only to an isolated position.
        - `-4050` CROSS_BALANCE_INSUFFICIENT: The cross wallet holds too little.
        - `-4051` ISOLATED_BALANCE_INSUFFICIENT: The isolated position has too little margin to spare.
        - `-4054` ADD_ISOLATED_MARGIN_NO_POSITION_REJECT: There is no position to add margin to.
        - `-4055` AMOUNT_MUST_BE_POSITIVE: The amount is zero or negative.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-errors: [-4049, -4050, -4051, -4054, -4055]
      x-example-request:
        symbol: BTCUSDT
        amount: '100'
        type: 1
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: positionSide
          in: query
          description: The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
          schema:
            type: string
            enum: [BOTH, LONG, SHORT]
            x-enum: PositionSide
            default: BOTH
        - name: amount
          in: query
          required: true
          description: How much to move, in the margin asset. It must be positive.
          schema:
            type: string
            format: decimal-string
          example: '100'
        - name: type
          x-name: direction
          in: query
          required: true
          description: 1 adds margin to the position; 2 takes it out.
          schema:
            type: integer
            format: int32
            enum: [1, 2]
            x-enum: MarginDirection
          example: 1
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The margin was moved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginAdjustment'
              examples:
                documented:
                  value:
                    amount: 100.0
                    code: 200
                    msg: Successfully modify position margin.
                    type: 1
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/positionMargin/history:
    get:
      operationId: listPositionMarginChanges
      tags: [account]
      summary: List past moves of isolated margin
      description: |-
        Shows the margin added to and taken from the isolated positions of one contract. The rows have no id. They are kept for 30 days, and a range is at most 30 days.

        ---

        **Weight:** 1.

        **History.** One request covers at most 30 days. It goes back 30 days.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** Which rows a full page keeps is not documented.
      x-unverified: Which rows a full page keeps is not documented.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: false
      x-weight: 1
      x-paging:
        timeField: time
        key: [symbol, positionSide, time, type, amount]
        maxWindow: P30D
        retention: P30D
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: type
          x-name: direction
          in: query
          description: Only additions (1), or only withdrawals (2). Leave it out for both.
          schema:
            type: integer
            format: int32
            enum: [1, 2]
            x-enum: MarginDirection
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 500
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of moves.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PositionMarginChange'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      type: 1
                      deltaType: USER_ADJUST
                      amount: '100'
                      asset: USDT
                      time: 1760000000123
                      positionSide: BOTH
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/positionSide/dual:
    get:
      operationId: getPositionMode
      tags: [account]
      summary: Find out whether the account is in hedge mode
      description: |-
        The mode decides whether orders need a position side. It is one setting for all contracts of both markets.

        ---

        **Weight:** 30.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 30
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The mode in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionMode'
              examples:
                documented:
                  value:
                    dualSidePosition: true
        default:
          $ref: '#/components/responses/Error'
    post:
      operationId: setPositionMode
      tags: [account]
      summary: Choose hedge mode or one-way mode
      description: |-
        This is one setting for all contracts of both markets, and is refused while either market has an open order or a position. -4059 only says that the mode was already set.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-4059` NO_NEED_TO_CHANGE_POSITION_SIDE: The account already has this position mode.
        - `-4067` POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS: The position mode cannot change while there are open orders.
        - `-4068` POSITION_SIDE_CHANGE_EXISTS_QUANTITY: The position mode cannot change while there are positions.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-errors: [-4059, -4067, -4068]
      x-example-request:
        dualSidePosition: 'true'
      parameters:
        - name: dualSidePosition
          x-name: hedgeMode
          in: query
          required: true
          description: True to hold a contract long and short at once (hedge mode); false for one net position (one-way mode).
          schema:
            type: string
            format: boolean-string
          example: 'true'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The mode was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                documented:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/multiAssetsMargin:
    get:
      operationId: getMultiAssetsMode
      tags: [account]
      summary: Find out whether margin assets are pooled
      description: |-
        In multi-assets mode, all margin assets back all positions together, and the totals of the account are in USD.

        ---

        **Weight:** 30.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 30
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The mode in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MultiAssetsMode'
              examples:
                documented:
                  value:
                    multiAssetsMargin: true
        default:
          $ref: '#/components/responses/Error'
    post:
      operationId: setMultiAssetsMode
      tags: [account]
      summary: Pool the margin assets, or keep them apart
      description: |-
        This applies to every contract. Pooling needs cross margin on all of them. -4171 only says that the mode was already set.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-4168` JOINT_MARGIN_REJECT_WITH_ISOLATED: Isolated margin is not available in multi-assets mode.
        - `-4169` JOINT_MARGIN_REJECT_WITH_MARGIN_BALANCE: The margin balance is too low to change the asset mode.
        - `-4170` JOINT_MARGIN_REJECT_WITH_OPEN_ORDER: The asset mode cannot change while there are open orders.
        - `-4171` NO_NEED_TO_CHANGE_JOINT_MARGIN: The account already has this asset mode.
        - `-4172` JOINT_MARGIN_REJECT_WITH_NEGATIVE_BALANCE: The asset mode cannot change while an asset's balance is negative.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-errors: [-4168, -4169, -4170, -4171, -4172]
      x-example-request:
        multiAssetsMargin: 'true'
      parameters:
        - name: multiAssetsMargin
          x-name: enabled
          in: query
          required: true
          description: True to let all margin assets back all positions together; false to keep each asset apart.
          schema:
            type: string
            format: boolean-string
          example: 'true'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The mode was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                documented:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/feeBurn:
    get:
      operationId: getFeeBurn
      tags: [account]
      summary: Find out whether fees are paid in BNB
      description: |-
        Fees paid in BNB get a discount. It is one setting for all USD-M contracts.

        ---

        **Weight:** 30.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 30
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The setting in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FeeBurn'
              examples:
                madeUp:
                  value:
                    feeBurn: false
        default:
          $ref: '#/components/responses/Error'
    post:
      operationId: setFeeBurn
      tags: [account]
      summary: Choose whether to pay fees in BNB
      description: |-
        This applies to every USD-M contract. The BNB must be in the futures wallet.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
          signature: []
      x-security-type: TRADE
      x-changes-state: true
      x-weight: 1
      x-example-request:
        feeBurn: 'true'
      parameters:
        - name: feeBurn
          x-name: enabled
          in: query
          required: true
          description: True to pay fees in BNB, at a discount.
          schema:
            type: string
            format: boolean-string
          example: 'true'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The setting was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                madeUp:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/stock/contract:
    post:
      operationId: signTradFiAgreement
      tags: [account]
      summary: Accept the terms for TradFi perpetuals
      description: |-
        Accepts, on behalf of the account, the agreement that is needed to trade perpetuals on stocks, commodities and other traditional assets.

        ---

        **Weight:** 50.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Unverified.** The catalog gives the method as POST; one library uses GET.
      x-unverified: The catalog gives the method as POST; one library uses GET.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 50
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The agreement was accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              examples:
                madeUp:
                  value:
                    code: 200
                    msg: success
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/accountConfig:
    get:
      operationId: getAccountConfig
      tags: [account]
      summary: Get the permissions and settings of the account
      description: |-
        Gives the fee tier, the position mode and the multi-assets mode in one call, for less weight than either mode costs by itself.

        ---

        **Weight:** 5.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The settings in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountConfig'
              examples:
                madeUp:
                  value:
                    feeTier: 0
                    canTrade: true
                    canDeposit: true
                    canWithdraw: true
                    dualSidePosition: false
                    updateTime: 1760000000123
                    multiAssetsMargin: false
                    tradeGroupId: -1
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/symbolConfig:
    get:
      operationId: listSymbolConfigs
      tags: [account]
      summary: List the leverage and margin type of each contract
      description: |-
        Contracts are listed whether or not they have a position.

        ---

        **Weight:** 5.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The settings, by contract.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SymbolConfig'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      marginType: CROSSED
                      isAutoAddMargin: false
                      leverage: 20
                      maxNotionalValue: '1000000'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/apiTradingStatus:
    get:
      operationId: getTradingStatus
      tags: [account]
      summary: Get the account's standing under the trading rules
      description: |-
        The exchange restricts accounts whose orders too often go unfilled, are cancelled at once or are tiny. This gives the readings, their thresholds and any restriction in force.

        ---

        **Weight:** 1 with `symbol`, 10 without.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight:
        parameter: symbol
        present: 1
        absent: 10
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The readings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradingStatus'
              examples:
                madeUp:
                  value:
                    indicators:
                      BTCUSDT:
                        - indicator: UFR
                          value: 0.42
                          triggerValue: 0.99
                          isLocked: false
                          plannedRecoverTime: 0
                    updateTime: 1760000000123
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/commissionRate:
    get:
      operationId: getCommissionRate
      tags: [account]
      summary: Get your fee rates for a contract
      description: |-
        The rates are shares of the value traded, and follow the fee tier of the account.

        ---

        **Weight:** 20.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 20
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
      parameters:
        - name: symbol
          in: query
          required: true
          description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
          schema:
            type: string
          example: BTCUSDT
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommissionRate'
              examples:
                madeUp:
                  value:
                    symbol: BTCUSDT
                    makerCommissionRate: '0.0002'
                    takerCommissionRate: '0.0005'
                    rpiCommissionRate: '0.00005'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/rateLimit/order:
    get:
      operationId: listOrderRateLimits
      tags: [account]
      summary: List the account's limits on placing orders
      description: |-
        Gives the limits, not how much of them is used. The headers of replies to orders show that.

        ---

        **Weight:** 1.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 1
      x-example-request: {}
      parameters:
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One limit for each window.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/RateLimit'
              examples:
                madeUp:
                  value:
                    - rateLimitType: ORDERS
                      interval: SECOND
                      intervalNum: 10
                      limit: 300
                    - rateLimitType: ORDERS
                      interval: MINUTE
                      intervalNum: 1
                      limit: 1200
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/income:
    get:
      operationId: listIncome
      tags: [account]
      summary: List the entries that changed the wallet balance
      description: |-
        Transfers, fees, funding and realized profit. Without times, the last 7 days are searched. Entries are kept for 3 months; startIncomeDownload reaches older ones.

        To get the next page, start again at the last row's time and drop repeats by type and transaction id. Adding a millisecond would skip entries.

        ---

        **Weight:** 30.

        **History.** It goes back 3 months.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
        - `-1127` TIME_RANGE_TOO_LONG: The range from startTime to endTime is too long.

        **Unverified.** Only the change log says that the parameter `page` was dropped, on 2026-10-16.
      x-unverified: Only the change log says that the parameter `page` was dropped, on 2026-10-16.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 30
      x-paging:
        timeField: time
        key: [incomeType, tranId]
        keeps: earliest
        defaultWindow: P7D
        retention: P3M
      x-errors: [-1121, -1127]
      x-example-request:
        limit: 100
      parameters:
        - name: symbol
          in: query
          description: Only this contract. Leave it out for all of them.
          schema:
            type: string
        - name: incomeType
          x-name: type
          in: query
          description: Only entries of this kind. Leave it out for all of them.
          schema:
            type: string
            enum: [TRANSFER, WELCOME_BONUS, REALIZED_PNL, FUNDING_FEE, COMMISSION, INSURANCE_CLEAR, REFERRAL_KICKBACK, COMMISSION_REBATE,
              API_REBATE, CONTEST_REWARD, CROSS_COLLATERAL_TRANSFER, OPTIONS_PREMIUM_FEE, OPTIONS_SETTLE_PROFIT, INTERNAL_TRANSFER,
              AUTO_EXCHANGE, DELIVERED_SETTELMENT, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW, POSITION_LIMIT_INCREASE_FEE, STRATEGY_UMFUTURES_TRANSFER,
              FEE_RETURN, BFUSD_REWARD, SPECIAL_FUNDING_FEE]
            x-enum: IncomeType
        - name: startTime
          in: query
          description: The earliest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: endTime
          in: query
          description: The latest time to include, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
        - name: limit
          in: query
          description: The most rows to return.
          schema:
            type: integer
            format: int32
            default: 100
            maximum: 1000
          example: 100
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: One page of entries.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Income'
              examples:
                madeUp:
                  value:
                    - symbol: BTCUSDT
                      incomeType: COMMISSION
                      income: '-0.12000000'
                      asset: USDT
                      info: '88001'
                      time: 1760000000123
                      tranId: 7300551
                      tradeId: '88001'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/income/asyn:
    get:
      operationId: startIncomeDownload
      tags: [account]
      summary: Ask for a file of past wallet entries
      description: |-
        The exchange prepares the file in the background: poll getIncomeDownload with the id. The range is at most a year.

        Each call spends one of 100 a month, shared with the download page of the website and between both markets. It also weighs so much that a third call within a minute breaks the weight limit.

        ---

        **Weight:** 1000.

        **Quota:** 100 requests in 1 month for each account.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 1000
      x-quotas:
        - name: income-download
          requests: 100
          per: P1M
          scope: account
      x-example-request:
        startTime: 1757000000000
        endTime: 1760000000000
      parameters:
        - name: startTime
          in: query
          required: true
          description: The earliest time to put in the file, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1757000000000
        - name: endTime
          in: query
          required: true
          description: The latest time to put in the file, in epoch milliseconds. At most a year after the start.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1760000000000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The file was started.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadTicket'
              examples:
                madeUp:
                  value:
                    avgCostTimestampOfLast30d: 45000
                    downloadId: '700100200300'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/income/asyn/id:
    get:
      operationId: getIncomeDownload
      tags: [account]
      summary: Get the link to a file of past wallet entries
      description: |-
        Poll this with the id from startIncomeDownload until the file is ready. The link works for 7 days.

        ---

        **Weight:** 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 10
      x-example-request:
        downloadId: '700100200300'
      parameters:
        - name: downloadId
          in: query
          required: true
          description: The id from the call that started the file.
          schema:
            type: string
          example: '700100200300'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Download'
              examples:
                madeUp:
                  value:
                    downloadId: '700100200300'
                    status: completed
                    url: https://example.com/history.zip
                    notified: false
                    expirationTimestamp: 1760604800123
                    isExpired: null
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/order/asyn:
    get:
      operationId: startOrderDownload
      tags: [account]
      summary: Ask for a file of past orders
      description: |-
        The exchange prepares the file in the background: poll getOrderDownload with the id. The range is at most a year.

        Each call spends one of 10 a month, shared with the download page of the website. It also weighs so much that a third call within a minute breaks the weight limit.

        ---

        **Weight:** 1000.

        **Quota:** 10 requests in 1 month for each account.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 1000
      x-quotas:
        - name: usdm-order-download
          requests: 10
          per: P1M
          scope: account
      x-example-request:
        startTime: 1757000000000
        endTime: 1760000000000
      parameters:
        - name: startTime
          in: query
          required: true
          description: The earliest time to put in the file, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1757000000000
        - name: endTime
          in: query
          required: true
          description: The latest time to put in the file, in epoch milliseconds. At most a year after the start.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1760000000000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The file was started.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadTicket'
              examples:
                madeUp:
                  value:
                    avgCostTimestampOfLast30d: 45000
                    downloadId: '700100200300'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/order/asyn/id:
    get:
      operationId: getOrderDownload
      tags: [account]
      summary: Get the link to a file of past orders
      description: |-
        Poll this with the id from startOrderDownload until the file is ready. The link works for 7 days.

        ---

        **Weight:** 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 10
      x-example-request:
        downloadId: '700100200300'
      parameters:
        - name: downloadId
          in: query
          required: true
          description: The id from the call that started the file.
          schema:
            type: string
          example: '700100200300'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Download'
              examples:
                madeUp:
                  value:
                    downloadId: '700100200300'
                    status: completed
                    url: https://example.com/history.zip
                    notified: false
                    expirationTimestamp: 1760604800123
                    isExpired: null
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/trade/asyn:
    get:
      operationId: startFillDownload
      tags: [account]
      summary: Ask for a file of past fills
      description: |-
        The exchange prepares the file in the background: poll getFillDownload with the id. The range is at most a year.

        Each call spends one of 5 a month, shared with the download page of the website. It also weighs so much that a third call within a minute breaks the weight limit.

        ---

        **Weight:** 1000.

        **Quota:** 5 requests in 1 month for each account.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 1000
      x-quotas:
        - name: usdm-fill-download
          requests: 5
          per: P1M
          scope: account
      x-example-request:
        startTime: 1757000000000
        endTime: 1760000000000
      parameters:
        - name: startTime
          in: query
          required: true
          description: The earliest time to put in the file, in epoch milliseconds.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1757000000000
        - name: endTime
          in: query
          required: true
          description: The latest time to put in the file, in epoch milliseconds. At most a year after the start.
          schema:
            type: integer
            format: int64
            x-time: epoch-millis
          example: 1760000000000
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The file was started.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadTicket'
              examples:
                madeUp:
                  value:
                    avgCostTimestampOfLast30d: 45000
                    downloadId: '700100200300'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/trade/asyn/id:
    get:
      operationId: getFillDownload
      tags: [account]
      summary: Get the link to a file of past fills
      description: |-
        Poll this with the id from startFillDownload until the file is ready. The link works for 7 days.

        ---

        **Weight:** 10.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 10
      x-example-request:
        downloadId: '700100200300'
      parameters:
        - name: downloadId
          in: query
          required: true
          description: The id from the call that started the file.
          schema:
            type: string
          example: '700100200300'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Download'
              examples:
                madeUp:
                  value:
                    downloadId: '700100200300'
                    status: completed
                    url: https://example.com/history.zip
                    notified: false
                    expirationTimestamp: 1760604800123
                    isExpired: null
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/listenKey:
    post:
      operationId: createListenKey
      tags: [listen-keys]
      summary: Get the key for the stream of account events
      description: |-
        An account has one key at a time. If it is still live, this returns the same key and extends it. The key lasts 60 minutes unless it is kept alive. The call needs the API key, but no signature.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
      x-security-type: USER_STREAM
      x-changes-state: true
      x-weight: 1
      x-example-request: {}
      responses:
        '200':
          description: The live key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              examples:
                documented:
                  value:
                    listenKey: pqia91ma19a5s61cv6a81va65sdf19v8a65a1a5s61cv6a81va65sdf19v8a65a1
        default:
          $ref: '#/components/responses/Error'
    put:
      operationId: keepAliveListenKey
      tags: [listen-keys]
      summary: Extend the listen key to 60 minutes from now
      description: |-
        Call it at least every 30 minutes. It acts on the account's key, so it takes no parameter. After -1125 the key is gone: create another and reconnect. Older editions answer with an empty object.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1125` INVALID_LISTEN_KEY: The listen key does not exist or has expired.
      security:
        - apiKey: []
      x-security-type: USER_STREAM
      x-changes-state: true
      x-weight: 1
      x-errors: [-1125]
      x-example-request: {}
      responses:
        '200':
          description: The key that was extended.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              examples:
                madeUp:
                  value:
                    listenKey: example-listen-key
        default:
          $ref: '#/components/responses/Error'
    delete:
      operationId: closeListenKey
      tags: [listen-keys]
      summary: Void the listen key
      description: |-
        This ends the stream for every connection that uses the key, including those of other programs on the same account.

        ---

        **Weight:** 1.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Known errors**

        - `-1125` INVALID_LISTEN_KEY: The listen key does not exist or has expired.
      security:
        - apiKey: []
      x-security-type: USER_STREAM
      x-changes-state: true
      x-weight: 1
      x-errors: [-1125]
      x-example-request: {}
      responses:
        '200':
          description: The key is void.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              examples:
                documented:
                  value: {}
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/convert/exchangeInfo:
    get:
      operationId: listConvertPairs
      tags: [convert]
      summary: List the assets that can be converted, with their limits.
      description: |-
        Give `fromAsset`, `toAsset` or both: without either, only a part of the pairs is returned.

        ---

        **Weight:** 20.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 20
      x-example-request:
        fromAsset: BTC
      parameters:
        - name: fromAsset
          in: query
          description: Only conversions that give this asset.
          schema:
            type: string
          example: BTC
        - name: toAsset
          in: query
          description: Only conversions that receive this asset.
          schema:
            type: string
      responses:
        '200':
          description: The pairs that match.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ConvertPair'
              examples:
                madeUp:
                  value:
                    - fromAsset: BTC
                      toAsset: USDT
                      fromAssetMinAmount: '0.0002'
                      fromAssetMaxAmount: '40'
                      toAssetMinAmount: '10'
                      toAssetMaxAmount: '2500000'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/convert/getQuote:
    post:
      operationId: requestConvertQuote
      tags: [convert]
      summary: Ask for a price at which to convert one asset to another.
      description: |-
        Give the amount to spend or the amount to receive. Nothing is converted until `acceptConvertQuote`. The quote has an id only if the wallet can cover it. Each call spends a small hourly and daily quota.

        ---

        **Weight:** 50.

        **Quota:** 360 requests in 1 hour for each account. **Quota:** 500 requests in 1 day for each account.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.

        **Rules**

        - Give `fromAmount` or `toAmount`.

        **Unverified.** That the quotas count for each account, not each address, is assumed.
      x-unverified: That the quotas count for each account, not each address, is assumed.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 50
      x-quotas:
        - name: convertQuotesHourly
          requests: 360
          per: PT1H
          scope: account
        - name: convertQuotesDaily
          requests: 500
          per: P1D
          scope: account
      x-rules:
        - requireOneOf: [fromAmount, toAmount]
      x-example-request:
        fromAsset: BTC
        toAsset: USDT
        fromAmount: '0.05'
      parameters:
        - name: fromAsset
          in: query
          required: true
          description: The asset to give.
          schema:
            type: string
          example: BTC
        - name: toAsset
          in: query
          required: true
          description: The asset to receive.
          schema:
            type: string
          example: USDT
        - name: fromAmount
          in: query
          description: How much to give, in `fromAsset`.
          schema:
            type: string
            format: decimal-string
          example: '0.05'
        - name: toAmount
          in: query
          description: How much to receive, in `toAsset`.
          schema:
            type: string
            format: decimal-string
        - name: validTime
          in: query
          description: How long the quote holds. Only `10s` is documented.
          schema:
            type: string
            default: 10s
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The offer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertQuote'
              examples:
                madeUp:
                  value:
                    quoteId: '70418265530'
                    ratio: '64000'
                    inverseRatio: '0.000015625'
                    validTimestamp: 1760000410000
                    fromAmount: '0.05'
                    toAmount: '3200'
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/convert/acceptQuote:
    post:
      operationId: acceptConvertQuote
      tags: [convert]
      summary: Convert at a quoted price.
      description: |-
        The quote must not have lapsed. If the reply is lost, `getConvertOrder` finds the conversion by the same `quoteId`.

        ---

        **Weight:** 200.

        **Changes state.** Send it once: after a timeout or a 5xx status it may have been executed.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: true
      x-weight: 200
      x-example-request:
        quoteId: '70418265530'
      parameters:
        - name: quoteId
          in: query
          required: true
          description: The id that `requestConvertQuote` returned.
          schema:
            type: string
          example: '70418265530'
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The quote was accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertAcceptance'
              examples:
                madeUp:
                  value:
                    orderId: '920417736105583104'
                    createTime: 1760000402000
                    orderStatus: PROCESS
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/convert/orderStatus:
    get:
      operationId: getConvertOrder
      tags: [convert]
      summary: Look up a conversion.
      description: |-
        Give its own id or its quote's.

        ---

        **Weight:** 50.

        **Rules**

        - Give `orderId` or `quoteId`.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 50
      x-rules:
        - requireOneOf: [orderId, quoteId]
      x-example-request:
        quoteId: '70418265530'
      parameters:
        - name: orderId
          in: query
          description: The id that `acceptConvertQuote` returned.
          schema:
            type: string
            format: integer-string
        - name: quoteId
          in: query
          description: The id of the quote that was accepted.
          schema:
            type: string
          example: '70418265530'
      responses:
        '200':
          description: The conversion as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertOrder'
              examples:
                madeUp:
                  value:
                    orderId: 920417736105583104
                    orderStatus: SUCCESS
                    fromAsset: BTC
                    fromAmount: '0.05'
                    toAsset: USDT
                    toAmount: '3200'
                    ratio: '64000'
                    inverseRatio: '0.000015625'
                    createTime: 1760000402000
        default:
          $ref: '#/components/responses/Error'
  /fapi/v1/pmAccountInfo:
    get:
      operationId: getPortfolioMarginAccount
      tags: [portfolio-margin]
      summary: Get what a Classic Portfolio Margin account can withdraw of an asset.
      description: |-
        For accounts in that programme only. It also serves COIN-M, whose own path went out of use on 2026-06-30.

        ---

        **Weight:** 5.
      security:
        - apiKey: []
          signature: []
      x-security-type: USER_DATA
      x-changes-state: false
      x-weight: 5
      x-example-request:
        asset: BTC
      parameters:
        - name: asset
          in: query
          required: true
          description: The asset to withdraw, such as BTC.
          schema:
            type: string
          example: BTC
        - name: recvWindow
          in: query
          description: How long after its timestamp the exchange may still act on the request, in milliseconds.
          x-unverified: Only one source gives the maximum.
          schema:
            type: integer
            format: int64
            x-duration: millis
            default: 5000
            maximum: 60000
      responses:
        '200':
          description: The limits now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortfolioMarginAccount'
              examples:
                madeUp:
                  value:
                    asset: BTC
                    maxWithdrawAmount: '1.50000000'
                    maxWithdrawAmountUSD: '96000.00000000'
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/premiumIndex:
    get:
      operationId: getMarkPrice
      tags: [market-data]
      summary: Get mark prices, index prices and funding rates.
      description: |-
        Delivery contracts have no funding, and show an empty or zero rate.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listMarkPrices`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarkPrice'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    markPrice: '11793.63104562'
                    indexPrice: '11781.80495970'
                    estimatedSettlePrice: '11781.16138815'
                    lastFundingRate: '0.00038246'
                    interestRate: '0.00010000'
                    nextFundingTime: 1597392000000
                    time: 1597370495002
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/ticker/24hr:
    get:
      operationId: getTicker
      tags: [market-data]
      summary: Get price and volume statistics for the last 24 hours.
      description: |-
        The window rolls, and is not a calendar day. Quantities are in the base asset. Without `symbol` the call has 40 times the weight.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listTickers`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ticker'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    priceChange: '-94.99999800'
                    priceChangePercent: '-95.960'
                    weightedAvgPrice: '0.29628482'
                    lastPrice: '4.00000200'
                    lastQty: '200.00000000'
                    openPrice: '99.00000000'
                    highPrice: '100.00000000'
                    lowPrice: '0.10000000'
                    volume: '8913.30000000'
                    quoteVolume: '15.30000000'
                    openTime: 1499783499040
                    closeTime: 1499869899040
                    firstId: 28385
                    lastId: 28460
                    count: 76
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/ticker/price:
    get:
      operationId: getPrice
      tags: [market-data]
      summary: Get the price of the latest trade.
      description: |-
        The weight header of this reply is unreliable.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v2
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v2`. It sets this operation apart from `listPrices`.
          schema:
            type: string
            default: v2
          example: v2
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LastPrice'
              examples:
                documented:
                  value:
                    symbol: BTCUSDT
                    price: '6000.01'
                    time: 1589437530011
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/ticker/bookTicker:
    get:
      operationId: getBookTicker
      tags: [market-data]
      summary: Get the best bid and ask.
      description: |-
        Quantities are in the base asset. Retail price improvement orders are left out. The weight header of this reply is unreliable.

        ---

        **Weight:** 2.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 2
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listBookTickers`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BookTicker'
              examples:
                madeUp:
                  value:
                    symbol: BTCUSDT
                    lastUpdateId: 7310452
                    bidPrice: '64210.50'
                    bidQty: '1.250'
                    askPrice: '64210.60'
                    askQty: '0.480'
                    time: 1760000400007
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/assetIndex:
    get:
      operationId: getAssetIndex
      tags: [market-data]
      summary: Get the rates at which assets count as margin in multi-assets mode.
      description: |-
        Includes the assets in which COIN-M contracts settle.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: ADAUSD
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: ADAUSD
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listAssetIndexes`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetIndex'
              examples:
                documented:
                  value:
                    symbol: ADAUSD
                    time: 1635740268004
                    index: '1.92957370'
                    bidBuffer: '0.10000000'
                    askBuffer: '0.10000000'
                    bidRate: '1.73661633'
                    askRate: '2.12253107'
                    autoExchangeBidBuffer: '0.05000000'
                    autoExchangeAskBuffer: '0.05000000'
                    autoExchangeBidRate: '1.83309501'
                    autoExchangeAskRate: '2.02605238'
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/indexInfo:
    get:
      operationId: getCompositeIndex
      tags: [market-data]
      summary: Get the baskets behind contracts that follow several assets.
      description: |-
        Any other contract is refused as an unknown symbol.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.

        **Unverified.** The documents show only the array. The single object is assumed from its sibling operations.
      x-unverified: The documents show only the array. The single object is assumed from its sibling operations.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        version: v1
        symbol: DEFIUSDT
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: DEFIUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listCompositeIndexes`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompositeIndex'
              examples:
                documented:
                  value:
                    symbol: DEFIUSDT
                    time: 1589437530011
                    component: baseAsset
                    baseAssetList:
                      - baseAsset: BAL
                        quoteAsset: USDT
                        weightInQuantity: '1.04406228'
                        weightInPercentage: '0.02783900'
                      - baseAsset: BAND
                        quoteAsset: USDT
                        weightInQuantity: '3.53782729'
                        weightInPercentage: '0.03935200'
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/insuranceBalance:
    get:
      operationId: getInsuranceFund
      tags: [market-data]
      summary: Get the balances of the insurance funds.
      description: |-
        Contracts share funds in groups, and `symbol` selects the fund that covers it.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listInsuranceFunds`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InsuranceFund'
              examples:
                madeUp:
                  value:
                    symbols: [BTCUSDT, ETHUSDT]
                    assets:
                      - asset: USDT
                        marginBalance: '750000000.25000000'
                        updateTime: 1760000400000
        default:
          $ref: '#/components/responses/Error'
  /fapi/{version}/symbolAdlRisk:
    get:
      operationId: getAdlRisk
      tags: [market-data]
      summary: Get the risk of auto-deleveraging in each contract.
      description: |-
        The ratings are renewed every 30 minutes.

        ---

        **Weight:** 1.

        **Known errors**

        - `-1121` BAD_SYMBOL: This market has no such symbol.
      security: []
      x-security-type: NONE
      x-changes-state: false
      x-weight: 1
      x-errors: [-1121]
      x-example-request:
        symbol: BTCUSDT
        version: v1
      parameters:
        - name: symbol
          in: query
          description: The one to ask for.
          schema:
            type: string
          required: true
          example: BTCUSDT
        - name: version
          in: path
          required: true
          description: Always `v1`. It sets this operation apart from `listAdlRisks`.
          schema:
            type: string
            default: v1
          example: v1
      responses:
        '200':
          description: The one row.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SymbolAdlRisk'
              examples:
                madeUp:
                  value:
                    symbol: BTCUSDT
                    adlRisk: low
                    updateTime: 1760000400000
        default:
          $ref: '#/components/responses/Error'
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-MBX-APIKEY
      description: The API key, as the exchange issued it.
    signature:
      type: apiKey
      in: query
      name: signature
      description: |
        Proof that the key's owner made this request, computed for each request.

        1. Add `timestamp`, the exchange's time in epoch milliseconds, to the query.
        2. Take the percent-encoded query, followed directly by the form body if there is one, exactly as they will be sent.
        3. Sign that text: HMAC-SHA256 in hex, or RSA (PKCS#1 v1.5, SHA-256) or Ed25519 in Base64.
        4. Append the result, percent-encoded, as the last parameter.

        The exchange refuses a request with -1021 if `timestamp` is a second or more ahead of its clock, or older than `recvWindow`.
  responses:
    Error:
      description: The request failed. A 4xx status other than 408 means that nothing was done. After a 408, most 5xx statuses,
        or the codes -1006 and -1007, the request may still have been executed. The error catalogue has each code.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          examples:
            madeUp:
              value:
                code: -1121
                msg: Invalid symbol.
  schemas:
    Account:
      type: object
      description: |-
        The balances of an account and the margin that its positions take.

        Only USD-M has totals. In single-asset mode they count USDT alone; in multi-assets mode they value all assets in USD. They are empty until futures trading has been activated. For the settings of a USD-M account, see getAccountConfig.
      required: [assets, positions]
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/AccountAsset'
          description: One row for each margin asset, also those with no balance.
        positions:
          type: array
          items:
            $ref: '#/components/schemas/AccountPosition'
          description: On USD-M, the contracts with a position or an open order. On COIN-M and in version 2, every contract.
        totalWalletBalance:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: Transfers plus realized profit, less fees and funding, in USDT (USD in multi-assets mode).
        totalUnrealizedProfit:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The open profit of all positions, in USDT (USD in multi-assets mode).
        totalMarginBalance:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The wallet balance plus unrealized profit, in USDT (USD in multi-assets mode).
        totalInitialMargin:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The margin tied up by positions and open orders together, in USDT (USD in multi-assets mode).
        totalPositionInitialMargin:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The part of the initial margin that positions tie up, in USDT (USD in multi-assets mode).
        totalOpenOrderInitialMargin:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The part of the initial margin that open orders tie up, in USDT (USD in multi-assets mode).
        totalMaintMargin:
          x-name: totalMaintenanceMargin
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The margin balance below which liquidation starts, in USDT (USD in multi-assets mode).
        totalCrossWalletBalance:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The part of the wallet that is not set aside for isolated positions, in USDT (USD in multi-assets mode).
        totalCrossUnPnl:
          x-name: totalCrossUnrealizedProfit
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: The open profit of cross-margin positions, in USDT (USD in multi-assets mode).
        availableBalance:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-markets: [usdm]
          description: What new orders can use as margin, in USDT (USD in multi-assets mode).
        maxWithdrawAmount:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          nullable: true
          description: What can be transferred out now, in USDT (USD in multi-assets mode). COIN-M sent null in 2020, and
            now leaves it out.
        feeTier:
          type: integer
          format: int32
          description: The VIP level that sets the commission rates, from 0. On USD-M, version 2 only.
        canTrade:
          type: boolean
          description: Whether the account may place orders. On USD-M, version 2 only.
        canDeposit:
          type: boolean
          description: Whether funds may be transferred in. On USD-M, version 2 only.
        canWithdraw:
          type: boolean
          description: Whether funds may be transferred out. On USD-M, version 2 only.
        feeBurn:
          type: boolean
          x-markets: [usdm]
          description: Whether fees are paid in BNB, at a discount. Version 2 only.
        multiAssetsMargin:
          x-name: multiAssetsMode
          type: boolean
          x-markets: [usdm]
          description: Whether all margin assets back all positions together. Version 2 only.
        tradeGroupId:
          type: integer
          format: int64
          x-none: [-1]
          x-markets: [usdm]
          description: The group of accounts that count as one for self-trade prevention. -1 if it is in none. Version 2 only.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: Reserved by the exchange, and usually 0.
    AccountAsset:
      type: object
      description: The balance of one asset and the margin drawn on it, as the account summary lists them.
      required: [asset, walletBalance, unrealizedProfit, marginBalance, initialMargin, positionInitialMargin, openOrderInitialMargin,
        maintMargin, crossWalletBalance, crossUnPnl, availableBalance, maxWithdrawAmount, updateTime]
      properties:
        asset:
          type: string
          description: The currency, such as USDT or BTC.
        walletBalance:
          type: string
          format: decimal-string
          description: Transfers plus realized profit, less fees and funding, in this asset.
        unrealizedProfit:
          type: string
          format: decimal-string
          description: The open profit of the positions that settle in this asset. Negative for a loss.
        marginBalance:
          type: string
          format: decimal-string
          description: The wallet balance plus unrealized profit, in this asset.
        initialMargin:
          type: string
          format: decimal-string
          description: The margin tied up by positions and open orders together, in this asset.
        positionInitialMargin:
          type: string
          format: decimal-string
          description: The part of the initial margin that positions tie up, in this asset.
        openOrderInitialMargin:
          type: string
          format: decimal-string
          description: The part of the initial margin that open orders tie up, in this asset.
        maintMargin:
          x-name: maintenanceMargin
          type: string
          format: decimal-string
          description: The margin balance below which liquidation starts, in this asset.
        crossWalletBalance:
          type: string
          format: decimal-string
          description: The part of the wallet that is not set aside for isolated positions, in this asset.
        crossUnPnl:
          x-name: crossUnrealizedProfit
          type: string
          format: decimal-string
          description: The open profit of cross-margin positions, in this asset. Negative for a loss.
        availableBalance:
          type: string
          format: decimal-string
          description: What new orders can use as margin, in this asset. In multi-assets mode it counts the other assets too.
        maxWithdrawAmount:
          type: string
          format: decimal-string
          description: How much of this asset can be transferred out now.
        marginAvailable:
          type: boolean
          x-markets: [usdm]
          description: Whether the asset counts as margin in multi-assets mode. Version 2 only.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          x-legacy-absent: true
          description: When the balance last changed. 0 if it never has.
    AccountConfig:
      type: object
      description: The permissions and account-wide settings of a USD-M account.
      required: [feeTier, canTrade, canDeposit, canWithdraw, dualSidePosition, multiAssetsMargin, tradeGroupId, updateTime]
      properties:
        feeTier:
          type: integer
          format: int32
          description: The VIP level that sets the commission rates, from 0.
        canTrade:
          type: boolean
          description: Whether the account may place orders.
        canDeposit:
          type: boolean
          description: Whether funds may be transferred in.
        canWithdraw:
          type: boolean
          description: Whether funds may be transferred out.
        dualSidePosition:
          x-name: hedgeMode
          type: boolean
          description: True if a contract can be held long and short at once (hedge mode); false for one net position (one-way
            mode).
        multiAssetsMargin:
          x-name: multiAssetsMode
          type: boolean
          description: Whether all margin assets back all positions together.
        tradeGroupId:
          type: integer
          format: int64
          x-none: [-1]
          description: The group of accounts that count as one for self-trade prevention. -1 if it is in none.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: 'Reserved by the exchange: a time, or 0.'
    AccountPosition:
      type: object
      description: The margin that one position takes, as the account summary lists it. Position adds the mark and liquidation
        prices.
      required: [symbol, positionSide, positionAmt, unrealizedProfit, initialMargin, maintMargin, updateTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: BOTH in one-way mode; LONG or SHORT in hedge mode.
        positionAmt:
          x-name: quantity
          type: string
          format: decimal-string
          description: 'The size held, negative for a short: in the base asset on USD-M, in contracts on COIN-M.'
        unrealizedProfit:
          type: string
          format: decimal-string
          description: The profit if it were closed at the mark price, in the margin asset. Negative for a loss.
        initialMargin:
          type: string
          format: decimal-string
          description: The margin tied up by positions and open orders together, in the margin asset.
        positionInitialMargin:
          type: string
          format: decimal-string
          description: The part of the initial margin that positions tie up, in the margin asset.
        openOrderInitialMargin:
          type: string
          format: decimal-string
          description: The part of the initial margin that open orders tie up, in the margin asset.
        maintMargin:
          x-name: maintenanceMargin
          type: string
          format: decimal-string
          description: The margin balance below which liquidation starts, in the margin asset.
        entryPrice:
          type: string
          format: decimal-string
          description: The average price at which it was opened, in the quote asset. 0 if nothing is held. On USD-M, version
            2 only.
        breakEvenPrice:
          type: string
          format: decimal-string
          description: The price at which closing it would also win back the fees paid, in the quote asset. 0 if nothing is
            held.
        notional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: Its value at the mark price, in the quote asset. Negative for a short.
        notionalValue:
          x-name: baseNotional
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: Its value at the mark price, in the base coin. Negative for a short.
        leverage:
          type: string
          format: integer-string
          x-none: ['0']
          description: The multiple of its margin that the position may be worth. The exchange has also sent 0, which is no
            leverage to go by. On USD-M, see listSymbolConfigs.
        isolated:
          type: boolean
          description: Whether it has margin of its own rather than sharing the wallet's. On USD-M, version 2 only.
        isolatedMargin:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The margin of an isolated position with its unrealized profit, in the margin asset. 0 under cross margin.
        isolatedWallet:
          x-name: isolatedWalletBalance
          type: string
          format: decimal-string
          description: The margin set aside for an isolated position, without unrealized profit, in the margin asset. 0 under
            cross margin.
        bidNotional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The value of the open buy orders, in the quote asset.
        askNotional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The value of the open sell orders, in the quote asset.
        maxNotional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          x-none: [INF]
          description: The largest position allowed at this leverage, in the quote asset. INF if there is no limit. Version
            2 only.
        maxQty:
          x-name: maxBaseQuantity
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: The largest position allowed at this leverage, in the base coin, not in contracts.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          x-legacy-absent: true
          description: When it last changed. 0 if it never has.
    AccountRatio:
      type: object
      description: How the accounts that hold a position divide into net long and net short. Each account counts once.
      required: [longShortRatio, longAccount, shortAccount, timestamp]
      properties:
        symbol:
          type: string
          x-markets: [usdm]
          description: The contract, such as BTCUSDT.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        longShortRatio:
          type: string
          format: decimal-string
          description: The long share divided by the short share.
        longAccount:
          x-name: longShare
          type: string
          format: decimal-string
          description: The fraction of the accounts that are net long.
        shortAccount:
          x-name: shortShare
          type: string
          format: decimal-string
          description: The fraction of the accounts that are net short.
        timestamp:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: The moment that the row describes.
    Acknowledgement:
      type: object
      description: Confirms that a request was carried out.
      required: [code, msg]
      properties:
        code:
          type: integer
          format: int32
          x-also-types: [string]
          description: 200, for success; only a negative code is an error. Some calls have sent it as a string.
        msg:
          x-name: message
          type: string
          description: A confirmation in words.
    AdlQuantiles:
      type: object
      description: Places in the queue for auto-deleveraging, each from 0 (last) to 4 (first). Under cross margin in hedge
        mode, both sides show the place of the combined position.
      required: [LONG, SHORT]
      properties:
        LONG:
          x-name: longSide
          type: integer
          format: int32
          description: The place of the long position in hedge mode.
        SHORT:
          x-name: shortSide
          type: integer
          format: int32
          description: The place of the short position in hedge mode.
        BOTH:
          x-name: oneWay
          type: integer
          format: int32
          description: The place of the position in one-way mode. Missing under cross margin in hedge mode.
        HEDGE:
          x-name: hedgeMarker
          type: integer
          format: int32
          description: Present only under cross margin in hedge mode. Its value means nothing.
    AdlRisk:
      description: |-
        How likely auto-deleveraging is when a position on a symbol is liquidated. USD-M only.

        ---

        **Known values**

        - `low`: Unlikely.
        - `medium`: Possible.
        - `high`: Most likely.

        **Unverified.** No source shows how `medium` is spelt.
      type: string
      x-unverified: No source shows how `medium` is spelt.
      x-extensible-enum: [low, medium, high]
      x-enum-names:
        low: LOW
        medium: MEDIUM
        high: HIGH
      x-enum-descriptions:
        - Unlikely.
        - Possible.
        - Most likely.
    AggregateTrade:
      type: object
      description: Fills that happened at one price, on one side, at nearly the same time, taken together.
      required: [a, p, q, f, l, T, m]
      properties:
        a:
          x-name: id
          type: integer
          format: int64
          description: Identifies it within the contract, and rises with time.
        p:
          x-name: price
          type: string
          format: decimal-string
          description: What the fills traded at, in the quote asset.
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: Their total size, in the base asset on USD-M, in contracts on COIN-M.
        nq:
          x-name: quantityWithoutRpi
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The total without fills of retail price improvement orders, in the base asset.
        f:
          x-name: firstTradeId
          type: integer
          format: int64
          description: The id of the first trade that it covers.
        l:
          x-name: lastTradeId
          type: integer
          format: int64
          description: The id of the last trade that it covers.
        T:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the fills happened.
        m:
          x-name: buyerMaker
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took liquidity.
    AlgoCancellation:
      type: object
      description: Confirms that a conditional order was cancelled.
      required: [algoId, clientAlgoId, code, msg]
      properties:
        algoId:
          type: integer
          format: int64
          description: The exchange's id of the cancelled order.
        clientAlgoId:
          type: string
          description: Your id of the cancelled order.
        code:
          type: string
          format: integer-string
          x-also-types: [integer]
          description: 200, for success. Unlike most confirmations, this one sends it as a string.
        msg:
          x-name: message
          type: string
          description: A confirmation in words.
    AlgoOrder:
      type: object
      description: 'A conditional order: a stop, take-profit or trailing stop. It waits outside the book under ids of its
        own, and places an ordinary order when it triggers.'
      required: [symbol, algoId, clientAlgoId, algoType, algoStatus, orderType, side, positionSide, timeInForce, quantity,
        price, triggerPrice, workingType, priceProtect, reduceOnly, closePosition, priceMatch, selfTradePreventionMode, goodTillDate,
        createTime, updateTime, triggerTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        algoId:
          type: integer
          format: int64
          description: 'The exchange''s id. It is no order id: the calls for ordinary orders do not know it.'
        clientAlgoId:
          type: string
          description: The id that you gave, or one that the exchange made up. It is unique among open orders only.
        algoType:
          allOf:
            - $ref: '#/components/schemas/AlgoType'
          description: The family of algorithm that runs the order.
        algoStatus:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/AlgoStatus'
          description: How far the order has come.
        orderType:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: What triggers it, and whether it then places a limit or a market order.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether the order buys or sells.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long the order that it places may wait in the book.
        quantity:
          type: string
          format: decimal-string
          description: 'The size to trade: in the base asset on USD-M, in contracts on COIN-M. 0 if it closes the whole position.'
        price:
          type: string
          format: decimal-string
          description: The limit price of the order that it places, in the quote asset. 0 for a market order.
        triggerPrice:
          type: string
          format: decimal-string
          description: The price that fires it, in the quote asset. A trailing stop has no fixed one, so ignore it there.
        workingType:
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          description: The price that the trigger watches.
        priceProtect:
          type: boolean
          description: Whether the trigger is held back while the mark and last prices are far apart.
        reduceOnly:
          type: boolean
          description: Whether it may only shrink a position.
        closePosition:
          type: boolean
          description: Whether it closes the whole position, whatever its size by then.
        priceMatch:
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The book level from which the limit price is taken, or NONE.
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: Which order expires if this one meets another of yours.
        activatePrice:
          x-name: activationPrice
          type: string
          format: decimal-string
          x-none: ['']
          x-also-types: [empty-string]
          description: The price at which a trailing stop starts to follow the market, in the quote asset. Empty or missing
            for other types.
        callbackRate:
          type: string
          format: decimal-string
          x-none: ['']
          x-also-types: [empty-string]
          description: The retreat from the best price that fires a trailing stop, in percent. Empty or missing for other
            types.
        isActivated:
          x-name: activated
          type: boolean
          description: Whether a trailing stop has started to follow the market.
          x-unverified: Undocumented. Seen in USD-M open algo orders; the meaning is inferred from the name.
        actualOrderId:
          type: string
          format: integer-string
          x-none: ['']
          x-also-types: [empty-string]
          description: The id of the ordinary order that it placed. Empty until it triggers.
        actualType:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type of the ordinary order that it placed. Missing until it triggers.
        actualPrice:
          type: string
          format: decimal-string
          x-none: ['0']
          description: The average fill price of the order that it placed, in the quote asset. 0 or missing before a fill.
        actualQty:
          x-name: actualQuantity
          type: string
          format: decimal-string
          description: 'How much of the order that it placed has traded: in the base asset on USD-M, in contracts on COIN-M.
            0 or missing before a fill.'
        icebergQuantity:
          type: string
          nullable: true
          description: Reserved by the exchange, and null so far.
        tpOrderType:
          x-name: takeProfitOrderType
          type: string
          x-none: ['']
          description: The type of an attached take-profit order. Empty if there is none.
        tpTriggerPrice:
          x-name: takeProfitTriggerPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The trigger price of an attached take-profit order, in the quote asset. 0 if there is none.
        tpPrice:
          x-name: takeProfitPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The limit price of an attached take-profit order, in the quote asset. 0 if there is none.
        slTriggerPrice:
          x-name: stopLossTriggerPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The trigger price of an attached stop-loss order, in the quote asset. 0 if there is none.
        slPrice:
          x-name: stopLossPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The limit price of an attached stop-loss order, in the quote asset. 0 if there is none.
        goodTillDate:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When a GTD order expires. 0 for any other order.
        createTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the order was placed.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it last changed.
        triggerTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When it fired. 0 until then.
    AlgoStatus:
      description: |-
        Where an algo order stands in its life.

        ---

        **Known values**

        - `NEW`: Waiting for its trigger.
        - `CANCELED`: Cancelled before it triggered.
        - `TRIGGERING`: Its condition is met, and its order is on the way to the matching engine.
        - `TRIGGERED`: Its order has reached the matching engine.
        - `FINISHED`: Its order has ended, filled or cancelled.
        - `REJECTED`: It triggered, but the matching engine refused its order, for example for lack of margin.
        - `EXPIRED`: Ended by the exchange, for example because the position that it would close is gone.
      type: string
      x-extensible-enum: [NEW, CANCELED, TRIGGERING, TRIGGERED, FINISHED, REJECTED, EXPIRED]
      x-enum-descriptions:
        - Waiting for its trigger.
        - Cancelled before it triggered.
        - Its condition is met, and its order is on the way to the matching engine.
        - Its order has reached the matching engine.
        - Its order has ended, filled or cancelled.
        - It triggered, but the matching engine refused its order, for example for lack of margin.
        - Ended by the exchange, for example because the position that it would close is gone.
    AlgoType:
      description: |-
        The family of an algo order.

        ---

        **Known values**

        - `CONDITIONAL`: A stop, take-profit or trailing stop, which waits off the book for its trigger.
      type: string
      x-extensible-enum: [CONDITIONAL]
      x-enum-descriptions:
        - A stop, take-profit or trailing stop, which waits off the book for its trigger.
    AmendedValues:
      type: object
      description: What one modification did to an order.
      required: [price, origQty, count]
      properties:
        price:
          allOf:
            - $ref: '#/components/schemas/ValueChange'
          description: The limit price, in the quote asset.
        origQty:
          x-name: quantity
          allOf:
            - $ref: '#/components/schemas/ValueChange'
          description: 'The whole size: in the base asset on USD-M, in contracts on COIN-M.'
        count:
          type: integer
          format: int32
          description: How many times the order has been modified, this time included.
        modifyId:
          type: integer
          format: int64
          description: Your tag for the modification, if you sent one.
    ApiError:
      type: object
      description: Why the exchange did not carry out a request, or one item of a batch.
      required: [code, msg]
      properties:
        code:
          type: integer
          format: int32
          description: A negative number from the error catalogue. Some numbers differ by market.
        msg:
          x-name: message
          type: string
          description: The reason in words. The wording changes, so match on the code.
    AssetIndex:
      type: object
      description: The rates at which an asset counts as margin in multi-assets mode.
      required: [symbol, time, index, bidBuffer, askBuffer, bidRate, askRate, autoExchangeBidBuffer, autoExchangeAskBuffer,
        autoExchangeBidRate, autoExchangeAskRate]
      properties:
        symbol:
          type: string
          description: The asset followed by USD, such as BTCUSD. Not a contract.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the rates were computed.
        index:
          type: string
          format: decimal-string
          description: The price of the asset, in USD.
        bidBuffer:
          type: string
          format: decimal-string
          description: The fraction taken off the index to value a positive balance.
        askBuffer:
          type: string
          format: decimal-string
          description: The fraction added to the index to value a debt or a margin requirement.
        bidRate:
          type: string
          format: decimal-string
          description: What one unit of a positive balance counts for, in USD.
        askRate:
          type: string
          format: decimal-string
          description: What one unit of a debt or a margin requirement counts for, in USD.
        autoExchangeBidBuffer:
          type: string
          format: decimal-string
          description: The fraction taken off the index when the exchange sells the asset to cover a debt.
        autoExchangeAskBuffer:
          type: string
          format: decimal-string
          description: The fraction added to the index when the exchange buys the asset to cover a debt.
        autoExchangeBidRate:
          type: string
          format: decimal-string
          description: The price at which the exchange sells the asset to cover a debt, in USD.
        autoExchangeAskRate:
          type: string
          format: decimal-string
          description: The price at which the exchange buys the asset to cover a debt, in USD.
    AutoCloseType:
      description: |-
        Why the exchange closed a position by force.

        ---

        **Known values**

        - `LIQUIDATION`: Its margin fell below the maintenance margin.
        - `ADL`: Auto-deleveraging matched it with another account's bankrupt position.
      type: string
      x-extensible-enum: [LIQUIDATION, ADL]
      x-enum-descriptions:
        - Its margin fell below the maintenance margin.
        - Auto-deleveraging matched it with another account's bankrupt position.
    Balance:
      type: object
      description: What the futures wallet holds of one asset.
      required: [accountAlias, asset, balance, crossWalletBalance, crossUnPnl, availableBalance, updateTime]
      properties:
        accountAlias:
          type: string
          description: A short code that tells this account from your others.
        asset:
          type: string
          description: The currency, such as USDT or BTC.
        balance:
          x-name: walletBalance
          type: string
          format: decimal-string
          description: Transfers plus realized profit, less fees and funding, in this asset.
        crossWalletBalance:
          type: string
          format: decimal-string
          description: The part of the wallet that is not set aside for isolated positions, in this asset.
        crossUnPnl:
          x-name: crossUnrealizedProfit
          type: string
          format: decimal-string
          description: The open profit of cross-margin positions, in this asset. Negative for a loss.
        availableBalance:
          type: string
          format: decimal-string
          description: What new orders can use as margin, in this asset. In multi-assets mode it counts the other assets too.
        maxWithdrawAmount:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: How much of this asset can be transferred out now. COIN-M sends withdrawAvailable instead.
        withdrawAvailable:
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: How much of this asset can be transferred out now. USD-M sends maxWithdrawAmount instead.
        marginAvailable:
          type: boolean
          x-markets: [usdm]
          description: Whether the asset counts as margin in multi-assets mode.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When the balance last changed. 0 if it never has.
    Basis:
      type: object
      description: The gap between a contract's price and its index at one moment in the past.
      required: [pair, contractType, futuresPrice, indexPrice, basis, basisRate, timestamp]
      properties:
        pair:
          type: string
          description: The underlying pair, such as BTCUSDT or BTCUSD.
        contractType:
          allOf:
            - $ref: '#/components/schemas/ContractType'
          description: Which of the pair's contracts is measured.
        futuresPrice:
          type: string
          format: decimal-string
          description: What the contract traded at, in the quote asset.
        indexPrice:
          type: string
          format: decimal-string
          description: The weighted spot price of the underlying, in the quote asset.
        basis:
          type: string
          format: decimal-string
          description: '`futuresPrice` less `indexPrice`, in the quote asset.'
        basisRate:
          type: string
          format: decimal-string
          description: The gap as a fraction of `indexPrice`.
        annualizedBasisRate:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          description: That fraction scaled from the time left until delivery to a year. Empty for a perpetual.
        timestamp:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          description: The moment that the row describes.
    BookTicker:
      type: object
      description: The best bid and ask of a contract. Retail price improvement orders are left out.
      required: [symbol, bidPrice, bidQty, askPrice, askQty, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        lastUpdateId:
          type: integer
          format: int64
          description: The last book update that this includes.
        bidPrice:
          type: string
          format: decimal-string
          description: The highest bid, in the quote asset.
        bidQty:
          x-name: bidQuantity
          type: string
          format: decimal-string
          description: The size at that bid, in the base asset on USD-M, in contracts on COIN-M.
        askPrice:
          type: string
          format: decimal-string
          description: The lowest ask, in the quote asset.
        askQty:
          x-name: askQuantity
          type: string
          format: decimal-string
          description: The size at that ask, in the base asset on USD-M, in contracts on COIN-M.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the matching engine last changed either.
    CancelCountdown:
      type: object
      description: The timer that will cancel the open orders of a contract.
      required: [symbol, countdownTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        countdownTime:
          x-name: countdown
          type: string
          format: integer-string
          x-duration: millis
          description: How long the timer was set to run, in milliseconds. 0 means that it is off.
    CommissionRate:
      type: object
      description: 'The fees that the account pays on one contract, as shares of the value traded: 0.0002 is 0.02%.'
      required: [symbol, makerCommissionRate, takerCommissionRate]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        makerCommissionRate:
          x-name: makerRate
          type: string
          format: decimal-string
          description: The share charged when your order was resting in the book.
        takerCommissionRate:
          x-name: takerRate
          type: string
          format: decimal-string
          description: The share charged when your order took from the book.
        rpiCommissionRate:
          x-name: rpiRate
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The share charged for a retail price improvement (RPI) order.
    CompositeIndex:
      type: object
      description: The basket behind a contract that follows several assets.
      required: [symbol, time, component, baseAssetList]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCDOMUSDT.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the weights were computed.
        component:
          type: string
          description: Which side of each entry varies through the basket, `baseAsset` or `quoteAsset`.
        baseAssetList:
          x-name: components
          type: array
          items:
            $ref: '#/components/schemas/IndexComponent'
          description: The pairs in the basket.
    Contract:
      type: object
      description: 'A tradable symbol: what it is, and the rules that its orders must meet.'
      required: [symbol, pair, contractType, deliveryDate, onboardDate, baseAsset, quoteAsset, marginAsset, underlyingType,
        underlyingSubType, filters, orderTypes, timeInForce, pricePrecision, quantityPrecision, baseAssetPrecision, quotePrecision,
        triggerProtect, liquidationFee, marketTakeBound, maintMarginPercent, requiredMarginPercent]
      properties:
        symbol:
          type: string
          description: The name by which requests refer to it, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        pair:
          type: string
          description: The underlying pair, which its perpetual and delivery contracts share.
        contractType:
          allOf:
            - $ref: '#/components/schemas/ContractType'
          description: Whether it is perpetual, or when it delivers.
        status:
          allOf:
            - $ref: '#/components/schemas/ContractStatus'
          x-markets: [usdm]
          x-also-sent-as: contractStatus
          description: Whether it can be traded. COIN-M sends this as `contractStatus`.
        contractStatus:
          allOf:
            - $ref: '#/components/schemas/ContractStatus'
          x-markets: [coinm]
          description: Whether it can be traded. USD-M sends this as `status`.
        deliveryDate:
          x-name: deliveryTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [4133404800000]
          x-also-types: [date-string]
          description: When it delivers or is delisted. A perpetual without an end has 4133404800000, in the year 2100. The
            COIN-M documents of 2020 show a date such as `20200930`.
        onboardDate:
          x-name: listingTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [date-string]
          description: When trading opened, or will open.
        baseAsset:
          type: string
          description: The asset whose price it follows, such as BTC.
        quoteAsset:
          type: string
          description: The asset that its prices are in, such as USDT or USD.
        marginAsset:
          type: string
          description: The asset that its margin, fees and profit are in.
        contractSize:
          type: integer
          format: int64
          x-markets: [coinm]
          description: The value of one contract, in the quote asset.
        underlyingType:
          allOf:
            - $ref: '#/components/schemas/UnderlyingType'
          x-legacy-absent: true
          description: The kind of thing that the base asset is.
        underlyingSubType:
          x-name: underlyingSubTypes
          type: array
          items:
            type: string
          x-legacy-absent: true
          description: Sector labels, such as `Layer-1` or `Meme`.
        filters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
          description: The rules for prices, quantities and numbers of orders.
        orderTypes:
          type: array
          items:
            $ref: '#/components/schemas/OrderType'
          x-aliases: [OrderType]
          description: The kinds of order that it takes, as plain or as algo orders.
        timeInForce:
          x-name: timesInForce
          type: array
          items:
            $ref: '#/components/schemas/TimeInForce'
          description: The lifetimes that its orders may have.
        pricePrecision:
          type: integer
          format: int32
          description: Decimal places with which prices are shown. Round to the `tickSize` of the price filter, not to this.
        quantityPrecision:
          type: integer
          format: int32
          description: Decimal places with which quantities are shown. Round to the `stepSize` of the lot size filter, not
            to this.
        baseAssetPrecision:
          type: integer
          format: int32
          description: Decimal places of amounts of the base asset.
        quotePrecision:
          type: integer
          format: int32
          description: Decimal places of amounts of the quote asset.
        equalQtyPrecision:
          type: integer
          format: int32
          x-markets: [coinm]
          description: An internal figure, which the exchange says to ignore.
        triggerProtect:
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The largest gap between mark price and last price at which an order with `priceProtect` triggers, as
            a fraction.
        liquidationFee:
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The fee for a liquidation, as a fraction of the position's value.
        marketTakeBound:
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: How far from the mark price a market order may fill, as a fraction.
        maintMarginPercent:
          x-name: maintenanceMarginPercent
          type: string
          format: decimal-string
          description: A placeholder, in percent. The real maintenance margin comes from the leverage brackets.
        requiredMarginPercent:
          type: string
          format: decimal-string
          description: A placeholder, in percent. The real initial margin follows from the leverage.
        settlePlan:
          type: integer
          format: int64
          x-markets: [usdm]
          description: An internal figure, 0 in the documents and absent from recent traffic.
        maxMoveOrderLimit:
          type: integer
          format: int32
          description: How many times one order may be modified.
          x-unverified: Sent, but undocumented. The meaning is inferred.
        permissionSets:
          type: array
          items:
            type: string
          description: The exchange's products that may trade it, such as `GRID`, `COPY` or `RPI`.
          x-unverified: Sent, but undocumented. The meaning is inferred.
    ContractStatus:
      description: |-
        Where a contract stands between listing and delisting. Only `TRADING` takes every kind of order.

        ---

        **Known values**

        - `PENDING_TRADING`: Listed, but not open yet.
        - `TRADING`: Open for orders.
        - `PRE_DELIVERING`: About to be delivered.
        - `DELIVERING`: Being delivered.
        - `DELIVERED`: Delivered, and closed for good.
        - `PRE_SETTLE`: About to be settled for delisting. USD-M only.
        - `SETTLING`: Being settled, or settled, for delisting. USD-M only.
        - `CLOSE`: Closed for good. USD-M only.
        - `TRADING_HALT`: Trading is suspended. USD-M only.
        - `TRADING_CANCEL_ONLY`: Orders can be cancelled, but not placed. USD-M only.
        - `LISTING`: Shown by the COIN-M documents of 2020 only.

        **Unverified.** `TRADING_HALT` and `TRADING_CANCEL_ONLY` come from one source.
      type: string
      x-unverified: '`TRADING_HALT` and `TRADING_CANCEL_ONLY` come from one source.'
      x-extensible-enum: [PENDING_TRADING, TRADING, PRE_DELIVERING, DELIVERING, DELIVERED, PRE_SETTLE, SETTLING, CLOSE, TRADING_HALT,
        TRADING_CANCEL_ONLY, LISTING]
      x-enum-descriptions:
        - Listed, but not open yet.
        - Open for orders.
        - About to be delivered.
        - Being delivered.
        - Delivered, and closed for good.
        - About to be settled for delisting. USD-M only.
        - Being settled, or settled, for delisting. USD-M only.
        - Closed for good. USD-M only.
        - Trading is suspended. USD-M only.
        - Orders can be cancelled, but not placed. USD-M only.
        - Shown by the COIN-M documents of 2020 only.
    ContractType:
      description: |-
        When a contract settles. Stream names have it in lower case.

        ---

        **Known values**

        - `PERPETUAL`: Never delivers. Funding payments tie it to its index.
        - `CURRENT_QUARTER`: Delivers at the end of this quarter.
        - `NEXT_QUARTER`: Delivers at the end of the next quarter.
        - `CURRENT_MONTH`: Delivers at the end of this month. USD-M only.
        - `NEXT_MONTH`: Delivers at the end of the next month. USD-M only.
        - `TRADIFI_PERPETUAL`: A perpetual on a share, commodity or currency. The spelling is the exchange's. USD-M only.
        - `PERPETUAL_DELIVERING`: A perpetual that is being settled for delisting.
        - `CURRENT_QUARTER_DELIVERING`: This quarter's contract, while it is being delivered. COIN-M only.
        - `NEXT_QUARTER_DELIVERING`: The next quarter's contract, while it is being delivered. COIN-M only.
        - `ALL`: Every contract of a pair together. In COIN-M statistics only.
        - ``: The empty string, seen on contracts that are not trading.
      type: string
      x-extensible-enum: [PERPETUAL, CURRENT_QUARTER, NEXT_QUARTER, CURRENT_MONTH, NEXT_MONTH, TRADIFI_PERPETUAL, PERPETUAL_DELIVERING,
        CURRENT_QUARTER_DELIVERING, NEXT_QUARTER_DELIVERING, ALL, '']
      x-enum-names:
        ? ''
        : UNSPECIFIED
      x-enum-aliases:
        PERPETUAL DELIVERING: PERPETUAL_DELIVERING
        CURRENT_QUARTER DELIVERING: CURRENT_QUARTER_DELIVERING
        NEXT_QUARTER DELIVERING: NEXT_QUARTER_DELIVERING
      x-enum-descriptions:
        - Never delivers. Funding payments tie it to its index.
        - Delivers at the end of this quarter.
        - Delivers at the end of the next quarter.
        - Delivers at the end of this month. USD-M only.
        - Delivers at the end of the next month. USD-M only.
        - A perpetual on a share, commodity or currency. The spelling is the exchange's. USD-M only.
        - A perpetual that is being settled for delisting.
        - This quarter's contract, while it is being delivered. COIN-M only.
        - The next quarter's contract, while it is being delivered. COIN-M only.
        - Every contract of a pair together. In COIN-M statistics only.
        - The empty string, seen on contracts that are not trading.
    ConvertAcceptance:
      type: object
      description: The receipt for an accepted quote. The conversion may not be done yet.
      required: [orderId, createTime, orderStatus]
      properties:
        orderId:
          type: string
          format: integer-string
          description: The id by which to look the conversion up. A string here, but a number in the look-up's reply.
        createTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the quote was accepted.
        orderStatus:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/ConvertOrderStatus'
          description: How far the conversion has got.
    ConvertOrder:
      type: object
      description: A conversion of one asset to another.
      required: [orderId, orderStatus, fromAsset, fromAmount, toAsset, toAmount, ratio, inverseRatio, createTime]
      properties:
        orderId:
          type: integer
          format: int64
          description: The id that the exchange gave it on acceptance.
        orderStatus:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/ConvertOrderStatus'
          description: How far it has got.
        fromAsset:
          type: string
          description: The asset given.
        fromAmount:
          type: string
          format: decimal-string
          description: What was given, in `fromAsset`.
        toAsset:
          type: string
          description: The asset received.
        toAmount:
          type: string
          format: decimal-string
          description: What was received, in `toAsset`.
        ratio:
          type: string
          format: decimal-string
          description: Units received for each unit given.
        inverseRatio:
          type: string
          format: decimal-string
          description: Units given for each unit received.
        createTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When its quote was accepted.
    ConvertOrderStatus:
      description: |-
        Where a conversion stands. USD-M only.

        ---

        **Known values**

        - `PROCESS`: Being processed.
        - `ACCEPT_SUCCESS`: The quote was accepted, and the assets have yet to move.
        - `SUCCESS`: Done.
        - `FAIL`: Failed, and nothing was converted.
      type: string
      x-extensible-enum: [PROCESS, ACCEPT_SUCCESS, SUCCESS, FAIL]
      x-enum-descriptions:
        - Being processed.
        - The quote was accepted, and the assets have yet to move.
        - Done.
        - Failed, and nothing was converted.
    ConvertPair:
      type: object
      description: A direction in which one asset can be converted to another, with the limits of one conversion.
      required: [fromAsset, toAsset, fromAssetMinAmount, fromAssetMaxAmount, toAssetMinAmount, toAssetMaxAmount]
      properties:
        fromAsset:
          type: string
          description: The asset given.
        toAsset:
          type: string
          description: The asset received.
        fromAssetMinAmount:
          type: string
          format: decimal-string
          description: The least that can be given, in `fromAsset`.
        fromAssetMaxAmount:
          type: string
          format: decimal-string
          description: The most that can be given, in `fromAsset`.
        toAssetMinAmount:
          type: string
          format: decimal-string
          description: The least that can be received, in `toAsset`.
        toAssetMaxAmount:
          type: string
          format: decimal-string
          description: The most that can be received, in `toAsset`.
    ConvertQuote:
      type: object
      description: An offer to convert one asset to another, which holds for a few seconds.
      required: [ratio, inverseRatio, validTimestamp, fromAmount, toAmount]
      properties:
        quoteId:
          type: string
          description: The id by which to accept it. Absent if the wallet cannot cover the conversion.
        ratio:
          type: string
          format: decimal-string
          description: Units received for each unit given.
        inverseRatio:
          type: string
          format: decimal-string
          description: Units given for each unit received.
        validTimestamp:
          x-name: validUntil
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the offer lapses.
        fromAmount:
          type: string
          format: decimal-string
          description: What would be given, in the asset converted from.
        toAmount:
          type: string
          format: decimal-string
          description: What would be received, in the asset converted to.
    DeliveryPrice:
      type: object
      description: The price at which a past quarterly contract settled.
      required: [deliveryTime, deliveryPrice]
      properties:
        deliveryTime:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          description: The day on which it was delivered.
        deliveryPrice:
          x-name: price
          type: number
          description: What it settled at, in the quote asset.
    Depth:
      type: object
      description: A snapshot of the best levels of an order book.
      required: [lastUpdateId, E, T, bids, asks]
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The last book update that the snapshot includes, by which it is joined to the depth stream.
        symbol:
          type: string
          x-markets: [coinm]
          description: The contract, such as BTCUSD_PERP.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent this.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the matching engine last changed the book.
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The buy side, highest price first.
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The sell side, lowest price first.
    Download:
      type: object
      description: The state of a history file, with its link once it is ready.
      required: [downloadId, status, url, expirationTimestamp, notified]
      properties:
        downloadId:
          type: string
          description: The id from the call that started the file.
        status:
          allOf:
            - $ref: '#/components/schemas/DownloadStatus'
          description: Whether the file is ready.
        url:
          type: string
          x-none: ['']
          x-secret: true
          description: Where to fetch the file. Anyone who has the link can read your history. Empty until it is ready.
        expirationTimestamp:
          x-name: expiryTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [-1]
          description: When the link stops working, 7 days after it is made. -1 until the file is ready.
        notified:
          type: boolean
          description: Reserved by the exchange; ignore it.
        isExpired:
          x-name: expired
          type: string
          nullable: true
          description: Reserved by the exchange. Its schema says text, and its examples show null; go by the expiry time.
    DownloadStatus:
      description: |-
        Whether a requested history file is ready.

        ---

        **Known values**

        - `completed`: Ready at its link.
        - `processing`: Still being prepared. Ask again later.
      type: string
      x-extensible-enum: [completed, processing]
      x-enum-names:
        completed: COMPLETED
        processing: PROCESSING
      x-enum-descriptions:
        - Ready at its link.
        - Still being prepared. Ask again later.
    DownloadTicket:
      type: object
      description: A history file that the exchange has started to prepare.
      required: [downloadId, avgCostTimestampOfLast30d]
      properties:
        downloadId:
          type: string
          description: What to ask for the file by.
        avgCostTimestampOfLast30d:
          x-name: averageWait
          type: integer
          format: int64
          x-duration: millis
          description: How long such files took to prepare over the last 30 days, in milliseconds.
    Empty:
      type: object
      description: A reply that says nothing but that the call succeeded.
      properties: {}
    ExchangeInfo:
      type: object
      description: The contracts of a market, their trading rules and the rate limits.
      required: [timezone, serverTime, rateLimits, exchangeFilters, symbols]
      properties:
        timezone:
          type: string
          description: The zone of the exchange's calendar. Always UTC.
        serverTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When this reply was put together. It is cached and can be hours old, so do not set a clock by it.
        futuresType:
          type: string
          x-markets: [usdm]
          description: A label for the market, `U_MARGINED`.
          x-unverified: Sent, but undocumented.
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on request weight and on orders that are in force.
        exchangeFilters:
          type: array
          items:
            type: string
          description: Rules for the market as a whole. Empty in every known reply.
        assets:
          type: array
          items:
            $ref: '#/components/schemas/MarginAsset'
          x-markets: [usdm]
          description: The assets that a futures wallet can hold.
        symbols:
          x-name: contracts
          type: array
          items:
            $ref: '#/components/schemas/Contract'
          description: Every listed contract, including those that are not trading.
    FeeBurn:
      type: object
      description: How a USD-M account pays its fees.
      required: [feeBurn]
      properties:
        feeBurn:
          x-name: enabled
          type: boolean
          description: True if fees are paid in BNB, at a discount.
    Fill:
      type: object
      description: One trade of one of your orders. A page of fills can mix contracts of both markets.
      required: [symbol, id, orderId, side, positionSide, price, qty, realizedPnl, commission, commissionAsset, buyer, maker,
        time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          description: The underlying that the contract tracks, such as BTCUSD. USD-M has sent it since 2026-08-05.
        id:
          x-name: tradeId
          type: integer
          format: int64
          description: The exchange's number for the trade, unique within the symbol. Both sides of a trade share it.
        orderId:
          type: integer
          format: int64
          description: The exchange's id of your order.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether you bought or sold.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
        price:
          type: string
          format: decimal-string
          description: What the trade was done at, in the quote asset.
        qty:
          x-name: quantity
          type: string
          format: decimal-string
          description: 'The size traded: in the base asset on USD-M, in contracts on COIN-M.'
        quoteQty:
          x-name: quoteQuantity
          type: string
          format: decimal-string
          x-none: ['0']
          description: The value traded, in the quote asset. 0 or missing for a COIN-M contract, which has the base quantity
            instead.
        baseQty:
          x-name: baseQuantity
          type: string
          format: decimal-string
          x-none: ['0']
          description: The value traded, in the base coin. 0 or missing for a USD-M contract, which has the quote quantity
            instead.
        realizedPnl:
          x-name: realizedProfit
          type: string
          format: decimal-string
          description: The profit that this fill locked in, before commission, in the margin asset. Negative for a loss.
        marginAsset:
          type: string
          description: The asset in which the contract settles. USD-M has sent it since 2026-08-05.
        commission:
          type: string
          format: decimal-string
          description: The fee, in the commission asset.
        commissionAsset:
          type: string
          description: The asset in which the fee was charged.
        buyer:
          type: boolean
          x-aliases: [isBuyer]
          description: Whether you were the one who bought.
        maker:
          type: boolean
          x-aliases: [isMaker]
          description: Whether your order was resting in the book.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the trade took place.
    FilterType:
      description: |-
        The kind of rule that a symbol filter states, which decides the fields that it has.

        ---

        **Known values**

        - `PRICE_FILTER`: Range and step of a price, in `minPrice`, `maxPrice` and `tickSize`.
        - `LOT_SIZE`: Range and step of a quantity, in `minQty`, `maxQty` and `stepSize`.
        - `MARKET_LOT_SIZE`: Range and step of the quantity of a market order, in the same fields as `LOT_SIZE`.
        - `MAX_NUM_ORDERS`: The most open orders on the symbol, in `limit`.
        - `MAX_NUM_ALGO_ORDERS`: The most open conditional orders on the symbol, in `limit`. USD-M dropped it on 2025-12-29.
        - `PERCENT_PRICE`: How far a price may be from the mark price, in `multiplierUp` and `multiplierDown`.
        - `MIN_NOTIONAL`: The least value of an order, in `notional`. USD-M only.
        - `POSITION_RISK_CONTROL`: A restriction on opening positions, in `positionControlSide`. Sent, but undocumented.
      type: string
      x-extensible-enum: [PRICE_FILTER, LOT_SIZE, MARKET_LOT_SIZE, MAX_NUM_ORDERS, MAX_NUM_ALGO_ORDERS, PERCENT_PRICE, MIN_NOTIONAL,
        POSITION_RISK_CONTROL]
      x-enum-descriptions:
        - Range and step of a price, in `minPrice`, `maxPrice` and `tickSize`.
        - Range and step of a quantity, in `minQty`, `maxQty` and `stepSize`.
        - Range and step of the quantity of a market order, in the same fields as `LOT_SIZE`.
        - The most open orders on the symbol, in `limit`.
        - The most open conditional orders on the symbol, in `limit`. USD-M dropped it on 2025-12-29.
        - How far a price may be from the mark price, in `multiplierUp` and `multiplierDown`.
        - The least value of an order, in `notional`. USD-M only.
        - A restriction on opening positions, in `positionControlSide`. Sent, but undocumented.
    FundingRate:
      type: object
      description: One past funding payment of a perpetual.
      required: [symbol, fundingRate, fundingTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        fundingRate:
          x-name: rate
          type: string
          format: decimal-string
          description: What was paid, as a fraction of a position's value. Longs paid shorts if it is positive.
        fundingTime:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it was paid, which can be a few milliseconds past the hour.
        markPrice:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          description: The price at which positions were valued for it, in the quote asset. Older editions lack it.
        rateType:
          allOf:
            - $ref: '#/components/schemas/FundingRateType'
          x-markets: [usdm]
          description: Whether it was the scheduled payment or an extra one.
    FundingRateType:
      description: |-
        Why a funding payment was made. USD-M only.

        ---

        **Known values**

        - `Regular`: The scheduled payment of a perpetual.
        - `Special`: An extra payment that passes on a share's dividend.
      type: string
      x-extensible-enum: [Regular, Special]
      x-enum-names:
        Regular: REGULAR
        Special: SPECIAL
      x-enum-descriptions:
        - The scheduled payment of a perpetual.
        - An extra payment that passes on a share's dividend.
    FundingSettings:
      type: object
      description: The limits and the interval of a perpetual's funding, where the exchange has adjusted them.
      required: [symbol, adjustedFundingRateCap, adjustedFundingRateFloor, fundingIntervalHours, disclaimer]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        adjustedFundingRateCap:
          x-name: rateCap
          type: string
          format: decimal-string
          description: The highest that the funding rate can be, as a fraction.
        adjustedFundingRateFloor:
          x-name: rateFloor
          type: string
          format: decimal-string
          description: The lowest that the funding rate can be, as a fraction.
        fundingIntervalHours:
          x-name: interval
          type: integer
          format: int32
          x-duration: hours
          description: The time between two payments, in hours.
        disclaimer:
          type: boolean
          description: An internal flag, which the exchange says to ignore.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          nullable: true
          description: When the settings last changed. Null if not known.
          x-unverified: Sent, but undocumented. The meaning is inferred.
    Income:
      type: object
      description: 'One entry in the ledger of the futures wallet: a transfer, fee, funding payment, realized profit or the
        like.'
      required: [symbol, incomeType, income, asset, info, time, tranId, tradeId]
      properties:
        symbol:
          type: string
          x-none: ['']
          description: The contract that it came from. Empty for an entry that concerns the whole account, such as a transfer.
        incomeType:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/IncomeType'
          description: Why the balance changed.
        income:
          x-name: amount
          type: string
          format: decimal-string
          description: The change of the balance, in the asset. Negative for money going out.
        asset:
          type: string
          description: The currency, such as USDT or BTC.
        info:
          type: string
          description: A free-form remark by the exchange, such as the trade id. It can be empty.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the entry was booked.
        tranId:
          x-name: transactionId
          type: integer
          format: int64
          x-also-types: [string]
          x-legacy-absent: true
          description: Identifies the entry together with its type. COIN-M usually sends it as a string.
        tradeId:
          type: string
          format: integer-string
          x-none: ['']
          x-also-types: [empty-string, integer]
          x-legacy-absent: true
          description: The fill that caused the entry. Empty if none did.
    IncomeType:
      description: |-
        Why a wallet balance changed, in the income history.

        ---

        **Known values**

        - `TRANSFER`: A transfer into or out of the futures wallet.
        - `WELCOME_BONUS`: A promotional credit.
        - `FUNDING_FEE`: Funding paid or received on a perpetual position.
        - `REALIZED_PNL`: Profit or loss from reducing a position.
        - `COMMISSION`: A trading fee.
        - `INSURANCE_CLEAR`: The fee of a liquidation, paid to the insurance fund.
        - `DELIVERED_SETTELMENT`: The settlement of a delivered contract. The wire spelling is the exchange's.
        - `REFERRAL_KICKBACK`: A share of fees returned through a referral. USD-M only.
        - `COMMISSION_REBATE`: A rebate of trading fees. USD-M only.
        - `API_REBATE`: A rebate under an API partner programme. USD-M only.
        - `CONTEST_REWARD`: A prize from a trading contest. USD-M only.
        - `CROSS_COLLATERAL_TRANSFER`: A transfer for a cross-collateral loan. USD-M only.
        - `OPTIONS_PREMIUM_FEE`: The premium of an option. USD-M only.
        - `OPTIONS_SETTLE_PROFIT`: The payout of a settled option. USD-M only.
        - `INTERNAL_TRANSFER`: A transfer between accounts on the exchange. USD-M only.
        - `AUTO_EXCHANGE`: An automatic conversion that covers a negative balance in multi-assets mode. USD-M only.
        - `COIN_SWAP_DEPOSIT`: The asset received in a conversion. USD-M only.
        - `COIN_SWAP_WITHDRAW`: The asset given in a conversion. USD-M only.
        - `POSITION_LIMIT_INCREASE_FEE`: The fee for a raised position limit. USD-M only.
        - `STRATEGY_UMFUTURES_TRANSFER`: A transfer to or from a trading bot's wallet. USD-M only.
        - `FEE_RETURN`: A refund of fees. USD-M only.
        - `BFUSD_REWARD`: The reward for holding BFUSD. USD-M only.
        - `SPECIAL_FUNDING_FEE`: Extra funding that passes on a share's dividend. USD-M only.
      type: string
      x-extensible-enum: [TRANSFER, WELCOME_BONUS, FUNDING_FEE, REALIZED_PNL, COMMISSION, INSURANCE_CLEAR, DELIVERED_SETTELMENT,
        REFERRAL_KICKBACK, COMMISSION_REBATE, API_REBATE, CONTEST_REWARD, CROSS_COLLATERAL_TRANSFER, OPTIONS_PREMIUM_FEE,
        OPTIONS_SETTLE_PROFIT, INTERNAL_TRANSFER, AUTO_EXCHANGE, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW, POSITION_LIMIT_INCREASE_FEE,
        STRATEGY_UMFUTURES_TRANSFER, FEE_RETURN, BFUSD_REWARD, SPECIAL_FUNDING_FEE]
      x-enum-names:
        DELIVERED_SETTELMENT: DELIVERED_SETTLEMENT
      x-enum-descriptions:
        - A transfer into or out of the futures wallet.
        - A promotional credit.
        - Funding paid or received on a perpetual position.
        - Profit or loss from reducing a position.
        - A trading fee.
        - The fee of a liquidation, paid to the insurance fund.
        - The settlement of a delivered contract. The wire spelling is the exchange's.
        - A share of fees returned through a referral. USD-M only.
        - A rebate of trading fees. USD-M only.
        - A rebate under an API partner programme. USD-M only.
        - A prize from a trading contest. USD-M only.
        - A transfer for a cross-collateral loan. USD-M only.
        - The premium of an option. USD-M only.
        - The payout of a settled option. USD-M only.
        - A transfer between accounts on the exchange. USD-M only.
        - An automatic conversion that covers a negative balance in multi-assets mode. USD-M only.
        - The asset received in a conversion. USD-M only.
        - The asset given in a conversion. USD-M only.
        - The fee for a raised position limit. USD-M only.
        - A transfer to or from a trading bot's wallet. USD-M only.
        - A refund of fees. USD-M only.
        - The reward for holding BFUSD. USD-M only.
        - Extra funding that passes on a share's dividend. USD-M only.
    IndexComponent:
      type: object
      description: One pair in the basket of a composite index.
      required: [baseAsset, quoteAsset, weightInQuantity, weightInPercentage]
      properties:
        baseAsset:
          type: string
          description: The asset that is priced.
        quoteAsset:
          type: string
          description: The asset that it is priced in.
        weightInQuantity:
          type: string
          format: decimal-string
          description: How many units of the pair the basket holds.
        weightInPercentage:
          x-name: weight
          type: string
          format: decimal-string
          description: Its share of the basket's value. Despite its wire name a fraction, so that 0.05 means 5%.
    IndexConstituent:
      type: object
      description: One source of an index price.
      required: [exchange, symbol]
      properties:
        exchange:
          type: string
          description: The venue, such as `coinbase`.
        symbol:
          type: string
          description: The market in the venue's own spelling, or a formula over several markets.
        price:
          type: string
          format: decimal-string
          x-none: ['-1']
          description: Its latest price, in the index's quote asset. -1 where it is withheld, as for TradFi indexes.
        weight:
          type: string
          format: decimal-string
          description: Its share of the index, as a fraction.
    IndexConstituents:
      type: object
      description: The spot markets from which an index price is computed.
      required: [symbol, time, constituents]
      properties:
        symbol:
          type: string
          description: The index, named after its pair, such as BTCUSDT or BTCUSD.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the list was read.
        constituents:
          type: array
          items:
            $ref: '#/components/schemas/IndexConstituent'
          description: One entry for each source of prices.
    InsuranceFund:
      type: object
      description: A fund that absorbs the losses of bankrupt positions in a group of contracts.
      required: [symbols, assets]
      properties:
        symbols:
          type: array
          items:
            type: string
          description: The contracts that share the fund.
        assets:
          type: array
          items:
            $ref: '#/components/schemas/InsuranceFundAsset'
          description: What the fund holds.
    InsuranceFundAsset:
      type: object
      description: What an insurance fund holds of one asset.
      required: [asset, marginBalance, updateTime]
      properties:
        asset:
          type: string
          description: Its code, such as USDT.
        marginBalance:
          type: string
          format: decimal-string
          description: The amount held, in that asset.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the snapshot was taken.
    Kline:
      type: array
      description: |-
        A candle: the trades of one interval. The newest is unfinished until its close time. The units follow the contract's market, whichever host was asked.

        ---

        **Positions**

        - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
        - [1] `open` (decimal in a string): The first price, in the quote asset.
        - [2] `high` (decimal in a string): The highest price, in the quote asset.
        - [3] `low` (decimal in a string): The lowest price, in the quote asset.
        - [4] `close` (decimal in a string): The last price so far, in the quote asset.
        - [5] `volume` (decimal in a string): The quantity traded, in the base asset on USD-M, in contracts on COIN-M.
        - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
        - [7] `turnover` (decimal in a string): The value traded, in the quote asset on USD-M, in the base asset on COIN-M.
        - [8] `tradeCount` (integer): How many trades there were.
        - [9] `takerBuyVolume` (decimal in a string): The part of `volume` in which the buyer took liquidity, in the same unit.
        - [10] `takerBuyTurnover` (decimal in a string): The part of `turnover` in which the buyer took liquidity, in the same unit.
        - [11] `unused11` (string): Has no meaning.
      minItems: 12
      items:
        $ref: '#/components/schemas/NumberOrText'
      x-tuple:
        - name: openTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The start of the interval, which identifies the candle.
        - name: open
          type: string
          format: decimal-string
          description: The first price, in the quote asset.
        - name: high
          type: string
          format: decimal-string
          description: The highest price, in the quote asset.
        - name: low
          type: string
          format: decimal-string
          description: The lowest price, in the quote asset.
        - name: close
          type: string
          format: decimal-string
          description: The last price so far, in the quote asset.
        - name: volume
          type: string
          format: decimal-string
          description: The quantity traded, in the base asset on USD-M, in contracts on COIN-M.
        - name: closeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The last millisecond of the interval.
        - name: turnover
          type: string
          format: decimal-string
          description: The value traded, in the quote asset on USD-M, in the base asset on COIN-M.
        - name: tradeCount
          type: integer
          format: int64
          description: How many trades there were.
        - name: takerBuyVolume
          type: string
          format: decimal-string
          description: The part of `volume` in which the buyer took liquidity, in the same unit.
        - name: takerBuyTurnover
          type: string
          format: decimal-string
          description: The part of `turnover` in which the buyer took liquidity, in the same unit.
        - name: unused11
          type: string
          x-unused: true
          description: Has no meaning.
    KlineInterval:
      description: |-
        The length of one candle. Letter case matters: `1m` is a minute and `1M` a month.

        ---

        **Known values**

        - `1s`: 1 second. Offered only on the USD-M continuous kline stream.
        - `1m`: 1 minute.
        - `3m`: 3 minutes.
        - `5m`: 5 minutes.
        - `15m`: 15 minutes.
        - `30m`: 30 minutes.
        - `1h`: 1 hour.
        - `2h`: 2 hours.
        - `4h`: 4 hours.
        - `6h`: 6 hours.
        - `8h`: 8 hours.
        - `12h`: 12 hours.
        - `1d`: 1 day, from midnight UTC.
        - `3d`: 3 days.
        - `1w`: 1 week, from Monday in UTC.
        - `1M`: 1 calendar month in UTC.
      type: string
      x-extensible-enum: [1s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
      x-enum-names:
        1s: ONE_SECOND
        1m: ONE_MINUTE
        3m: THREE_MINUTES
        5m: FIVE_MINUTES
        15m: FIFTEEN_MINUTES
        30m: THIRTY_MINUTES
        1h: ONE_HOUR
        2h: TWO_HOURS
        4h: FOUR_HOURS
        6h: SIX_HOURS
        8h: EIGHT_HOURS
        12h: TWELVE_HOURS
        1d: ONE_DAY
        3d: THREE_DAYS
        1w: ONE_WEEK
        1M: ONE_MONTH
      x-enum-descriptions:
        - 1 second. Offered only on the USD-M continuous kline stream.
        - 1 minute.
        - 3 minutes.
        - 5 minutes.
        - 15 minutes.
        - 30 minutes.
        - 1 hour.
        - 2 hours.
        - 4 hours.
        - 6 hours.
        - 8 hours.
        - 12 hours.
        - 1 day, from midnight UTC.
        - 3 days.
        - 1 week, from Monday in UTC.
        - 1 calendar month in UTC.
    LastPrice:
      type: object
      description: The price of a contract's latest trade.
      required: [symbol, price, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        ps:
          x-name: pair
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        price:
          type: string
          format: decimal-string
          description: What it traded at, in the quote asset.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the trade happened.
    Leverage:
      type: object
      description: The leverage now in force for a contract, and the position that it allows.
      required: [symbol, leverage]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        leverage:
          type: integer
          format: int32
          description: The multiple of its margin that a position may be worth.
        maxNotionalValue:
          x-name: maxNotional
          type: string
          format: decimal-string
          x-markets: [usdm]
          x-none: [INF]
          description: The largest position allowed at this leverage, in the quote asset. INF if there is no limit.
        maxQty:
          x-name: maxBaseQuantity
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: The largest position allowed at this leverage, in the base coin, not in contracts.
    LeverageBracket:
      type: object
      description: One range of position sizes, with the leverage and margin that apply in it. USD-M measures the range in
        the quote asset, and COIN-M in the base coin.
      required: [bracket, initialLeverage, maintMarginRatio, cum]
      properties:
        bracket:
          x-name: number
          type: integer
          format: int32
          description: The place of the range, from 1 for the smallest positions.
        initialLeverage:
          x-name: maxLeverage
          type: integer
          format: int32
          description: The highest leverage allowed for a position in this range.
        notionalFloor:
          type: number
          description: Where a USD-M range starts, in the quote asset.
        notionalCap:
          type: number
          description: Where a USD-M range ends, in the quote asset.
        qtyFloor:
          x-name: baseQuantityFloor
          type: number
          x-markets: [coinm]
          x-aliases: [qtylFloor]
          description: Where the range starts, in the base coin. The exchange's documents spell it `qtylFloor`.
        qtyCap:
          x-name: baseQuantityCap
          type: number
          x-markets: [coinm]
          description: Where the range ends, in the base coin.
        maintMarginRatio:
          x-name: maintenanceMarginRate
          type: number
          description: 'The share of the position''s value needed as maintenance margin: 0.005 is 0.5%.'
        cum:
          x-name: maintenanceAmount
          type: number
          x-legacy-absent: true
          description: What to subtract from value times rate to get the maintenance margin, in the margin asset.
    ListenKey:
      type: object
      description: The key that opens the stream of an account's events.
      required: [listenKey]
      properties:
        listenKey:
          type: string
          x-secret: true
          x-legacy-absent: true
          description: Goes into the address of the stream. Anyone who has it can watch the account, so keep it out of logs.
    MarginAdjustment:
      type: object
      description: Confirms that margin was moved into or out of an isolated position.
      required: [amount, type, code, msg]
      properties:
        amount:
          type: number
          description: How much was moved, in the margin asset.
        type:
          x-name: direction
          allOf:
            - $ref: '#/components/schemas/MarginDirection'
          description: Whether margin was added (1) or taken out (2).
        code:
          type: integer
          format: int32
          description: 200, for success.
        msg:
          x-name: message
          type: string
          description: A confirmation in words.
    MarginAsset:
      type: object
      description: An asset that a USD-M futures wallet can hold.
      required: [asset, marginAvailable]
      properties:
        asset:
          type: string
          description: Its code, such as USDT.
        marginAvailable:
          type: boolean
          description: Whether it counts as margin in multi-assets mode.
        autoAssetExchange:
          x-name: autoExchangeThreshold
          type: string
          format: decimal-string
          nullable: true
          x-also-types: [number]
          description: In multi-assets mode, the balance, in this asset, below which the exchange converts other assets to
            cover it. Null if there is none.
    MarginDirection:
      type: integer
      format: int32
      description: |-
        Which way margin moves between the wallet and an isolated position.

        ---

        **Known values**

        - `1`: From the wallet into the position.
        - `2`: From the position back to the wallet.
      x-extensible-enum: [1, 2]
      x-enum-names:
        '1': ADD
        '2': REDUCE
      x-enum-descriptions:
        - From the wallet into the position.
        - From the position back to the wallet.
    MarginType:
      description: |-
        What backs a position. Requests and settings spell it `ISOLATED` and `CROSSED`; positions and account updates `isolated` and `cross`.

        ---

        **Known values**

        - `ISOLATED`: Only the margin assigned to the position, which is all that it can lose.
        - `CROSSED`: The whole cross wallet, shared with other positions.
      type: string
      x-extensible-enum: [ISOLATED, CROSSED]
      x-enum-aliases:
        isolated: ISOLATED
        cross: CROSSED
      x-enum-descriptions:
        - Only the margin assigned to the position, which is all that it can lose.
        - The whole cross wallet, shared with other positions.
    MarkPrice:
      type: object
      description: A contract's mark price, index price and funding.
      required: [symbol, markPrice, indexPrice, estimatedSettlePrice, nextFundingTime, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        markPrice:
          type: string
          format: decimal-string
          description: The fair price by which positions are valued and liquidated, in the quote asset.
        indexPrice:
          type: string
          format: decimal-string
          description: The weighted spot price of the underlying across exchanges, in the quote asset.
        estimatedSettlePrice:
          type: string
          format: decimal-string
          description: The price at which it would settle, in the quote asset. Meaningful only in the last hour before settlement.
        lastFundingRate:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          description: The latest funding rate, as a fraction of a position's value. Longs pay when it is positive. Empty
            or 0 on delivery contracts.
        interestRate:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          description: The interest part of the funding rate, as a fraction for each funding interval. Empty or 0 on delivery
            contracts.
        nextFundingTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When funding is next paid. 0 if the contract has no funding.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When these figures were computed.
    MarketLiquidation:
      type: object
      description: An order by which the exchange liquidated some account's position.
      required: [symbol, price, origQty, executedQty, averagePrice, status, timeInForce, type, side, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        price:
          type: string
          format: decimal-string
          description: Its limit, in the quote asset.
        origQty:
          x-name: quantity
          type: string
          format: decimal-string
          description: Its size, in the base asset on USD-M, in contracts on COIN-M.
        executedQty:
          x-name: executedQuantity
          type: string
          format: decimal-string
          description: How much of it filled, in the same unit.
        averagePrice:
          type: string
          format: decimal-string
          x-aliases: [avragePrice]
          description: The mean price of its fills, in the quote asset.
        status:
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          description: How it ended.
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long it could work.
        type:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: How it was priced.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: '`SELL` closed a long position, `BUY` a short one.'
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it was placed.
    MarketSchedule:
      type: object
      description: The opening hours of one traditional market.
      required: [sessions]
      properties:
        sessions:
          type: array
          items:
            $ref: '#/components/schemas/TradingSession'
          description: Its sessions, including the times when it is closed.
    MarketTrade:
      type: object
      description: One trade on the order book, between any two accounts.
      required: [id, price, qty, time, isBuyerMaker]
      properties:
        id:
          type: integer
          format: int64
          description: Identifies it within the contract, and rises with time.
        price:
          type: string
          format: decimal-string
          description: What it traded at, in the quote asset.
        qty:
          x-name: quantity
          type: string
          format: decimal-string
          description: Its size, in the base asset on USD-M, in contracts on COIN-M.
        quoteQty:
          x-name: quoteQuantity
          type: string
          format: decimal-string
          description: Its value in the quote asset. On COIN-M, only in the documents of 2020.
        baseQty:
          x-name: baseQuantity
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: Its value in the base asset.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened.
        isBuyerMaker:
          x-name: buyerMaker
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took liquidity.
        isRPITrade:
          x-name: rpiTrade
          type: boolean
          x-markets: [usdm]
          description: Whether it filled a retail price improvement order.
    MultiAssetsMode:
      type: object
      description: Which assets back the positions of a USD-M account.
      required: [multiAssetsMargin]
      properties:
        multiAssetsMargin:
          x-name: enabled
          type: boolean
          description: True if all margin assets back all positions together; false if each backs only the contracts that
            settle in it.
    NewOrder:
      type: object
      description: |-
        One limit or market order in a batch.

        ---

        **Rules**

        - If `type` is `LIMIT`, give `timeInForce` and `quantity`.
        - If `type` is `LIMIT`, give `price` or `priceMatch`.
        - If `type` is `MARKET`, give `quantity`.
        - Give at most one of `price` and `priceMatch`.
        - If `timeInForce` is `GTD`, give `goodTillDate`.
        - If `positionSide` is `LONG` or `SHORT`, do not set `reduceOnly` to `true`.
      required: [symbol, side, type]
      x-rules:
        - when:
            type: [LIMIT]
          require: [timeInForce, quantity]
        - when:
            type: [LIMIT]
          requireOneOf: [price, priceMatch]
        - when:
            type: [MARKET]
          require: [quantity]
        - atMostOneOf: [price, priceMatch]
        - when:
            timeInForce: [GTD]
          require: [goodTillDate]
        - when:
            positionSide: [LONG, SHORT]
            reduceOnly: ['true']
          forbid: [reduceOnly]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        side:
          type: string
          enum: [BUY, SELL]
          x-enum: Side
          description: Whether to buy or sell.
        positionSide:
          type: string
          enum: [BOTH, LONG, SHORT]
          x-enum: PositionSide
          description: The position to act on. Hedge mode needs LONG or SHORT; in one-way mode, leave it out or send BOTH.
        type:
          type: string
          enum: [LIMIT, MARKET]
          x-enum: OrderType
          description: How to execute. For a stop, take-profit or trailing stop, use placeAlgoOrder.
        timeInForce:
          type: string
          enum: [GTC, IOC, FOK, GTX, GTD, RPI]
          x-enum: TimeInForce
          description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
        reduceOnly:
          type: string
          format: boolean-string
          description: Whether the order may only shrink a position. Do not send it in hedge mode.
        quantity:
          type: string
          format: decimal-string
          description: 'The size to trade: in the base asset on USD-M, in contracts on COIN-M. It must fit the lot size filter.'
        price:
          type: string
          format: decimal-string
          description: The limit price, in the quote asset. It must be a multiple of the tick size.
        newClientOrderId:
          x-name: clientOrderId
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
          x-client-id: true
          description: Your id for the order, by which to find it if the reply is lost. It need only be unique among open
            orders, so it does not make a second attempt safe. The exchange makes one up if it is left out.
        newOrderRespType:
          x-name: responseType
          type: string
          enum: [ACK, RESULT]
          x-enum: OrderResponseType
          description: 'When to answer: ACK on acceptance, or RESULT with the final state of an order that ends at once, such
            as a market order.'
        priceMatch:
          type: string
          enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
          x-enum: PriceMatch
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
        selfTradePreventionMode:
          type: string
          enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
          x-enum: SelfTradePreventionMode
          description: Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD. USD-M does
            not list NONE.
        goodTillDate:
          type: integer
          format: int64
          x-time: epoch-millis
          x-markets: [usdm]
          description: When a GTD order expires, in epoch milliseconds, cut to whole seconds. It must be more than 10 minutes
            away, and before the last second of the year 9999.
        stopPrice:
          type: string
          format: decimal-string
          deprecated: true
          x-markets: [coinm]
          description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
        activationPrice:
          type: string
          format: decimal-string
          deprecated: true
          x-markets: [coinm]
          description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
        callbackRate:
          type: string
          format: decimal-string
          deprecated: true
          x-markets: [coinm]
          description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
        workingType:
          type: string
          enum: [MARK_PRICE, CONTRACT_PRICE]
          x-enum: WorkingType
          deprecated: true
          x-markets: [coinm]
          description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
        priceProtect:
          type: string
          format: boolean-string
          deprecated: true
          x-markets: [coinm]
          description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    OpenInterest:
      type: object
      description: The size of all open positions in a contract.
      required: [symbol, openInterest, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        contractType:
          allOf:
            - $ref: '#/components/schemas/ContractType'
          x-markets: [coinm]
          description: Whether it is perpetual, or when it delivers.
        openInterest:
          type: string
          format: decimal-string
          description: The total of one side, in the base asset on USD-M, in contracts on COIN-M.
        openInterestUsdt:
          type: string
          format: decimal-string
          x-legacy: true
          description: The value of that total, in USDT.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it was measured.
    OpenInterestSample:
      type: object
      description: The size of all open positions at one moment in the past.
      required: [sumOpenInterest, sumOpenInterestValue, timestamp]
      properties:
        symbol:
          type: string
          x-markets: [usdm]
          description: The contract, such as BTCUSDT.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        contractType:
          allOf:
            - $ref: '#/components/schemas/ContractType'
          x-markets: [coinm]
          description: Which of the pair's contracts are counted.
        sumOpenInterest:
          x-name: openInterest
          type: string
          format: decimal-string
          description: The total of one side, in the base asset on USD-M, in contracts on COIN-M.
        sumOpenInterestValue:
          x-name: openInterestValue
          type: string
          format: decimal-string
          description: The value of that total, in the quote asset on USD-M, in the base asset on COIN-M.
        CMCCirculatingSupply:
          x-name: circulatingSupply
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: How much of the base asset is in circulation, according to CoinMarketCap.
        timestamp:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: The moment that the row describes.
    Order:
      type: object
      description: |-
        An order as the exchange held it at one moment. Conditional orders are a separate kind, AlgoOrder, until they trigger.

        Replies to placing, modifying and cancelling carry neither the average price nor the filled value. Take those from a query, from the fills or from the account stream.
      required: [symbol, orderId, clientOrderId, status, side, positionSide, type, origType, timeInForce, price, origQty,
        executedQty, reduceOnly, closePosition, stopPrice, workingType, updateTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          description: The underlying that the contract tracks, such as BTCUSD. Always sent on COIN-M; on USD-M only in history
            and after a modification.
        orderId:
          type: integer
          format: int64
          description: The exchange's id, unique within the symbol. It can have 19 digits, which a double cannot hold.
        clientOrderId:
          type: string
          description: The id that you gave, or one that the exchange made up. It is unique among open orders only. A liquidation's
            starts with `autoclose-`, and auto-deleveraging uses `adl_autoclose`.
        status:
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          description: How far the order has come.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether the order buys or sells.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
        type:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: How the order executes now.
        origType:
          x-name: originalType
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type with which it was placed, which differs once a conditional order has triggered.
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long it may wait in the book. A market order shows GTC.
        price:
          type: string
          format: decimal-string
          description: The limit price, in the quote asset. 0 for a market order.
        origQty:
          x-name: quantity
          type: string
          format: decimal-string
          description: 'The whole size, filled or not: in the base asset on USD-M, in contracts on COIN-M.'
        executedQty:
          x-name: filledQuantity
          type: string
          format: decimal-string
          description: 'How much has traded so far: in the base asset on USD-M, in contracts on COIN-M.'
        cumQty:
          x-name: cumulativeQuantity
          type: string
          format: decimal-string
          description: Repeats the filled quantity, in replies to placing, modifying and cancelling.
        avgPrice:
          x-name: averagePrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The mean price of the fills, weighted by size, in the quote asset. 0 before the first fill. Sent by
            queries only.
        cumQuote:
          x-name: filledQuoteQuantity
          type: string
          format: decimal-string
          description: The value of the fills in the quote asset. Sent by queries only, and meaningful for USD-M contracts
            only.
        cumBase:
          x-name: filledBaseQuantity
          type: string
          format: decimal-string
          description: The value of the fills in the base coin. Sent by queries only, and meaningful for COIN-M contracts
            only.
        reduceOnly:
          type: boolean
          description: Whether it may only shrink a position.
        closePosition:
          type: boolean
          x-legacy-absent: true
          description: Whether it came from a conditional order that closes the whole position.
        stopPrice:
          type: string
          format: decimal-string
          x-none: ['0']
          description: The trigger price of a conditional order, in the quote asset. 0 for any other, and meaningless for
            a trailing stop.
        workingType:
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          description: The price that a trigger watches. Sent even if the order has no trigger.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices are far apart.
        activatePrice:
          x-name: activationPrice
          type: string
          format: decimal-string
          description: The price at which a trailing stop starts to follow the market, in the quote asset. Trailing stops
            only.
        priceRate:
          x-name: callbackRate
          type: string
          format: decimal-string
          description: The retreat from the best price that fires a trailing stop, in percent. Trailing stops only.
        priceMatch:
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The book level from which the price was taken, or NONE. Left out of forced orders.
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: Which order expires if this one meets another of yours. Left out of forced orders.
        goodTillDate:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When a GTD order expires. 0 for any other order.
        modifyId:
          type: integer
          format: int64
          description: Your tag for a modification, echoed in the reply to that modification only.
        strategyType:
          type: string
          x-none: ['']
          description: The exchange-run strategy that owns the order. Empty for an ordinary order.
          x-unverified: Undocumented. Seen only in USD-M open orders, and only empty.
        time:
          x-name: createTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the order was placed. Sent by queries only.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-aliases: [transactTime]
          description: When it last changed.
        origClientOrderId:
          x-name: originalClientOrderId
          type: string
          x-legacy: true
          description: In a 2019 cancellation, the order's own client id; clientOrderId then named the cancellation.
        accountId:
          type: integer
          format: int64
          x-legacy: true
          description: The number of the account that owns the order, sent in 2019.
    OrderAmendment:
      type: object
      description: One past modification of an order.
      required: [amendmentId, symbol, pair, orderId, clientOrderId, time, amendment]
      properties:
        amendmentId:
          type: integer
          format: int64
          description: The exchange's id for this modification.
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          description: The underlying that the contract tracks, such as BTCUSD.
        orderId:
          type: integer
          format: int64
          description: The exchange's id of the modified order.
        clientOrderId:
          type: string
          description: Your id of the modified order.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the modification took effect.
        amendment:
          x-name: changes
          allOf:
            - $ref: '#/components/schemas/AmendedValues'
          description: The price and the size, before and after.
        priceMatch:
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The book level from which the new price was taken, or NONE.
          x-unverified: Not documented today. Known from a third-party library.
    OrderModification:
      type: object
      description: |-
        A new price and size for one open limit order, in a batch.

        ---

        **Rules**

        - Give `orderId` or `origClientOrderId`.
        - Give `price` or `priceMatch`.
      required: [symbol, side, quantity]
      x-rules:
        - requireOneOf: [orderId, origClientOrderId]
        - requireOneOf: [price, priceMatch]
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id of the order.
        origClientOrderId:
          x-name: clientOrderId
          type: string
          description: Your id of the order.
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        side:
          type: string
          enum: [BUY, SELL]
          x-enum: Side
          description: The side that the order already has. It cannot be changed.
        quantity:
          type: string
          format: decimal-string
          description: 'The new whole size, counting what has already traded: in the base asset on USD-M, in contracts on
            COIN-M. Send it even if it stays the same.'
        price:
          type: string
          format: decimal-string
          description: The new limit price, in the quote asset. Send it even if it stays the same.
          x-unverified: The exchange calls the price mandatory, yet also forbids it beside priceMatch. Either is let through
            here.
        priceMatch:
          type: string
          enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
          x-enum: PriceMatch
          x-markets: [usdm]
          description: Takes the limit price from a level of the book, in place of a price. OPPONENT_10 and OPPONENT_20 were
            suspended on 2025-10-23, with no end announced.
        modifyId:
          type: integer
          format: int64
          description: A tag of your own for this modification. The exchange echoes it, and does not check that it is unique.
    OrderResponseType:
      description: |-
        How long the reply to a new order waits.

        ---

        **Known values**

        - `ACK`: Replies as soon as the order is accepted, before any fill.
        - `RESULT`: Replies with the final state of a market order, or of a limit order that cannot rest on the book.
      type: string
      x-extensible-enum: [ACK, RESULT]
      x-enum-descriptions:
        - Replies as soon as the order is accepted, before any fill.
        - Replies with the final state of a market order, or of a limit order that cannot rest on the book.
    OrderStatus:
      description: |-
        Where an order stands in its life.

        ---

        **Known values**

        - `NEW`: Accepted and open, with nothing filled.
        - `PARTIALLY_FILLED`: Open, with a part filled.
        - `FILLED`: Ended with its whole quantity filled.
        - `CANCELED`: Ended by a cancellation. A part may have filled before.
        - `EXPIRED`: Ended by the exchange, for example under its time in force. A part may have filled before.
        - `EXPIRED_IN_MATCH`: Ended by self-trade prevention.
        - `REJECTED`: Refused by the matching engine. USD-M only.
        - `NEW_INSURANCE`: A liquidation that the insurance fund took over. Undocumented today.
        - `NEW_ADL`: A close by auto-deleveraging. Undocumented today.
      type: string
      x-extensible-enum: [NEW, PARTIALLY_FILLED, FILLED, CANCELED, EXPIRED, EXPIRED_IN_MATCH, REJECTED, NEW_INSURANCE, NEW_ADL]
      x-enum-descriptions:
        - Accepted and open, with nothing filled.
        - Open, with a part filled.
        - Ended with its whole quantity filled.
        - Ended by a cancellation. A part may have filled before.
        - Ended by the exchange, for example under its time in force. A part may have filled before.
        - Ended by self-trade prevention.
        - Refused by the matching engine. USD-M only.
        - A liquidation that the insurance fund took over. Undocumented today.
        - A close by auto-deleveraging. Undocumented today.
    OrderType:
      description: |-
        How an order is priced and when it starts to work. `LIMIT` and `MARKET` are placed as plain orders, the five conditional types as algo orders.

        ---

        **Known values**

        - `LIMIT`: Fills at its price or better.
        - `MARKET`: Fills at once, at the prices on the book.
        - `STOP`: Becomes a limit order when the price rises (buy) or falls (sell) to the trigger.
        - `STOP_MARKET`: Becomes a market order when the price rises (buy) or falls (sell) to the trigger.
        - `TAKE_PROFIT`: Becomes a limit order when the price falls (buy) or rises (sell) to the trigger.
        - `TAKE_PROFIT_MARKET`: Becomes a market order when the price falls (buy) or rises (sell) to the trigger.
        - `TRAILING_STOP_MARKET`: Becomes a market order when the price turns back from its extreme by the callback rate.
        - `LIQUIDATION`: Placed by the exchange to close a position that ran out of margin. Seen in events only.
      type: string
      x-extensible-enum: [LIMIT, MARKET, STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET, LIQUIDATION]
      x-enum-descriptions:
        - Fills at its price or better.
        - Fills at once, at the prices on the book.
        - Becomes a limit order when the price rises (buy) or falls (sell) to the trigger.
        - Becomes a market order when the price rises (buy) or falls (sell) to the trigger.
        - Becomes a limit order when the price falls (buy) or rises (sell) to the trigger.
        - Becomes a market order when the price falls (buy) or rises (sell) to the trigger.
        - Becomes a market order when the price turns back from its extreme by the callback rate.
        - Placed by the exchange to close a position that ran out of margin. Seen in events only.
    PortfolioMarginAccount:
      type: object
      description: What a Classic Portfolio Margin account can move out of its futures wallet.
      required: [asset, maxWithdrawAmount, maxWithdrawAmountUSD]
      properties:
        asset:
          type: string
          description: The asset that was asked about, such as BTC.
        maxWithdrawAmount:
          type: string
          format: decimal-string
          description: The most that can be transferred to the spot wallet, in that asset.
        maxWithdrawAmountUSD:
          x-name: maxWithdrawAmountUsd
          type: string
          format: decimal-string
          description: The most that can be transferred out, in USD.
    Position:
      type: object
      description: What the account holds in one contract on one side, and the risk in it. A row with a quantity of 0 holds
        nothing. Symbol and position side together identify a position.
      required: [symbol, positionSide, positionAmt, entryPrice, breakEvenPrice, markPrice, liquidationPrice, unRealizedProfit,
        isolatedMargin, updateTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: BOTH in one-way mode; LONG or SHORT in hedge mode.
        positionAmt:
          x-name: quantity
          type: string
          format: decimal-string
          description: 'The size held, negative for a short: in the base asset on USD-M, in contracts on COIN-M.'
        entryPrice:
          type: string
          format: decimal-string
          description: The average price at which it was opened, in the quote asset. 0 if nothing is held.
        breakEvenPrice:
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The price at which closing it would also win back the fees paid, in the quote asset. 0 if nothing is
            held.
        markPrice:
          type: string
          format: decimal-string
          description: The price at which it is valued, in the quote asset. COIN-M can send 0 if nothing is held.
        liquidationPrice:
          type: string
          format: decimal-string
          x-none: ['0']
          description: The mark price at which it would be liquidated, in the quote asset. 0 if there is no such price.
        unRealizedProfit:
          x-name: unrealizedProfit
          type: string
          format: decimal-string
          description: The profit if it were closed at the mark price, in the margin asset. Negative for a loss.
        notional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: Its value at the mark price, in the quote asset. Negative for a short.
        notionalValue:
          x-name: baseNotional
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: Its value at the mark price, in the base coin. Negative for a short.
        marginAsset:
          type: string
          x-markets: [usdm]
          description: The asset in which the contract settles.
        marginType:
          allOf:
            - $ref: '#/components/schemas/MarginType'
          description: Whether it has margin of its own, spelt `isolated` or `cross` here. On USD-M, see listSymbolConfigs.
        isolated:
          type: boolean
          x-markets: [usdm]
          description: Whether it has margin of its own, which repeats the margin type. Version 2 only.
          x-unverified: Undocumented. Known from public reports of live traffic.
        leverage:
          type: string
          format: integer-string
          x-none: ['0']
          description: The multiple of its margin that the position may be worth. The exchange has also sent 0, which is no
            leverage to go by. On USD-M, see listSymbolConfigs.
        isolatedMargin:
          type: string
          format: decimal-string
          description: The margin of an isolated position with its unrealized profit, in the margin asset. 0 under cross margin.
        isolatedWallet:
          x-name: isolatedWalletBalance
          type: string
          format: decimal-string
          description: The margin set aside for an isolated position, without unrealized profit, in the margin asset. 0 under
            cross margin.
        isAutoAddMargin:
          x-name: autoAddMargin
          type: string
          format: boolean-string
          description: Whether an isolated position is topped up from the wallet to avoid liquidation.
        initialMargin:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The margin tied up by positions and open orders together, in the margin asset.
        positionInitialMargin:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The part of the initial margin that positions tie up, in the margin asset.
        openOrderInitialMargin:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The part of the initial margin that open orders tie up, in the margin asset.
        maintMargin:
          x-name: maintenanceMargin
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The margin balance below which liquidation starts, in the margin asset.
        bidNotional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The value of the open buy orders, in the quote asset.
        askNotional:
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The value of the open sell orders, in the quote asset.
        maxNotionalValue:
          x-name: maxNotional
          type: string
          format: decimal-string
          x-markets: [usdm]
          x-none: [INF]
          description: The largest position allowed at this leverage, in the quote asset. INF if there is no limit. Version
            2 only.
        maxQty:
          x-name: maxBaseQuantity
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: The largest position allowed at this leverage, in the base coin, not in contracts.
        adl:
          x-name: adlQuantile
          x-aliases: [adlQuantile]
          type: integer
          format: int32
          x-markets: [usdm]
          description: Its place in the queue for auto-deleveraging, from 0 (last) to 4 (first).
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          x-legacy-absent: true
          description: When it last changed. 0 if it never has.
    PositionMarginChange:
      type: object
      description: One past move of margin into or out of an isolated position.
      required: [symbol, positionSide, type, amount, asset, time]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: BOTH in one-way mode; LONG or SHORT in hedge mode.
        type:
          x-name: direction
          allOf:
            - $ref: '#/components/schemas/MarginDirection'
          description: Whether margin was added (1) or taken out (2).
        deltaType:
          x-name: cause
          type: string
          x-markets: [usdm]
          description: What caused the move, such as USER_ADJUST.
        clientTranId:
          x-name: clientTransactionId
          type: string
          x-none: ['']
          x-markets: [usdm]
          description: The caller's own id for the move. Empty if it has none.
          x-unverified: Not documented today. Known from public reports, in which it is empty.
        amount:
          type: string
          format: decimal-string
          description: How much was moved, in the asset.
        asset:
          type: string
          description: The currency, such as USDT or BTC.
        time:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the margin moved.
    PositionMode:
      type: object
      description: How the account holds positions, in both markets.
      required: [dualSidePosition]
      properties:
        dualSidePosition:
          x-name: hedgeMode
          type: boolean
          description: True if a contract can be held long and short at once (hedge mode); false for one net position (one-way
            mode).
    PositionSide:
      description: |-
        Which of a symbol's positions is meant. One-way mode has one position for each symbol, hedge mode two.

        ---

        **Known values**

        - `BOTH`: The single position of one-way mode, whose amount is negative when short.
        - `LONG`: The long position of hedge mode.
        - `SHORT`: The short position of hedge mode.
      type: string
      x-extensible-enum: [BOTH, LONG, SHORT]
      x-enum-descriptions:
        - The single position of one-way mode, whose amount is negative when short.
        - The long position of hedge mode.
        - The short position of hedge mode.
    PriceKline:
      type: array
      description: |-
        A candle of a computed series, which has no trades. Index and mark prices are in the quote asset; the premium index is a fraction of the index price. The newest candle is unfinished until its close time.

        ---

        **Positions**

        - [0] `openTime` (epoch milliseconds): The start of the interval, which identifies the candle.
        - [1] `open` (decimal in a string): The first value of the series in the interval.
        - [2] `high` (decimal in a string): The highest value of the series in the interval.
        - [3] `low` (decimal in a string): The lowest value of the series in the interval.
        - [4] `close` (decimal in a string): The last value of the series so far.
        - [5] `unused5` (string): Has no meaning. The documents show a zero padded with white space.
        - [6] `closeTime` (epoch milliseconds): The last millisecond of the interval.
        - [7] `unused7` (string): Has no meaning.
        - [8] `sampleCount` (integer): How many readings the candle is made from.
        - [9] `unused9` (string): Has no meaning.
        - [10] `unused10` (string): Has no meaning.
        - [11] `unused11` (string): Has no meaning.
      minItems: 12
      items:
        $ref: '#/components/schemas/NumberOrText'
      x-tuple:
        - name: openTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The start of the interval, which identifies the candle.
        - name: open
          type: string
          format: decimal-string
          description: The first value of the series in the interval.
        - name: high
          type: string
          format: decimal-string
          description: The highest value of the series in the interval.
        - name: low
          type: string
          format: decimal-string
          description: The lowest value of the series in the interval.
        - name: close
          type: string
          format: decimal-string
          description: The last value of the series so far.
        - name: unused5
          type: string
          x-unused: true
          description: Has no meaning. The documents show a zero padded with white space.
        - name: closeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The last millisecond of the interval.
        - name: unused7
          type: string
          x-unused: true
          description: Has no meaning.
        - name: sampleCount
          type: integer
          format: int64
          description: How many readings the candle is made from.
          x-unverified: Documented for COIN-M index and mark prices only. Traffic shows the same elsewhere.
        - name: unused9
          type: string
          x-unused: true
          description: Has no meaning.
        - name: unused10
          type: string
          x-unused: true
          description: Has no meaning.
        - name: unused11
          type: string
          x-unused: true
          description: Has no meaning.
    PriceLevel:
      type: array
      description: |-
        The resting orders at one price of an order book.

        ---

        **Positions**

        - [0] `price` (decimal in a string): Where the orders rest, in the quote asset.
        - [1] `quantity` (decimal in a string): Their total size, in the base asset on USD-M, in contracts on COIN-M. In an update, 0 removes the level.
      minItems: 2
      items:
        type: string
      x-tuple:
        - name: price
          type: string
          format: decimal-string
          description: Where the orders rest, in the quote asset.
        - name: quantity
          type: string
          format: decimal-string
          description: Their total size, in the base asset on USD-M, in contracts on COIN-M. In an update, 0 removes the level.
    PriceMatch:
      description: |-
        Lets the exchange take the price of a limit order from the book, in place of a given price.

        ---

        **Known values**

        - `NONE`: The order has its own price. In replies only.
        - `OPPONENT`: The best price on the other side.
        - `OPPONENT_5`: The 5th best price on the other side.
        - `OPPONENT_10`: The 10th best price on the other side. Suspended for requests since 2025-10-23.
        - `OPPONENT_20`: The 20th best price on the other side. Suspended for requests since 2025-10-23.
        - `QUEUE`: The best price on the order's own side.
        - `QUEUE_5`: The 5th best price on the order's own side.
        - `QUEUE_10`: The 10th best price on the order's own side.
        - `QUEUE_20`: The 20th best price on the order's own side.
      type: string
      x-extensible-enum: [NONE, OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
      x-enum-descriptions:
        - The order has its own price. In replies only.
        - The best price on the other side.
        - The 5th best price on the other side.
        - The 10th best price on the other side. Suspended for requests since 2025-10-23.
        - The 20th best price on the other side. Suspended for requests since 2025-10-23.
        - The best price on the order's own side.
        - The 5th best price on the order's own side.
        - The 10th best price on the order's own side.
        - The 20th best price on the order's own side.
    RateLimit:
      type: object
      description: A cap on what may be sent within a window of time.
      required: [rateLimitType, interval, intervalNum, limit]
      properties:
        rateLimitType:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/RateLimitType'
          description: What is counted.
        interval:
          allOf:
            - $ref: '#/components/schemas/RateLimitInterval'
          description: The unit of the window's length.
        intervalNum:
          x-name: intervalCount
          type: integer
          format: int32
          description: The length of the window, in units of `interval`.
        limit:
          type: integer
          format: int32
          description: The most weight, or the most orders, that one window allows.
    RateLimitInterval:
      description: |-
        The unit in which a rate limit's window is measured.

        ---

        **Known values**

        - `SECOND`: Seconds.
        - `MINUTE`: Minutes.
        - `DAY`: Days. In the documents of 2019 only.
      type: string
      x-extensible-enum: [SECOND, MINUTE, DAY]
      x-enum-descriptions:
        - Seconds.
        - Minutes.
        - Days. In the documents of 2019 only.
    RateLimitType:
      description: |-
        What a rate limit counts.

        ---

        **Known values**

        - `REQUEST_WEIGHT`: The weight of requests from one IP address.
        - `ORDERS`: The orders of one account.
      type: string
      x-extensible-enum: [REQUEST_WEIGHT, ORDERS]
      x-enum-descriptions:
        - The weight of requests from one IP address.
        - The orders of one account.
    SelfTradePreventionMode:
      description: |-
        What happens when an order would trade with another of the same account or trade group. The taker's mode decides.

        ---

        **Known values**

        - `NONE`: The two orders trade. A new USD-M order cannot ask for this.
        - `EXPIRE_TAKER`: The incoming order expires.
        - `EXPIRE_MAKER`: The resting order expires.
        - `EXPIRE_BOTH`: Both orders expire.
      type: string
      x-extensible-enum: [NONE, EXPIRE_TAKER, EXPIRE_MAKER, EXPIRE_BOTH]
      x-enum-descriptions:
        - The two orders trade. A new USD-M order cannot ask for this.
        - The incoming order expires.
        - The resting order expires.
        - Both orders expire.
    ServerTime:
      type: object
      description: A reading of the exchange's clock.
      required: [serverTime]
      properties:
        serverTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: The exchange's clock when it answered.
    Side:
      description: |-
        Whether an order or a fill buys or sells.

        ---

        **Known values**

        - `BUY`: Buys, which opens a long position or closes a short one.
        - `SELL`: Sells, which opens a short position or closes a long one.
      type: string
      x-extensible-enum: [BUY, SELL]
      x-enum-descriptions:
        - Buys, which opens a long position or closes a short one.
        - Sells, which opens a short position or closes a long one.
    StatisticsPeriod:
      description: |-
        The distance between two rows of trading statistics.

        ---

        **Known values**

        - `5m`: 5 minutes.
        - `15m`: 15 minutes.
        - `30m`: 30 minutes.
        - `1h`: 1 hour.
        - `2h`: 2 hours.
        - `4h`: 4 hours.
        - `6h`: 6 hours.
        - `12h`: 12 hours.
        - `1d`: 1 day.
      type: string
      x-extensible-enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
      x-enum-names:
        5m: FIVE_MINUTES
        15m: FIFTEEN_MINUTES
        30m: THIRTY_MINUTES
        1h: ONE_HOUR
        2h: TWO_HOURS
        4h: FOUR_HOURS
        6h: SIX_HOURS
        12h: TWELVE_HOURS
        1d: ONE_DAY
      x-enum-descriptions:
        - 5 minutes.
        - 15 minutes.
        - 30 minutes.
        - 1 hour.
        - 2 hours.
        - 4 hours.
        - 6 hours.
        - 12 hours.
        - 1 day.
    SymbolAdlQuantiles:
      type: object
      description: How near your positions in one contract are to being auto-deleveraged.
      required: [symbol, adlQuantile]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        adlQuantile:
          x-name: quantiles
          allOf:
            - $ref: '#/components/schemas/AdlQuantiles'
          description: The place in the queue for each position side.
    SymbolAdlRisk:
      type: object
      description: The exchange's rating of how likely auto-deleveraging is in a contract.
      required: [symbol, adlRisk, updateTime]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT.
        adlRisk:
          allOf:
            - $ref: '#/components/schemas/AdlRisk'
          description: The rating, which reflects the insurance fund, the book's depth and how positions are concentrated.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it was last rated.
    SymbolBrackets:
      type: object
      description: How the allowed leverage of one contract falls as a position grows.
      required: [symbol, brackets]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        notionalCoef:
          x-name: notionalMultiplier
          type: number
          description: The factor by which your ranges differ from the standard ones. Sent only if the exchange has adjusted
            them.
        brackets:
          type: array
          items:
            $ref: '#/components/schemas/LeverageBracket'
          description: The ranges, smallest positions first.
    SymbolConfig:
      type: object
      description: The margin settings of the account for one USD-M contract.
      required: [symbol, marginType, isAutoAddMargin, leverage, maxNotionalValue]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT.
        marginType:
          allOf:
            - $ref: '#/components/schemas/MarginType'
          description: Whether its positions have margin of their own or share the wallet's.
        isAutoAddMargin:
          x-name: autoAddMargin
          type: boolean
          x-also-types: [string]
          description: Whether an isolated position is topped up from the wallet to avoid liquidation.
        leverage:
          type: integer
          format: int32
          x-none: [0]
          description: The multiple of its margin that a position may be worth. The exchange has also sent 0, which is no
            leverage to go by.
        maxNotionalValue:
          x-name: maxNotional
          type: string
          format: decimal-string
          x-none: [INF]
          description: The largest position allowed at this leverage, in the quote asset. INF if there is no limit.
    SymbolFilter:
      type: object
      description: One trading rule of a contract. `filterType` says which of the other fields it has.
      required: [filterType]
      properties:
        filterType:
          allOf:
            - $ref: '#/components/schemas/FilterType'
          description: Which rule this is.
        minPrice:
          type: string
          format: decimal-string
          description: '`PRICE_FILTER`: the lowest price allowed, in the quote asset. 0 turns the check off.'
        maxPrice:
          type: string
          format: decimal-string
          description: '`PRICE_FILTER`: the highest price allowed, in the quote asset. 0 turns the check off.'
        tickSize:
          type: string
          format: decimal-string
          description: '`PRICE_FILTER`: the step between allowed prices, in the quote asset. 0 turns the check off.'
        minQty:
          x-name: minQuantity
          type: string
          format: decimal-string
          description: '`LOT_SIZE` and `MARKET_LOT_SIZE`: the smallest order, in the base asset on USD-M, in contracts on
            COIN-M.'
        maxQty:
          x-name: maxQuantity
          type: string
          format: decimal-string
          description: '`LOT_SIZE` and `MARKET_LOT_SIZE`: the largest order, in the base asset on USD-M, in contracts on COIN-M.'
        stepSize:
          type: string
          format: decimal-string
          description: '`LOT_SIZE` and `MARKET_LOT_SIZE`: the step between allowed quantities, in the base asset on USD-M,
            in contracts on COIN-M.'
        limit:
          type: integer
          format: int32
          description: '`MAX_NUM_ORDERS` and `MAX_NUM_ALGO_ORDERS`: the most orders that an account may have open on the contract.'
        notional:
          x-name: minNotional
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: '`MIN_NOTIONAL`: the least that price times quantity may be, in the quote asset. A market order is
            valued at the mark price.'
        multiplierUp:
          type: string
          format: decimal-string
          description: '`PERCENT_PRICE`: a buy may be priced at most this many times the mark price.'
        multiplierDown:
          type: string
          format: decimal-string
          description: '`PERCENT_PRICE`: a sell must be priced at least this many times the mark price.'
        multiplierDecimal:
          type: string
          format: integer-string
          x-also-types: [integer]
          description: '`PERCENT_PRICE`: the decimal places of the two multipliers.'
        positionControlSide:
          type: string
          x-markets: [usdm]
          description: '`POSITION_RISK_CONTROL`: the side on which new positions are restricted. Only `NONE` has been seen.'
          x-unverified: Sent, but undocumented. The meaning is inferred.
    TakerRatio:
      type: object
      description: What takers bought and sold of a USD-M contract in one period.
      required: [buySellRatio, buyVol, sellVol, timestamp]
      properties:
        buySellRatio:
          type: string
          format: decimal-string
          description: The quantity bought divided by the quantity sold.
        buyVol:
          x-name: buyVolume
          type: string
          format: decimal-string
          description: What takers bought, in the base asset.
        sellVol:
          x-name: sellVolume
          type: string
          format: decimal-string
          description: What takers sold, in the base asset.
        timestamp:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: The start of the period.
    TestedOrder:
      type: object
      description: |-
        The reply to an order that passed the checks and was not placed. Getting it is the result: any field may be missing or blank.

        ---

        **Unverified.** The catalog shows the fields of an order, and the 2019 edition an empty object. Whether the fields are filled in is not known.
      x-unverified: The catalog shows the fields of an order, and the 2019 edition an empty object. Whether the fields are
        filled in is not known.
      properties:
        symbol:
          type: string
          x-none: ['']
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        orderId:
          type: integer
          format: int64
          x-none: [0]
          description: 0, since no order is created.
        clientOrderId:
          type: string
          x-none: ['']
          description: The id that you gave, or one that the exchange made up.
        status:
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          x-also-types: [empty-string]
          x-none: ['']
          description: How far the order has come.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          x-also-types: [empty-string]
          x-none: ['']
          description: Whether the order buys or sells.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          x-also-types: [empty-string]
          x-none: ['']
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
        type:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          x-also-types: [empty-string]
          x-none: ['']
          description: How the order executes now.
        origType:
          x-name: originalType
          allOf:
            - $ref: '#/components/schemas/OrderType'
          x-also-types: [empty-string]
          x-none: ['']
          description: The type with which it was placed, which differs once a conditional order has triggered.
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          x-also-types: [empty-string]
          x-none: ['']
          description: How long it may wait in the book.
        price:
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: The limit price, in the quote asset.
        origQty:
          x-name: quantity
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: 'The whole size, filled or not: in the base asset on USD-M, in contracts on COIN-M.'
        executedQty:
          x-name: filledQuantity
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: 'How much has traded so far: in the base asset on USD-M, in contracts on COIN-M.'
        cumQty:
          x-name: cumulativeQuantity
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: Repeats the filled quantity, in replies to placing, modifying and cancelling.
        avgPrice:
          x-name: averagePrice
          type: string
          format: decimal-string
          x-none: ['0', '']
          x-also-types: [empty-string]
          description: The mean price of the fills, weighted by size, in the quote asset.
        cumQuote:
          x-name: filledQuoteQuantity
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: The value of the fills in the quote asset.
        reduceOnly:
          type: boolean
          description: Whether it may only shrink a position.
        closePosition:
          type: boolean
          description: Whether it came from a conditional order that closes the whole position.
        stopPrice:
          type: string
          format: decimal-string
          x-none: ['0', '']
          x-also-types: [empty-string]
          description: The trigger price of a conditional order, in the quote asset.
        workingType:
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          x-also-types: [empty-string]
          x-none: ['']
          description: The price that a trigger watches.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices are far apart.
        activatePrice:
          x-name: activationPrice
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: The price at which a trailing stop starts to follow the market, in the quote asset.
        priceRate:
          x-name: callbackRate
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          x-none: ['']
          description: The retreat from the best price that fires a trailing stop, in percent.
        priceMatch:
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          x-also-types: [empty-string]
          x-none: ['']
          description: The book level from which the price was taken, or NONE.
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          x-also-types: [empty-string]
          x-none: ['']
          description: Which order expires if this one meets another of yours.
        goodTillDate:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When a GTD order expires.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When the check ran, or 0.
    Ticker:
      type: object
      description: A contract's trading over the last 24 hours, as a rolling window.
      required: [symbol, priceChange, priceChangePercent, weightedAvgPrice, lastPrice, lastQty, openPrice, highPrice, lowPrice,
        volume, openTime, closeTime, firstId, lastId, count]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          x-markets: [coinm]
          description: The underlying pair, such as BTCUSD.
        priceChange:
          type: string
          format: decimal-string
          description: '`lastPrice` less `openPrice`, in the quote asset.'
        priceChangePercent:
          type: string
          format: decimal-string
          description: The change as a percentage of `openPrice`, so that 1.5 means 1.5%.
        weightedAvgPrice:
          x-name: weightedAveragePrice
          type: string
          format: decimal-string
          description: The mean of the trade prices, weighted by size, in the quote asset.
        prevClosePrice:
          x-name: previousClosePrice
          type: string
          format: decimal-string
          x-legacy: true
          description: The last price before the window, in the quote asset.
        lastPrice:
          type: string
          format: decimal-string
          description: The price of the latest trade, in the quote asset.
        lastQty:
          x-name: lastQuantity
          type: string
          format: decimal-string
          description: The size of the latest trade, in the base asset on USD-M, in contracts on COIN-M.
        openPrice:
          type: string
          format: decimal-string
          description: The price of the first trade in the window, in the quote asset.
        highPrice:
          type: string
          format: decimal-string
          description: The highest price traded in the window, in the quote asset.
        lowPrice:
          type: string
          format: decimal-string
          description: The lowest price traded in the window, in the quote asset.
        volume:
          type: string
          format: decimal-string
          description: The quantity traded, in the base asset on USD-M, in contracts on COIN-M.
        quoteVolume:
          type: string
          format: decimal-string
          description: The value traded, in the quote asset. On COIN-M, only in the documents of 2020.
        baseVolume:
          type: string
          format: decimal-string
          x-markets: [coinm]
          description: The value traded, in the base asset.
        openTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: The start of the window.
        closeTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: The end of the window.
        firstId:
          x-name: firstTradeId
          type: integer
          format: int64
          description: The id of the first trade in the window.
        lastId:
          x-name: lastTradeId
          type: integer
          format: int64
          description: The id of the last trade in the window.
        count:
          x-name: tradeCount
          type: integer
          format: int64
          description: How many trades the window holds.
    TimeInForce:
      description: |-
        How long an order works, and whether it may take liquidity.

        ---

        **Known values**

        - `GTC`: Good till cancelled. On USD-M it lapses after one year.
        - `IOC`: Immediate or cancel. Fills what it can at once, and the rest expires.
        - `FOK`: Fill or kill. Fills whole at once, or not at all.
        - `GTX`: Post only. Never takes liquidity, and ends if it would.
        - `GTD`: Good till the order's `goodTillDate`. USD-M only.
        - `RPI`: Retail price improvement. Post only, matched only with app and web orders, and hidden from the plain book. USD-M only.
        - `GTE_GTC`: Good till cancelled, but only while there is a position or an order to close. In no official list of values.
      type: string
      x-extensible-enum: [GTC, IOC, FOK, GTX, GTD, RPI, GTE_GTC]
      x-enum-descriptions:
        - Good till cancelled. On USD-M it lapses after one year.
        - Immediate or cancel. Fills what it can at once, and the rest expires.
        - Fill or kill. Fills whole at once, or not at all.
        - Post only. Never takes liquidity, and ends if it would.
        - Good till the order's `goodTillDate`. USD-M only.
        - Retail price improvement. Post only, matched only with app and web orders, and hidden from the plain book. USD-M
          only.
        - Good till cancelled, but only while there is a position or an order to close. In no official list of values.
    TradingIndicator:
      description: |-
        A measure of an account's order flow, by which the exchange restricts trading. USD-M only.

        ---

        **Known values**

        - `UFR`: Unfilled ratio, the share of the ordered amount that did not fill.
        - `IFER`: The share of immediate-or-cancel and fill-or-kill orders that expired.
        - `GCR`: The share of resting orders that were cancelled within seconds.
        - `DR`: Dust ratio, the share of orders of very small value.
        - `TMV`: Too many violations, counted over the whole account.

        **Unverified.** The exchange publishes no list. These values come from its examples.
      type: string
      x-unverified: The exchange publishes no list. These values come from its examples.
      x-extensible-enum: [UFR, IFER, GCR, DR, TMV]
      x-enum-descriptions:
        - Unfilled ratio, the share of the ordered amount that did not fill.
        - The share of immediate-or-cancel and fill-or-kill orders that expired.
        - The share of resting orders that were cancelled within seconds.
        - Dust ratio, the share of orders of very small value.
        - Too many violations, counted over the whole account.
    TradingIndicatorValue:
      type: object
      description: One measure of the account's order behaviour, against the level at which the exchange restricts trading.
      required: [indicator, value, triggerValue, isLocked, plannedRecoverTime]
      properties:
        indicator:
          allOf:
            - $ref: '#/components/schemas/TradingIndicator'
          description: What is measured.
        value:
          type: number
          description: 'The current reading: a ratio from 0 to 1, or a count for TMV.'
        triggerValue:
          x-name: threshold
          type: number
          description: The reading at which a restriction starts, in the same unit.
        isLocked:
          x-name: locked
          type: boolean
          description: Whether the account is restricted now.
        plannedRecoverTime:
          x-name: recoveryTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When the restriction is due to end. 0 if there is none.
    TradingSchedule:
      type: object
      description: The opening hours of the traditional markets that TradFi perpetuals follow.
      required: [updateTime, marketSchedules]
      properties:
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the schedule was last revised.
        marketSchedules:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/MarketSchedule'
          description: The hours of each market, keyed by a `TradingMarket` value such as `EQUITY`.
    TradingSession:
      type: object
      description: A stretch of a traditional market's day.
      required: [startTime, endTime, type]
      properties:
        startTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the session opens.
        endTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the session closes.
        type:
          allOf:
            - $ref: '#/components/schemas/TradingSessionType'
          description: The kind of trading that it allows.
    TradingSessionType:
      description: |-
        A part of a traditional market's day. Markets other than `EQUITY` have only `REGULAR` and `NO_TRADING`. USD-M only.

        ---

        **Known values**

        - `PRE_MARKET`: Extended hours before the open.
        - `REGULAR`: The main session.
        - `AFTER_MARKET`: Extended hours after the close.
        - `OVERNIGHT`: The night session.
        - `NO_TRADING`: The underlying market is closed.
      type: string
      x-extensible-enum: [PRE_MARKET, REGULAR, AFTER_MARKET, OVERNIGHT, NO_TRADING]
      x-enum-descriptions:
        - Extended hours before the open.
        - The main session.
        - Extended hours after the close.
        - The night session.
        - The underlying market is closed.
    TradingStatus:
      type: object
      description: Where the account stands under the exchange's rules against orders that rarely trade.
      required: [indicators, updateTime]
      properties:
        indicators:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: '#/components/schemas/TradingIndicatorValue'
          description: The readings by symbol. Those that concern the whole account are under the key ACCOUNT.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When the readings were taken. 0 if none have been.
    UnderlyingType:
      description: |-
        The kind of thing whose price a contract follows.

        ---

        **Known values**

        - `COIN`: A crypto asset.
        - `INDEX`: A basket of assets.
        - `PREMARKET`: An asset that has no spot market yet.
        - `COMMODITY`: A commodity, such as gold.
        - `EQUITY`: A share or fund listed in the United States.
        - `KR_EQUITY`: A share listed in South Korea.
        - `HK_EQUITY`: A share listed in Hong Kong.
        - `CN_EQUITY`: A share listed in mainland China.
        - `FX`: An exchange rate between two currencies.

        **Unverified.** The exchange publishes no list. These values come from traffic and from other libraries.
      type: string
      x-unverified: The exchange publishes no list. These values come from traffic and from other libraries.
      x-extensible-enum: [COIN, INDEX, PREMARKET, COMMODITY, EQUITY, KR_EQUITY, HK_EQUITY, CN_EQUITY, FX]
      x-enum-descriptions:
        - A crypto asset.
        - A basket of assets.
        - An asset that has no spot market yet.
        - A commodity, such as gold.
        - A share or fund listed in the United States.
        - A share listed in South Korea.
        - A share listed in Hong Kong.
        - A share listed in mainland China.
        - An exchange rate between two currencies.
    UsdmPositionRatio:
      type: object
      description: How the top traders' positions in a USD-M contract divide into long and short, by size.
      required: [symbol, longShortRatio, longAccount, shortAccount, timestamp]
      properties:
        symbol:
          type: string
          description: The contract, such as BTCUSDT.
        longShortRatio:
          type: string
          format: decimal-string
          description: The long share divided by the short share.
        longAccount:
          x-name: longShare
          type: string
          format: decimal-string
          description: The fraction of the positions that is long. Despite its wire name, it does not count accounts.
        shortAccount:
          x-name: shortShare
          type: string
          format: decimal-string
          description: The fraction of the positions that is short. Despite its wire name, it does not count accounts.
        timestamp:
          x-name: time
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: The moment that the row describes.
    ValueChange:
      type: object
      description: A price or a size on both sides of a modification.
      required: [before, after]
      properties:
        before:
          type: string
          format: decimal-string
          description: The old value, in the unit of the field that holds this pair.
        after:
          type: string
          format: decimal-string
          description: The new value, in the same unit.
    WorkingType:
      description: |-
        The price that a conditional order watches for its trigger.

        ---

        **Known values**

        - `MARK_PRICE`: The mark price, which a single stray trade does not move.
        - `CONTRACT_PRICE`: The price of the contract's last trade.
      type: string
      x-extensible-enum: [MARK_PRICE, CONTRACT_PRICE]
      x-enum-descriptions:
        - The mark price, which a single stray trade does not move.
        - The price of the contract's last trade.
    OrderResult:
      type: object
      description: 'One item of a batch''s reply: the fields of `Order`, or `code` and `msg` if the item failed. Check `code`
        first.'
      properties:
        code:
          type: integer
          format: int32
          description: A negative number from the error catalogue. Some numbers differ by market.
        msg:
          x-name: message
          type: string
          description: The reason in words. The wording changes, so match on the code.
        symbol:
          type: string
          description: The contract, such as BTCUSDT or BTCUSD_PERP.
        pair:
          type: string
          description: The underlying that the contract tracks, such as BTCUSD. Always sent on COIN-M; on USD-M only in history
            and after a modification.
        orderId:
          type: integer
          format: int64
          description: The exchange's id, unique within the symbol. It can have 19 digits, which a double cannot hold.
        clientOrderId:
          type: string
          description: The id that you gave, or one that the exchange made up. It is unique among open orders only. A liquidation's
            starts with `autoclose-`, and auto-deleveraging uses `adl_autoclose`.
        status:
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          description: How far the order has come.
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether the order buys or sells.
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
        type:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: How the order executes now.
        origType:
          x-name: originalType
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type with which it was placed, which differs once a conditional order has triggered.
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long it may wait in the book. A market order shows GTC.
        price:
          type: string
          format: decimal-string
          description: The limit price, in the quote asset. 0 for a market order.
        origQty:
          x-name: quantity
          type: string
          format: decimal-string
          description: 'The whole size, filled or not: in the base asset on USD-M, in contracts on COIN-M.'
        executedQty:
          x-name: filledQuantity
          type: string
          format: decimal-string
          description: 'How much has traded so far: in the base asset on USD-M, in contracts on COIN-M.'
        cumQty:
          x-name: cumulativeQuantity
          type: string
          format: decimal-string
          description: Repeats the filled quantity, in replies to placing, modifying and cancelling.
        avgPrice:
          x-name: averagePrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The mean price of the fills, weighted by size, in the quote asset. 0 before the first fill. Sent by
            queries only.
        cumQuote:
          x-name: filledQuoteQuantity
          type: string
          format: decimal-string
          description: The value of the fills in the quote asset. Sent by queries only, and meaningful for USD-M contracts
            only.
        cumBase:
          x-name: filledBaseQuantity
          type: string
          format: decimal-string
          description: The value of the fills in the base coin. Sent by queries only, and meaningful for COIN-M contracts
            only.
        reduceOnly:
          type: boolean
          description: Whether it may only shrink a position.
        closePosition:
          type: boolean
          x-legacy-absent: true
          description: Whether it came from a conditional order that closes the whole position.
        stopPrice:
          type: string
          format: decimal-string
          x-none: ['0']
          description: The trigger price of a conditional order, in the quote asset. 0 for any other, and meaningless for
            a trailing stop.
        workingType:
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          description: The price that a trigger watches. Sent even if the order has no trigger.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices are far apart.
        activatePrice:
          x-name: activationPrice
          type: string
          format: decimal-string
          description: The price at which a trailing stop starts to follow the market, in the quote asset. Trailing stops
            only.
        priceRate:
          x-name: callbackRate
          type: string
          format: decimal-string
          description: The retreat from the best price that fires a trailing stop, in percent. Trailing stops only.
        priceMatch:
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The book level from which the price was taken, or NONE. Left out of forced orders.
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: Which order expires if this one meets another of yours. Left out of forced orders.
        goodTillDate:
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When a GTD order expires. 0 for any other order.
        modifyId:
          type: integer
          format: int64
          description: Your tag for a modification, echoed in the reply to that modification only.
        strategyType:
          type: string
          x-none: ['']
          description: The exchange-run strategy that owns the order. Empty for an ordinary order.
          x-unverified: Undocumented. Seen only in USD-M open orders, and only empty.
        time:
          x-name: createTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the order was placed. Sent by queries only.
        updateTime:
          type: integer
          format: int64
          x-time: epoch-millis
          x-aliases: [transactTime]
          description: When it last changed.
        origClientOrderId:
          x-name: originalClientOrderId
          type: string
          x-legacy: true
          description: In a 2019 cancellation, the order's own client id; clientOrderId then named the cancellation.
        accountId:
          type: integer
          format: int64
          x-legacy: true
          description: The number of the account that owns the order, sent in 2019.
    NumberOrText:
      description: 'A position of a candle: a whole number, or a decimal in a string.'
