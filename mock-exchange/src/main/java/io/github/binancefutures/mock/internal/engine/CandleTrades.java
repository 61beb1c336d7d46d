package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The four aggregate trades that stand for a played candle: its open, its extremes and its close, with its volume. */
record CandleTrades(Candle candle, int positionSign, long time, long firstAggregateId, long firstTradeId) {
    static final int COUNT = 4;

    /** Returns how many trade ids they take. */
    long tradeIds() {
        return Math.max(COUNT, candle.trades());
    }

    List<Tape.Aggregate> write(Contract contract) {
        boolean highFirst = candle.reachesHighFirst(positionSign);
        List<BigDecimal> prices = List.of(
                candle.open(),
                highFirst ? candle.high() : candle.low(),
                highFirst ? candle.low() : candle.high(),
                candle.close());
        BigDecimal bought = candle.takerBuyVolume();
        boolean oneSided = bought.signum() == 0 || bought.compareTo(candle.volume()) >= 0;
        BigDecimal rising = oneSided ? half(candle.volume(), contract) : bought;
        List<Tape.Aggregate> trades = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            boolean rises = (i % 2 == 1) == highFirst;
            BigDecimal ofSide = rises ? rising : candle.volume().subtract(rising);
            BigDecimal quantity = i < 2 ? half(ofSide, contract) : ofSide.subtract(half(ofSide, contract));
            trades.add(new Tape.Aggregate(
                    firstAggregateId + i,
                    time,
                    contract.scalePrice(prices.get(i)),
                    contract.scaleQuantity(quantity),
                    firstTradeId + tradeIds() * i / COUNT,
                    firstTradeId + tradeIds() * (i + 1) / COUNT - 1,
                    oneSided ? bought.signum() == 0 : !rises));
        }
        return trades;
    }

    /** Returns about half, in whole lots if there are two. */
    private static BigDecimal half(BigDecimal quantity, Contract contract) {
        BigDecimal exact = quantity.multiply(new BigDecimal("0.5"));
        BigDecimal inLots = exact.divide(contract.lot(), 0, RoundingMode.DOWN).multiply(contract.lot());
        return inLots.signum() > 0 ? inLots : exact;
    }
}
