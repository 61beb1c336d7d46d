/** Binance USD-M and COIN-M futures clients. Requiring this module also gives the models, exceptions and keys. */
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module io.github.binancefutures {
    requires transitive io.github.binancefutures.model;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.github.binancefutures;
    exports io.github.binancefutures.book;
    exports io.github.binancefutures.history;
    exports io.github.binancefutures.risk;
    exports io.github.binancefutures.trading;
    exports io.github.binancefutures.internal to
            io.github.binancefutures.micrometer,
            io.github.binancefutures.simulation,
            io.github.binancefutures.spring;
}
