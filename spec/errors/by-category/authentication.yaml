UNAUTHORIZED:
  name: UNAUTHORIZED
  codes: { usdm: -1002, coinm: -1002 }
  category: authentication
  meaning: The caller may not make this request.
  advice: Send an API key that has the futures permission. On the WebSocket API, log on or sign the request.
  outcome: not-executed
  retry: never
  status: 401
  message: You are not authorized to execute this request.

DUPLICATE_IP:
  name: DUPLICATE_IP
  codes: { usdm: -1004, coinm: -1004 }
  category: authentication
  meaning: The IP address is already on the key's allow list.
  advice: Nothing needs doing.
  outcome: not-executed
  retry: never

NO_SUCH_IP:
  name: NO_SUCH_IP
  codes: { usdm: -1005, coinm: -1005 }
  category: authentication
  meaning: The IP address is not on the key's allow list.
  advice: Add this machine's public address to the key, on the exchange's API page.
  outcome: not-executed
  retry: never

NON_WHITE_LIST:
  name: NON_WHITE_LIST
  codes: { usdm: -1011, coinm: -1011 }
  category: authentication
  meaning: This IP address may not use this route.
  advice: Use the public host, or ask the exchange to allow the address.
  outcome: not-executed
  retry: never

INVALID_SIGNATURE:
  name: INVALID_SIGNATURE
  codes: { usdm: -1022, coinm: -1022 }
  category: authentication
  meaning: The signature does not match the request.
  advice: Check that the secret or private key belongs to this API key, and that nothing changes the query or body after signing.
  outcome: not-executed
  retry: never
  status: 400
  message: Signature for this request is not valid.

NOT_FOUND:
  name: NOT_FOUND
  codes: { usdm: -1099 }
  category: authentication
  meaning: The resource does not exist, or the caller may not see it.
  advice: Check the id, and that the key belongs to the account that owns it.
  outcome: not-executed
  retry: never

INVALID_LISTEN_KEY:
  name: INVALID_LISTEN_KEY
  codes: { usdm: -1125, coinm: -1125 }
  category: authentication
  meaning: The listen key does not exist or has expired.
  advice: >-
    Get a new key from createListenKey and reconnect, then fetch what happened meanwhile. Call keepAliveListenKey well within 60 minutes.
  outcome: not-executed
  retry: never
  status: 400
  message: This listenKey does not exist.

BAD_API_ID:
  name: BAD_API_ID
  codes: { usdm: -2008, coinm: -2008 }
  category: authentication
  meaning: The exchange does not know this API key.
  advice: "Check that the key still exists and belongs to this environment: demo and production keys differ."
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid Api-Key ID.
  legacy: true

BAD_API_KEY_FMT:
  name: BAD_API_KEY_FMT
  codes: { usdm: -2014, coinm: -2014 }
  category: authentication
  meaning: The API key is missing or malformed.
  advice: Copy the API key again, and check that it has not been swapped with the secret.
  outcome: not-executed
  retry: never
  status: 401
  message: API-key format invalid.

API_KEY_REJECTED:
  name: API_KEY_REJECTED
  codes: { usdm: -2015, coinm: -2015 }
  category: authentication
  meaning: The API key is unknown, is not allowed from this IP address, or lacks the permission.
  advice: Check that the key belongs to this environment (demo and production keys differ), has futures enabled and allows this address.
  outcome: not-executed
  retry: never
  status: 401
  message: Invalid API-key, IP, or permissions for action.
  formerNames: [REJECTED_MBX_KEY]

API_KEYS_LOCKED:
  name: API_KEYS_LOCKED
  codes: { usdm: -2017 }
  category: authentication
  meaning: The account's API keys are locked.
  advice: Sign in to the exchange's site to see why, or ask its support.
  outcome: not-executed
  retry: never

INVALID_API_KEY_TYPE:
  name: INVALID_API_KEY_TYPE
  codes: { usdm: -4056, coinm: -4056 }
  category: authentication
  meaning: This kind of API key cannot make the request.
  advice: Use the kind of key that the message names. A WebSocket API session needs Ed25519.
  outcome: not-executed
  retry: never

INVALID_RSA_PUBLIC_KEY:
  name: INVALID_RSA_PUBLIC_KEY
  codes: { usdm: -4057, coinm: -4057 }
  category: authentication
  meaning: The RSA public key registered for this API key is not valid.
  advice: Export the public key as PEM and register it again.
  outcome: not-executed
  retry: never
