generatorName: go
additionalProperties:
  withGoMod: false
  # Otherwise a field that the exchange adds fails the call.
  disallowAdditionalPropertiesIfNotPresent: false
  # This reads a oneOf with the standard library alone, so the clients have no dependency.
  useOneOfDiscriminatorLookup: true
# The default is float32, which has seven digits.
typeMappings:
  number: float64
# NewOrder is also the name of Order's constructor.
modelNameMappings:
  NewOrder: OrderToPlace
# The positions of a candle, in the portable flavour. number_or_text.go declares the type.
schemaMappings:
  NumberOrText: NumberOrText
# Abbreviated keys, and any that differ only by case, take the spec's x-name. A test holds this list to the spec.
nameMappings:
  E: EventTime
  T: Time
  a: Id
  f: FirstTradeId
  l: LastTradeId
  m: BuyerMaker
  nq: QuantityWithoutRpi
  p: Price
  ps: Pair
  q: Quantity
globalProperties:
  apiTests: false
  modelTests: false
  apiDocs: false
  modelDocs: false
