operationId: listOpenAlgoOrders
tags: [trade]
summary: List the conditional orders that are waiting
description: 'Ordinary orders are left out: listOpenOrders has those. Without a symbol, the call weighs 40 times as much.'
security: [{ apiKey: [], signature: [] }]
x-security-type: USER_DATA
x-changes-state: false
x-weight: { parameter: symbol, present: 1, absent: 40 }
x-order-kind: conditional
x-errors: [-1121]
x-example-request: { symbol: BTCUSDT }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbolFilter'
  - $ref: '../../../shared/parameters/trade.yaml#/algoTypeFilter'
  - $ref: '../../../shared/parameters/trade.yaml#/algoId'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The open conditional orders.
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
