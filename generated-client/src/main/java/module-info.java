/** Models, parameters and typed services, generated from the spec. */
@SuppressWarnings("module") // The SDK's module is compiled after this one.
module io.github.binancefutures.model {
    requires transitive io.github.binancefutures.runtime;
    requires com.fasterxml.jackson.annotation;
    requires com.fasterxml.jackson.core;
    requires jakarta.validation;
    requires retrofit2;
    requires static org.jspecify;

    exports io.github.binancefutures.coinm;
    exports io.github.binancefutures.coinm.retrofit;
    exports io.github.binancefutures.model;
    exports io.github.binancefutures.model.retrofit;
    exports io.github.binancefutures.model.service;
    exports io.github.binancefutures.usdm;
    exports io.github.binancefutures.usdm.retrofit;
    exports io.github.binancefutures.coinm.internal to
            io.github.binancefutures;
    exports io.github.binancefutures.model.internal to
            io.github.binancefutures;
    exports io.github.binancefutures.usdm.internal to
            io.github.binancefutures;

    // For a user's Jackson mapper or Bean Validation provider.
    opens io.github.binancefutures.model;
}
