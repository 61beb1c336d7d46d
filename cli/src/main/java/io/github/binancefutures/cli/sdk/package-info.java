/**
 * The command line's one door to the SDK's internal packages: operations and streams by wire name, recordings, and wire
 * JSON. No internal type is in a public signature here, and no other package of the command line may use one.
 */
@NullMarked
package io.github.binancefutures.cli.sdk;

import org.jspecify.annotations.NullMarked;
