package io.github.binancefutures.mock.internal.operations;

import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.AlgoOrder;
import io.github.binancefutures.mock.internal.engine.Amendment;
import io.github.binancefutures.mock.internal.engine.Fill;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.engine.Observer;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.Portfolio;
import io.github.binancefutures.mock.internal.engine.Position;
import io.github.binancefutures.mock.internal.engine.Wallet;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Turns the engine's changes into events, and holds them until the action is complete. */
final class EventQueue implements Observer {
    private final LongSupplier now;
    private volatile VenueListener[] listeners = {};
    private final Deque<Consumer<VenueListener>> pending = new ArrayDeque<>();
    private boolean muted;
    private boolean delivering;

    EventQueue(LongSupplier now) {
        this.now = now;
    }

    synchronized void addListener(VenueListener listener) {
        VenueListener[] more = Arrays.copyOf(listeners, listeners.length + 1);
        more[more.length - 1] = listener;
        listeners = more;
    }

    <T> T muted(Supplier<T> action) {
        muted = true;
        try {
            return action.get();
        } finally {
            muted = false;
        }
    }

    void deliver() {
        if (delivering || pending.isEmpty()) {
            return; // A listener has called the venue; what that caused waits for its turn.
        }
        delivering = true;
        try {
            while (!pending.isEmpty()) {
                Consumer<VenueListener> event = pending.remove();
                for (VenueListener listener : listeners) {
                    event.accept(listener);
                }
            }
        } finally {
            delivering = false;
        }
    }

    @Override
    public boolean wants(MarketEvent.Topic topic, String symbol) {
        if (!muted) {
            for (VenueListener listener : listeners) {
                if (listener.wants(topic, symbol)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void marginCalled(Wallet wallet, List<Position> positions) {
        add(wallet.portfolio(), events -> events.marginCall(wallet, positions));
        for (Position position : positions) {
            add(new AccountEvent.MarginCalled(
                    ownerOf(position),
                    position.contract(),
                    now.getAsLong(),
                    position.holding().instrument().prices().mark()));
        }
    }

    @Override
    public void liquidated(Order order, BigDecimal markPrice, BigDecimal fee) {
        Position position = order.position();
        add(new AccountEvent.Liquidated(
                ownerOf(position),
                position.contract(),
                now.getAsLong(),
                order.id(),
                position.side(),
                order.filled(),
                markPrice,
                fee));
    }

    @Override
    public void marketMoved(Market market, MarketEvent event) {
        if (!muted) {
            pending.add(listener -> listener.onMarketEvent(market, event));
        }
    }

    @Override
    public void orderChanged(Order order) {
        add(order.position().holding(), events -> events.orderChanged(order));
    }

    @Override
    public void orderAmended(Amendment amendment) {
        add(amendment.order().position().holding(), events -> events.orderAmended(amendment));
    }

    @Override
    public void orderFilled(Fill fill, Wallet wallet) {
        Portfolio owner = wallet.portfolio();
        if (owner.market() == Market.USDM) {
            add(owner, events -> events.tradeLite(fill));
        }
        add(
                owner,
                events -> events.accountUpdate(
                        "ORDER", wallet, ZERO, List.of(fill.order().position())));
        add(owner, events -> events.orderFilled(fill));
        add(AccountEvent.Filled.of(fill, wallet));
    }

    @Override
    public void algoOrderChanged(AlgoOrder order) {
        add(order.position().holding(), events -> events.algoUpdate(order));
    }

    @Override
    public void balanceChanged(String reason, Wallet wallet, BigDecimal change, List<Position> positions) {
        add(wallet.portfolio(), events -> events.accountUpdate(reason, wallet, change, positions));
    }

    @Override
    public void fundingPaid(Position position, Wallet wallet, BigDecimal amount) {
        add(wallet.portfolio(), events -> events.fundingPaid(position, wallet, amount));
        add(new AccountEvent.Funded(ownerOf(position), position.contract(), now.getAsLong(), amount));
    }

    @Override
    public void leverageChanged(Holding holding) {
        add(holding, events -> events.leverageChanged(holding));
    }

    private static String ownerOf(Position position) {
        return position.holding().account().name();
    }

    private void add(AccountEvent event) {
        pending.add(listener -> listener.onAccountEvent(event));
    }

    private boolean wantsUserEvents(Portfolio owner) {
        for (VenueListener listener : listeners) {
            if (listener.wantsUserEvents(owner.market(), owner.account().name())) {
                return true;
            }
        }
        return false;
    }

    private void add(Holding holding, Function<UserEvents, ObjectNode> write) {
        add(holding.account().in(holding.market()), write);
    }

    private void add(Portfolio owner, Function<UserEvents, ObjectNode> write) {
        if (!muted && wantsUserEvents(owner)) {
            ObjectNode event = write.apply(new UserEvents(owner, now.getAsLong()));
            pending.add(listener ->
                    listener.onUserEvent(owner.market(), owner.account().name(), event));
        }
    }
}
