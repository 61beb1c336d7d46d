operationId: placeOrders
tags: [trade]
summary: Place up to five orders at once
description: >-
  Each order follows the rules of placeOrder, so conditional types are refused. The items run concurrently, and each succeeds or fails
  by itself. The results keep the order of the request, so check every one, even when the call succeeds.


  If the reply is lost, any of the orders may exist. Look each up by its client id before sending it again.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 5
x-order-cost: { per10Seconds: 5, perMinute: 1 }
x-order-action: place
x-checks-window-twice: true
x-errors:
  [-1008, -1111, -2010, -2019, -2022, -2025, -2027, -4003, -4005, -4014, -4016, -4023, -4024, -4061, -4082, -4083, -4116, -4120, -4131,
   -4164, -4400, -5021, -5022, -5028, -5040, -5041]
x-example-request:
  batchOrders: '[{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"60000.0","newClientOrderId":"grid-17"},{"symbol":"BTCUSDT","side":"BUY","type":"LIMIT","timeInForce":"GTC","quantity":"0.010","price":"59900.0","newClientOrderId":"grid-18"}]'
parameters:
  - name: batchOrders
    x-name: orders
    in: query
    required: true
    x-json-array: { maxItems: 5, items: { $ref: '../../../shared/schemas/trade/NewOrder.yaml' } }
    description: The orders, as one JSON array.
    schema: { type: string }
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: For each order, the accepted order or the reason for refusing it.
    content:
      application/json:
        schema:
          type: array
          items: { oneOf: [{ $ref: '../../../shared/schemas/trade/Order.yaml' }, { $ref: '../../../shared/schemas/ApiError.yaml' }] }
        examples:
          madeUp:
            value:
              - { clientOrderId: grid-17, cumQty: '0', executedQty: '0', orderId: 4071, origQty: '0.010', price: '60000.0',
                  reduceOnly: false, side: BUY, positionSide: BOTH, status: NEW, stopPrice: '0', closePosition: false, symbol: BTCUSDT,
                  timeInForce: GTC, type: LIMIT, origType: LIMIT, updateTime: 1760000000123, workingType: CONTRACT_PRICE,
                  priceProtect: false, priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER, goodTillDate: 0 }
              - { code: -2019, msg: Margin is insufficient. }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
