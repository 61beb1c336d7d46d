generatorName: typescript-fetch
additionalProperties:
  importFileExtension: .js
# A JavaScript number is exact only up to 2^53, and order ids can have 19 digits. See exactIntegers in middleware.ts.
typeMappings:
  long: number | string
  # The positions of a candle, in the portable flavour.
  AnyType: number | string
languageSpecificPrimitives:
  - number | string
# Abbreviated keys, and any that differ only by case, take the spec's x-name. A test holds this list to the spec.
nameMappings:
  E: eventTime
  T: time
  a: id
  f: firstTradeId
  l: lastTradeId
  m: buyerMaker
  nq: quantityWithoutRpi
  p: price
  ps: pair
  q: quantity
globalProperties:
  apiTests: false
  modelTests: false
  apiDocs: false
  modelDocs: false
