asyncapi: '3.0.0'
info:
  title: Binance COIN-M futures streams
  version: '0.1.0'
  description: |
    Market data and account events of Binance COIN-M futures, as a client sees them. This description is unofficial. It was made
    from public documents and recordings, and has not been checked against the live exchange.

    - **Names.** Symbols, pairs and contract types are in lower case. The rest of a name keeps its case: `1m` is a minute, `1M` a
      month. The event type does not identify the stream, so go by the name.
    - **Frames.** Each text frame holds one JSON value, whose keys may differ only by case. The 2020 COIN-M edition sent binary
      frames with gzip, which start with the bytes `1f 8b`.
    - **Limits.** A connection lasts 24 hours, carries up to 1024 streams, and takes 10 messages a second from the client, pings
      and pongs included. The server pings every 3 minutes, and hangs up after 10 minutes without a pong.
defaultContentType: application/json
x-market: coinm
x-default-route: ''
x-connection:
  lifetime: PT24H
  maxStreams: 1024
  maxMessagesPerSecond: 10
  pingInterval: PT3M
  pongDeadline: PT10M
  listenKeyLifetime: PT60M
servers:
  production:
    host: dstream.binance.com
    protocol: wss
    description: Production
    x-environment: production
  demo:
    host: demo-dstream.binance.com
    protocol: wss
    description: Demo trading
    x-environment: demo
  testnet:
    host: dstream.binancefuture.com
    protocol: wss
    description: The older testnet
    x-environment: testnet
channels:
  aggregateTrades:
    address: /ws/{symbol}@aggTrade
    summary: A contract's trades, with the fills of one taker order at one price taken together.
    x-stream: '{symbol}@aggTrade'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.1S
    x-sequence:
      field: a
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      aggregateTrade:
        name: aggregateTrade
        summary: An aggregate trade.
        payload:
          $ref: '#/components/schemas/AggregateTradeEvent'
        examples:
          - name: documented
            payload:
              e: aggTrade
              E: 123456789
              s: BTCUSDT
              a: 5933014
              p: '0.001'
              q: '100'
              f: 100
              l: 105
              T: 123456785
              m: true
  trades:
    address: /ws/{symbol}@trade
    summary: A contract's trades, one by one.
    description: The exchange does not document this stream, and may withdraw it.
    x-stream: '{symbol}@trade'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0S
    x-undocumented: true
    x-unverified: No COIN-M recording has it. The shape is that of USD-M.
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      trade:
        name: trade
        summary: A trade.
        payload:
          $ref: '#/components/schemas/TradeEvent'
        examples:
          - name: madeUp
            payload:
              e: trade
              E: 1760000000123
              T: 1760000000120
              s: BTCUSDT
              t: 7001
              p: '64210.50'
              q: '0.012'
              X: MARKET
              m: true
              st: 1
  bookTicker:
    address: /ws/{symbol}@bookTicker
    summary: A contract's best bid and ask, whenever either changes.
    x-stream: '{symbol}@bookTicker'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0S
    x-sequence:
      field: u
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      bookTicker:
        name: bookTicker
        summary: The best bid and ask of one contract.
        payload:
          $ref: '#/components/schemas/BookTickerEvent'
        examples:
          - name: documented
            payload:
              e: bookTicker
              u: 400900217
              E: 1568014460893
              T: 1568014460891
              s: BNBUSDT
              b: '25.35190000'
              B: '31.21000000'
              a: '25.36520000'
              A: '40.66000000'
  allBookTickers:
    address: /ws/!bookTicker
    summary: The best bid and ask of every contract, one contract to an event.
    description: It carries the contracts of both markets; tell them apart by their market type.
    x-stream: '!bookTicker'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0S
    x-unverified: The USD-M catalog says every 5 seconds and the COIN-M catalog says real time, though both carry the same
      contracts.
    messages:
      bookTicker:
        name: bookTicker
        summary: The best bid and ask of one contract.
        payload:
          $ref: '#/components/schemas/BookTickerEvent'
        examples:
          - name: documented
            payload:
              e: bookTicker
              u: 400900217
              E: 1568014460893
              T: 1568014460891
              s: BNBUSDT
              b: '25.35190000'
              B: '31.21000000'
              a: '25.36520000'
              A: '40.66000000'
  depth:
    address: /ws/{symbol}@depth{speed}
    summary: The changes to a contract's order book.
    description: |
      To keep a book:

      1. Open this stream, and buffer its events.
      2. Fetch a snapshot with `getDepth`.
      3. Drop each event whose last update id, `u`, is below the snapshot's `lastUpdateId`. The first one left must span that id, from
         `U` to `u`.
      4. Apply the events in order. A quantity replaces that of its price level, and zero removes the level.
      5. Each event's previous update id, `pu`, must be the `u` of the one before. If not, start again.

      Retail price improvement orders are not shown.
    x-stream: '{symbol}@depth{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
      - suffix: '@500ms'
        period: PT0.5S
      - suffix: '@100ms'
        period: PT0.1S
      - suffix: '@0ms'
        period: PT0S
        x-undocumented: true
        x-unverified: Recorded on the diff stream up to 2024. No recording has it on a partial stream.
    x-sequence:
      field: u
      previous: pu
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
      speed:
        description: How often a depth stream sends, if the book changed.
        enum: ['@0ms', '@100ms', '', '@500ms']
        default: ''
        x-choice: DepthSpeed
        x-enum-names:
          '@0ms': REAL_TIME
          '@100ms': MILLIS_100
          ? ''
          : MILLIS_250
          '@500ms': MILLIS_500
        x-enum-descriptions:
          - As fast as the exchange can. It does not document this speed, and may withdraw it.
          - Every 100 milliseconds.
          - Every 250 milliseconds.
          - Every 500 milliseconds.
    messages:
      depthUpdate:
        name: depthUpdate
        summary: Levels of an order book.
        payload:
          $ref: '#/components/schemas/DepthUpdate'
        examples:
          - name: documented
            payload:
              e: depthUpdate
              E: 123456789
              T: 123456788
              s: BTCUSDT
              U: 157
              u: 160
              pu: 149
              b:
                - ['0.0024', '10']
              a:
                - ['0.0026', '100']
  partialDepth:
    address: /ws/{symbol}@depth{levels}{speed}
    summary: The top of a contract's order book.
    description: Each event replaces the one before. Retail price improvement orders are not shown.
    x-stream: '{symbol}@depth{levels}{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
      - suffix: '@500ms'
        period: PT0.5S
      - suffix: '@100ms'
        period: PT0.1S
      - suffix: '@0ms'
        period: PT0S
        x-undocumented: true
        x-unverified: Recorded on the diff stream up to 2024. No recording has it on a partial stream.
    x-sequence:
      field: u
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
      levels:
        description: How many price levels of each side a partial depth stream sends.
        enum: ['5', '10', '20']
        x-choice: DepthLevels
        x-enum-names:
          '5': FIVE
          '10': TEN
          '20': TWENTY
        x-enum-descriptions:
          - The best 5.
          - The best 10.
          - The best 20.
      speed:
        description: How often a depth stream sends, if the book changed.
        enum: ['@0ms', '@100ms', '', '@500ms']
        default: ''
        x-choice: DepthSpeed
        x-enum-names:
          '@0ms': REAL_TIME
          '@100ms': MILLIS_100
          ? ''
          : MILLIS_250
          '@500ms': MILLIS_500
        x-enum-descriptions:
          - As fast as the exchange can. It does not document this speed, and may withdraw it.
          - Every 100 milliseconds.
          - Every 250 milliseconds.
          - Every 500 milliseconds.
    messages:
      depthUpdate:
        name: depthUpdate
        summary: Levels of an order book.
        payload:
          $ref: '#/components/schemas/DepthUpdate'
        examples:
          - name: documented
            payload:
              e: depthUpdate
              E: 123456789
              T: 123456788
              s: BTCUSDT
              U: 157
              u: 160
              pu: 149
              b:
                - ['0.0024', '10']
              a:
                - ['0.0026', '100']
  markPrice:
    address: /ws/{symbol}@markPrice{speed}
    summary: A contract's mark price and funding rate.
    x-stream: '{symbol}@markPrice{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT3S
      - suffix: '@1s'
        period: PT1S
    x-steady: true
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
      speed:
        description: How often a mark price stream sends.
        enum: ['@1s', '']
        default: ''
        x-choice: MarkPriceSpeed
        x-enum-names:
          '@1s': ONE_SECOND
          ? ''
          : THREE_SECONDS
        x-enum-descriptions:
          - Every second.
          - Every 3 seconds.
    messages:
      markPrice:
        name: markPrice
        summary: The mark price of one contract.
        payload:
          $ref: '#/components/schemas/MarkPriceEvent'
        examples:
          - name: documented
            payload:
              e: markPriceUpdate
              E: 1562305380000
              s: BTCUSDT
              p: '11794.15000000'
              i: '11784.62659091'
              P: '11784.25641265'
              r: '0.00038167'
              T: 1562306400000
  markPricesOfPair:
    address: /ws/{pair}@markPrice{speed}
    summary: The mark prices and funding rates of all contracts on one pair.
    description: Its name has the same form as that of the stream for one contract. Only a pair, such as BTCUSD, gives this
      one.
    x-stream: '{pair}@markPrice{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT3S
      - suffix: '@1s'
        period: PT1S
    x-steady: true
    parameters:
      pair:
        description: The underlying pair, such as BTCUSD.
        x-lower-case: true
        x-pattern: '[^_@]+usd'
      speed:
        description: How often a mark price stream sends.
        enum: ['@1s', '']
        default: ''
        x-choice: MarkPriceSpeed
        x-enum-names:
          '@1s': ONE_SECOND
          ? ''
          : THREE_SECONDS
        x-enum-descriptions:
          - Every second.
          - Every 3 seconds.
    messages:
      markPrices:
        name: markPrices
        summary: The mark prices of several contracts.
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MarkPriceEvent'
          title: MarkPricesPayload
        examples:
          - name: documented
            payload:
              - e: markPriceUpdate
                E: 1562305380000
                s: BTCUSDT
                p: '11185.87786614'
                i: '11784.62659091'
                P: '11784.25641265'
                r: '0.00030000'
                T: 1562306400000
  allMarkPrices:
    address: /ws/!markPrice@arr{speed}
    summary: The mark prices and funding rates of all contracts.
    x-stream: '!markPrice@arr{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT3S
      - suffix: '@1s'
        period: PT1S
    x-steady: true
    x-unverified: The catalog has no page for it. The integration notice of 2026-06 names it.
    parameters:
      speed:
        description: How often a mark price stream sends.
        enum: ['@1s', '']
        default: ''
        x-choice: MarkPriceSpeed
        x-enum-names:
          '@1s': ONE_SECOND
          ? ''
          : THREE_SECONDS
        x-enum-descriptions:
          - Every second.
          - Every 3 seconds.
    messages:
      markPrices:
        name: markPrices
        summary: The mark prices of several contracts.
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MarkPriceEvent'
          title: MarkPricesPayload
        examples:
          - name: documented
            payload:
              - e: markPriceUpdate
                E: 1562305380000
                s: BTCUSDT
                p: '11185.87786614'
                i: '11784.62659091'
                P: '11784.25641265'
                r: '0.00030000'
                T: 1562306400000
  indexPrice:
    address: /ws/{pair}@indexPrice{speed}
    summary: A pair's index price.
    x-stream: '{pair}@indexPrice{speed}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT1S
      - suffix: '@1s'
        period: PT1S
        x-legacy: true
    x-steady: true
    x-unverified: The catalog still shows the older key `i` and a period of 3 seconds. This follows the change log.
    parameters:
      pair:
        description: The underlying pair, such as BTCUSDT or BTCUSD.
        x-lower-case: true
      speed:
        description: Leave it empty. `@1s` was withdrawn on 2026-06-30, when the plain name took over its speed.
        enum: ['', '@1s']
        default: ''
    messages:
      indexPrice:
        name: indexPrice
        summary: An index price.
        payload:
          $ref: '#/components/schemas/IndexPriceEvent'
        examples:
          - name: madeUp
            payload:
              e: indexPriceUpdate
              E: 1760000000123
              s: BTCUSD
              p: '64208.12500000'
  klines:
    address: /ws/{symbol}@kline_{interval}
    summary: A contract's current candle.
    description: The candle is sent again each time that it changes, and once more when it closes.
    x-stream: '{symbol}@kline_{interval}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
      interval:
        description: The length of one candle.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
        x-enum: KlineInterval
    messages:
      kline:
        name: kline
        summary: A candle of trades.
        payload:
          $ref: '#/components/schemas/KlineEvent'
        examples:
          - name: documented
            payload:
              e: kline
              E: 123456789
              s: BTCUSDT
              k:
                t: 123400000
                T: 123460000
                s: BTCUSDT
                i: 1m
                f: 100
                L: 200
                o: '0.0010'
                c: '0.0020'
                h: '0.0025'
                l: '0.0015'
                v: '1000'
                'n': 100
                x: false
                q: '1.0000'
                V: '500'
                Q: '0.500'
                B: '123456'
  continuousKlines:
    address: /ws/{pair}_{contractType}@continuousKline_{interval}
    summary: The current candle of a series that rolls from one contract of a pair to the next.
    description: The candle is sent again each time that it changes, and once more when it closes.
    x-stream: '{pair}_{contractType}@continuousKline_{interval}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
    parameters:
      pair:
        description: The underlying pair, such as BTCUSDT or BTCUSD.
        x-lower-case: true
      contractType:
        description: Which of the pair's contracts to follow.
        enum: [perpetual, current_quarter, next_quarter]
        x-enum: ContractType
        x-lower-case: true
      interval:
        description: The length of one candle.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
        x-enum: KlineInterval
    messages:
      continuousKline:
        name: continuousKline
        summary: A candle of a continuous series.
        payload:
          $ref: '#/components/schemas/ContinuousKlineEvent'
        examples:
          - name: madeUp
            payload:
              e: continuous_kline
              E: 1760000000123
              ps: BTCUSD
              ct: PERPETUAL
              k:
                t: 123400000
                T: 123460000
                i: 1m
                f: 100
                L: 200
                o: '0.0010'
                c: '0.0020'
                h: '0.0025'
                l: '0.0015'
                v: '1000'
                'n': 100
                x: false
                q: '1.0000'
                V: '500'
                Q: '0.500'
                B: '123456'
  indexPriceKlines:
    address: /ws/{pair}@indexPriceKline_{interval}
    summary: The current candle of a pair's index price.
    description: The candle is sent again each time that it changes, and once more when it closes.
    x-stream: '{pair}@indexPriceKline_{interval}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
    parameters:
      pair:
        description: The underlying pair, such as BTCUSDT or BTCUSD.
        x-lower-case: true
      interval:
        description: The length of one candle.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
        x-enum: KlineInterval
    messages:
      priceKline:
        name: priceKline
        summary: A candle of index or mark prices.
        payload:
          $ref: '#/components/schemas/PriceKlineEvent'
        examples:
          - name: documented
            payload:
              e: indexPrice_kline
              E: 123456789
              ps: BTCUSD
              k:
                t: 1590687180000
                T: 1590687239999
                s: '0'
                i: 1m
                f: 1590687180000
                L: 1590687234000
                o: '0.0010'
                c: '0.0020'
                h: '0.0025'
                l: '0.0015'
                v: '0'
                'n': 8
                x: false
                q: '0'
                V: '0'
                Q: '0'
                B: '0'
  markPriceKlines:
    address: /ws/{symbol}@markPriceKline_{interval}
    summary: The current candle of a contract's mark price.
    description: The candle is sent again each time that it changes, and once more when it closes.
    x-stream: '{symbol}@markPriceKline_{interval}'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.25S
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
      interval:
        description: The length of one candle.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
        x-enum: KlineInterval
    messages:
      priceKline:
        name: priceKline
        summary: A candle of index or mark prices.
        payload:
          $ref: '#/components/schemas/PriceKlineEvent'
        examples:
          - name: documented
            payload:
              e: indexPrice_kline
              E: 123456789
              ps: BTCUSD
              k:
                t: 1590687180000
                T: 1590687239999
                s: '0'
                i: 1m
                f: 1590687180000
                L: 1590687234000
                o: '0.0010'
                c: '0.0020'
                h: '0.0025'
                l: '0.0015'
                v: '0'
                'n': 8
                x: false
                q: '0'
                V: '0'
                Q: '0'
                B: '0'
  miniTicker:
    address: /ws/{symbol}@miniTicker
    summary: A contract's prices and volume over the last 24 hours.
    x-stream: '{symbol}@miniTicker'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.5S
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      miniTicker:
        name: miniTicker
        summary: Short 24-hour statistics of one contract.
        payload:
          $ref: '#/components/schemas/MiniTickerEvent'
        examples:
          - name: documented
            payload:
              e: 24hrMiniTicker
              E: 123456789
              s: BTCUSDT
              c: '0.0025'
              o: '0.0010'
              h: '0.0025'
              l: '0.0010'
              v: '10000'
              q: '18'
  allMiniTickers:
    address: /ws/!miniTicker@arr
    summary: Prices and volume over the last 24 hours, for each contract where they changed.
    description: It carries the contracts of both markets; tell them apart by their market type.
    x-stream: '!miniTicker@arr'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT1S
    messages:
      miniTickers:
        name: miniTickers
        summary: Short 24-hour statistics of the contracts that changed.
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MiniTickerEvent'
          title: MiniTickersPayload
        examples:
          - name: documented
            payload:
              - e: 24hrMiniTicker
                E: 123456789
                s: BTCUSDT
                c: '0.0025'
                o: '0.0010'
                h: '0.0025'
                l: '0.0010'
                v: '10000'
                q: '18'
  ticker:
    address: /ws/{symbol}@ticker
    summary: A contract's trading statistics over the last 24 hours.
    x-stream: '{symbol}@ticker'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0.5S
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      ticker:
        name: ticker
        summary: 24-hour statistics of one contract.
        payload:
          $ref: '#/components/schemas/TickerEvent'
        examples:
          - name: documented
            payload:
              e: 24hrTicker
              E: 123456789
              s: BTCUSDT
              p: '0.0015'
              P: '250.00'
              w: '0.0018'
              c: '0.0025'
              Q: '10'
              o: '0.0010'
              h: '0.0025'
              l: '0.0010'
              v: '10000'
              q: '18'
              O: 0
              C: 86400000
              F: 0
              L: 18150
              'n': 18151
  allTickers:
    address: /ws/!ticker@arr
    summary: Trading statistics over the last 24 hours, for each contract where they changed.
    description: It carries the contracts of both markets; tell them apart by their market type.
    x-stream: '!ticker@arr'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT1S
    messages:
      tickers:
        name: tickers
        summary: 24-hour statistics of the contracts that changed.
        payload:
          type: array
          items:
            $ref: '#/components/schemas/TickerEvent'
          title: TickersPayload
        examples:
          - name: documented
            payload:
              - e: 24hrTicker
                E: 123456789
                s: BTCUSDT
                p: '0.0015'
                P: '250.00'
                w: '0.0018'
                c: '0.0025'
                Q: '10'
                o: '0.0010'
                h: '0.0025'
                l: '0.0010'
                v: '10000'
                q: '18'
                O: 0
                C: 86400000
                F: 0
                L: 18150
                'n': 18151
  liquidations:
    address: /ws/{symbol}@forceOrder
    summary: 'A sample of a contract''s liquidations: at most one a second.'
    x-stream: '{symbol}@forceOrder'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT1S
    parameters:
      symbol:
        description: The contract, such as BTCUSDT or BTCUSD_PERP. Not always ASCII.
        x-lower-case: true
    messages:
      liquidation:
        name: liquidation
        summary: A liquidation order.
        payload:
          $ref: '#/components/schemas/LiquidationEvent'
        examples:
          - name: documented
            payload:
              e: forceOrder
              E: 1568014460893
              o:
                s: BTCUSDT
                S: SELL
                o: LIMIT
                f: IOC
                q: '0.014'
                p: '9910'
                ap: '9910'
                X: FILLED
                l: '0.014'
                z: '0.014'
                T: 1568014460893
  allLiquidations:
    address: /ws/!forceOrder@arr
    summary: 'A sample of all liquidations: at most one a second for each contract.'
    description: Each event has one order, despite the name of the stream. It carries the contracts of both markets; tell
      them apart by their market type.
    x-stream: '!forceOrder@arr'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT1S
    messages:
      liquidation:
        name: liquidation
        summary: A liquidation order.
        payload:
          $ref: '#/components/schemas/LiquidationEvent'
        examples:
          - name: documented
            payload:
              e: forceOrder
              E: 1568014460893
              o:
                s: BTCUSDT
                S: SELL
                o: LIMIT
                f: IOC
                q: '0.014'
                p: '9910'
                ap: '9910'
                X: FILLED
                l: '0.014'
                z: '0.014'
                T: 1568014460893
  contractInfo:
    address: /ws/!contractInfo
    summary: Listings, settlements and changes to leverage limits.
    description: It carries the contracts of both markets; tell them apart by their market type.
    x-stream: '!contractInfo'
    x-route: ''
    x-speeds:
      - suffix: ''
        period: PT0S
    messages:
      contractInfo:
        name: contractInfo
        summary: A change to a contract.
        payload:
          $ref: '#/components/schemas/ContractInfoEvent'
        examples:
          - name: madeUp
            payload:
              e: contractInfo
              E: 1760000000123
              s: ETHUSDT
              ct: PERPETUAL
              dt: 4133404800000
              ot: 1574841600000
              cs: TRADING
              bks:
                - bs: 1
                  bnf: 0
                  bnc: 50000
                  mmr: 0.004
                  cf: 0
                  mi: 101
                  ma: 125
              st: 1
  userData:
    address: /ws/{listenKey}
    summary: The events of one account.
    description: Nothing is replayed after a disconnect, and a quiet account sends nothing. Events of one type come in order;
      across types, order them by event time. The key expires unless `keepAliveListenKey` renews it, which is best done at
      less than half its lifetime.
    x-route: ''
    x-discriminator: e
    x-otherwise:
      $ref: '#/components/schemas/UnknownUserEvent'
    x-unverified: One report says that the handshake succeeds even with an invalid key.
    parameters:
      listenKey:
        description: The key from `createListenKey`. Whoever has it can read the events of the account.
        x-secret: true
    messages:
      orderUpdate:
        name: orderUpdate
        summary: An order changed.
        payload:
          $ref: '#/components/schemas/OrderUpdate'
        examples:
          - name: documented
            payload:
              e: ORDER_TRADE_UPDATE
              E: 1568879465651
              T: 1568879465650
              o:
                s: BTCUSDT
                c: TEST
                S: SELL
                o: TRAILING_STOP_MARKET
                f: GTC
                q: '0.001'
                p: '0'
                ap: '0'
                sp: '7103.04'
                x: NEW
                X: NEW
                i: 8886774
                l: '0'
                z: '0'
                L: '0'
                'N': USDT
                'n': '0'
                T: 1568879465651
                t: 0
                b: '0'
                a: '9.91'
                m: false
                R: false
                wt: CONTRACT_PRICE
                ot: TRAILING_STOP_MARKET
                ps: LONG
                cp: false
                AP: '7476.89'
                cr: '5.0'
                rp: '0'
      algoUpdate:
        name: algoUpdate
        summary: A conditional order changed.
        payload:
          $ref: '#/components/schemas/AlgoUpdate'
        examples:
          - name: madeUp
            payload:
              e: ALGO_UPDATE
              E: 1760000000123
              T: 1760000000120
              o:
                caid: stop-17
                aid: 9002
                at: CONDITIONAL
                o: STOP_MARKET
                s: BTCUSDT
                S: SELL
                ps: BOTH
                f: GTC
                q: '0.010'
                X: FINISHED
                ai: '4072'
                ap: '62990.00'
                aq: '0.010'
                act: MARKET
                tp: '63000.00'
                p: '0'
                V: EXPIRE_MAKER
                wt: MARK_PRICE
                pm: NONE
                cp: false
                pP: false
                R: true
                tt: 1760000000100
                gtd: 0
                ia: false
      accountUpdate:
        name: accountUpdate
        summary: Balances or positions changed.
        payload:
          $ref: '#/components/schemas/AccountUpdate'
        examples:
          - name: documented
            payload:
              e: ACCOUNT_UPDATE
              E: 1564745798939
              T: 1564745798938
              a:
                m: ORDER
                B:
                  - a: USDT
                    wb: '122624.12345678'
                    cw: '100.12345678'
                    bc: '50.12345678'
                  - a: BUSD
                    wb: '1.00000000'
                    cw: '0.00000000'
                    bc: '-49.12345678'
                P:
                  - s: BTCUSDT
                    pa: '0'
                    ep: '0.00000'
                    cr: '200'
                    up: '0'
                    mt: isolated
                    iw: '0.00000000'
                    ps: BOTH
                  - s: BTCUSDT
                    pa: '20'
                    ep: '6563.66500'
                    cr: '0'
                    up: '2850.21200'
                    mt: isolated
                    iw: '13200.70726908'
                    ps: LONG
                  - s: BTCUSDT
                    pa: '-10'
                    ep: '6563.86000'
                    cr: '-45.04000000'
                    up: '-1423.15600'
                    mt: isolated
                    iw: '6570.42511771'
                    ps: SHORT
      accountConfigUpdate:
        name: accountConfigUpdate
        summary: A setting changed.
        payload:
          $ref: '#/components/schemas/AccountConfigUpdate'
        examples:
          - name: documented
            payload:
              e: ACCOUNT_CONFIG_UPDATE
              E: 1611646737479
              T: 1611646737476
              ac:
                s: BTCUSDT
                l: 25
      marginCall:
        name: marginCall
        summary: Positions are close to liquidation.
        payload:
          $ref: '#/components/schemas/MarginCall'
        examples:
          - name: documented
            payload:
              e: MARGIN_CALL
              E: 1587727187525
              cw: '3.16812045'
              p:
                - s: ETHUSDT
                  ps: LONG
                  pa: '1.327'
                  mt: CROSSED
                  iw: '0'
                  mp: '187.17127'
                  up: '-1.166074'
                  mm: '1.614445'
      strategyUpdate:
        name: strategyUpdate
        summary: A trading bot changed.
        payload:
          $ref: '#/components/schemas/StrategyUpdate'
        examples:
          - name: madeUp
            payload:
              e: STRATEGY_UPDATE
              E: 1760000000123
              T: 1760000000120
              su:
                si: 8800417
                st: GRID
                ss: WORKING
                s: BTCUSDT
                ut: 1760000000120
                c: 8007
      gridUpdate:
        name: gridUpdate
        summary: A grid bot traded.
        x-status: deprecated
        payload:
          $ref: '#/components/schemas/GridUpdate'
        examples:
          - name: madeUp
            payload:
              e: GRID_UPDATE
              E: 1760000000123
              T: 1760000000120
              gu:
                si: 8800417
                st: GRID
                ss: WORKING
                s: BTCUSDT
                r: '1.25'
                up: '64100.0'
                uq: '0.002'
                uf: '-0.0256'
                mp: '1.40'
                ut: 1760000000120
      triggerRejection:
        name: triggerRejection
        summary: A triggered order was refused.
        x-status: deprecated
        payload:
          $ref: '#/components/schemas/TriggerRejection'
        examples:
          - name: madeUp
            payload:
              e: CONDITIONAL_ORDER_TRIGGER_REJECT
              E: 1760000000123
              T: 1760000000120
              or:
                s: BTCUSDT
                i: 4073
                r: The order could not be filled at once.
      listenKeyExpired:
        name: listenKeyExpired
        summary: The listen key expired.
        payload:
          $ref: '#/components/schemas/ListenKeyExpired'
        examples:
          - name: documented
            payload:
              e: listenKeyExpired
              E: 1576653824250
  combined:
    address: /stream
    summary: Several streams on one connection, each event wrapped with the name of its stream.
    bindings:
      ws:
        query:
          type: object
          properties:
            streams:
              type: string
              description: The streams to start with, joined by `/`.
          title: CombinedQuery
    messages:
      combinedEvent:
        name: combinedEvent
        summary: An event of any stream, with the name of that stream.
        payload:
          type: object
          required: [stream, data]
          properties:
            stream:
              type: string
              description: The name of the stream, or the listen key.
            data:
              description: The message of that stream's channel.
              title: CombinedEventPayloadData
          title: CombinedEventPayload
        examples:
          - name: madeUp
            payload:
              stream: btcusdt@depth
              data:
                e: depthUpdate
                E: 123456789
                T: 123456788
                s: BTCUSDT
                U: 157
                u: 160
                pu: 149
                b:
                  - ['0.0024', '10']
                a:
                  - ['0.0026', '100']
  control:
    address: /ws
    summary: Requests that change or list what a connection carries.
    description: Any stream connection takes them, raw or combined. The catalog also allows a string as the id; a number works
      in every edition.
    messages:
      subscribe:
        name: subscribe
        summary: Adds streams to the connection.
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [method, params, id]
          properties:
            method:
              type: string
              const: SUBSCRIBE
              title: SubscribePayloadMethod
            params:
              type: array
              items:
                type: string
              description: Stream names.
              title: SubscribePayloadParams
            id:
              type: integer
              format: int64
              minimum: 0
              description: Comes back in the reply.
          title: SubscribePayload
        examples:
          - name: madeUp
            payload:
              method: SUBSCRIBE
              params: [btcusdt@bookTicker, btcusdt@depth]
              id: 1
      unsubscribe:
        name: unsubscribe
        summary: Removes streams from the connection.
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [method, params, id]
          properties:
            method:
              type: string
              const: UNSUBSCRIBE
              title: UnsubscribePayloadMethod
            params:
              type: array
              items:
                type: string
              description: Stream names.
              title: UnsubscribePayloadParams
            id:
              type: integer
              format: int64
              minimum: 0
              description: Comes back in the reply.
          title: UnsubscribePayload
        examples:
          - name: madeUp
            payload:
              method: UNSUBSCRIBE
              params: [btcusdt@depth]
              id: 1
      listSubscriptions:
        name: listSubscriptions
        summary: Asks which streams the connection has.
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [method, id]
          properties:
            method:
              type: string
              const: LIST_SUBSCRIPTIONS
              title: ListSubscriptionsPayloadMethod
            id:
              type: integer
              format: int64
              minimum: 0
              description: Comes back in the reply.
          title: ListSubscriptionsPayload
        examples:
          - name: madeUp
            payload:
              method: LIST_SUBSCRIPTIONS
              id: 1
      setProperty:
        name: setProperty
        summary: Turns the combined form on or off.
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [method, params, id]
          properties:
            method:
              type: string
              const: SET_PROPERTY
              title: SetPropertyPayloadMethod
            params:
              type: array
              items:
                - type: string
                  const: combined
                  title: SetPropertyPayloadParams1
                - type: boolean
              minItems: 2
              maxItems: 2
              title: SetPropertyPayloadParams
            id:
              type: integer
              format: int64
              minimum: 0
              description: Comes back in the reply.
          title: SetPropertyPayload
        examples:
          - name: madeUp
            payload:
              method: SET_PROPERTY
              params: [combined, true]
              id: 1
      getProperty:
        name: getProperty
        summary: Asks whether events come in the combined form.
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [method, params, id]
          properties:
            method:
              type: string
              const: GET_PROPERTY
              title: GetPropertyPayloadMethod
            params:
              type: array
              items:
                type: string
                const: combined
                title: GetPropertyPayloadParamsItem
              minItems: 1
              maxItems: 1
              title: GetPropertyPayloadParams
            id:
              type: integer
              format: int64
              minimum: 0
              description: Comes back in the reply.
          title: GetPropertyPayload
        examples:
          - name: madeUp
            payload:
              method: GET_PROPERTY
              params: [combined]
              id: 1
      reply:
        name: reply
        summary: The request was accepted.
        correlationId:
          location: $message.payload#/id
        payload:
          $ref: '#/components/schemas/StreamReply'
        examples:
          - name: documented
            payload:
              result: null
              id: 1
          - name: documented
            payload:
              result: [btcusdt@aggTrade]
              id: 3
          - name: documented
            payload:
              result: true
              id: 2
      error:
        name: error
        summary: The request was refused, in the documented form.
        payload:
          $ref: '#/components/schemas/StreamError'
        examples:
          - name: documented
            payload:
              code: 0
              msg: Unknown property
      refusal:
        name: refusal
        summary: The request was refused, in the form that names it.
        correlationId:
          location: $message.payload#/id
        payload:
          $ref: '#/components/schemas/StreamRefusal'
        examples:
          - name: madeUp
            payload:
              error:
                code: 2
                msg: 'Invalid request: too many parameters'
              id: 7
operations:
  aggregateTrades:
    action: receive
    channel:
      $ref: '#/channels/aggregateTrades'
  trades:
    action: receive
    channel:
      $ref: '#/channels/trades'
  bookTicker:
    action: receive
    channel:
      $ref: '#/channels/bookTicker'
  allBookTickers:
    action: receive
    channel:
      $ref: '#/channels/allBookTickers'
  depth:
    action: receive
    channel:
      $ref: '#/channels/depth'
  partialDepth:
    action: receive
    channel:
      $ref: '#/channels/partialDepth'
  markPrice:
    action: receive
    channel:
      $ref: '#/channels/markPrice'
  markPricesOfPair:
    action: receive
    channel:
      $ref: '#/channels/markPricesOfPair'
  allMarkPrices:
    action: receive
    channel:
      $ref: '#/channels/allMarkPrices'
  indexPrice:
    action: receive
    channel:
      $ref: '#/channels/indexPrice'
  klines:
    action: receive
    channel:
      $ref: '#/channels/klines'
  continuousKlines:
    action: receive
    channel:
      $ref: '#/channels/continuousKlines'
  indexPriceKlines:
    action: receive
    channel:
      $ref: '#/channels/indexPriceKlines'
  markPriceKlines:
    action: receive
    channel:
      $ref: '#/channels/markPriceKlines'
  miniTicker:
    action: receive
    channel:
      $ref: '#/channels/miniTicker'
  allMiniTickers:
    action: receive
    channel:
      $ref: '#/channels/allMiniTickers'
  ticker:
    action: receive
    channel:
      $ref: '#/channels/ticker'
  allTickers:
    action: receive
    channel:
      $ref: '#/channels/allTickers'
  liquidations:
    action: receive
    channel:
      $ref: '#/channels/liquidations'
  allLiquidations:
    action: receive
    channel:
      $ref: '#/channels/allLiquidations'
  contractInfo:
    action: receive
    channel:
      $ref: '#/channels/contractInfo'
  userData:
    action: receive
    channel:
      $ref: '#/channels/userData'
  combined:
    action: receive
    channel:
      $ref: '#/channels/combined'
  subscribe:
    action: send
    channel:
      $ref: '#/channels/control'
    messages:
      - $ref: '#/channels/control/messages/subscribe'
    reply:
      channel:
        $ref: '#/channels/control'
      messages:
        - $ref: '#/channels/control/messages/reply'
        - $ref: '#/channels/control/messages/error'
        - $ref: '#/channels/control/messages/refusal'
  unsubscribe:
    action: send
    channel:
      $ref: '#/channels/control'
    messages:
      - $ref: '#/channels/control/messages/unsubscribe'
    reply:
      channel:
        $ref: '#/channels/control'
      messages:
        - $ref: '#/channels/control/messages/reply'
        - $ref: '#/channels/control/messages/error'
        - $ref: '#/channels/control/messages/refusal'
  listSubscriptions:
    action: send
    channel:
      $ref: '#/channels/control'
    messages:
      - $ref: '#/channels/control/messages/listSubscriptions'
    reply:
      channel:
        $ref: '#/channels/control'
      messages:
        - $ref: '#/channels/control/messages/reply'
        - $ref: '#/channels/control/messages/error'
        - $ref: '#/channels/control/messages/refusal'
  setProperty:
    action: send
    channel:
      $ref: '#/channels/control'
    messages:
      - $ref: '#/channels/control/messages/setProperty'
    reply:
      channel:
        $ref: '#/channels/control'
      messages:
        - $ref: '#/channels/control/messages/reply'
        - $ref: '#/channels/control/messages/error'
        - $ref: '#/channels/control/messages/refusal'
  getProperty:
    action: send
    channel:
      $ref: '#/channels/control'
    messages:
      - $ref: '#/channels/control/messages/getProperty'
    reply:
      channel:
        $ref: '#/channels/control'
      messages:
        - $ref: '#/channels/control/messages/reply'
        - $ref: '#/channels/control/messages/error'
        - $ref: '#/channels/control/messages/refusal'
components:
  schemas:
    AccountChange:
      type: object
      description: The balances and positions that one cause changed. Each is given as it now stands.
      required: [m, B]
      properties:
        m:
          x-name: reason
          allOf:
            - $ref: '#/components/schemas/AccountUpdateReason'
          x-legacy-absent: true
          description: The cause.
          title: AccountChangeReason
        B:
          x-name: balances
          type: array
          items:
            $ref: '#/components/schemas/BalanceChange'
          description: The balances that changed.
          title: AccountChangeBalances
        P:
          x-name: positions
          type: array
          items:
            $ref: '#/components/schemas/PositionChange'
          description: The positions that changed; COIN-M may list others too. A funding fee on a cross position comes without
            any.
          title: AccountChangePositions
        S:
          x-name: fundingSymbol
          type: string
          description: The contract that a funding fee was for. Sent since 2026-08-07.
      title: AccountChange
    AccountConfigUpdate:
      type: object
      description: A setting of the account changed. The event has one of the two.
      x-implements: UserEvent
      required: [e, E, T]
      properties:
        e:
          x-name: eventType
          type: string
          const: ACCOUNT_CONFIG_UPDATE
          description: The kind of event.
          title: AccountConfigUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened.
        ac:
          x-name: leverageChange
          allOf:
            - $ref: '#/components/schemas/LeverageChange'
          description: The new leverage, if that changed.
          title: AccountConfigUpdateLeverageChange
        ai:
          x-name: multiAssetsChange
          allOf:
            - $ref: '#/components/schemas/MultiAssetsChange'
          x-markets: [usdm]
          description: The new margin mode, if that changed.
          title: AccountConfigUpdateMultiAssetsChange
      title: AccountConfigUpdate
    AccountUpdate:
      type: object
      description: Balances or positions changed. An order that does not fill causes none.
      x-implements: UserEvent
      required: [e, E, a]
      properties:
        e:
          x-name: eventType
          type: string
          const: ACCOUNT_UPDATE
          description: The kind of event.
          title: AccountUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened. Only the 2019 editions lack it.
        i:
          x-name: accountAlias
          type: string
          x-markets: [coinm]
          description: A short code for the account.
        a:
          x-name: change
          allOf:
            - $ref: '#/components/schemas/AccountChange'
          x-also-types: [array]
          description: What changed. The 2019 editions wrap it in an array.
          title: AccountUpdateChange
      title: AccountUpdate
    AccountUpdateReason:
      description: |-
        What caused an update of balances or positions.

        ---

        **Known values**

        - `DEPOSIT`: Funds came into the wallet.
        - `WITHDRAW`: Funds left the wallet.
        - `ORDER`: An order was filled.
        - `FUNDING_FEE`: Funding was paid or received.
        - `ADJUSTMENT`: The exchange corrected a balance.
        - `INSURANCE_CLEAR`: A liquidation was settled with the insurance fund.
        - `ADMIN_DEPOSIT`: The exchange credited the wallet.
        - `ADMIN_WITHDRAW`: The exchange debited the wallet.
        - `MARGIN_TRANSFER`: Margin was moved to or from an isolated position.
        - `MARGIN_TYPE_CHANGE`: A symbol switched between cross and isolated margin.
        - `ASSET_TRANSFER`: An asset was moved between wallets.
        - `COIN_SWAP_DEPOSIT`: A conversion credited an asset.
        - `COIN_SWAP_WITHDRAW`: A conversion debited an asset.
        - `WITHDRAW_REJECT`: A refused withdrawal was returned. USD-M only.
        - `OPTIONS_PREMIUM_FEE`: The premium of an option was paid. USD-M only.
        - `OPTIONS_SETTLE_PROFIT`: A settled option paid out. USD-M only.
        - `AUTO_EXCHANGE`: Assets were converted to cover a negative balance in multi-assets mode. USD-M only.
      type: string
      x-extensible-enum: [DEPOSIT, WITHDRAW, ORDER, FUNDING_FEE, ADJUSTMENT, INSURANCE_CLEAR, ADMIN_DEPOSIT, ADMIN_WITHDRAW,
        MARGIN_TRANSFER, MARGIN_TYPE_CHANGE, ASSET_TRANSFER, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW, WITHDRAW_REJECT, OPTIONS_PREMIUM_FEE,
        OPTIONS_SETTLE_PROFIT, AUTO_EXCHANGE]
      x-enum-descriptions:
        - Funds came into the wallet.
        - Funds left the wallet.
        - An order was filled.
        - Funding was paid or received.
        - The exchange corrected a balance.
        - A liquidation was settled with the insurance fund.
        - The exchange credited the wallet.
        - The exchange debited the wallet.
        - Margin was moved to or from an isolated position.
        - A symbol switched between cross and isolated margin.
        - An asset was moved between wallets.
        - A conversion credited an asset.
        - A conversion debited an asset.
        - A refused withdrawal was returned. USD-M only.
        - The premium of an option was paid. USD-M only.
        - A settled option paid out. USD-M only.
        - Assets were converted to cover a negative balance in multi-assets mode. USD-M only.
      title: AccountUpdateReason
    AggregateTradeEvent:
      type: object
      description: The fills of one taker order at one price, taken together. Insurance fund and auto-deleveraging trades
        are left out.
      required: [e, E, s, p, q, f, l, T, m]
      properties:
        e:
          x-name: eventType
          type: string
          const: aggTrade
          description: The kind of event.
          title: AggregateTradeEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        a:
          x-name: id
          type: integer
          format: int64
          description: Grows with each aggregate trade of the contract. Only the 2019 editions lack it.
        p:
          x-name: price
          type: string
          format: decimal-string
          description: The price, in the quote asset.
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size, in the base asset (USD-M) or in contracts (COIN-M).
        nq:
          x-name: quantityWithoutRpi
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: The part of the size that involved no retail price improvement order, in the base asset.
        f:
          x-name: firstTradeId
          type: integer
          format: int64
          description: The id of the first trade in it.
        l:
          x-name: lastTradeId
          type: integer
          format: int64
          description: The id of the last trade in it.
        T:
          x-name: tradeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it traded.
        m:
          x-name: buyerMaker
          type: boolean
          description: Whether the buyer's order was resting in the book, so that the seller took the price.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: AggregateTradeEventMarketType
      title: AggregateTradeEvent
    AlgoChange:
      type: object
      description: A conditional order as it now stands.
      required: [caid, aid, at, o, s, S, ps, f, q, X, tp, p, V, wt, pm, cp, pP, R]
      properties:
        caid:
          x-name: clientAlgoId
          type: string
          description: Your id for the conditional order.
        aid:
          x-name: algoId
          type: integer
          format: int64
          description: The exchange's id for it. It is no order id.
        at:
          x-name: algoType
          allOf:
            - $ref: '#/components/schemas/AlgoType'
          description: The family of the order.
          title: AlgoChangeAlgoType
        o:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The kind of condition.
          title: AlgoChangeType
        s:
          x-name: symbol
          type: string
          description: The contract.
        S:
          x-name: side
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
          title: AlgoChangeSide
        ps:
          x-name: positionSide
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: Which position of the contract it acts on.
          title: AlgoChangePositionSide
        f:
          x-name: timeInForce
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long the order that it places may rest.
          title: AlgoChangeTimeInForce
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size to order, in the base asset (USD-M) or in contracts (COIN-M).
        X:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/AlgoStatus'
          description: The state of the conditional order.
          title: AlgoChangeStatus
        ai:
          x-name: actualOrderId
          type: string
          format: integer-string
          x-also-types: [empty-string]
          description: The id of the order that it placed, once triggered.
        ap:
          x-name: actualPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The average price of that order's fills, in the quote asset.
        aq:
          x-name: actualQuantity
          type: string
          format: decimal-string
          description: The size that that order filled, in the base asset (USD-M) or in contracts (COIN-M).
        act:
          x-name: actualType
          type: string
          x-unverified: The exchange lists no values.
          description: The type of that order, such as `MARKET`.
        tp:
          x-name: triggerPrice
          type: string
          format: decimal-string
          description: The price that triggers it, in the quote asset.
        p:
          x-name: price
          type: string
          format: decimal-string
          description: The limit price of the order that it places, in the quote asset. Zero for a market order.
        V:
          x-name: selfTradePreventionMode
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What happens if it would trade with the same account.
          title: AlgoChangeSelfTradePreventionMode
        wt:
          x-name: workingType
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          description: The price that the trigger watches.
          title: AlgoChangeWorkingType
        pm:
          x-name: priceMatch
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that its price is taken from, if any.
          title: AlgoChangePriceMatch
        cp:
          x-name: closePosition
          type: boolean
          description: Whether it closes the whole position when triggered.
        pP:
          x-name: priceProtect
          type: boolean
          description: Whether the trigger is held back while mark price and last price are far apart.
        R:
          x-name: reduceOnly
          type: boolean
          description: Whether it may only shrink a position.
        tt:
          x-name: triggerTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When it was triggered.
        gtd:
          x-name: goodTillDate
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When a `GTD` order expires.
        rm:
          x-name: failureReason
          type: string
          description: Why it was rejected, in words.
        ia:
          x-name: activated
          type: boolean
          description: 'Whether a trailing stop has started to trail. `NEW` may come twice: before and after that.'
      title: AlgoChange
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
      title: AlgoStatus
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
      title: AlgoType
    AlgoUpdate:
      type: object
      description: |-
        A conditional order was placed, triggered or ended. The order that it places reports through order updates.

        ---

        **Unverified.** One source says that COIN-M gained this event in November 2026. Its shape there is assumed to be that of USD-M.
      x-implements: UserEvent
      x-unverified: One source says that COIN-M gained this event in November 2026. Its shape there is assumed to be that
        of USD-M.
      required: [e, E, T, o]
      properties:
        e:
          x-name: eventType
          type: string
          const: ALGO_UPDATE
          description: The kind of event.
          title: AlgoUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened.
        o:
          x-name: order
          allOf:
            - $ref: '#/components/schemas/AlgoChange'
          description: The conditional order.
          title: AlgoUpdateOrder
      title: AlgoUpdate
    BalanceChange:
      type: object
      description: The new balance of one asset.
      required: [a, wb, cw]
      properties:
        a:
          x-name: asset
          type: string
          description: What the balance is held in, such as USDT.
        wb:
          x-name: walletBalance
          type: string
          format: decimal-string
          description: The balance without unrealized profit, in that asset.
        cw:
          x-name: crossWalletBalance
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The balance without isolated margin, in that asset.
        bc:
          x-name: balanceChange
          type: string
          format: decimal-string
          description: By how much it changed, leaving out trading profit and commission, in that asset.
      title: BalanceChange
    BookTickerEvent:
      type: object
      description: A contract's best bid and ask. Retail price improvement orders are not shown.
      required: [u, E, T, s, b, B, a, A]
      properties:
        e:
          x-name: eventType
          type: string
          const: bookTicker
          description: The kind of event. The 2020 COIN-M edition lacks it.
          title: BookTickerEventEventType
        u:
          x-name: lastUpdateId
          type: integer
          format: int64
          description: The book update that this reflects, on the same scale as the ids of depth updates.
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the book changed.
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair. USD-M has sent it since 2026-06-30.
        b:
          x-name: bidPrice
          type: string
          format: decimal-string
          description: The highest bid, in the quote asset.
        B:
          x-name: bidQuantity
          type: string
          format: decimal-string
          description: The size at that bid, in the base asset (USD-M) or in contracts (COIN-M).
        a:
          x-name: askPrice
          type: string
          format: decimal-string
          description: The lowest ask, in the quote asset.
        A:
          x-name: askQuantity
          type: string
          format: decimal-string
          description: The size at that ask, in the base asset (USD-M) or in contracts (COIN-M).
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: BookTickerEventMarketType
      title: BookTickerEvent
    ContinuousKlineEvent:
      type: object
      description: The current candle of a series that rolls from one contract of a pair to the next.
      required: [e, E, ps, ct, k]
      properties:
        e:
          x-name: eventType
          type: string
          description: '`continuous_kline`. The 2020 COIN-M edition has `kline`, so go by the name of the stream.'
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        ps:
          x-name: pair
          type: string
          description: The underlying pair.
        ct:
          x-name: contractType
          allOf:
            - $ref: '#/components/schemas/ContractType'
          description: Which of the pair's contracts the series follows.
          title: ContinuousKlineEventContractType
        k:
          x-name: kline
          allOf:
            - $ref: '#/components/schemas/LiveKline'
          description: The candle.
          title: ContinuousKlineEventKline
      title: ContinuousKlineEvent
    ContractBracket:
      type: object
      description: One step of a contract's leverage limits.
      required: [bs, bnf, bnc, mmr, cf, mi, ma]
      properties:
        bs:
          x-name: number
          type: integer
          format: int32
          description: The number of the step, from 1.
        bnf:
          x-name: floor
          type: number
          description: The position value at which the step starts, in the quote asset (USD-M) or in the base asset (COIN-M).
        bnc:
          x-name: cap
          type: number
          description: The position value at which the step ends, in the quote asset (USD-M) or in the base asset (COIN-M).
        mmr:
          x-name: maintenanceMarginRate
          type: number
          description: The maintenance margin as a fraction of the position value.
        cf:
          x-name: maintenanceAmount
          type: number
          description: What to subtract from value times rate to get the maintenance margin, in the margin asset.
        mi:
          x-name: minLeverage
          type: integer
          format: int32
          description: The lowest leverage that belongs to this step.
        ma:
          x-name: maxLeverage
          type: integer
          format: int32
          description: The highest leverage allowed in this step.
      title: ContractBracket
    ContractInfoEvent:
      type: object
      description: A contract was listed or settled, or its leverage limits changed.
      required: [e, E, s, ct, dt, ot, cs]
      properties:
        e:
          x-name: eventType
          type: string
          const: contractInfo
          description: The kind of event.
          title: ContractInfoEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair.
        ct:
          x-name: contractType
          allOf:
            - $ref: '#/components/schemas/ContractType'
          description: When the contract settles.
          title: ContractInfoEventContractType
        dt:
          x-name: deliveryTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it delivers. A perpetual has a date in 2100 until it is to be delisted.
        ot:
          x-name: onboardTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it was listed.
        cs:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/ContractStatus'
          description: Whether it trades.
          title: ContractInfoEventStatus
        bks:
          x-name: brackets
          type: array
          items:
            $ref: '#/components/schemas/ContractBracket'
          description: The new leverage limits, if they changed.
          title: ContractInfoEventBrackets
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: ContractInfoEventMarketType
      title: ContractInfoEvent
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
      title: ContractStatus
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
      title: ContractType
    DepthUpdate:
      type: object
      description: 'Price levels of an order book. On a diff stream they are the levels that changed: each quantity replaces
        the old one, and zero removes the level. On a partial stream they are the whole top of the book. Only the name of
        the stream tells which.'
      required: [e, E, s, U, u, pu, b, a]
      properties:
        e:
          x-name: eventType
          type: string
          const: depthUpdate
          description: The kind of event.
          title: DepthUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the book changed. Only the 2019 editions lack it.
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair. USD-M has sent it since 2026-06-30.
        U:
          x-name: firstUpdateId
          type: integer
          format: int64
          description: The id of the first book update in this event.
        u:
          x-name: lastUpdateId
          type: integer
          format: int64
          description: The id of the last book update in this event.
        pu:
          x-name: previousUpdateId
          type: integer
          format: int64
          description: The last update id of the event before. If it is not the one that you saw, events were lost.
        b:
          x-name: bids
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: Levels on the buying side.
          title: DepthUpdateBids
        a:
          x-name: asks
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: Levels on the selling side.
          title: DepthUpdateAsks
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: DepthUpdateMarketType
      title: DepthUpdate
    ExecutionType:
      description: |-
        What happened to an order to cause an update.

        ---

        **Known values**

        - `NEW`: It was accepted.
        - `CANCELED`: It was cancelled.
        - `CALCULATED`: It was filled as a liquidation.
        - `EXPIRED`: The exchange ended it.
        - `TRADE`: It was filled, in whole or in part.
        - `AMENDMENT`: Its price or quantity was changed.
      type: string
      x-extensible-enum: [NEW, CANCELED, CALCULATED, EXPIRED, TRADE, AMENDMENT]
      x-enum-descriptions:
        - It was accepted.
        - It was cancelled.
        - It was filled as a liquidation.
        - The exchange ended it.
        - It was filled, in whole or in part.
        - Its price or quantity was changed.
      title: ExecutionType
    ExpiryReason:
      description: |-
        Why the exchange ended an order. On the wire, digits in a string.

        ---

        **Known values**

        - `0`: The order has not expired.
        - `1`: It would have traded with the same account.
        - `2`: It was immediate-or-cancel, and this part could not fill.
        - `3`: It was immediate-or-cancel, and self-trade prevention stopped the rest.
        - `4`: It was reduce-only, and another order displaced it or it would have reversed the position.
        - `5`: The account was liquidated.
        - `6`: The condition of its `GTE_GTC` time in force no longer held.
        - `7`: Its symbol was delisted.
        - `8`: It was a stop order, and was replaced when it triggered.
        - `9`: It was a market order, and this part could not fill.
        - `10`: It was fill-or-kill, and could not fill whole. Listed for COIN-M only.
        - `11`: It was post-only, and would have taken liquidity. Listed for COIN-M only.
      type: string
      x-extensible-enum: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11']
      x-enum-names:
        '0': NONE
        '1': SELF_TRADE_PREVENTION
        '2': IOC_REMAINDER
        '3': IOC_SELF_TRADE_PREVENTION
        '4': REDUCE_ONLY_CONFLICT
        '5': LIQUIDATION
        '6': GTE_CONDITION_FAILED
        '7': SYMBOL_DELISTED
        '8': STOP_TRIGGERED
        '9': MARKET_REMAINDER
        '10': FOK_NOT_FILLABLE
        '11': POST_ONLY_FAILED
      x-enum-descriptions:
        - The order has not expired.
        - It would have traded with the same account.
        - It was immediate-or-cancel, and this part could not fill.
        - It was immediate-or-cancel, and self-trade prevention stopped the rest.
        - It was reduce-only, and another order displaced it or it would have reversed the position.
        - The account was liquidated.
        - The condition of its `GTE_GTC` time in force no longer held.
        - Its symbol was delisted.
        - It was a stop order, and was replaced when it triggered.
        - It was a market order, and this part could not fill.
        - It was fill-or-kill, and could not fill whole. Listed for COIN-M only.
        - It was post-only, and would have taken liquidity. Listed for COIN-M only.
      title: ExpiryReason
    GridChange:
      type: object
      description: The results of one of the exchange's grid bots.
      required: [si, st, ss, s, r, up, uq, uf, mp, ut]
      properties:
        si:
          x-name: strategyId
          type: integer
          format: int64
          description: The exchange's id for the bot.
        st:
          x-name: strategyType
          type: string
          description: The kind of strategy, such as `GRID`.
        ss:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/StrategyStatus'
          description: The state of the strategy.
          title: GridChangeStatus
        s:
          x-name: symbol
          type: string
          description: The contract.
        r:
          x-name: realizedProfit
          type: string
          format: decimal-string
          description: The profit realized so far, in the margin asset.
        up:
          x-name: unmatchedAveragePrice
          type: string
          format: decimal-string
          description: The average price of fills that no opposite fill has matched yet, in the quote asset.
        uq:
          x-name: unmatchedQuantity
          type: string
          format: decimal-string
          description: The size of those fills, in the base asset (USD-M) or in contracts (COIN-M).
        uf:
          x-name: unmatchedFee
          type: string
          format: decimal-string
          description: The fees on those fills, in the margin asset.
        mp:
          x-name: matchedProfit
          type: string
          format: decimal-string
          description: The profit of matched pairs of fills, in the margin asset.
        ut:
          x-name: updateTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it changed.
      title: GridChange
    GridUpdate:
      type: object
      description: An order of one of the exchange's grid bots filled. The exchange has deprecated this event.
      x-implements: UserEvent
      required: [e, E, T, gu]
      properties:
        e:
          x-name: eventType
          type: string
          const: GRID_UPDATE
          description: The kind of event.
          title: GridUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened.
        gu:
          x-name: grid
          allOf:
            - $ref: '#/components/schemas/GridChange'
          description: The bot and its results so far.
          title: GridUpdateGrid
      title: GridUpdate
    IndexPriceEvent:
      type: object
      description: 'The price of a pair''s index: a weighted average of spot prices.'
      required: [e, E, s, p]
      properties:
        e:
          x-name: eventType
          type: string
          const: indexPriceUpdate
          description: The kind of event.
          title: IndexPriceEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: pair
          type: string
          x-aliases: [i]
          description: The pair, such as BTCUSD. Its key was `i` until 2026-06-30.
        p:
          x-name: indexPrice
          type: string
          format: decimal-string
          description: The index price, in the quote asset.
      title: IndexPriceEvent
    KlineEvent:
      type: object
      description: The current candle of one contract.
      required: [e, E, s, k]
      properties:
        e:
          x-name: eventType
          type: string
          const: kline
          description: The kind of event.
          title: KlineEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        k:
          x-name: kline
          allOf:
            - $ref: '#/components/schemas/LiveKline'
          description: The candle.
          title: KlineEventKline
      title: KlineEvent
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
      title: KlineInterval
    LeverageChange:
      type: object
      description: A contract's new leverage.
      required: [s, l]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        l:
          x-name: leverage
          type: integer
          format: int32
          description: The leverage, as a multiple of the margin.
      title: LeverageChange
    LiquidatedOrder:
      type: object
      description: An order that the exchange placed to liquidate a position.
      required: [s, S, o, f, q, p, ap, X, l, z, T]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair. USD-M has sent it since 2026-06-30.
        S:
          x-name: side
          allOf:
            - $ref: '#/components/schemas/Side'
          description: 'The side of the order: a sell closes a long position.'
          title: LiquidatedOrderSide
        o:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type of the order.
          title: LiquidatedOrderType
        f:
          x-name: timeInForce
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long the order could rest.
          title: LiquidatedOrderTimeInForce
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size ordered, in the base asset (USD-M) or in contracts (COIN-M).
        p:
          x-name: price
          type: string
          format: decimal-string
          description: The limit price, in the quote asset.
        ap:
          x-name: averagePrice
          type: string
          format: decimal-string
          description: The average price of its fills, in the quote asset.
        X:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          description: The state of the order.
          title: LiquidatedOrderStatus
        l:
          x-name: lastFilledQuantity
          type: string
          format: decimal-string
          description: The size of the latest fill, in the base asset (USD-M) or in contracts (COIN-M).
        z:
          x-name: filledQuantity
          type: string
          format: decimal-string
          description: The size filled in all, in the base asset (USD-M) or in contracts (COIN-M).
        T:
          x-name: tradeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it last traded.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Public reports of traffic from late 2026 have
            it here.
          title: LiquidatedOrderMarketType
      title: LiquidatedOrder
    LiquidationEvent:
      type: object
      description: |-
        A sample of liquidations: at most one for each contract in a second. It cannot give their total.

        ---

        **Unverified.** The change log of 2026-04-10 says that the largest order of the second is sent; the catalog says the latest.
      x-unverified: The change log of 2026-04-10 says that the largest order of the second is sent; the catalog says the latest.
      required: [e, E, o]
      properties:
        e:
          x-name: eventType
          type: string
          const: forceOrder
          description: The kind of event.
          title: LiquidationEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        o:
          x-name: order
          allOf:
            - $ref: '#/components/schemas/LiquidatedOrder'
          description: What the exchange placed to close the position.
          title: LiquidationEventOrder
        ps:
          x-name: pair
          type: string
          description: The underlying pair, where the USD-M catalog shows it. Look in the order first.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, where the catalog shows it. Look in the order first.
          title: LiquidationEventMarketType
      title: LiquidationEvent
    ListenKeyExpired:
      type: object
      description: The listen key has expired. The socket may stay open, but nothing more arrives until you connect with a
        new key.
      x-implements: UserEvent
      required: [e, E]
      properties:
        e:
          x-name: eventType
          type: string
          const: listenKeyExpired
          description: The kind of event.
          title: ListenKeyExpiredEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: When the exchange sent the event. USD-M puts the number in a string.
        listenKey:
          type: string
          x-secret: true
          description: The key that expired.
      title: ListenKeyExpired
    LiveKline:
      type: object
      description: A candle of trades, as it stands.
      required: [t, T, i, f, L, o, c, h, l, v, 'n', x, q, V, Q]
      properties:
        t:
          x-name: openTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the candle starts.
        T:
          x-name: closeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The last millisecond of the candle.
        s:
          x-name: symbol
          type: string
          description: The contract. A continuous kline has none.
        i:
          x-name: interval
          allOf:
            - $ref: '#/components/schemas/KlineInterval'
          description: The length of the candle.
          title: LiveKlineInterval
        f:
          x-name: firstId
          type: integer
          format: int64
          description: The id of the first trade, or in a continuous kline of the first book update. -1 if there was none.
        L:
          x-name: lastId
          type: integer
          format: int64
          description: The id of the last trade, or in a continuous kline of the last book update. -1 if there was none.
        o:
          x-name: open
          type: string
          format: decimal-string
          description: The first price, in the quote asset.
        c:
          x-name: close
          type: string
          format: decimal-string
          description: The latest price, in the quote asset. It is final once the candle is closed.
        h:
          x-name: high
          type: string
          format: decimal-string
          description: The highest price so far, in the quote asset.
        l:
          x-name: low
          type: string
          format: decimal-string
          description: The lowest price so far, in the quote asset.
        v:
          x-name: volume
          type: string
          format: decimal-string
          description: The size traded, in the base asset (USD-M) or in contracts (COIN-M).
        'n':
          x-name: tradeCount
          type: integer
          format: int64
          description: The number of trades.
        x:
          x-name: closed
          type: boolean
          description: Whether the candle is finished. Until then, each event replaces the one before.
        q:
          x-name: turnover
          type: string
          format: decimal-string
          description: The value traded, in the quote asset (USD-M) or in the base asset (COIN-M).
        V:
          x-name: takerBuyVolume
          type: string
          format: decimal-string
          description: The part of the volume that takers bought, in the base asset (USD-M) or in contracts (COIN-M).
        Q:
          x-name: takerBuyTurnover
          type: string
          format: decimal-string
          description: The part of the turnover that takers bought, in the quote asset (USD-M) or in the base asset (COIN-M).
        B:
          x-name: unused
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
      title: LiveKline
    LivePriceKline:
      type: object
      description: A candle of index or mark prices, as it stands. Nothing trades at those prices, so it has no volume.
      required: [t, T, i, o, c, h, l, 'n', x]
      properties:
        t:
          x-name: openTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the candle starts.
        T:
          x-name: closeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: The last millisecond of the candle.
        s:
          x-name: symbol
          type: string
          x-none: ['0']
          description: The contract, in a candle of mark prices. A candle of index prices has none.
        i:
          x-name: interval
          allOf:
            - $ref: '#/components/schemas/KlineInterval'
          description: The length of the candle.
          title: LivePriceKlineInterval
        o:
          x-name: open
          type: string
          format: decimal-string
          description: The first price, in the quote asset.
        c:
          x-name: close
          type: string
          format: decimal-string
          description: The latest price, in the quote asset. It is final once the candle is closed.
        h:
          x-name: high
          type: string
          format: decimal-string
          description: The highest price so far, in the quote asset.
        l:
          x-name: low
          type: string
          format: decimal-string
          description: The lowest price so far, in the quote asset.
        'n':
          x-name: sampleCount
          type: integer
          format: int64
          description: The number of prices that went into the candle.
        x:
          x-name: closed
          type: boolean
          description: Whether the candle is finished. Until then, each event replaces the one before.
        f:
          x-name: unusedFirstId
          type: integer
          format: int64
          x-unused: true
          description: Has no meaning.
        L:
          x-name: unusedLastId
          type: integer
          format: int64
          x-unused: true
          description: Has no meaning.
        v:
          x-name: unusedVolume
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
        q:
          x-name: unusedTurnover
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
        V:
          x-name: unusedTakerBuyVolume
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
        Q:
          x-name: unusedTakerBuyTurnover
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
        B:
          x-name: unused
          type: string
          format: decimal-string
          x-unused: true
          description: Has no meaning.
      title: LivePriceKline
    MarginCall:
      type: object
      description: A warning that positions are close to liquidation. In a fast market they may be gone by the time it arrives.
      x-implements: UserEvent
      required: [e, E, p]
      properties:
        e:
          x-name: eventType
          type: string
          const: MARGIN_CALL
          description: The kind of event.
          title: MarginCallEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        i:
          x-name: accountAlias
          type: string
          x-markets: [coinm]
          description: A short code for the account.
        cw:
          x-name: crossWalletBalance
          type: string
          format: decimal-string
          description: The balance of the cross wallet, in the margin asset. Sent only for cross positions.
        p:
          x-name: positions
          type: array
          items:
            $ref: '#/components/schemas/MarginCallPosition'
          description: The positions at risk.
          title: MarginCallPositions
      title: MarginCall
    MarginCallPosition:
      type: object
      description: A position that is close to liquidation.
      required: [s, ps, pa, mt, iw, mp, up, mm]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: positionSide
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: Which position of the contract this is.
          title: MarginCallPositionPositionSide
        pa:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short.
        mt:
          x-name: marginType
          allOf:
            - $ref: '#/components/schemas/MarginType'
          description: What backs the position.
          title: MarginCallPositionMarginType
        iw:
          x-name: isolatedWalletBalance
          type: string
          format: decimal-string
          description: The margin assigned to an isolated position, in the margin asset.
        mp:
          x-name: markPrice
          type: string
          format: decimal-string
          description: The mark price, in the quote asset.
        up:
          x-name: unrealizedProfit
          type: string
          format: decimal-string
          description: The profit or loss at the mark price, in the margin asset.
        mm:
          x-name: maintenanceMargin
          type: string
          format: decimal-string
          description: The margin below which the position is liquidated, in the margin asset.
      title: MarginCallPosition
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
      title: MarginType
    MarkPriceEvent:
      type: object
      description: A contract's mark price, which values positions and triggers liquidations, and its funding.
      required: [e, E, s, p]
      properties:
        e:
          x-name: eventType
          type: string
          const: markPriceUpdate
          description: The kind of event.
          title: MarkPriceEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        p:
          x-name: markPrice
          type: string
          format: decimal-string
          description: The mark price, in the quote asset.
        ap:
          x-name: averageMarkPrice
          type: string
          format: decimal-string
          x-markets: [usdm]
          description: A moving average of the mark price, in the quote asset.
        P:
          x-name: estimatedSettlePrice
          type: string
          format: decimal-string
          description: The expected settlement price, in the quote asset. It means something only in the last hour before
            settlement.
        i:
          x-name: indexPrice
          type: string
          format: decimal-string
          description: The price of the underlying index, in the quote asset.
        r:
          x-name: fundingRate
          type: string
          format: decimal-string
          x-also-types: [empty-string]
          description: 'The rate of the next funding payment, as a fraction: 0.0001 is 0.01%. Delivery contracts have none.'
        T:
          x-name: nextFundingTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          description: When funding is next paid. Delivery contracts have none.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: MarkPriceEventMarketType
      title: MarkPriceEvent
    MarketType:
      description: |-
        The market that a symbol belongs to, on streams that carry both. On the wire, a JSON number.

        ---

        **Known values**

        - `1`: USD-M, margined in stablecoins, with quantities in the base asset.
        - `2`: COIN-M, margined in the base asset, with quantities in contracts.
      type: integer
      format: int32
      x-extensible-enum: [1, 2]
      x-enum-names:
        '1': USDM
        '2': COINM
      x-enum-descriptions:
        - USD-M, margined in stablecoins, with quantities in the base asset.
        - COIN-M, margined in the base asset, with quantities in contracts.
      title: MarketType
    MiniTickerEvent:
      type: object
      description: A contract's prices and volume over the last 24 hours. The window rolls; it is no calendar day.
      required: [e, E, s, c, o, h, l, v, q]
      properties:
        e:
          x-name: eventType
          type: string
          const: 24hrMiniTicker
          description: The kind of event.
          title: MiniTickerEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair. USD-M has sent it since 2026-06-30.
        c:
          x-name: lastPrice
          type: string
          format: decimal-string
          description: The price of the latest trade, in the quote asset.
        o:
          x-name: openPrice
          type: string
          format: decimal-string
          description: The first price of the 24 hours, in the quote asset.
        h:
          x-name: highPrice
          type: string
          format: decimal-string
          description: The highest price of the 24 hours, in the quote asset.
        l:
          x-name: lowPrice
          type: string
          format: decimal-string
          description: The lowest price of the 24 hours, in the quote asset.
        v:
          x-name: volume
          type: string
          format: decimal-string
          description: The size traded, in the base asset (USD-M) or in contracts (COIN-M).
        q:
          x-name: turnover
          type: string
          format: decimal-string
          description: The value traded, in the quote asset (USD-M) or in the base asset (COIN-M).
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: MiniTickerEventMarketType
      title: MiniTickerEvent
    MultiAssetsChange:
      type: object
      description: The account's new margin mode.
      required: [j]
      properties:
        j:
          x-name: multiAssetsMode
          type: boolean
          description: Whether all margin assets back all cross positions together.
      title: MultiAssetsChange
    OrderChange:
      type: object
      description: An order as it now stands, and what just happened to it.
      required: [s, c, S, o, f, q, p, ap, sp, x, X, i, l, z, L, T, t, b, a, m, R, wt, ot, ps, rp]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        c:
          x-name: clientOrderId
          type: string
          description: Your id for the order. The exchange's own orders have `autoclose-...` (liquidation), `adl_autoclose`
            (auto-deleveraging) or `settlement_autoclose-...` (delisting or delivery).
        S:
          x-name: side
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
          title: OrderChangeSide
        o:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type of the order now.
          title: OrderChangeType
        f:
          x-name: timeInForce
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long it may rest.
          title: OrderChangeTimeInForce
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size ordered, in the base asset (USD-M) or in contracts (COIN-M).
        p:
          x-name: price
          type: string
          format: decimal-string
          description: The limit price, in the quote asset. Zero for a market order.
        ap:
          x-name: averagePrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The average price of its fills, in the quote asset. None before the first.
        sp:
          x-name: stopPrice
          type: string
          format: decimal-string
          x-none: ['0']
          description: The trigger price, in the quote asset. Ignore it on a trailing stop.
        x:
          x-name: executionType
          allOf:
            - $ref: '#/components/schemas/ExecutionType'
          description: What just happened.
          title: OrderChangeExecutionType
        X:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
          description: The state of the order.
          title: OrderChangeStatus
        i:
          x-name: orderId
          type: integer
          format: int64
          description: The exchange's id for the order, within the contract.
        M:
          x-name: modifyId
          type: string
          format: integer-string
          description: The id that you gave to the amendment that this event reports.
        l:
          x-name: lastFilledQuantity
          type: string
          format: decimal-string
          description: The size of this fill, in the base asset (USD-M) or in contracts (COIN-M). Zero if the event is no
            fill.
        z:
          x-name: filledQuantity
          type: string
          format: decimal-string
          description: The size filled in all, in the base asset (USD-M) or in contracts (COIN-M).
        L:
          x-name: lastFilledPrice
          type: string
          format: decimal-string
          description: The price of this fill, in the quote asset. Zero if the event is no fill.
        ma:
          x-name: marginAsset
          type: string
          x-markets: [coinm]
          description: The asset that backs the order.
        'N':
          x-name: commissionAsset
          type: string
          description: The asset that the commission is paid in. May be left out if there is none.
        'n':
          x-name: commission
          type: string
          format: decimal-string
          description: The commission on this fill, in the commission asset. May be left out if there is none.
        T:
          x-name: tradeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the order changed or traded.
        t:
          x-name: tradeId
          type: integer
          format: int64
          description: The id of this fill within the contract. Zero (in 2019, also -1) if the event is no fill.
        b:
          x-name: bidNotional
          type: string
          format: decimal-string
          x-also-types: [number]
          description: The value of your open buy orders in the contract, in the quote asset (USD-M) or in the base asset
            (COIN-M).
        a:
          x-name: askNotional
          type: string
          format: decimal-string
          x-also-types: [number]
          description: The value of your open sell orders in the contract, in the quote asset (USD-M) or in the base asset
            (COIN-M).
        m:
          x-name: maker
          type: boolean
          x-legacy-absent: true
          description: Whether the order was resting in the book for this fill.
        R:
          x-name: reduceOnly
          type: boolean
          x-legacy-absent: true
          description: Whether it may only shrink a position.
        wt:
          x-name: workingType
          allOf:
            - $ref: '#/components/schemas/WorkingType'
          x-legacy-absent: true
          description: The price that the trigger watches.
          title: OrderChangeWorkingType
        ot:
          x-name: originalType
          allOf:
            - $ref: '#/components/schemas/OrderType'
          x-legacy-absent: true
          description: The type that it was placed with.
          title: OrderChangeOriginalType
        ps:
          x-name: positionSide
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          x-legacy-absent: true
          description: Which position of the contract it acts on.
          title: OrderChangePositionSide
        cp:
          x-name: closePosition
          type: boolean
          description: Whether it closes the whole position when triggered.
        AP:
          x-name: activationPrice
          type: string
          format: decimal-string
          description: The price at which a trailing stop starts to trail, in the quote asset.
        cr:
          x-name: callbackRate
          type: string
          format: decimal-string
          description: How far the price must turn to trigger a trailing stop, in percent.
        pP:
          x-name: priceProtect
          type: boolean
          description: Whether the trigger is held back while mark price and last price are far apart.
        si:
          x-name: unusedStrategyId
          type: integer
          format: int64
          x-unused: true
          x-markets: [usdm]
          description: Has no documented meaning.
        ss:
          x-name: unusedStrategyStatus
          type: integer
          format: int64
          x-unused: true
          x-markets: [usdm]
          description: Has no documented meaning.
        rp:
          x-name: realizedProfit
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The profit that this fill realized, before commission, in the margin asset.
        V:
          x-name: selfTradePreventionMode
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What happens if it would trade with the same account.
          title: OrderChangeSelfTradePreventionMode
        pm:
          x-name: priceMatch
          allOf:
            - $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that its price is taken from, if any.
          title: OrderChangePriceMatch
        gtd:
          x-name: goodTillDate
          type: integer
          format: int64
          x-time: epoch-millis
          x-none: [0]
          x-markets: [usdm]
          description: When a `GTD` order expires.
        er:
          x-name: expiryReason
          allOf:
            - $ref: '#/components/schemas/ExpiryReason'
          description: Why the exchange ended the order.
          title: OrderChangeExpiryReason
      title: OrderChange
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
      title: OrderStatus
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
      title: OrderType
    OrderUpdate:
      type: object
      description: An order was placed, changed, filled or ended. It may be one that you did not place through the API, such
        as a liquidation.
      x-implements: UserEvent
      required: [e, E, o]
      properties:
        e:
          x-name: eventType
          type: string
          const: ORDER_TRADE_UPDATE
          description: The kind of event.
          title: OrderUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened. Only the 2019 editions lack it.
        i:
          x-name: accountAlias
          type: string
          x-markets: [coinm]
          description: A short code for the account.
        o:
          x-name: order
          allOf:
            - $ref: '#/components/schemas/OrderChange'
          description: The order as it now stands, with the fill if there was one.
          title: OrderUpdateOrder
      title: OrderUpdate
    PositionChange:
      type: object
      description: The new state of one position.
      required: [s, pa, ep, cr, up, mt, iw, ps]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        pa:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size of the position, in the base asset (USD-M) or in contracts (COIN-M). Negative if it is short.
        ep:
          x-name: entryPrice
          type: string
          format: decimal-string
          description: The average price at which it was opened, in the quote asset.
        bep:
          x-name: breakEvenPrice
          type: string
          format: decimal-string
          description: The price at which closing it would cover its fees, in the quote asset.
        cr:
          x-name: accumulatedRealizedProfit
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The profit realized so far, before fees, in the margin asset.
        up:
          x-name: unrealizedProfit
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The profit or loss at the mark price, in the margin asset.
        mt:
          x-name: marginType
          allOf:
            - $ref: '#/components/schemas/MarginType'
          x-legacy-absent: true
          description: What backs the position.
          title: PositionChangeMarginType
        iw:
          x-name: isolatedWalletBalance
          type: string
          format: decimal-string
          x-legacy-absent: true
          description: The margin assigned to an isolated position, in the margin asset.
        ps:
          x-name: positionSide
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          x-legacy-absent: true
          description: Which position of the contract this is.
          title: PositionChangePositionSide
        ma:
          x-name: marginAsset
          type: string
          description: The asset that backs the position. Recordings have it; the exchange does not document it.
      title: PositionChange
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
      title: PositionSide
    PriceKlineEvent:
      type: object
      description: The current candle of an index price or a mark price.
      required: [e, E, ps, k]
      properties:
        e:
          x-name: eventType
          type: string
          description: '`indexPrice_kline` or `markPrice_kline`. The 2020 COIN-M edition has the first for both, so go by
            the name of the stream.'
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        ps:
          x-name: pair
          type: string
          description: The underlying pair.
        k:
          x-name: kline
          allOf:
            - $ref: '#/components/schemas/LivePriceKline'
          description: The candle.
          title: PriceKlineEventKline
      title: PriceKlineEvent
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
      title: PriceLevel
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
      title: PriceMatch
    RejectedTrigger:
      type: object
      description: A conditional order that was refused when it triggered.
      required: [s, i, r]
      properties:
        s:
          x-name: symbol
          type: string
          description: The contract.
        i:
          x-name: orderId
          type: integer
          format: int64
          description: The exchange's id for the order.
        r:
          x-name: reason
          type: string
          description: Why it was refused, in words.
      title: RejectedTrigger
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
      title: SelfTradePreventionMode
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
      title: Side
    StrategyChange:
      type: object
      description: One of the exchange's trading bots, as it now stands.
      required: [si, st, ss, s, ut, c]
      properties:
        si:
          x-name: strategyId
          type: integer
          format: int64
          description: The exchange's id for the bot.
        st:
          x-name: strategyType
          type: string
          description: The kind of strategy, such as `GRID`.
        ss:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/StrategyStatus'
          description: The state of the strategy.
          title: StrategyChangeStatus
        s:
          x-name: symbol
          type: string
          description: The contract.
        ut:
          x-name: updateTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it changed.
        c:
          x-name: opCode
          allOf:
            - $ref: '#/components/schemas/StrategyOpCode'
          description: What happened to it.
          title: StrategyChangeOpCode
      title: StrategyChange
    StrategyOpCode:
      description: |-
        Why one of the exchange's own trading bots changed. On the wire, a JSON number.

        ---

        **Known values**

        - `8001`: Its parameters were changed.
        - `8002`: The user stopped it.
        - `8003`: The user placed or cancelled an order by hand.
        - `8004`: Its stop limit was reached.
        - `8005`: Its position was liquidated.
        - `8006`: It reached the most open orders allowed.
        - `8007`: It placed a new grid order.
        - `8008`: It ran short of margin.
        - `8009`: The price left the allowed range.
        - `8010`: The market was closed or paused.
        - `8011`: The order to close its position could not fill.
        - `8012`: Its position passed the largest value allowed at its leverage.
        - `8013`: Identity checks or the account's region bar it.
        - `8014`: It broke the trading rules. On COIN-M, the account may only reduce positions.
        - `8015`: It has no position left.
      type: integer
      format: int32
      x-extensible-enum: [8001, 8002, 8003, 8004, 8005, 8006, 8007, 8008, 8009, 8010, 8011, 8012, 8013, 8014, 8015]
      x-enum-names:
        '8001': PARAMETERS_CHANGED
        '8002': CANCELED_BY_USER
        '8003': MANUAL_ORDER_ACTION
        '8004': STOP_LIMIT_REACHED
        '8005': POSITION_LIQUIDATED
        '8006': OPEN_ORDER_LIMIT_REACHED
        '8007': GRID_ORDER_ADDED
        '8008': MARGIN_INSUFFICIENT
        '8009': PRICE_OUT_OF_RANGE
        '8010': MARKET_CLOSED
        '8011': CLOSE_FAILED
        '8012': NOTIONAL_LIMIT_EXCEEDED
        '8013': ACCOUNT_RESTRICTED
        '8014': TRADING_RULES_VIOLATED
        '8015': NO_POSITION
      x-enum-descriptions:
        - Its parameters were changed.
        - The user stopped it.
        - The user placed or cancelled an order by hand.
        - Its stop limit was reached.
        - Its position was liquidated.
        - It reached the most open orders allowed.
        - It placed a new grid order.
        - It ran short of margin.
        - The price left the allowed range.
        - The market was closed or paused.
        - The order to close its position could not fill.
        - Its position passed the largest value allowed at its leverage.
        - Identity checks or the account's region bar it.
        - It broke the trading rules. On COIN-M, the account may only reduce positions.
        - It has no position left.
      title: StrategyOpCode
    StrategyStatus:
      description: |-
        Where one of the exchange's own trading bots stands.

        ---

        **Known values**

        - `NEW`: Created, but not trading yet.
        - `WORKING`: Trading.
        - `CANCELLED`: Stopped. Spelt with two Ls, unlike an order's status.
        - `EXPIRED`: Ended by the exchange.
      type: string
      x-extensible-enum: [NEW, WORKING, CANCELLED, EXPIRED]
      x-enum-descriptions:
        - Created, but not trading yet.
        - Trading.
        - Stopped. Spelt with two Ls, unlike an order's status.
        - Ended by the exchange.
      title: StrategyStatus
    StrategyUpdate:
      type: object
      description: One of the exchange's own trading bots was started, changed or ended on the account.
      x-implements: UserEvent
      required: [e, E, T, su]
      properties:
        e:
          x-name: eventType
          type: string
          const: STRATEGY_UPDATE
          description: The kind of event.
          title: StrategyUpdateEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: transactionTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it happened.
        su:
          x-name: strategy
          allOf:
            - $ref: '#/components/schemas/StrategyChange'
          description: The bot as it now stands.
          title: StrategyUpdateStrategy
      title: StrategyUpdate
    StreamError:
      type: object
      description: Why a control request was refused. These codes have nothing to do with those of the REST API.
      required: [code, msg]
      properties:
        code:
          type: integer
          format: int32
          description: 0 is an unknown property, 1 a value of the wrong type, 2 any other fault in the request, and 3 invalid
            JSON.
        msg:
          x-name: message
          type: string
          description: The fault in words.
        id:
          type: integer
          format: int64
          description: The id of the request. The documented examples lack it.
      title: StreamError
    StreamRefusal:
      type: object
      description: |-
        A control error in the form that names its request.

        ---

        **Unverified.** The exchange documents only the bare error. Several public reports of live traffic show this form.
      x-unverified: The exchange documents only the bare error. Several public reports of live traffic show this form.
      required: [error]
      properties:
        error:
          allOf:
            - $ref: '#/components/schemas/StreamError'
          description: The fault.
          title: StreamRefusalError
        id:
          type: integer
          format: int64
          description: The id of the request, unless the exchange could not read it.
      title: StreamRefusal
    StreamReply:
      type: object
      description: 'The answer to a control request that was accepted. It does not prove that a stream exists: the exchange
        also accepts unknown names, and names that belong to another route, and then sends nothing.'
      required: [id]
      properties:
        result:
          oneOf:
            - type: 'null'
            - type: array
              items:
                type: string
              title: StreamReplyResult2
            - type: boolean
          description: The stream names for `LIST_SUBSCRIPTIONS`, the value for `GET_PROPERTY`, and otherwise null.
          title: StreamReplyResult
        id:
          type: integer
          format: int64
          description: The id of the request.
      title: StreamReply
    TickerEvent:
      type: object
      description: A contract's trading statistics over the last 24 hours. The window rolls; it is no calendar day.
      required: [e, E, s, p, P, w, c, Q, o, h, l, v, q, O, C, F, L, 'n']
      properties:
        e:
          x-name: eventType
          type: string
          const: 24hrTicker
          description: The kind of event.
          title: TickerEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        s:
          x-name: symbol
          type: string
          description: The contract.
        ps:
          x-name: pair
          type: string
          description: The contract's underlying pair. USD-M has sent it since 2026-06-30.
        p:
          x-name: priceChange
          type: string
          format: decimal-string
          description: The last price less the open price, in the quote asset.
        P:
          x-name: priceChangePercent
          type: string
          format: decimal-string
          description: 'That change as a percentage of the open price: 1.5 is 1.5%.'
        w:
          x-name: weightedAveragePrice
          type: string
          format: decimal-string
          description: The average price, weighted by size, in the quote asset.
        c:
          x-name: lastPrice
          type: string
          format: decimal-string
          description: The price of the latest trade, in the quote asset.
        Q:
          x-name: lastQuantity
          type: string
          format: decimal-string
          description: The size of the latest trade, in the base asset (USD-M) or in contracts (COIN-M).
        o:
          x-name: openPrice
          type: string
          format: decimal-string
          description: The first price of the 24 hours, in the quote asset.
        h:
          x-name: highPrice
          type: string
          format: decimal-string
          description: The highest price of the 24 hours, in the quote asset.
        l:
          x-name: lowPrice
          type: string
          format: decimal-string
          description: The lowest price of the 24 hours, in the quote asset.
        v:
          x-name: volume
          type: string
          format: decimal-string
          description: The size traded, in the base asset (USD-M) or in contracts (COIN-M).
        q:
          x-name: turnover
          type: string
          format: decimal-string
          description: The value traded, in the quote asset (USD-M) or in the base asset (COIN-M).
        O:
          x-name: openTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the window starts.
        C:
          x-name: closeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the window ends.
        F:
          x-name: firstTradeId
          type: integer
          format: int64
          description: The id of the first trade in the window.
        L:
          x-name: lastTradeId
          type: integer
          format: int64
          description: The id of the last trade in the window.
        'n':
          x-name: tradeCount
          type: integer
          format: int64
          description: The number of trades in the window.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: TickerEventMarketType
      title: TickerEvent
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
      title: TimeInForce
    TradeEvent:
      type: object
      description: |-
        One trade. Only those whose origin is `MARKET` or `RPI` matched two orders; leave the others out of candles and volumes.

        ---

        **Unverified.** The exchange does not document this event. Its shape comes from recordings.
      x-unverified: The exchange does not document this event. Its shape comes from recordings.
      required: [e, E, T, s, t, p, q, X, m]
      properties:
        e:
          x-name: eventType
          type: string
          const: trade
          description: The kind of event.
          title: TradeEventEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: tradeTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When it traded.
        s:
          x-name: symbol
          type: string
          description: The contract.
        t:
          x-name: tradeId
          type: integer
          format: int64
          description: The id of the trade within the contract.
        p:
          x-name: price
          type: string
          format: decimal-string
          description: The price, in the quote asset. Zero if the origin is `NA`.
        q:
          x-name: quantity
          type: string
          format: decimal-string
          description: The size, in the base asset (USD-M) or in contracts (COIN-M). Zero if the origin is `NA`.
        X:
          x-name: origin
          allOf:
            - $ref: '#/components/schemas/TradeOrigin'
          description: What caused the message.
          title: TradeEventOrigin
        m:
          x-name: buyerMaker
          type: boolean
          description: Whether the buyer's order was resting in the book, so that the seller took the price.
        st:
          x-name: marketType
          allOf:
            - $ref: '#/components/schemas/MarketType'
          description: The market of the contract, which decides the units. Sent since 2026-06-30.
          title: TradeEventMarketType
      title: TradeEvent
    TradeOrigin:
      description: |-
        What caused a message on the trade stream.

        ---

        **Known values**

        - `MARKET`: Two orders met in the book.
        - `RPI`: An order met a retail price improvement order, which the depth streams do not show.
        - `INSURANCE_FUND`: The insurance fund took over a position, outside the book.
        - `ADL`: Auto-deleveraging, outside the book.
        - `NA`: No trade: price and quantity are zero.

        **Unverified.** The exchange lists no values. These come from public reports of live traffic.
      type: string
      x-unverified: The exchange lists no values. These come from public reports of live traffic.
      x-extensible-enum: [MARKET, RPI, INSURANCE_FUND, ADL, NA]
      x-enum-descriptions:
        - Two orders met in the book.
        - An order met a retail price improvement order, which the depth streams do not show.
        - The insurance fund took over a position, outside the book.
        - Auto-deleveraging, outside the book.
        - 'No trade: price and quantity are zero.'
      title: TradeOrigin
    TriggerRejection:
      type: object
      description: 'A conditional order triggered and was refused. USD-M stopped sending this on 2025-12-15: see the failure
        reason of an algo update.'
      x-implements: UserEvent
      required: [e, E, T, or]
      properties:
        e:
          x-name: eventType
          type: string
          const: CONDITIONAL_ORDER_TRIGGER_REJECT
          description: The kind of event.
          title: TriggerRejectionEventType
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the exchange sent the event.
        T:
          x-name: sendTime
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the message was made.
        or:
          x-name: order
          allOf:
            - $ref: '#/components/schemas/RejectedTrigger'
          description: Which order was refused, and why.
          title: TriggerRejectionOrder
      title: TriggerRejection
    UnknownUserEvent:
      type: object
      description: An account event of a type that this version does not know. Its other fields are kept as they came.
      x-implements: UserEvent
      required: [e, E]
      properties:
        e:
          x-name: eventType
          type: string
          description: The kind of event.
        E:
          x-name: eventTime
          type: integer
          format: int64
          x-time: epoch-millis
          x-also-types: [string]
          description: When the exchange sent the event.
      title: UnknownUserEvent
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
      title: WorkingType
