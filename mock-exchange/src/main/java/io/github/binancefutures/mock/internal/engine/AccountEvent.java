package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;

/** Something that happened to an account's money, for those who keep score. Amounts are in the margin asset. */
public sealed interface AccountEvent {
    /** Returns the name of the account. */
    String account();

    /** Returns the symbol that it happened in. */
    Contract contract();

    /** Returns when it happened, in epoch milliseconds. */
    long time();

    /**
     * An order traded.
     *
     * @param type the order's, or that of the conditional order which placed it
     * @param position the size of the position afterwards, negative if it is short
     * @param isLarge whether it is more than a tenth of its candle's volume
     * @param dependsOnPath whether it might have gone otherwise, had the candle's other extreme come first
     */
    record Filled(
            String account,
            Contract contract,
            long time,
            long tradeId,
            long orderId,
            String clientOrderId,
            Order.Cause cause,
            OrderType type,
            Side side,
            PositionSide positionSide,
            BigDecimal price,
            BigDecimal quantity,
            BigDecimal commission,
            BigDecimal realizedProfit,
            boolean maker,
            BigDecimal position,
            BigDecimal walletBalance,
            boolean isLarge,
            boolean dependsOnPath,
            boolean isAtStalePrice)
            implements AccountEvent {
        /** Copies a fill that has just happened. */
        public static Filled of(Fill fill, Wallet wallet) {
            Order order = fill.order();
            Position position = order.position();
            PlayedMarket played = position.holding().instrument().played;
            return new Filled(
                    position.holding().account().name(),
                    position.contract(),
                    fill.time(),
                    fill.id(),
                    order.id(),
                    order.terms().clientId(),
                    order.cause(),
                    order.originalType(),
                    order.terms().side(),
                    position.side(),
                    fill.price(),
                    fill.quantity(),
                    fill.commission(),
                    fill.realizedProfit(),
                    fill.maker(),
                    position.amount(),
                    wallet.balance(),
                    played != null && played.candles().isLarge(fill.quantity()),
                    played != null && played.candles().dependsOnPath(),
                    played != null && played.candles().isStale());
        }
    }

    /** Funding was received, or paid if the amount is negative. */
    record Funded(String account, Contract contract, long time, BigDecimal amount) implements AccountEvent {}

    /** A position's margin has run low. */
    record MarginCalled(String account, Contract contract, long time, BigDecimal markPrice) implements AccountEvent {}

    /**
     * A position was liquidated. Its {@link Filled} came before.
     *
     * @param fee what the insurance fund took, or paid if it is negative
     */
    record Liquidated(
            String account,
            Contract contract,
            long time,
            long orderId,
            PositionSide positionSide,
            BigDecimal quantity,
            BigDecimal markPrice,
            BigDecimal fee)
            implements AccountEvent {}
}
