package coinm

import "encoding/json"

// NumberOrText is a position of a candle. json.Number takes a number bare or quoted, and keeps its digits.
type NumberOrText = json.Number
