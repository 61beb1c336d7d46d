operationId: placeOrder
tags: [trade]
summary: Place a limit or market order
description: >-
  A limit order needs a time in force, a quantity, and a price or a price match. A market order needs a quantity. The quantity is a
  number of contracts. In hedge mode, give the position side and leave out reduceOnly. Stops, take-profits and trailing stops are
  refused with -4120: send them to placeAlgoOrder.


  If the reply is lost, the order may exist. Look it up by its client id before sending it again: once an order has ended, the same id
  places a second one. The reply has no average price or filled value.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 0
x-order-cost: { per10Seconds: 1, perMinute: 1, assumed: true }
x-order-action: place
x-checks-window-twice: true
x-rules:
  - { when: { type: [LIMIT] }, require: [timeInForce, quantity] }
  - { when: { type: [LIMIT] }, requireOneOf: [price, priceMatch] }
  - { when: { type: [MARKET] }, require: [quantity] }
  - { atMostOneOf: [price, priceMatch] }
  - { when: { positionSide: [LONG, SHORT], reduceOnly: ['true'] }, forbid: [reduceOnly] }
x-errors: [-1008, -1111, -2010, -2019, -2022, -2025, -2027, -4003, -4005, -4014, -4016, -4023, -4024, -4061, -4113, -4120, -4178, -4188]
x-example-request:
  { symbol: BTCUSD_PERP, side: BUY, type: LIMIT, timeInForce: GTC, quantity: '3', price: '60000.0', newClientOrderId: grid-17 }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/trade.yaml#/side'
  - $ref: '../../../shared/parameters/trade.yaml#/positionSide'
  - $ref: '../../../shared/parameters/trade.yaml#/orderType'
  - $ref: '../../../shared/parameters/trade.yaml#/reduceOnly'
  - $ref: '../../../shared/parameters/trade.yaml#/quantity'
  - $ref: '../../../shared/parameters/trade.yaml#/price'
  - $ref: '../../../shared/parameters/trade.yaml#/newClientOrderId'
  - name: timeInForce
    in: query
    description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
    schema: { type: string, enum: [GTC, IOC, FOK, GTX], x-enum: TimeInForce }
  - $ref: '../../../shared/parameters/trade.yaml#/orderResponseType'
  - $ref: '../../../shared/parameters/trade.yaml#/priceMatch'
  - name: selfTradePreventionMode
    in: query
    description: Which order expires if this one meets another of yours. It acts only with IOC, GTC and GTD.
    schema: { type: string, enum: [NONE, EXPIRE_TAKER, EXPIRE_BOTH, EXPIRE_MAKER], x-enum: SelfTradePreventionMode, default: EXPIRE_MAKER }
  - name: stopPrice
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, format: decimal-string }
  - name: closePosition
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, format: boolean-string }
  - name: activationPrice
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, format: decimal-string }
  - name: callbackRate
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, format: decimal-string }
  - name: workingType
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, enum: [MARK_PRICE, CONTRACT_PRICE], x-enum: WorkingType, default: CONTRACT_PRICE }
  - name: priceProtect
    in: query
    deprecated: true
    description: 'Obsolete: it served the conditional types, which now go to placeAlgoOrder.'
    schema: { type: string, format: boolean-string, default: 'false' }
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The order as it was accepted.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/Order.yaml' }
        examples:
          madeUp:
            value:
              { clientOrderId: grid-17, cumQty: '0', executedQty: '0', orderId: 4071, origQty: '3', price: '60000.0', reduceOnly: false,
                closePosition: false, side: BUY, positionSide: BOTH, status: NEW, stopPrice: '0', symbol: BTCUSD_PERP, pair: BTCUSD,
                timeInForce: GTC, type: LIMIT, origType: LIMIT, updateTime: 1760000000123, workingType: CONTRACT_PRICE, priceProtect: false,
                priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
