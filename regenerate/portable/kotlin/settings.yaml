generatorName: kotlin
additionalProperties:
  omitGradleWrapper: true
# The positions of a candle. The JSON reader turns a bare number into its digits.
typeMappings:
  AnyType: kotlin.String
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
