operationId: modifyOrders
tags: [trade]
summary: Change up to five open limit orders at once
description: >-
  Each change follows the rules of modifyOrder. The items run concurrently, and each succeeds or fails by itself. The results keep the
  order of the request, so check every one, even when the call succeeds.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 5
x-order-cost: { per10Seconds: 5, perMinute: 1 }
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
    x-json-array: { maxItems: 5, items: { $ref: '../../../shared/schemas/trade/OrderModification.yaml' } }
    description: The modifications, as one JSON array.
    schema: { type: string }
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: For each change, the order after it or the reason for refusing it.
    content:
      application/json:
        schema:
          type: array
          items: { oneOf: [{ $ref: '../../../shared/schemas/trade/Order.yaml' }, { $ref: '../../../shared/schemas/ApiError.yaml' }] }
        examples:
          madeUp:
            value:
              - { orderId: 4071, symbol: BTCUSDT, pair: BTCUSDT, status: NEW, clientOrderId: grid-17, price: '60100.0', origQty: '0.010',
                  executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, reduceOnly: false, closePosition: false, side: BUY,
                  positionSide: BOTH, stopPrice: '0', workingType: CONTRACT_PRICE, priceProtect: false, origType: LIMIT, priceMatch: NONE,
                  selfTradePreventionMode: EXPIRE_MAKER, goodTillDate: 0, updateTime: 1760000000123 }
              - { code: -2013, msg: Order does not exist. }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
