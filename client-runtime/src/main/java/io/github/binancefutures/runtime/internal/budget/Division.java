package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.budget.FleetRow.Stake;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Divides what is left of one window among the processes that draw on it. Each works it out for itself from the same rows, so that their
 * claims add up to about what there is.
 *
 * <p>Periodic work comes first. Then each is kept its equal share, which one that is not short of room gives up as the window passes, so
 * that little is lost at its end. The rest goes mainly to those that are short.
 */
final class Division {
    private static final int WEIGHT_IF_SHORT = 8;
    private static final int IDLE_KEEPS_ONE_IN = 4;
    /** While nobody is short, this part stays unclaimed, so that a process that starts has something at once. */
    private static final int SPARE_ONE_IN = 10;

    private final Map<String, Stake> stakes;
    private final Map<String, Long> given = new HashMap<>();
    private long left;

    private Division(Map<String, Stake> stakes, long free) {
        this.stakes = stakes;
        this.left = Math.max(0, free);
    }

    /** Returns what one of the members may spend beyond what it has. */
    static int partOf(String member, Map<String, Stake> stakes, Reading limit, long free) {
        Division division = new Division(stakes, free);
        long equal = limit.capacity() / stakes.size();
        long inStep = equal * limit.percentLeft() / 100;
        division.giveInProportion(Stake::booked);
        division.meetNeeds(stake -> stake.used() <= equal, limit.window());
        division.giveInProportion(stake -> stake.need() > 0
                ? equal - stake.used() - stake.need()
                : Math.min(equal - stake.used(), stake.active() ? inStep : inStep / IDLE_KEEPS_ONE_IN));
        division.meetNeeds(stake -> stake.used() > equal, limit.window());
        if (stakes.values().stream().allMatch(stake -> stake.need() == 0)) {
            division.left -= division.left / SPARE_ONE_IN;
        }
        long rest = division.left;
        division.giveInProportion(stake -> stake.need() > 0 ? rest : (rest + WEIGHT_IF_SHORT - 1) / WEIGHT_IF_SHORT);
        division.giveInProportion(stake -> rest);
        return Math.toIntExact(division.given.getOrDefault(member, 0L));
    }

    /** Gives each what it wants, or the same part of that if there is not enough. */
    private void giveInProportion(ToLongFunction<Stake> want) {
        long total = stakes.values().stream()
                .mapToLong(stake -> Math.max(0, want.applyAsLong(stake)))
                .sum();
        long available = Math.min(left, total);
        if (available > 0) {
            stakes.forEach((member, stake) -> give(member, Math.max(0, want.applyAsLong(stake)) * available / total));
        }
    }

    /** A part of a call's cost is of no use, so these are met whole, from whoever has had least. Ties fall anew in each window. */
    private void meetNeeds(Predicate<Stake> whose, long window) {
        stakes.entrySet().stream()
                .filter(member -> whose.test(member.getValue()))
                .sorted(Comparator.<Map.Entry<String, Stake>>comparingInt(
                                member -> member.getValue().used())
                        .thenComparingLong(member -> (member.getKey().hashCode() ^ window) * 0x9E3779B97F4A7C15L))
                .forEachOrdered(member -> give(
                        member.getKey(),
                        member.getValue().need() <= left ? member.getValue().need() : 0));
    }

    private void give(String member, long amount) {
        given.merge(member, amount, Long::sum);
        left -= amount;
    }
}
