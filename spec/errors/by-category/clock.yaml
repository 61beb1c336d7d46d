INVALID_TIMESTAMP:
  name: INVALID_TIMESTAMP
  codes: { usdm: -1021, coinm: -1021 }
  category: clock
  meaning: The timestamp is older than recvWindow allows, or a second or more ahead of the exchange's clock.
  advice: >-
    Measure the exchange's clock with getServerTime and sign again. A larger recvWindow helps a slow link, but not a clock that is ahead.
  outcome: not-executed
  retry: after-clock-sync
  status: 400
  message: Timestamp for this request is outside of the recvWindow.

ME_RECVWINDOW_REJECT:
  name: ME_RECVWINDOW_REJECT
  codes: { usdm: -5028, coinm: -4188 }
  category: clock
  meaning: The request's recvWindow had run out by the time it reached the matching engine.
  advice: Measure the exchange's clock with getServerTime and sign again if you still want the order. If it recurs, raise recvWindow.
  outcome: not-executed
  retry: after-clock-sync
  status: 400
  message: Timestamp for this request is outside of the ME recvWindow.
  formerNames: [ME_INVALID_TIMESTAMP]
