asyncapi: '3.0.0'
info:
  title: Binance futures WebSocket API
  version: '0.1.0'
  description: |
    Orders and queries of Binance USD-M and COIN-M futures over one connection, as a client sees them. This description is
    unofficial. It was made from public documents, and has not been checked against the live exchange or a recording.

    - **Requests.** Each text frame holds one request. Integers go as JSON numbers and decimals as strings. Many requests may be
      in flight; a reply names its request by `id`. All channels of a server share one connection.
    - **Lost replies.** If the connection ends before the reply, the request may have been carried out. Look an order up by its
      client id before sending it again.
    - **Signing.** Sign each request, or log on once with an Ed25519 key. Unlike REST, the signed text is not percent-encoded.
    - **Limits.** A connection lasts 24 hours, and opening one costs a weight of 5. The server pings every 3 minutes, and hangs up
      after 10 minutes without a pong that repeats the payload of a ping; other pongs do not count.
    - **Elsewhere.** Account events need a stream connection. No host is published for demo trading.
defaultContentType: application/json
x-connection:
  lifetime: PT24H
  handshakeWeight: 5
  maxPingsPerSecond: 5
  pingInterval: PT3M
  pongDeadline: PT10M
  sharesRestLimits: true
  x-unverified: Only the general information page of the exchange says that the limits are shared with REST, and that a pong
    must repeat the ping. No report confirms or contradicts either.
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
x-signing:
  description: Take every parameter but `signature`, sort them by name, write each as `name=value` and join them with `&`.
    Sign that text as UTF-8. The signature goes in the request as a plain string.
  percentEncoded: false
  encodings:
    hmac: hex
    rsa: base64
    ed25519: base64
  logonKeyTypes: [ed25519]
  x-unverified: Some official connectors percent-encode the values first. Users of the Python and Rust connectors reported
    -1022 on Chinese symbols in 2026, and the Rust one was then reported to work once it signed raw values. No report covers
    `:` or `/` in a client id, which are assumed to behave alike.
servers:
  usdm-production:
    host: ws-fapi.binance.com
    pathname: /ws-fapi/v1
    protocol: wss
    description: USD-M production
    x-market: usdm
    x-environment: production
  usdm-testnet:
    host: testnet.binancefuture.com
    pathname: /ws-fapi/v1
    protocol: wss
    description: USD-M testnet
    x-market: usdm
    x-environment: testnet
  coinm-production:
    host: ws-dapi.binance.com
    pathname: /ws-dapi/v1
    protocol: wss
    description: COIN-M production
    x-market: coinm
    x-environment: production
  coinm-testnet:
    host: testnet.binancefuture.com
    pathname: /ws-dapi/v1
    protocol: wss
    description: COIN-M testnet
    x-market: coinm
    x-environment: testnet
channels:
  session.logon:
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionLogonRequestPayloadId
            method:
              type: string
              const: session.logon
              title: SessionLogonRequestPayloadMethod
            params:
              type: object
              required: [apiKey, timestamp, signature]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: SessionLogonRequestPayloadParams
          title: SessionLogonRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: session.logon
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionLogonReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: SessionLogonReplyPayloadStatus
            result:
              $ref: '#/components/schemas/SessionStatus'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: SessionLogonReplyPayloadRateLimits
          title: SessionLogonReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  session.status:
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionStatusRequestPayloadId
            method:
              type: string
              const: session.status
              title: SessionStatusRequestPayloadMethod
            params:
              type: object
              properties:
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: SessionStatusRequestPayloadParams
          title: SessionStatusRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: session.status
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionStatusReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: SessionStatusReplyPayloadStatus
            result:
              $ref: '#/components/schemas/SessionStatus'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: SessionStatusReplyPayloadRateLimits
          title: SessionStatusReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  session.logout:
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionLogoutRequestPayloadId
            method:
              type: string
              const: session.logout
              title: SessionLogoutRequestPayloadMethod
            params:
              type: object
              properties:
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: SessionLogoutRequestPayloadParams
          title: SessionLogoutRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: session.logout
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: SessionLogoutReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: SessionLogoutReplyPayloadStatus
            result:
              $ref: '#/components/schemas/SessionStatus'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: SessionLogoutReplyPayloadRateLimits
          title: SessionLogoutReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listBalancesV2:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBalancesV2RequestPayloadId
            method:
              type: string
              const: account.balance
              title: UsdmListBalancesV2RequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListBalancesV2RequestPayloadParams
          title: UsdmListBalancesV2RequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.balance
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBalancesV2ReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListBalancesV2ReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Balance'
              title: UsdmListBalancesV2ReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListBalancesV2ReplyPayloadRateLimits
          title: UsdmListBalancesV2ReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listPositionsV2:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPositionsV2RequestPayloadId
            method:
              type: string
              const: account.position
              title: UsdmListPositionsV2RequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                symbol:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListPositionsV2RequestPayloadParams
          title: UsdmListPositionsV2RequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.position
              params:
                symbol: BTCUSDT
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPositionsV2ReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListPositionsV2ReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Position'
              title: UsdmListPositionsV2ReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListPositionsV2ReplyPayloadRateLimits
          title: UsdmListPositionsV2ReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.getAccountV2:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetAccountV2RequestPayloadId
            method:
              type: string
              const: account.status
              title: UsdmGetAccountV2RequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmGetAccountV2RequestPayloadParams
          title: UsdmGetAccountV2RequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.status
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetAccountV2ReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmGetAccountV2ReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Account'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmGetAccountV2ReplyPayloadRateLimits
          title: UsdmGetAccountV2ReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.cancelAlgoOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCancelAlgoOrderRequestPayloadId
            method:
              type: string
              const: algoOrder.cancel
              title: UsdmCancelAlgoOrderRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                algoId:
                  type: integer
                  format: int64
                clientAlgoId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmCancelAlgoOrderRequestPayloadParams
          title: UsdmCancelAlgoOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: algoOrder.cancel
              params:
                algoId: 9001
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCancelAlgoOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmCancelAlgoOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/AlgoCancellation'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmCancelAlgoOrderReplyPayloadRateLimits
          title: UsdmCancelAlgoOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.placeAlgoOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmPlaceAlgoOrderRequestPayloadId
            method:
              type: string
              const: algoOrder.place
              title: UsdmPlaceAlgoOrderRequestPayloadMethod
            params:
              type: object
              required: [algoType, symbol, side, type, timestamp]
              properties:
                algoType:
                  type: string
                  enum: [CONDITIONAL]
                  x-enum: AlgoType
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsAlgoType
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsSide
                type:
                  type: string
                  enum: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
                  x-enum: OrderType
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsType
                positionSide:
                  type: string
                  enum: [BOTH, LONG, SHORT]
                  x-enum: PositionSide
                  default: BOTH
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsPositionSide
                timeInForce:
                  type: string
                  enum: [IOC, GTC, FOK]
                  default: GTC
                  x-enum: TimeInForce
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsTimeInForce
                quantity:
                  type: string
                  format: decimal-string
                price:
                  type: string
                  format: decimal-string
                triggerPrice:
                  type: string
                  format: decimal-string
                workingType:
                  type: string
                  enum: [MARK_PRICE, CONTRACT_PRICE]
                  x-enum: WorkingType
                  default: CONTRACT_PRICE
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsWorkingType
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsPriceMatch
                closePosition:
                  type: string
                  format: boolean-string
                priceProtect:
                  type: string
                  format: boolean-string
                  default: 'false'
                reduceOnly:
                  type: string
                  format: boolean-string
                  default: 'false'
                activatePrice:
                  type: string
                  format: decimal-string
                callbackRate:
                  type: string
                  format: decimal-string
                clientAlgoId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                newOrderRespType:
                  type: string
                  enum: [ACK, RESULT]
                  x-enum: OrderResponseType
                  default: ACK
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsNewOrderRespType
                selfTradePreventionMode:
                  type: string
                  enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
                  x-enum: SelfTradePreventionMode
                  default: NONE
                  title: UsdmPlaceAlgoOrderRequestPayloadParamsSelfTradePreventionMode
                goodTillDate:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmPlaceAlgoOrderRequestPayloadParams
          title: UsdmPlaceAlgoOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: algoOrder.place
              params:
                algoType: CONDITIONAL
                symbol: BTCUSDT
                side: SELL
                type: STOP_MARKET
                quantity: '0.010'
                triggerPrice: '55000.0'
                reduceOnly: 'true'
                clientAlgoId: stop-17
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmPlaceAlgoOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmPlaceAlgoOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/AlgoOrder'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmPlaceAlgoOrderReplyPayloadRateLimits
          title: UsdmPlaceAlgoOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.getDepth:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetDepthRequestPayloadId
            method:
              type: string
              const: depth
              title: UsdmGetDepthRequestPayloadMethod
            params:
              type: object
              required: [symbol]
              properties:
                symbol:
                  type: string
                limit:
                  type: integer
                  format: int32
                  enum: [5, 10, 20, 50, 100, 500, 1000]
                  maximum: 1000
                  default: 500
                  title: UsdmGetDepthRequestPayloadParamsLimit
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmGetDepthRequestPayloadParams
          title: UsdmGetDepthRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: depth
              params:
                symbol: BTCUSDT
                limit: 5
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetDepthReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmGetDepthReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Depth'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmGetDepthReplyPayloadRateLimits
          title: UsdmGetDepthReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.cancelOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCancelOrderRequestPayloadId
            method:
              type: string
              const: order.cancel
              title: UsdmCancelOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, timestamp]
              properties:
                symbol:
                  type: string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmCancelOrderRequestPayloadParams
          title: UsdmCancelOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.cancel
              params:
                symbol: BTCUSDT
                orderId: 4071
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCancelOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmCancelOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmCancelOrderReplyPayloadRateLimits
          title: UsdmCancelOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.modifyOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmModifyOrderRequestPayloadId
            method:
              type: string
              const: order.modify
              title: UsdmModifyOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, side, quantity, price, timestamp]
              properties:
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: UsdmModifyOrderRequestPayloadParamsSide
                quantity:
                  type: string
                  format: decimal-string
                price:
                  type: string
                  format: decimal-string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: UsdmModifyOrderRequestPayloadParamsPriceMatch
                modifyId:
                  type: integer
                  format: int64
                reduceOnly:
                  type: string
                  format: boolean-string
                  default: 'false'
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmModifyOrderRequestPayloadParams
          title: UsdmModifyOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.modify
              params:
                symbol: BTCUSDT
                orderId: 4071
                side: BUY
                quantity: '0.010'
                price: '60100.0'
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmModifyOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmModifyOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmModifyOrderReplyPayloadRateLimits
          title: UsdmModifyOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.placeOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmPlaceOrderRequestPayloadId
            method:
              type: string
              const: order.place
              title: UsdmPlaceOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, side, type, timestamp]
              properties:
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: UsdmPlaceOrderRequestPayloadParamsSide
                type:
                  type: string
                  enum: [LIMIT, MARKET]
                  x-enum: OrderType
                  title: UsdmPlaceOrderRequestPayloadParamsType
                positionSide:
                  type: string
                  enum: [BOTH, LONG, SHORT]
                  x-enum: PositionSide
                  default: BOTH
                  title: UsdmPlaceOrderRequestPayloadParamsPositionSide
                timeInForce:
                  type: string
                  enum: [GTC, IOC, FOK, GTX, GTD, RPI]
                  x-enum: TimeInForce
                  title: UsdmPlaceOrderRequestPayloadParamsTimeInForce
                reduceOnly:
                  type: string
                  format: boolean-string
                  default: 'false'
                quantity:
                  type: string
                  format: decimal-string
                price:
                  type: string
                  format: decimal-string
                newClientOrderId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                newOrderRespType:
                  type: string
                  enum: [ACK, RESULT]
                  x-enum: OrderResponseType
                  default: ACK
                  title: UsdmPlaceOrderRequestPayloadParamsNewOrderRespType
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: UsdmPlaceOrderRequestPayloadParamsPriceMatch
                selfTradePreventionMode:
                  type: string
                  enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
                  default: NONE
                  x-enum: SelfTradePreventionMode
                  title: UsdmPlaceOrderRequestPayloadParamsSelfTradePreventionMode
                goodTillDate:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmPlaceOrderRequestPayloadParams
          title: UsdmPlaceOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.place
              params:
                symbol: BTCUSDT
                side: BUY
                type: LIMIT
                timeInForce: GTC
                quantity: '0.010'
                price: '60000.0'
                newClientOrderId: grid-17
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmPlaceOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmPlaceOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmPlaceOrderReplyPayloadRateLimits
          title: UsdmPlaceOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.getOrder:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetOrderRequestPayloadId
            method:
              type: string
              const: order.status
              title: UsdmGetOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, timestamp]
              properties:
                symbol:
                  type: string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmGetOrderRequestPayloadParams
          title: UsdmGetOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.status
              params:
                symbol: BTCUSDT
                orderId: 4071
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmGetOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmGetOrderReplyPayloadRateLimits
          title: UsdmGetOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listBookTickers:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBookTickersRequestPayloadId
            method:
              type: string
              const: ticker.book
              title: UsdmListBookTickersRequestPayloadMethod
            params:
              type: object
              properties:
                symbol:
                  type: string
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListBookTickersRequestPayloadParams
          title: UsdmListBookTickersRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: ticker.book
              params:
                symbol: BTCUSDT
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBookTickersReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListBookTickersReplyPayloadStatus
            result:
              oneOf:
                - $ref: '#/components/schemas/BookTicker'
                - type: array
                  items:
                    $ref: '#/components/schemas/BookTickerItem'
                  title: UsdmListBookTickersReplyPayloadResult2
              x-empty-object: true
              x-unverified: The empty object for a delisted contract is inferred from public reports.
              title: UsdmListBookTickersReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListBookTickersReplyPayloadRateLimits
          title: UsdmListBookTickersReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listPrices:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPricesRequestPayloadId
            method:
              type: string
              const: ticker.price
              title: UsdmListPricesRequestPayloadMethod
            params:
              type: object
              properties:
                symbol:
                  type: string
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListPricesRequestPayloadParams
          title: UsdmListPricesRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: ticker.price
              params:
                symbol: BTCUSDT
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPricesReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListPricesReplyPayloadStatus
            result:
              oneOf:
                - $ref: '#/components/schemas/LastPrice'
                - type: array
                  items:
                    $ref: '#/components/schemas/LastPriceItem'
                  title: UsdmListPricesReplyPayloadResult2
              x-empty-object: true
              x-unverified: The empty object for a delisted contract is inferred from public reports.
              title: UsdmListPricesReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListPricesReplyPayloadRateLimits
          title: UsdmListPricesReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.keepAliveListenKey:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmKeepAliveListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.ping
              title: UsdmKeepAliveListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmKeepAliveListenKeyRequestPayloadParams
          title: UsdmKeepAliveListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.ping
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmKeepAliveListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmKeepAliveListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/ListenKey'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmKeepAliveListenKeyReplyPayloadRateLimits
          title: UsdmKeepAliveListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.createListenKey:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCreateListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.start
              title: UsdmCreateListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmCreateListenKeyRequestPayloadParams
          title: UsdmCreateListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.start
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCreateListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmCreateListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/ListenKey'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmCreateListenKeyReplyPayloadRateLimits
          title: UsdmCreateListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.closeListenKey:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCloseListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.stop
              title: UsdmCloseListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmCloseListenKeyRequestPayloadParams
          title: UsdmCloseListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.stop
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmCloseListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmCloseListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Empty'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmCloseListenKeyReplyPayloadRateLimits
          title: UsdmCloseListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listBalances:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBalancesRequestPayloadId
            method:
              type: string
              const: v2/account.balance
              title: UsdmListBalancesRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListBalancesRequestPayloadParams
          title: UsdmListBalancesRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: v2/account.balance
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListBalancesReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListBalancesReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Balance'
              title: UsdmListBalancesReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListBalancesReplyPayloadRateLimits
          title: UsdmListBalancesReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.listPositions:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPositionsRequestPayloadId
            method:
              type: string
              const: v2/account.position
              title: UsdmListPositionsRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                symbol:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmListPositionsRequestPayloadParams
          title: UsdmListPositionsRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: v2/account.position
              params:
                symbol: BTCUSDT
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmListPositionsReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmListPositionsReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Position'
              title: UsdmListPositionsReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmListPositionsReplyPayloadRateLimits
          title: UsdmListPositionsReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  usdm.getAccount:
    servers:
      - $ref: '#/servers/usdm-production'
      - $ref: '#/servers/usdm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetAccountRequestPayloadId
            method:
              type: string
              const: v2/account.status
              title: UsdmGetAccountRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: UsdmGetAccountRequestPayloadParams
          title: UsdmGetAccountRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: v2/account.status
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: UsdmGetAccountReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: UsdmGetAccountReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Account'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: UsdmGetAccountReplyPayloadRateLimits
          title: UsdmGetAccountReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.listBalances:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmListBalancesRequestPayloadId
            method:
              type: string
              const: account.balance
              title: CoinmListBalancesRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmListBalancesRequestPayloadParams
          title: CoinmListBalancesRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.balance
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmListBalancesReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmListBalancesReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Balance'
              title: CoinmListBalancesReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmListBalancesReplyPayloadRateLimits
          title: CoinmListBalancesReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.listPositions:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmListPositionsRequestPayloadId
            method:
              type: string
              const: account.position
              title: CoinmListPositionsRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                marginAsset:
                  type: string
                pair:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmListPositionsRequestPayloadParams
          title: CoinmListPositionsRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.position
              params:
                pair: BTCUSD
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmListPositionsReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmListPositionsReplyPayloadStatus
            result:
              type: array
              items:
                $ref: '#/components/schemas/Position'
              title: CoinmListPositionsReplyPayloadResult
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmListPositionsReplyPayloadRateLimits
          title: CoinmListPositionsReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.getAccount:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmGetAccountRequestPayloadId
            method:
              type: string
              const: account.status
              title: CoinmGetAccountRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmGetAccountRequestPayloadParams
          title: CoinmGetAccountRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: account.status
              params:
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmGetAccountReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmGetAccountReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Account'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmGetAccountReplyPayloadRateLimits
          title: CoinmGetAccountReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.cancelAlgoOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCancelAlgoOrderRequestPayloadId
            method:
              type: string
              const: algoOrder.cancel
              title: CoinmCancelAlgoOrderRequestPayloadMethod
            params:
              type: object
              required: [timestamp]
              properties:
                algoId:
                  type: integer
                  format: int64
                clientAlgoId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmCancelAlgoOrderRequestPayloadParams
          title: CoinmCancelAlgoOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: algoOrder.cancel
              params:
                algoId: 9001
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCancelAlgoOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmCancelAlgoOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/AlgoCancellation'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmCancelAlgoOrderReplyPayloadRateLimits
          title: CoinmCancelAlgoOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.placeAlgoOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmPlaceAlgoOrderRequestPayloadId
            method:
              type: string
              const: algoOrder.place
              title: CoinmPlaceAlgoOrderRequestPayloadMethod
            params:
              type: object
              required: [algoType, symbol, side, type, timestamp]
              properties:
                algoType:
                  type: string
                  enum: [CONDITIONAL]
                  x-enum: AlgoType
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsAlgoType
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsSide
                type:
                  type: string
                  enum: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
                  x-enum: OrderType
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsType
                positionSide:
                  type: string
                  enum: [BOTH, LONG, SHORT]
                  x-enum: PositionSide
                  default: BOTH
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsPositionSide
                timeInForce:
                  type: string
                  enum: [IOC, GTC, FOK]
                  default: GTC
                  x-enum: TimeInForce
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsTimeInForce
                quantity:
                  type: string
                  format: decimal-string
                price:
                  type: string
                  format: decimal-string
                triggerPrice:
                  type: string
                  format: decimal-string
                workingType:
                  type: string
                  enum: [MARK_PRICE, CONTRACT_PRICE]
                  x-enum: WorkingType
                  default: CONTRACT_PRICE
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsWorkingType
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsPriceMatch
                closePosition:
                  type: string
                  format: boolean-string
                priceProtect:
                  type: string
                  format: boolean-string
                  default: 'false'
                reduceOnly:
                  type: string
                  format: boolean-string
                  default: 'false'
                activatePrice:
                  type: string
                  format: decimal-string
                callbackRate:
                  type: string
                  format: decimal-string
                clientAlgoId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                newOrderRespType:
                  type: string
                  enum: [ACK, RESULT]
                  x-enum: OrderResponseType
                  default: ACK
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsNewOrderRespType
                selfTradePreventionMode:
                  type: string
                  enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
                  x-enum: SelfTradePreventionMode
                  default: NONE
                  title: CoinmPlaceAlgoOrderRequestPayloadParamsSelfTradePreventionMode
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmPlaceAlgoOrderRequestPayloadParams
          title: CoinmPlaceAlgoOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: algoOrder.place
              params:
                algoType: CONDITIONAL
                symbol: BTCUSD_PERP
                side: SELL
                type: STOP_MARKET
                quantity: '3'
                triggerPrice: '55000.0'
                reduceOnly: 'true'
                clientAlgoId: stop-17
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmPlaceAlgoOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmPlaceAlgoOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/AlgoOrder'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmPlaceAlgoOrderReplyPayloadRateLimits
          title: CoinmPlaceAlgoOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.cancelOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCancelOrderRequestPayloadId
            method:
              type: string
              const: order.cancel
              title: CoinmCancelOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, timestamp]
              properties:
                symbol:
                  type: string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmCancelOrderRequestPayloadParams
          title: CoinmCancelOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.cancel
              params:
                symbol: BTCUSD_PERP
                orderId: 4071
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCancelOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmCancelOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmCancelOrderReplyPayloadRateLimits
          title: CoinmCancelOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.modifyOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmModifyOrderRequestPayloadId
            method:
              type: string
              const: order.modify
              title: CoinmModifyOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, side, quantity, price, timestamp]
              properties:
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: CoinmModifyOrderRequestPayloadParamsSide
                quantity:
                  type: string
                  format: decimal-string
                price:
                  type: string
                  format: decimal-string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: CoinmModifyOrderRequestPayloadParamsPriceMatch
                modifyId:
                  type: integer
                  format: int64
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmModifyOrderRequestPayloadParams
          title: CoinmModifyOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.modify
              params:
                symbol: BTCUSD_PERP
                orderId: 4071
                side: BUY
                quantity: '3'
                price: '60100.0'
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmModifyOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmModifyOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmModifyOrderReplyPayloadRateLimits
          title: CoinmModifyOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.placeOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmPlaceOrderRequestPayloadId
            method:
              type: string
              const: order.place
              title: CoinmPlaceOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, side, type, timestamp]
              properties:
                symbol:
                  type: string
                side:
                  type: string
                  enum: [BUY, SELL]
                  x-enum: Side
                  title: CoinmPlaceOrderRequestPayloadParamsSide
                type:
                  type: string
                  enum: [LIMIT, MARKET]
                  x-enum: OrderType
                  title: CoinmPlaceOrderRequestPayloadParamsType
                positionSide:
                  type: string
                  enum: [BOTH, LONG, SHORT]
                  x-enum: PositionSide
                  default: BOTH
                  title: CoinmPlaceOrderRequestPayloadParamsPositionSide
                timeInForce:
                  type: string
                  enum: [GTC, IOC, FOK, GTX]
                  x-enum: TimeInForce
                  title: CoinmPlaceOrderRequestPayloadParamsTimeInForce
                quantity:
                  type: string
                  format: decimal-string
                reduceOnly:
                  type: string
                  format: boolean-string
                  default: 'false'
                price:
                  type: string
                  format: decimal-string
                newClientOrderId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                stopPrice:
                  type: string
                  format: decimal-string
                  deprecated: true
                closePosition:
                  type: string
                  format: boolean-string
                  deprecated: true
                activationPrice:
                  type: string
                  format: decimal-string
                  deprecated: true
                callbackRate:
                  type: string
                  format: decimal-string
                  deprecated: true
                workingType:
                  type: string
                  enum: [MARK_PRICE, CONTRACT_PRICE]
                  default: CONTRACT_PRICE
                  x-enum: WorkingType
                  deprecated: true
                  title: CoinmPlaceOrderRequestPayloadParamsWorkingType
                priceProtect:
                  type: string
                  format: boolean-string
                  default: 'false'
                  deprecated: true
                newOrderRespType:
                  type: string
                  enum: [ACK, RESULT]
                  x-enum: OrderResponseType
                  default: ACK
                  title: CoinmPlaceOrderRequestPayloadParamsNewOrderRespType
                priceMatch:
                  type: string
                  enum: [OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]
                  x-enum: PriceMatch
                  title: CoinmPlaceOrderRequestPayloadParamsPriceMatch
                selfTradePreventionMode:
                  type: string
                  enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER]
                  default: NONE
                  x-enum: SelfTradePreventionMode
                  title: CoinmPlaceOrderRequestPayloadParamsSelfTradePreventionMode
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmPlaceOrderRequestPayloadParams
          title: CoinmPlaceOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.place
              params:
                symbol: BTCUSD_PERP
                side: BUY
                type: LIMIT
                timeInForce: GTC
                quantity: '3'
                price: '60000.0'
                newClientOrderId: grid-17
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmPlaceOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmPlaceOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmPlaceOrderReplyPayloadRateLimits
          title: CoinmPlaceOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.getOrder:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method, params]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmGetOrderRequestPayloadId
            method:
              type: string
              const: order.status
              title: CoinmGetOrderRequestPayloadMethod
            params:
              type: object
              required: [symbol, timestamp]
              properties:
                symbol:
                  type: string
                orderId:
                  type: integer
                  format: int64
                origClientOrderId:
                  type: string
                recvWindow:
                  type: integer
                  format: int64
                  x-duration: millis
                  default: 5000
                  maximum: 60000
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                timestamp:
                  type: integer
                  format: int64
                  x-time: epoch-millis
                  description: When the request was made. Needed after a logon too.
                signature:
                  type: string
                  x-secret: true
                  description: Signs the other parameters, sorted by name and not encoded. Leave it out when you leave out
                    `apiKey`.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmGetOrderRequestPayloadParams
          title: CoinmGetOrderRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: order.status
              params:
                symbol: BTCUSD_PERP
                orderId: 4071
                apiKey: example-key
                timestamp: 1760000000000
                signature: example-signature
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmGetOrderReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmGetOrderReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Order'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmGetOrderReplyPayloadRateLimits
          title: CoinmGetOrderReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.keepAliveListenKey:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmKeepAliveListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.ping
              title: CoinmKeepAliveListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmKeepAliveListenKeyRequestPayloadParams
          title: CoinmKeepAliveListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.ping
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmKeepAliveListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmKeepAliveListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/ListenKey'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmKeepAliveListenKeyReplyPayloadRateLimits
          title: CoinmKeepAliveListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.createListenKey:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCreateListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.start
              title: CoinmCreateListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmCreateListenKeyRequestPayloadParams
          title: CoinmCreateListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.start
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCreateListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmCreateListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/ListenKey'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmCreateListenKeyReplyPayloadRateLimits
          title: CoinmCreateListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
  coinm.closeListenKey:
    servers:
      - $ref: '#/servers/coinm-production'
      - $ref: '#/servers/coinm-testnet'
    messages:
      request:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, method]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCloseListenKeyRequestPayloadId
            method:
              type: string
              const: userDataStream.stop
              title: CoinmCloseListenKeyRequestPayloadMethod
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  x-secret: true
                  description: The API key. After `session.logon`, leave it out to use the session's.
                returnRateLimits:
                  type: boolean
                  description: Whether this reply reports rate limits. The default is true, unless the URL has `?returnRateLimits=false`.
              title: CoinmCloseListenKeyRequestPayloadParams
          title: CoinmCloseListenKeyRequestPayload
        examples:
          - name: madeUp
            payload:
              id: 7
              method: userDataStream.stop
              params:
                apiKey: example-key
      reply:
        correlationId:
          location: $message.payload#/id
        payload:
          type: object
          required: [id, status, result]
          properties:
            id:
              type: [integer, string, 'null']
              description: Chosen by the client, and sent back in the reply. Replies may come in any order.
              title: CoinmCloseListenKeyReplyPayloadId
            status:
              type: integer
              format: int32
              const: 200
              description: The request was carried out.
              title: CoinmCloseListenKeyReplyPayloadStatus
            result:
              $ref: '#/components/schemas/Empty'
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimitUsage'
              description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
              title: CoinmCloseListenKeyReplyPayloadRateLimits
          title: CoinmCloseListenKeyReplyPayload
      failure:
        $ref: '#/components/messages/failure'
operations:
  session.logon:
    action: send
    summary: Log on, so that later requests need no key or signature
    description: |-
      It takes Ed25519 keys only. A connection has one key; another logon replaces it. A request with a key and signature of its own overrides the session. The logon ends with the connection.

      ---

      **Weight:** 2.
    x-method: session.logon
    x-security-type: SIGNED
    x-weight: 2
    channel:
      $ref: '#/channels/session.logon'
    messages:
      - $ref: '#/channels/session.logon/messages/request'
    reply:
      channel:
        $ref: '#/channels/session.logon'
      messages:
        - $ref: '#/channels/session.logon/messages/reply'
        - $ref: '#/channels/session.logon/messages/failure'
  session.status:
    action: send
    summary: Ask which key is logged on
    x-method: session.status
    x-security-type: NONE
    x-weight: 2
    channel:
      $ref: '#/channels/session.status'
    messages:
      - $ref: '#/channels/session.status/messages/request'
    reply:
      channel:
        $ref: '#/channels/session.status'
      messages:
        - $ref: '#/channels/session.status/messages/reply'
        - $ref: '#/channels/session.status/messages/failure'
  session.logout:
    action: send
    summary: Forget the key that is logged on
    description: |-
      The connection stays open.

      ---

      **Weight:** 2.
    x-method: session.logout
    x-security-type: NONE
    x-weight: 2
    channel:
      $ref: '#/channels/session.logout'
    messages:
      - $ref: '#/channels/session.logout/messages/request'
    reply:
      channel:
        $ref: '#/channels/session.logout'
      messages:
        - $ref: '#/channels/session.logout/messages/reply'
        - $ref: '#/channels/session.logout/messages/failure'
  usdm.listBalancesV2:
    action: send
    summary: List the wallet balances by the older path
    description: |-
      Parameters, rules and result are those of `listBalancesV2` over REST (GET /fapi/v2/balance).

      ---

      **Replaced by** `listBalances`.

      **Weight:** 5.

      **Unverified.** A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-method: account.balance
    x-market: usdm
    x-operation-id: listBalancesV2
    x-status: superseded
    x-replaced-by: listBalances
    x-unverified: A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.listBalancesV2'
    messages:
      - $ref: '#/channels/usdm.listBalancesV2/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listBalancesV2'
      messages:
        - $ref: '#/channels/usdm.listBalancesV2/messages/reply'
        - $ref: '#/channels/usdm.listBalancesV2/messages/failure'
  usdm.listPositionsV2:
    action: send
    summary: List a position for every contract, with its settings
    description: |-
      Parameters, rules and result are those of `listPositionsV2` over REST (GET /fapi/v2/positionRisk).

      ---

      **Replaced by** `listPositions`.

      **Weight:** 5.

      **Unverified.** A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-method: account.position
    x-market: usdm
    x-operation-id: listPositionsV2
    x-status: superseded
    x-replaced-by: listPositions
    x-unverified: A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.listPositionsV2'
    messages:
      - $ref: '#/channels/usdm.listPositionsV2/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listPositionsV2'
      messages:
        - $ref: '#/channels/usdm.listPositionsV2/messages/reply'
        - $ref: '#/channels/usdm.listPositionsV2/messages/failure'
  usdm.getAccountV2:
    action: send
    summary: Get the account with its settings and every contract
    description: |-
      Parameters, rules and result are those of `getAccountV2` over REST (GET /fapi/v2/account).

      ---

      **Replaced by** `getAccount`.

      **Weight:** 5.

      **Unverified.** A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-method: account.status
    x-market: usdm
    x-operation-id: getAccountV2
    x-status: superseded
    x-replaced-by: getAccount
    x-unverified: A notice of 2024-08-07 raised the weight to 10. The catalog says 5.
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.getAccountV2'
    messages:
      - $ref: '#/channels/usdm.getAccountV2/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.getAccountV2'
      messages:
        - $ref: '#/channels/usdm.getAccountV2/messages/reply'
        - $ref: '#/channels/usdm.getAccountV2/messages/failure'
  usdm.cancelAlgoOrder:
    action: send
    summary: Cancel a conditional order
    description: |-
      Parameters, rules and result are those of `cancelAlgoOrder` over REST (DELETE /fapi/v1/algoOrder).

      ---

      **Weight:** 1.
    x-method: algoOrder.cancel
    x-market: usdm
    x-operation-id: cancelAlgoOrder
    x-security-type: TRADE
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.cancelAlgoOrder'
    messages:
      - $ref: '#/channels/usdm.cancelAlgoOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.cancelAlgoOrder'
      messages:
        - $ref: '#/channels/usdm.cancelAlgoOrder/messages/reply'
        - $ref: '#/channels/usdm.cancelAlgoOrder/messages/failure'
  usdm.placeAlgoOrder:
    action: send
    summary: Place a stop, take-profit or trailing stop
    description: |-
      Parameters, rules and result are those of `placeAlgoOrder` over REST (POST /fapi/v1/algoOrder).

      ---

      **Weight:** 0.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit (assumed).
    x-method: algoOrder.place
    x-market: usdm
    x-operation-id: placeAlgoOrder
    x-security-type: TRADE
    x-weight: 0
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
      assumed: true
    channel:
      $ref: '#/channels/usdm.placeAlgoOrder'
    messages:
      - $ref: '#/channels/usdm.placeAlgoOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.placeAlgoOrder'
      messages:
        - $ref: '#/channels/usdm.placeAlgoOrder/messages/reply'
        - $ref: '#/channels/usdm.placeAlgoOrder/messages/failure'
  usdm.getDepth:
    action: send
    summary: Take a snapshot of a contract's order book.
    description: |-
      Parameters, rules and result are those of `getDepth` over REST (GET /fapi/v1/depth).

      ---

      **Weight:** by `limit`, 2 up to 50, 5 up to 100, 10 up to 500, 20 up to 1000.
    x-method: depth
    x-market: usdm
    x-operation-id: getDepth
    x-security-type: NONE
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
    channel:
      $ref: '#/channels/usdm.getDepth'
    messages:
      - $ref: '#/channels/usdm.getDepth/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.getDepth'
      messages:
        - $ref: '#/channels/usdm.getDepth/messages/reply'
        - $ref: '#/channels/usdm.getDepth/messages/failure'
  usdm.cancelOrder:
    action: send
    summary: Cancel an open order
    description: |-
      Parameters, rules and result are those of `cancelOrder` over REST (DELETE /fapi/v1/order).

      ---

      **Weight:** 1.
    x-method: order.cancel
    x-market: usdm
    x-operation-id: cancelOrder
    x-security-type: TRADE
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.cancelOrder'
    messages:
      - $ref: '#/channels/usdm.cancelOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.cancelOrder'
      messages:
        - $ref: '#/channels/usdm.cancelOrder/messages/reply'
        - $ref: '#/channels/usdm.cancelOrder/messages/failure'
  usdm.modifyOrder:
    action: send
    summary: Change the price or size of an open limit order
    description: |-
      Parameters, rules and result are those of `modifyOrder` over REST (PUT /fapi/v1/order).

      ---

      **Weight:** 0.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit.
    x-method: order.modify
    x-market: usdm
    x-operation-id: modifyOrder
    x-security-type: TRADE
    x-weight: 0
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
    channel:
      $ref: '#/channels/usdm.modifyOrder'
    messages:
      - $ref: '#/channels/usdm.modifyOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.modifyOrder'
      messages:
        - $ref: '#/channels/usdm.modifyOrder/messages/reply'
        - $ref: '#/channels/usdm.modifyOrder/messages/failure'
  usdm.placeOrder:
    action: send
    summary: Place a limit or market order
    description: |-
      Parameters, rules and result are those of `placeOrder` over REST (POST /fapi/v1/order). The catalog gives `selfTradePreventionMode` the default `NONE` here and `EXPIRE_MAKER` there, so send it if it matters.

      ---

      **Weight:** 0.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit (assumed).
    x-method: order.place
    x-market: usdm
    x-operation-id: placeOrder
    x-security-type: TRADE
    x-weight: 0
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
      assumed: true
    channel:
      $ref: '#/channels/usdm.placeOrder'
    messages:
      - $ref: '#/channels/usdm.placeOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.placeOrder'
      messages:
        - $ref: '#/channels/usdm.placeOrder/messages/reply'
        - $ref: '#/channels/usdm.placeOrder/messages/failure'
  usdm.getOrder:
    action: send
    summary: Look up one order, open or ended
    description: |-
      Parameters, rules and result are those of `getOrder` over REST (GET /fapi/v1/order).

      ---

      **Weight:** 1.
    x-method: order.status
    x-market: usdm
    x-operation-id: getOrder
    x-security-type: USER_DATA
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.getOrder'
    messages:
      - $ref: '#/channels/usdm.getOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.getOrder'
      messages:
        - $ref: '#/channels/usdm.getOrder/messages/reply'
        - $ref: '#/channels/usdm.getOrder/messages/failure'
  usdm.listBookTickers:
    action: send
    summary: Get the best bid and ask.
    description: |-
      Parameters, rules and result are those of `listBookTickers` over REST (GET /fapi/v1/ticker/bookTicker).

      ---

      **Weight:** 2 with `symbol`, 5 without.
    x-method: ticker.book
    x-market: usdm
    x-operation-id: listBookTickers
    x-security-type: NONE
    x-weight:
      parameter: symbol
      present: 2
      absent: 5
    channel:
      $ref: '#/channels/usdm.listBookTickers'
    messages:
      - $ref: '#/channels/usdm.listBookTickers/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listBookTickers'
      messages:
        - $ref: '#/channels/usdm.listBookTickers/messages/reply'
        - $ref: '#/channels/usdm.listBookTickers/messages/failure'
  usdm.listPrices:
    action: send
    summary: Get the price of the latest trade.
    description: |-
      Parameters, rules and result are those of `listPrices` over REST (GET /fapi/v2/ticker/price).

      ---

      **Weight:** 1 with `symbol`, 2 without.
    x-method: ticker.price
    x-market: usdm
    x-operation-id: listPrices
    x-security-type: NONE
    x-weight:
      parameter: symbol
      present: 1
      absent: 2
    channel:
      $ref: '#/channels/usdm.listPrices'
    messages:
      - $ref: '#/channels/usdm.listPrices/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listPrices'
      messages:
        - $ref: '#/channels/usdm.listPrices/messages/reply'
        - $ref: '#/channels/usdm.listPrices/messages/failure'
  usdm.keepAliveListenKey:
    action: send
    summary: Extend the listen key to 60 minutes from now
    description: |-
      Parameters, rules and result are those of `keepAliveListenKey` over REST (PUT /fapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.ping
    x-market: usdm
    x-operation-id: keepAliveListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.keepAliveListenKey'
    messages:
      - $ref: '#/channels/usdm.keepAliveListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.keepAliveListenKey'
      messages:
        - $ref: '#/channels/usdm.keepAliveListenKey/messages/reply'
        - $ref: '#/channels/usdm.keepAliveListenKey/messages/failure'
  usdm.createListenKey:
    action: send
    summary: Get the key for the stream of account events
    description: |-
      Parameters, rules and result are those of `createListenKey` over REST (POST /fapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.start
    x-market: usdm
    x-operation-id: createListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.createListenKey'
    messages:
      - $ref: '#/channels/usdm.createListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.createListenKey'
      messages:
        - $ref: '#/channels/usdm.createListenKey/messages/reply'
        - $ref: '#/channels/usdm.createListenKey/messages/failure'
  usdm.closeListenKey:
    action: send
    summary: Void the listen key
    description: |-
      Parameters, rules and result are those of `closeListenKey` over REST (DELETE /fapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.stop
    x-market: usdm
    x-operation-id: closeListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/usdm.closeListenKey'
    messages:
      - $ref: '#/channels/usdm.closeListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.closeListenKey'
      messages:
        - $ref: '#/channels/usdm.closeListenKey/messages/reply'
        - $ref: '#/channels/usdm.closeListenKey/messages/failure'
  usdm.listBalances:
    action: send
    summary: List the wallet balances
    description: |-
      Parameters, rules and result are those of `listBalances` over REST (GET /fapi/v3/balance).

      ---

      **Weight:** 5.
    x-method: v2/account.balance
    x-market: usdm
    x-operation-id: listBalances
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.listBalances'
    messages:
      - $ref: '#/channels/usdm.listBalances/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listBalances'
      messages:
        - $ref: '#/channels/usdm.listBalances/messages/reply'
        - $ref: '#/channels/usdm.listBalances/messages/failure'
  usdm.listPositions:
    action: send
    summary: List the positions, with their liquidation prices
    description: |-
      Parameters, rules and result are those of `listPositions` over REST (GET /fapi/v3/positionRisk).

      ---

      **Weight:** 5.
    x-method: v2/account.position
    x-market: usdm
    x-operation-id: listPositions
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.listPositions'
    messages:
      - $ref: '#/channels/usdm.listPositions/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.listPositions'
      messages:
        - $ref: '#/channels/usdm.listPositions/messages/reply'
        - $ref: '#/channels/usdm.listPositions/messages/failure'
  usdm.getAccount:
    action: send
    summary: Get the balances and margin of the account
    description: |-
      Parameters, rules and result are those of `getAccount` over REST (GET /fapi/v3/account).

      ---

      **Weight:** 5.
    x-method: v2/account.status
    x-market: usdm
    x-operation-id: getAccount
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/usdm.getAccount'
    messages:
      - $ref: '#/channels/usdm.getAccount/messages/request'
    reply:
      channel:
        $ref: '#/channels/usdm.getAccount'
      messages:
        - $ref: '#/channels/usdm.getAccount/messages/reply'
        - $ref: '#/channels/usdm.getAccount/messages/failure'
  coinm.listBalances:
    action: send
    summary: List the wallet balances
    description: |-
      Parameters, rules and result are those of `listBalances` over REST (GET /dapi/v1/balance).

      ---

      **Weight:** 5.
    x-method: account.balance
    x-market: coinm
    x-operation-id: listBalances
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/coinm.listBalances'
    messages:
      - $ref: '#/channels/coinm.listBalances/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.listBalances'
      messages:
        - $ref: '#/channels/coinm.listBalances/messages/reply'
        - $ref: '#/channels/coinm.listBalances/messages/failure'
  coinm.listPositions:
    action: send
    summary: List the positions, with their liquidation prices
    description: |-
      Parameters, rules and result are those of `listPositions` over REST (GET /dapi/v1/positionRisk).

      ---

      **Weight:** 5.
    x-method: account.position
    x-market: coinm
    x-operation-id: listPositions
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/coinm.listPositions'
    messages:
      - $ref: '#/channels/coinm.listPositions/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.listPositions'
      messages:
        - $ref: '#/channels/coinm.listPositions/messages/reply'
        - $ref: '#/channels/coinm.listPositions/messages/failure'
  coinm.getAccount:
    action: send
    summary: Get the balances and margin of the account
    description: |-
      Parameters, rules and result are those of `getAccount` over REST (GET /dapi/v1/account).

      ---

      **Weight:** 5.
    x-method: account.status
    x-market: coinm
    x-operation-id: getAccount
    x-security-type: USER_DATA
    x-weight: 5
    channel:
      $ref: '#/channels/coinm.getAccount'
    messages:
      - $ref: '#/channels/coinm.getAccount/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.getAccount'
      messages:
        - $ref: '#/channels/coinm.getAccount/messages/reply'
        - $ref: '#/channels/coinm.getAccount/messages/failure'
  coinm.cancelAlgoOrder:
    action: send
    summary: Cancel a conditional order
    description: |-
      Parameters, rules and result are those of `cancelAlgoOrder` over REST (DELETE /dapi/v1/algoOrder).

      ---

      **Weight:** 1.

      **Unverified.** One source says that COIN-M gained this method in November 2026. Weight, parameters and result are assumed to be those of USD-M.
    x-method: algoOrder.cancel
    x-market: coinm
    x-operation-id: cancelAlgoOrder
    x-unverified: One source says that COIN-M gained this method in November 2026. Weight, parameters and result are assumed
      to be those of USD-M.
    x-security-type: TRADE
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.cancelAlgoOrder'
    messages:
      - $ref: '#/channels/coinm.cancelAlgoOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.cancelAlgoOrder'
      messages:
        - $ref: '#/channels/coinm.cancelAlgoOrder/messages/reply'
        - $ref: '#/channels/coinm.cancelAlgoOrder/messages/failure'
  coinm.placeAlgoOrder:
    action: send
    summary: Place a stop, take-profit or trailing stop
    description: |-
      Parameters, rules and result are those of `placeAlgoOrder` over REST (POST /dapi/v1/algoOrder).

      ---

      **Weight:** 0.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit (assumed).

      **Unverified.** One source says that COIN-M gained this method in November 2026. Weight, parameters and result are assumed to be those of USD-M.
    x-method: algoOrder.place
    x-market: coinm
    x-operation-id: placeAlgoOrder
    x-unverified: One source says that COIN-M gained this method in November 2026. Weight, parameters and result are assumed
      to be those of USD-M.
    x-security-type: TRADE
    x-weight: 0
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
      assumed: true
    channel:
      $ref: '#/channels/coinm.placeAlgoOrder'
    messages:
      - $ref: '#/channels/coinm.placeAlgoOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.placeAlgoOrder'
      messages:
        - $ref: '#/channels/coinm.placeAlgoOrder/messages/reply'
        - $ref: '#/channels/coinm.placeAlgoOrder/messages/failure'
  coinm.cancelOrder:
    action: send
    summary: Cancel an open order
    description: |-
      Parameters, rules and result are those of `cancelOrder` over REST (DELETE /dapi/v1/order).

      ---

      **Weight:** 1.
    x-method: order.cancel
    x-market: coinm
    x-operation-id: cancelOrder
    x-security-type: TRADE
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.cancelOrder'
    messages:
      - $ref: '#/channels/coinm.cancelOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.cancelOrder'
      messages:
        - $ref: '#/channels/coinm.cancelOrder/messages/reply'
        - $ref: '#/channels/coinm.cancelOrder/messages/failure'
  coinm.modifyOrder:
    action: send
    summary: Change the price or size of an open limit order
    description: |-
      Parameters, rules and result are those of `modifyOrder` over REST (PUT /dapi/v1/order).

      ---

      **Weight:** 1.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit.
    x-method: order.modify
    x-market: coinm
    x-operation-id: modifyOrder
    x-security-type: TRADE
    x-weight: 1
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
    channel:
      $ref: '#/channels/coinm.modifyOrder'
    messages:
      - $ref: '#/channels/coinm.modifyOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.modifyOrder'
      messages:
        - $ref: '#/channels/coinm.modifyOrder/messages/reply'
        - $ref: '#/channels/coinm.modifyOrder/messages/failure'
  coinm.placeOrder:
    action: send
    summary: Place a limit or market order
    description: |-
      Parameters, rules and result are those of `placeOrder` over REST (POST /dapi/v1/order). The catalog gives `selfTradePreventionMode` the default `NONE` here and `EXPIRE_MAKER` there, so send it if it matters.

      ---

      **Weight:** 0.

      **Order cost:** 1 of the 10-second limit, 1 of the 1-minute limit (assumed).
    x-method: order.place
    x-market: coinm
    x-operation-id: placeOrder
    x-security-type: TRADE
    x-weight: 0
    x-order-cost:
      per10Seconds: 1
      perMinute: 1
      assumed: true
    channel:
      $ref: '#/channels/coinm.placeOrder'
    messages:
      - $ref: '#/channels/coinm.placeOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.placeOrder'
      messages:
        - $ref: '#/channels/coinm.placeOrder/messages/reply'
        - $ref: '#/channels/coinm.placeOrder/messages/failure'
  coinm.getOrder:
    action: send
    summary: Look up one order, open or ended
    description: |-
      Parameters, rules and result are those of `getOrder` over REST (GET /dapi/v1/order).

      ---

      **Weight:** 1.
    x-method: order.status
    x-market: coinm
    x-operation-id: getOrder
    x-security-type: USER_DATA
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.getOrder'
    messages:
      - $ref: '#/channels/coinm.getOrder/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.getOrder'
      messages:
        - $ref: '#/channels/coinm.getOrder/messages/reply'
        - $ref: '#/channels/coinm.getOrder/messages/failure'
  coinm.keepAliveListenKey:
    action: send
    summary: Extend the listen key to 60 minutes from now
    description: |-
      Parameters, rules and result are those of `keepAliveListenKey` over REST (PUT /dapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.ping
    x-market: coinm
    x-operation-id: keepAliveListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.keepAliveListenKey'
    messages:
      - $ref: '#/channels/coinm.keepAliveListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.keepAliveListenKey'
      messages:
        - $ref: '#/channels/coinm.keepAliveListenKey/messages/reply'
        - $ref: '#/channels/coinm.keepAliveListenKey/messages/failure'
  coinm.createListenKey:
    action: send
    summary: Get the key for the stream of account events
    description: |-
      Parameters, rules and result are those of `createListenKey` over REST (POST /dapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.start
    x-market: coinm
    x-operation-id: createListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.createListenKey'
    messages:
      - $ref: '#/channels/coinm.createListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.createListenKey'
      messages:
        - $ref: '#/channels/coinm.createListenKey/messages/reply'
        - $ref: '#/channels/coinm.createListenKey/messages/failure'
  coinm.closeListenKey:
    action: send
    summary: Void the listen key
    description: |-
      Parameters, rules and result are those of `closeListenKey` over REST (DELETE /dapi/v1/listenKey).

      ---

      **Weight:** 1.
    x-method: userDataStream.stop
    x-market: coinm
    x-operation-id: closeListenKey
    x-security-type: USER_STREAM
    x-weight: 1
    channel:
      $ref: '#/channels/coinm.closeListenKey'
    messages:
      - $ref: '#/channels/coinm.closeListenKey/messages/request'
    reply:
      channel:
        $ref: '#/channels/coinm.closeListenKey'
      messages:
        - $ref: '#/channels/coinm.closeListenKey/messages/reply'
        - $ref: '#/channels/coinm.closeListenKey/messages/failure'
components:
  messages:
    failure:
      name: failure
      summary: The request failed.
      description: 'Status and code mean what they do over REST, and some of them leave the outcome unknown: see the error
        catalogue. If the session''s key is revoked, the next request gets status 401 and code -2015 with a null id.'
      correlationId:
        location: $message.payload#/id
      payload:
        type: object
        required: [status, error]
        properties:
          id:
            type: [integer, string, 'null']
            description: Chosen by the client, and sent back in the reply. Replies may come in any order.
            title: FailurePayloadId
          status:
            type: integer
            format: int32
            minimum: 400
            description: An HTTP status.
          error:
            $ref: '#/components/schemas/ApiError'
          rateLimits:
            type: array
            items:
              $ref: '#/components/schemas/RateLimitUsage'
            description: The use of the limits that the request counts against. Left out if `returnRateLimits` is false.
            title: FailurePayloadRateLimits
        title: FailurePayload
      examples:
        - name: madeUp
          payload:
            id: 7
            status: 400
            error:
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
          title: AccountAssets
        positions:
          type: array
          items:
            $ref: '#/components/schemas/AccountPosition'
          description: On USD-M, the contracts with a position or an open order. On COIN-M and in version 2, every contract.
          title: AccountPositions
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
          type: [string, 'null']
          format: decimal-string
          x-also-types: [empty-string]
          description: What can be transferred out now, in USDT (USD in multi-assets mode). COIN-M sent null in 2020, and
            now leaves it out.
          title: AccountMaxWithdrawAmount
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
      title: Account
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
      title: AccountAsset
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
          title: AccountPositionPositionSide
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
      title: AccountPosition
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
      title: AlgoCancellation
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
          title: AlgoOrderAlgoType
        algoStatus:
          x-name: status
          allOf:
            - $ref: '#/components/schemas/AlgoStatus'
          description: How far the order has come.
          title: AlgoOrderStatus
        orderType:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: What triggers it, and whether it then places a limit or a market order.
          title: AlgoOrderType
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether the order buys or sells.
          title: AlgoOrderSide
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
          title: AlgoOrderPositionSide
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long the order that it places may wait in the book.
          title: AlgoOrderTimeInForce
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
          title: AlgoOrderWorkingType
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
          title: AlgoOrderPriceMatch
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: Which order expires if this one meets another of yours.
          title: AlgoOrderSelfTradePreventionMode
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
          title: AlgoOrderActualType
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
          type: [string, 'null']
          description: Reserved by the exchange, and null so far.
          title: AlgoOrderIcebergQuantity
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
      title: AlgoOrder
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
      title: ApiError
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
      title: Balance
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
      title: BookTicker
    BookTickerItem:
      description: One row of the reply for all symbols, in the same form as the reply for one.
      allOf:
        - $ref: '#/components/schemas/BookTicker'
      x-same-as: BookTicker
      title: BookTickerItem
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
          title: DepthBids
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The sell side, lowest price first.
          title: DepthAsks
      title: Depth
    Empty:
      type: object
      description: A reply that says nothing but that the call succeeded.
      properties: {}
      title: Empty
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
      title: LastPrice
    LastPriceItem:
      description: One row of the reply for all symbols, in the same form as the reply for one.
      allOf:
        - $ref: '#/components/schemas/LastPrice'
      x-same-as: LastPrice
      title: LastPriceItem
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
      title: ListenKey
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
          title: OrderStatus
        side:
          allOf:
            - $ref: '#/components/schemas/Side'
          description: Whether the order buys or sells.
          title: OrderSide
        positionSide:
          allOf:
            - $ref: '#/components/schemas/PositionSide'
          description: 'The position that it acts on: BOTH in one-way mode, LONG or SHORT in hedge mode.'
          title: OrderPositionSide
        type:
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: How the order executes now.
          title: OrderType
        origType:
          x-name: originalType
          allOf:
            - $ref: '#/components/schemas/OrderType'
          description: The type with which it was placed, which differs once a conditional order has triggered.
          title: OrderOriginalType
        timeInForce:
          allOf:
            - $ref: '#/components/schemas/TimeInForce'
          description: How long it may wait in the book. A market order shows GTC.
          title: OrderTimeInForce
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
          title: OrderWorkingType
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
          title: OrderPriceMatch
        selfTradePreventionMode:
          allOf:
            - $ref: '#/components/schemas/SelfTradePreventionMode'
          description: Which order expires if this one meets another of yours. Left out of forced orders.
          title: OrderSelfTradePreventionMode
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
      title: Order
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
      title: OrderResponseType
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
          title: PositionPositionSide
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
          title: PositionMarginType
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
      title: Position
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
      title: RateLimitInterval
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
      title: RateLimitType
    RateLimitUsage:
      type: object
      description: How much of one rate limit is used, counting the request that this answers.
      required: [rateLimitType, interval, intervalNum, limit, count]
      properties:
        rateLimitType:
          x-name: type
          allOf:
            - $ref: '#/components/schemas/RateLimitType'
          description: What is counted.
          title: RateLimitUsageType
        interval:
          allOf:
            - $ref: '#/components/schemas/RateLimitInterval'
          description: The unit of the window.
          title: RateLimitUsageInterval
        intervalNum:
          x-name: intervalCount
          type: integer
          format: int32
          description: The length of the window, in that unit.
        limit:
          type: integer
          format: int32
          description: The most allowed in a window.
        count:
          type: integer
          format: int32
          description: How much of that is used.
      title: RateLimitUsage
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
    SessionStatus:
      type: object
      description: The state of one WebSocket API connection.
      required: [connectedSince, returnRateLimits, serverTime]
      properties:
        apiKey:
          type: [string, 'null']
          x-secret: true
          description: The key that is logged on, if any.
          title: SessionStatusApiKey
        authorizedSince:
          type: [integer, 'null']
          format: int64
          x-time: epoch-millis
          description: When that key logged on.
          title: SessionStatusAuthorizedSince
        connectedSince:
          type: integer
          format: int64
          x-time: epoch-millis
          description: When the connection was opened.
        returnRateLimits:
          type: boolean
          description: Whether replies report the use of rate limits.
        serverTime:
          type: integer
          format: int64
          x-time: epoch-millis
          description: The exchange's clock.
      title: SessionStatus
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
