operationId: cancelAllAlgoOrders
tags: [trade]
summary: Cancel all conditional orders of one contract
description: 'Ordinary orders stay in the book: cancelAllOrders removes those. A position loses its stops with this call.'
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 1
x-order-action: cancel-all
x-order-kind: conditional
x-errors: [-1121]
x-example-request: { symbol: BTCUSD_PERP }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The orders were cancelled.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/Acknowledgement.yaml' }
        examples:
          madeUp: { value: { code: 200, msg: success } }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
