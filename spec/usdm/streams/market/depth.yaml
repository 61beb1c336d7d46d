address: '/public/ws/{symbol}@depth{speed}'
summary: The changes to a contract's order book.
description: |
  To keep a book:

  1. Open this stream, and buffer its events.
  2. Fetch a snapshot with `getDepth`.
  3. Drop each event whose last update id, `u`, is below the snapshot's `lastUpdateId`. The first one left must span that id, from
     `U` to `u`.
  4. Apply the events in order. A quantity replaces that of its price level, and zero removes the level.
  5. Each event's previous update id, `pu`, must be the `u` of the one before. If not, start again.

  Retail price improvement orders are not shown.
x-stream: '{symbol}@depth{speed}'
x-route: '/public'
x-speeds: { $ref: '../../../shared/streams/speeds.yaml#/depth' }
x-sequence: { field: u, previous: pu }
parameters:
  symbol: { $ref: '../../../shared/streams/parameters.yaml#/symbol' }
  speed: { $ref: '../../../shared/streams/parameters.yaml#/depthSpeed' }
messages: { depthUpdate: { $ref: '../../../shared/streams/messages/depthUpdate.yaml' } }
