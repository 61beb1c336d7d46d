operationId: getAlgoOrder
tags: [trade]
summary: Look up one conditional order
description: >-
  Name the order by either id; no symbol is needed. Once it has triggered, actualOrderId names the ordinary order that it placed. An
  order can be found for 90 days, but for only 3 if it was cancelled or expired without a fill.
security: [{ apiKey: [], signature: [] }]
x-security-type: USER_DATA
x-changes-state: false
x-weight: 1
x-order-retention: { filled: P90D, unfilled: P3D }
x-rules:
  - { requireOneOf: [algoId, clientAlgoId] }
x-order-kind: conditional
x-errors: [-2013]
x-example-request: { algoId: 9001 }
parameters:
  - $ref: '../../../shared/parameters/trade.yaml#/algoId'
  - $ref: '../../../shared/parameters/trade.yaml#/clientAlgoId'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The conditional order as it stands.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/AlgoOrder.yaml' }
        examples:
          madeUp:
            value:
              { algoId: 9001, clientAlgoId: stop-17, algoType: CONDITIONAL, orderType: STOP_MARKET, symbol: BTCUSDT, side: SELL,
                positionSide: BOTH, timeInForce: GTC, quantity: '0.010', algoStatus: NEW, actualOrderId: '', actualPrice: '0',
                triggerPrice: '55000.0', price: '0', icebergQuantity: null, tpOrderType: '', selfTradePreventionMode: EXPIRE_MAKER,
                workingType: CONTRACT_PRICE, priceMatch: NONE, closePosition: false, priceProtect: false, reduceOnly: true,
                createTime: 1760000000123, updateTime: 1760000000123, triggerTime: 0, goodTillDate: 0 }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
