package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.List;

/** Is told of each change as it happens. What it is shown goes on changing, so it must copy what it wants to keep. */
public interface Observer {
    /** Tells whether events of a kind are worth making. It is asked at each step of the market. */
    boolean wants(MarketEvent.Topic topic, String symbol);

    /** The margin of these positions has run low. */
    void marginCalled(Wallet wallet, List<Position> positions);

    /** A position was liquidated by an order, and the insurance fund took a fee, or paid if that is negative. */
    void liquidated(Order order, BigDecimal markPrice, BigDecimal fee);

    /** Something public happened. */
    void marketMoved(Market market, MarketEvent event);

    /** An order was accepted, or has ended otherwise than by a fill. */
    void orderChanged(Order order);

    /** An order's price or quantity was changed. */
    void orderAmended(Amendment amendment);

    /** An order traded, and its position and wallet have changed with it. */
    void orderFilled(Fill fill, Wallet wallet);

    /** A conditional order changed its state. */
    void algoOrderChanged(AlgoOrder order);

    /** Money came in or went out, or moved between a wallet and the given positions. */
    void balanceChanged(String reason, Wallet wallet, BigDecimal change, List<Position> positions);

    /** Funding was received, or paid if the amount is negative. */
    void fundingPaid(Position position, Wallet wallet, BigDecimal amount);

    /** The leverage of a symbol was set. */
    void leverageChanged(Holding holding);
}
