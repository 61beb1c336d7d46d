package io.github.binancefutures.runtime.internal.budget;

/** Says what part of each limit is this process's to spend. The gate's lock guards it. */
interface Allotment {
    /**
     * This process's part of one limit.
     *
     * @param allowance what it may spend in this window outside the reserve, what it has spent included
     * @param others what other processes are known to have spent
     * @param perMille its part of the little that higher ranks may spend beyond that
     * @param leased whether the allowance can grow within the window
     */
    record Part(int allowance, int others, int perMille, boolean leased) {
        /** A call that costs more than a whole fixed part still gets a window to itself. */
        boolean covers(int own, int wanted, int headroom) {
            return (own == 0 && !leased) || (long) own + wanted <= allowance + (long) headroom * perMille / 1000;
        }
    }

    /** Returns the same share of every limit, whatever other processes do. */
    static Allotment fixed(int percent) {
        return new Allotment() {
            @Override
            public Part of(Reading limit) {
                return new Part((int) ((long) limit.capacity() * percent / 100), 0, percent * 10, false);
            }

            @Override
            public int bookable(Reading limit, int whole) {
                return (int) ((long) whole * percent / 100);
            }
        };
    }

    Part of(Reading limit);

    /** Returns what this process may book for periodic work, out of what all together may. */
    int bookable(Reading limit, int whole);

    /** A call of this cost found no room under a limit. */
    default void lacked(Reading limit, int cost) {}
}
