package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.Wire.brief;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.AlgoOrder;
import io.github.binancefutures.mock.internal.engine.Amendment;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Filed;
import io.github.binancefutures.mock.internal.engine.Fill;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.OrderStatus;
import io.github.binancefutures.mock.internal.engine.OrderTerms;
import io.github.binancefutures.mock.internal.engine.Portfolio;
import io.github.binancefutures.mock.internal.engine.Position;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.engine.Trigger;
import io.github.binancefutures.mock.internal.engine.Wallet;
import io.github.binancefutures.mock.internal.engine.WorkingType;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.List;

/** Writes the events of one account's user stream in one market, at one time. */
final class UserEvents {
    private final Portfolio owner;
    private final long now;

    UserEvents(Portfolio owner, long now) {
        this.owner = owner;
        this.now = now;
    }

    ObjectNode orderChanged(Order order) {
        return orderUpdate(
                order,
                order.status() == OrderStatus.EXPIRED_IN_MATCH
                        ? "EXPIRED"
                        : order.status().name());
    }

    ObjectNode orderAmended(Amendment amendment) {
        ObjectNode event = orderUpdate(amendment.order(), "AMENDMENT");
        amendment.modifyId().ifPresent(id -> event.withObjectProperty("o").put("M", Long.toString(id)));
        return event;
    }

    ObjectNode orderFilled(Fill fill) {
        ObjectNode event = orderUpdate(fill.order(), "TRADE");
        event.withObjectProperty("o")
                .put("l", brief(fill.quantity()))
                .put("L", brief(fill.price()))
                .put("n", brief(fill.commission()))
                .put("t", fill.id())
                .put("m", fill.maker())
                .put("rp", brief(fill.realizedProfit()));
        return event;
    }

    ObjectNode tradeLite(Fill fill) {
        Contract contract = fill.order().position().contract();
        OrderTerms terms = fill.order().terms();
        return event("TRADE_LITE")
                .put("s", contract.symbol())
                .put("q", Wire.quantity(contract, terms.quantity()))
                .put("p", Wire.price(contract, terms.price()))
                .put("m", fill.maker())
                .put("c", terms.clientId())
                .put("S", terms.side().name())
                .put("L", Wire.price(contract, fill.price()))
                .put("l", Wire.quantity(contract, fill.quantity()))
                .put("t", fill.id())
                .put("i", fill.order().id());
    }

    ObjectNode accountUpdate(String reason, Wallet wallet, BigDecimal change, List<Position> positions) {
        ObjectNode event = eventWithAlias("ACCOUNT_UPDATE");
        ObjectNode update = event.putObject("a").put("m", reason);
        update.putArray("B")
                .addObject()
                .put("a", wallet.asset())
                .put("wb", brief(wallet.balance()))
                .put("cw", brief(wallet.crossBalance()))
                .put("bc", brief(change));
        ArrayNode rows = update.putArray("P");
        for (Position position : positions) {
            rows.addObject()
                    .put("s", position.contract().symbol())
                    .put("pa", brief(position.amount()))
                    .put("ep", brief(position.entryPrice()))
                    .put("bep", brief(position.breakEvenPrice()))
                    .put("cr", brief(position.realizedProfit()))
                    .put("up", brief(position.unrealizedProfit()))
                    .put("mt", Wire.marginType(position.holding()))
                    .put("iw", brief(position.isolatedWallet()))
                    .put("ps", position.side().name())
                    .put("ma", wallet.asset());
        }
        return event;
    }

    ObjectNode fundingPaid(Position position, Wallet wallet, BigDecimal amount) {
        ObjectNode event = accountUpdate(
                "FUNDING_FEE", wallet, amount, position.holding().isIsolated() ? List.of(position) : List.of());
        event.withObjectProperty("a").put("S", position.contract().symbol());
        return event;
    }

    ObjectNode marginCall(Wallet wallet, List<Position> positions) {
        ObjectNode event = eventWithAlias("MARGIN_CALL");
        event.remove("T");
        boolean isolated = positions.get(0).holding().isIsolated();
        if (!isolated) {
            event.put("cw", brief(wallet.crossBalance()));
        }
        ArrayNode rows = event.putArray("p");
        for (Position position : positions) {
            rows.addObject()
                    .put("s", position.contract().symbol())
                    .put("ps", position.side().name())
                    .put("pa", brief(position.amount()))
                    .put("mt", isolated ? "ISOLATED" : "CROSSED")
                    .put("iw", brief(position.isolatedWallet()))
                    .put("mp", brief(position.holding().instrument().prices().mark()))
                    .put("up", brief(position.unrealizedProfit()))
                    .put("mm", brief(position.maintenanceMargin()));
        }
        return event;
    }

    ObjectNode leverageChanged(Holding holding) {
        ObjectNode event = event("ACCOUNT_CONFIG_UPDATE");
        event.putObject("ac").put("s", holding.instrument().symbol()).put("l", holding.leverage());
        return event;
    }

    ObjectNode algoUpdate(AlgoOrder order) {
        Trigger trigger = order.trigger();
        ObjectNode event = event("ALGO_UPDATE");
        ObjectNode change = putTerms(event, order)
                .put("caid", order.terms().clientId())
                .put("aid", order.id())
                .put("at", "CONDITIONAL")
                .put("o", trigger.type().name())
                .put("X", order.status().name())
                .put("ai", "")
                .put("tp", brief(order.triggerPrice()))
                .put("wt", trigger.workingType().name())
                .put("cp", trigger.closePosition())
                .put("pP", trigger.priceProtect())
                .put("tt", order.triggerTime())
                .put("gtd", order.terms().goodTillDate())
                .put("ia", order.isActivated());
        order.placed()
                .ifPresent(placed -> change.put("ai", Long.toString(placed.id()))
                        .put("ap", brief(placed.averagePrice()))
                        .put("aq", brief(placed.filled()))
                        .put("act", placed.terms().type().name()));
        order.rejection().ifPresent(reason -> change.put("rm", reason));
        return event;
    }

    private ObjectNode orderUpdate(Order order, String execution) {
        OrderTerms terms = order.terms();
        Position position = order.position();
        String marginAsset = position.contract().marginAsset();
        String type = order.cause() == Order.Cause.LIQUIDATION
                ? "LIQUIDATION"
                : terms.type().name();
        ObjectNode event = eventWithAlias("ORDER_TRADE_UPDATE");
        ObjectNode change = putTerms(event, order)
                .put("R", order.isReduceOnly())
                .put("c", terms.clientId())
                .put("o", type)
                .put("ap", brief(order.averagePrice()))
                .put("sp", "0")
                .put("x", execution)
                .put("X", order.status().name())
                .put("i", order.id())
                .put("l", "0")
                .put("z", brief(order.filled()))
                .put("L", "0")
                .put("n", "0")
                .put("N", marginAsset)
                .put("T", now)
                .put("t", 0)
                .put("b", brief(position.orderValue(Side.BUY)))
                .put("a", brief(position.orderValue(Side.SELL)))
                .put("m", false)
                .put("wt", WorkingType.CONTRACT_PRICE.name())
                .put("ot", type)
                .put("cp", false)
                .put("rp", "0")
                .put("pP", false)
                .put("er", Integer.toString(order.expiryReason().code()));
        if (owner.market() == Market.COINM) {
            change.put("ma", marginAsset);
        } else {
            change.put("si", 0).put("ss", 0).put("gtd", terms.goodTillDate());
        }
        return event;
    }

    private static ObjectNode putTerms(ObjectNode event, Filed order) {
        OrderTerms terms = order.terms();
        return event.putObject("o")
                .put("s", order.position().contract().symbol())
                .put("S", terms.side().name())
                .put("ps", terms.positionSide().name())
                .put("f", terms.timeInForce().name())
                .put("q", brief(terms.quantity()))
                .put("p", brief(terms.price()))
                .put("R", terms.closes())
                .put("V", terms.selfTradePrevention().name())
                .put("pm", terms.priceMatch().name());
    }

    private ObjectNode eventWithAlias(String type) {
        return owner.market() == Market.COINM ? event(type).put("i", Wire.alias(owner.account())) : event(type);
    }

    private ObjectNode event(String type) {
        return MockJson.object().put("e", type).put("T", now).put("E", now);
    }
}
