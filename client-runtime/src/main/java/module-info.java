/** Sending, limits, errors, JSON reading and sockets. A package whose name has {@code internal} in it is not API. */
@SuppressWarnings("module") // The SDK's module is compiled after this one.
module io.github.binancefutures.runtime {
    requires transitive io.github.binancefutures.signing;
    requires com.fasterxml.jackson.annotation;
    requires com.fasterxml.jackson.core;
    requires org.slf4j;
    requires retrofit2;
    requires static org.jspecify;

    exports io.github.binancefutures.runtime;

    // Generated code calls these, and other teams generate it into modules of their own.
    exports io.github.binancefutures.runtime.internal.json;
    exports io.github.binancefutures.runtime.internal.model;
    exports io.github.binancefutures.runtime.internal.rest;
    exports io.github.binancefutures.runtime.internal.spec;
    exports io.github.binancefutures.runtime.internal.stream;

    // The SDK assembles a client from these.
    exports io.github.binancefutures.runtime.internal to
            io.github.binancefutures,
            io.github.binancefutures.simulation;
    exports io.github.binancefutures.runtime.internal.platform to
            io.github.binancefutures,
            io.github.binancefutures.simulation;
    exports io.github.binancefutures.runtime.internal.budget to
            io.github.binancefutures;
    exports io.github.binancefutures.runtime.internal.call to
            io.github.binancefutures;
    exports io.github.binancefutures.runtime.internal.recording to
            io.github.binancefutures;
    exports io.github.binancefutures.runtime.internal.websocketapi to
            io.github.binancefutures;

    // A user's Jackson mapper calls methods of the models' base classes that are not public.
    opens io.github.binancefutures.runtime.internal.model;
}
