package io.github.binancefutures.spring.internal;

import io.github.binancefutures.ClientBuilder;

/** A bean that sends every client somewhere else, whatever addresses and keys the properties give. */
public interface Redirection {
    void apply(Account account, ClientBuilder<?> builder);
}
