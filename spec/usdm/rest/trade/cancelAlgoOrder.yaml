operationId: cancelAlgoOrder
tags: [trade]
summary: Cancel a conditional order
description: >-
  Name the order by either id; no symbol is needed. Once it has triggered, cancel the ordinary order that it placed with cancelOrder.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 1
x-order-action: cancel
x-rules:
  - { requireOneOf: [algoId, clientAlgoId] }
x-order-kind: conditional
x-errors: [-2011]
x-example-request: { algoId: 9001 }
parameters:
  - $ref: '../../../shared/parameters/trade.yaml#/algoId'
  - $ref: '../../../shared/parameters/trade.yaml#/clientAlgoId'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The order was cancelled.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/AlgoCancellation.yaml' }
        examples:
          madeUp: { value: { algoId: 9001, clientAlgoId: stop-17, code: '200', msg: success } }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
