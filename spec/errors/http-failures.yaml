# The first match counts. The punctuation in a prefix matters: a gateway's own "Service Unavailable" page proves nothing
# about an order, and must fall through to 5xx. The older text of -1008 is covered by that code's overridesStatus.

- status: 503
  messageStartsWith: Unknown error
  meaning: The exchange passed the request on, but had no answer in time. It may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later

- status: 503
  messageStartsWith: Service Unavailable.
  meaning: The service is unavailable, and did not take the request.
  advice: Send it again after a pause that grows with each failure.
  outcome: not-executed
  retry: later

- status: 503
  messageStartsWith: Internal error;
  meaning: An internal fault stopped the exchange from processing the request.
  advice: Wait briefly, then send it again.
  outcome: not-executed
  retry: later

- status: 503
  messageStartsWith: Request throttled
  meaning: The exchange is overloaded and turned the request away.
  advice: Back off and send fewer orders at once. Cancels and orders that reduce a position are exempt.
  outcome: not-executed
  retry: later

- status: 5xx
  messageStartsWith: Request occur unknown error
  meaning: The exchange failed without saying how far the request got. It may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later

- status: 5xx
  meaning: The exchange, or a gateway before it, failed. The request may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later

- status: 408
  meaning: The exchange's back end did not answer in time. The request may have been executed.
  advice: >-
    Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user stream. A read can simply
    be repeated.
  outcome: unknown
  retry: later

- status: 401
  meaning: The API key was not accepted.
  advice: Check that the key belongs to this environment, has futures enabled and allows this IP address.
  outcome: not-executed
  retry: never

- status: 403
  meaning: The exchange's web firewall blocked the request. The body may be an HTML page.
  advice: Stop for some minutes and lower the request rate. If it lasts, check the base URL, and any proxy or VPN.
  outcome: not-executed
  retry: never

- status: 404
  meaning: The server has no such path.
  advice: Check that the base URL is that of this market and environment, and that the operation has not been removed.
  outcome: not-executed
  retry: never

- status: 407
  meaning: A proxy wants credentials, and did not pass the request on.
  advice: Give the proxy's user name and password.
  outcome: not-executed
  retry: never

- status: 418
  meaning: This IP address is banned for going on after a 429. Bans grow from two minutes to three days.
  advice: Send nothing from this address until the ban ends; Retry-After or the message says when.
  outcome: not-executed
  retry: later
  limit: weight

- status: 429
  meaning: A rate limit has been reached.
  advice: Send nothing until Retry-After has passed, or else until the next minute. Going on leads to a ban.
  outcome: not-executed
  retry: later
  limit: weight

- status: 451
  meaning: The exchange does not serve this IP address's region.
  advice: Check in which country this machine or its proxy is, and the exchange's terms for it.
  outcome: not-executed
  retry: never

- status: 4xx
  meaning: The server refused the request.
  advice: The reply's message gives the reason. Correct the request before sending it again.
  outcome: not-executed
  retry: never

- status: 3xx
  meaning: The server answered with a redirect, which the API does not use. What became of the request is not known.
  advice: Check the base URL and any proxy. Look an order up by its client id with getOrder before sending it again.
  outcome: unknown
  retry: never
