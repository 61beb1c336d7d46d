package io.github.binancefutures.runtime.internal.platform;

/** A task for {@link Platform#listeners} that may wait for part of a millisecond, because another like it will follow at once. */
public interface Unhurried extends Runnable {}
