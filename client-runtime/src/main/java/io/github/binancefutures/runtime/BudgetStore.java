package io.github.binancefutures.runtime;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/**
 * A notice board on which the processes that share a rate budget each keep one row. {@code ValkeyBudgetStore}, in the module {@code
 * valkey-budget}, keeps it on Valkey or Redis.
 *
 * <p>The clients do all the counting. They call the store five times a second, in the background, and no call to the exchange waits for
 * it. A row holds counts and times, and neither keys nor orders. An implementation must be safe for concurrent use.
 */
public interface BudgetStore {
    /**
     * In one atomic step: replaces one member's row, removes some others, and reads the whole board. It may block, and should give up
     * after a second or two. A board that nobody has written to for 32 days may be forgotten.
     *
     * @param board names the venue
     * @param expired the members whose rows are to be removed
     * @return every row by its member, this one included
     * @throws IOException if the store cannot be reached or refuses. The message is logged, so it must hold no password
     */
    Map<String, String> exchange(String board, String member, String row, Set<String> expired) throws IOException;
}
