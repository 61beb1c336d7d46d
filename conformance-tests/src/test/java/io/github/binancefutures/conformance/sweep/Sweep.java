package io.github.binancefutures.conformance.sweep;

/** Runs as many seeds as asked. See docs/simulation.md. */
public final class Sweep {
    private static final int MOST_FAILURES = 20;

    private Sweep() {}

    /** Takes how many seeds to run, and the first one. A single seed that fails is shown in full. */
    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 1;
        int passed = 0;
        int failed = 0;
        for (long seed = first; seed < first + count && failed < MOST_FAILURES; seed++) {
            try {
                SeedRun.run(seed);
                passed++;
            } catch (AssertionError e) {
                failed++;
                if (count == 1) {
                    e.printStackTrace(System.out);
                } else {
                    System.out.println(e.getMessage()
                            .substring(0, e.getMessage().indexOf("\nPlan["))
                            .replaceAll("\\s+", " "));
                }
            }
        }
        System.out.println(passed + " passed, " + failed + " failed");
        System.exit(failed == 0 ? 0 : 1);
    }
}
