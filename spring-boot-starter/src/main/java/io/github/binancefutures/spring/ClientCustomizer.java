package io.github.binancefutures.spring;

import io.github.binancefutures.ClientBuilder;

/** A bean that sets on each client's builder what no property does, such as a proxy or an OkHttp client. It runs after the properties. */
@FunctionalInterface
public interface ClientCustomizer {
    /**
     * Changes a builder. Give a {@code ClientListener} as a bean instead, since one that is set here displaces the metrics.
     *
     * @param account the account's name, or {@code default}
     */
    void customize(String account, ClientBuilder<?> builder);
}
