operationId: getOrder
tags: [trade]
summary: Look up one order, open or ended
description: >-
  Name the order by either id. An order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill. Just
  after an order was sent, -2013 does not prove that it failed. Conditional orders need getAlgoOrder.
security: [{ apiKey: [], signature: [] }]
x-security-type: USER_DATA
x-changes-state: false
x-weight: 1
x-order-retention: { filled: P90D, unfilled: P3D }
x-rules:
  - { requireOneOf: [orderId, origClientOrderId] }
x-errors: [-2013]
x-example-request: { symbol: BTCUSDT, orderId: 4071 }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/trade.yaml#/orderId'
  - $ref: '../../../shared/parameters/trade.yaml#/origClientOrderId'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The order as it stands.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/Order.yaml' }
        examples:
          madeUp:
            value:
              { avgPrice: '0', clientOrderId: grid-17, cumQuote: '0', executedQty: '0', orderId: 4071, origQty: '0.010', origType: LIMIT,
                price: '60000.0', reduceOnly: false, side: BUY, positionSide: BOTH, status: NEW, stopPrice: '0', closePosition: false,
                symbol: BTCUSDT, time: 1760000000123, timeInForce: GTC, type: LIMIT, updateTime: 1760000000123, workingType: CONTRACT_PRICE,
                priceProtect: false, priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER, goodTillDate: 0 }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
