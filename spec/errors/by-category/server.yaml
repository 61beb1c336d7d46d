UNKNOWN_ERROR:
  name: UNKNOWN_ERROR
  codes: { usdm: -1000, coinm: -1000 }
  category: server
  meaning: The exchange failed in a way that it does not explain. The request may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later
  catchAll: true
  message: An unknown error occurred while processing the request.
  formerNames: [UNKNOWN]
  x-unverified: The exchange does not state the outcome. Unknown is the safe reading.

DISCONNECTED:
  name: DISCONNECTED
  codes: { usdm: -1001, coinm: -1001 }
  category: server
  meaning: An internal fault stopped the exchange from processing the request.
  advice: Wait briefly, then send it again.
  outcome: not-executed
  retry: later
  status: 503
  message: Internal error; unable to process your request. Please try again.

UNEXPECTED_RESP:
  name: UNEXPECTED_RESP
  codes: { usdm: -1006, coinm: -1006 }
  category: server
  meaning: The exchange's back end gave an unexpected reply. The request may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later
  message: An unexpected response was received from the message bus. Execution status unknown.

TIMEOUT:
  name: TIMEOUT
  codes: { usdm: -1007, coinm: -1007 }
  category: server
  meaning: The exchange's back end did not answer in time. The request may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later
  status: 408
  message: Timeout waiting for response from backend server. Send status unknown; execution status unknown.

REQUEST_THROTTLED:
  name: REQUEST_THROTTLED
  codes: { usdm: -1008, coinm: -1008 }
  category: server
  meaning: The exchange is overloaded and turned the request away.
  advice: Back off and send fewer orders at once. Cancels and orders that reduce a position are exempt.
  outcome: not-executed
  retry: later
  overridesStatus: true
  status: 503
  message: Request throttled by system-level protection. Reduce-only/close-position orders are exempt. Please try again.
  formerNames: [Request Throttled, Service Unavailable]
  x-unverified: That the older form of this error, about an overloaded server, also means not executed.

ERROR_MSG_RECEIVED:
  name: ERROR_MSG_RECEIVED
  codes: { usdm: -1010, coinm: -1010 }
  category: server
  meaning: The exchange's back end refused the request.
  advice: The exchange's message gives the reason. Deal with that before sending it again.
  outcome: not-executed
  retry: never

SERVICE_SHUTTING_DOWN:
  name: SERVICE_SHUTTING_DOWN
  codes: { usdm: -1016, coinm: -1016 }
  category: server
  meaning: The service is in maintenance or has been retired.
  advice: Send it again after a pause. If it lasts, check the exchange's announcements, and whether the operation has a replacement.
  outcome: not-executed
  retry: later
  message: This service is no longer available.
