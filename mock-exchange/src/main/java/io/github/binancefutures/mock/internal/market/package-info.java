/**
 * What moves the mock's market by itself: a seeded random walk, or history. Each is a driver of the engine, and knows
 * no clock but the engine's. Not API.
 */
@NullMarked
package io.github.binancefutures.mock.internal.market;

import org.jspecify.annotations.NullMarked;
