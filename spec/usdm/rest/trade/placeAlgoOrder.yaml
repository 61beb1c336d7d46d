operationId: placeAlgoOrder
tags: [trade]
summary: Place a stop, take-profit or trailing stop
description: >-
  The order waits outside the book, and places a limit or market order when it triggers. A stop buys when the price rises to the trigger
  and sells when it falls to it; a take-profit does the reverse. One that would fire at once is refused with -2021. Margin is checked
  only on triggering, and a waiting order cannot be modified. An account can have 200 open, over all contracts.


  In hedge mode, give the position side and leave out reduceOnly. closePosition takes the place of both quantity and reduceOnly, and
  must be on the side that closes.


  The order has ids, queries and cancellations of its own: the calls for ordinary orders do not see it. If the reply is lost, look it up
  with getAlgoOrder before sending it again.
security: [{ apiKey: [], signature: [] }]
x-security-type: TRADE
x-changes-state: true
x-weight: 0
x-order-cost: { per10Seconds: 1, perMinute: 1 }
x-order-action: place
x-rules:
  - { when: { type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET] }, require: [triggerPrice] }
  - { when: { type: [STOP, TAKE_PROFIT] }, requireOneOf: [price, priceMatch] }
  - { when: { type: [TRAILING_STOP_MARKET] }, require: [callbackRate] }
  - { requireOneOf: [quantity, closePosition] }
  - { when: { closePosition: ['true'] }, forbid: [quantity] }
  - { when: { closePosition: ['true'], reduceOnly: ['true'] }, forbid: [reduceOnly] }
  - { when: { closePosition: ['true'], type: [STOP, TAKE_PROFIT, TRAILING_STOP_MARKET] }, forbid: [closePosition] }
  - { when: { closePosition: ['true'], side: [BUY], positionSide: [LONG] }, forbid: [closePosition] }
  - { when: { closePosition: ['true'], side: [SELL], positionSide: [SHORT] }, forbid: [closePosition] }
  - { atMostOneOf: [price, priceMatch] }
  - { when: { timeInForce: [GTD] }, require: [goodTillDate] }
  - { when: { positionSide: [LONG, SHORT], reduceOnly: ['true'] }, forbid: [reduceOnly] }
x-order-kind: conditional
x-errors: [-1111, -2021, -2022, -4014, -4045, -4061, -4116, -4130, -4135, -4136, -4137, -4142, -4411, -4509, -5040]
x-example-request:
  { algoType: CONDITIONAL, symbol: BTCUSDT, side: SELL, type: STOP_MARKET, quantity: '0.010', triggerPrice: '55000.0', reduceOnly: 'true',
    clientAlgoId: stop-17 }
parameters:
  - $ref: '../../../shared/parameters/common.yaml#/symbol'
  - $ref: '../../../shared/parameters/trade.yaml#/algoType'
  - $ref: '../../../shared/parameters/trade.yaml#/side'
  - $ref: '../../../shared/parameters/trade.yaml#/positionSide'
  - $ref: '../../../shared/parameters/trade.yaml#/algoOrderType'
  - name: timeInForce
    in: query
    description: How long a limit order may wait in the book. GTD and RPI are for USD-M only.
    schema: { type: string, enum: [GTC, IOC, FOK, GTX, GTD, RPI], x-enum: TimeInForce, default: GTC }
  - $ref: '../../../shared/parameters/trade.yaml#/quantity'
  - $ref: '../../../shared/parameters/trade.yaml#/price'
  - $ref: '../../../shared/parameters/trade.yaml#/triggerPrice'
  - $ref: '../../../shared/parameters/trade.yaml#/workingType'
  - $ref: '../../../shared/parameters/trade.yaml#/priceMatch'
  - $ref: '../../../shared/parameters/trade.yaml#/closePosition'
  - $ref: '../../../shared/parameters/trade.yaml#/priceProtect'
  - $ref: '../../../shared/parameters/trade.yaml#/reduceOnly'
  - $ref: '../../../shared/parameters/trade.yaml#/activatePrice'
  - $ref: '../../../shared/parameters/trade.yaml#/callbackRate'
  - $ref: '../../../shared/parameters/trade.yaml#/newClientAlgoId'
  - $ref: '../../../shared/parameters/trade.yaml#/orderResponseType'
  - $ref: '../../../shared/parameters/trade.yaml#/algoSelfTradePreventionMode'
  - $ref: '../../../shared/parameters/trade.yaml#/goodTillDate'
  - $ref: '../../../shared/parameters/common.yaml#/recvWindow'
responses:
  '200':
    description: The conditional order as it was accepted.
    content:
      application/json:
        schema: { $ref: '../../../shared/schemas/trade/AlgoOrder.yaml' }
        examples:
          madeUp:
            value:
              { algoId: 9001, clientAlgoId: stop-17, algoType: CONDITIONAL, orderType: STOP_MARKET, symbol: BTCUSDT, side: SELL,
                positionSide: BOTH, timeInForce: GTC, quantity: '0.010', algoStatus: NEW, triggerPrice: '55000.0', price: '0',
                icebergQuantity: null, selfTradePreventionMode: EXPIRE_MAKER, workingType: CONTRACT_PRICE, priceMatch: NONE,
                closePosition: false, priceProtect: false, reduceOnly: true, activatePrice: '', callbackRate: '', createTime: 1760000000123,
                updateTime: 1760000000123, triggerTime: 0, goodTillDate: 0 }
  default: { $ref: '../../../shared/responses.yaml#/Error' }
