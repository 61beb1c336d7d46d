operationId: listAlgoOrders
tags: [trade]
summary: List conditional orders, open and ended
description: >-
  The range must be shorter than 7 days, and is the last 7 days if left out. An order can be found for 90 days, but for only 3 if it was
  cancelled or expired without a fill.
x-unverified: Which rows a full page keeps is not documented.
security: [{ apiKey: [], signature: [] }]
x-security-type: USER_DATA
x-changes-state: false
x-weight: 5
x-paging:
  timeField: createTime
  key: [algoId]
  cursor: { parameter: algoId, field: algoId }
  maxWindow: P7D
  defaultWindow: P7D
  retention: P90D
  drops: { rows: orders that were cancelled or expired without a fill, after: P3D }
x-order-kind: conditional
x-errors: [-1121, -1127]
x-example-request: { symbol: BTCUSDT }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/trade.yaml#/fromAlgoId'
  - $ref: '../../../shared/parameters/common.yaml#/startTime'
  - $ref: '../../../shared/parameters/common.yaml#/endTime'
  - { name: limit, in: query, description: The most rows to return., schema: { type: integer, format: int32, default: 500, maximum: 1000 } }
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: One page of conditional orders.
    content:
      application/json:
        schema: { type: array, items: { $ref: '../../../shared/schemas/trade/AlgoOrder.yaml' } }
        examples:
          madeUp:
            value:
              - { algoId: 9001, clientAlgoId: stop-17, algoType: CONDITIONAL, orderType: STOP_MARKET, symbol: BTCUSDT, side: SELL,
                  positionSide: BOTH, timeInForce: GTC, quantity: '0.010', algoStatus: NEW, actualOrderId: '', actualPrice: '0',
                  triggerPrice: '55000.0', price: '0', icebergQuantity: null, tpTriggerPrice: '0', tpPrice: '0', slTriggerPrice: '0',
                  slPrice: '0', tpOrderType: '', selfTradePreventionMode: EXPIRE_MAKER, workingType: CONTRACT_PRICE, priceMatch: NONE,
                  closePosition: false, priceProtect: false, reduceOnly: true, createTime: 1760000000123, updateTime: 1760000000123,
                  triggerTime: 0, goodTillDate: 0 }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
