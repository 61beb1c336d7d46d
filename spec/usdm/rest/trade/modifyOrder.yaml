operationId: modifyOrder
tags: [trade]
summary: Change the price or size of an open limit order
description: >-
  Name the order by either id; the exchange's wins if you give both. Send both price and quantity, even if one stays the same. The order
  keeps its ids and goes to the back of the queue. A change that breaks a filter is refused, and leaves the order as it was.


  The order is cancelled instead if the new quantity is no more than what has traded, or if it is GTX and the new price would cross the
  book. One order can be modified fewer than 10,000 times. The reply has no average price or filled value.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 0
x-order-cost: { per10Seconds: 1, perMinute: 1 }
x-order-action: modify
x-checks-window-twice: true
x-rules:
  - { requireOneOf: [orderId, origClientOrderId] }
  - { requireOneOf: [price, priceMatch] }
x-errors: [-1102, -1111, -2013, -2019, -4014, -4023, -5024, -5025, -5026, -5027, -5029, -5043, -5047]
x-example-request: { symbol: BTCUSDT, orderId: 4071, side: BUY, quantity: '0.010', price: '60100.0' }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/trade.yaml#/orderId'
  - $ref: '../../../shared/parameters/trade.yaml#/origClientOrderId'
  - $ref: '../../../shared/parameters/trade.yaml#/existingSide'
  - $ref: '../../../shared/parameters/trade.yaml#/newQuantity'
  - $ref: '../../../shared/parameters/trade.yaml#/newPrice'
  - $ref: '../../../shared/parameters/trade.yaml#/priceMatch'
  - $ref: '../../../shared/parameters/trade.yaml#/modifyId'
  - name: reduceOnly
    in: query
    description: >-
      True skips the minimum notional check for an order that is already reduce-only, and is refused for any other. It never changes the
      flag.
    schema: { type: string, format: boolean-string, default: 'false' }
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The order after the change.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/Order.yaml' }
        examples:
          madeUp:
            value:
              { orderId: 4071, symbol: BTCUSDT, pair: BTCUSDT, status: NEW, clientOrderId: grid-17, price: '60100.0', origQty: '0.010',
                executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, reduceOnly: false, closePosition: false, side: BUY,
                positionSide: BOTH, stopPrice: '0', workingType: CONTRACT_PRICE, priceProtect: false, origType: LIMIT, priceMatch: NONE,
                selfTradePreventionMode: EXPIRE_MAKER, goodTillDate: 0, updateTime: 1760000000123 }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
