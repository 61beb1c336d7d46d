package io.github.binancefutures.cli;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.Recording;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that keeps a command's traffic: a picocli mixin. */
final class RecordOption {
    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Add the traffic to this JSON Lines file, gzipped if its name ends in .gz.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    /** Builds the client, which records if it was asked to. A file that cannot be written is wrong usage. */
    FuturesClient build(ClientBuilder<?> builder) {
        try {
            return ConnectionOptions.build(file == null ? builder : builder.record(file));
        } catch (UncheckedIOException unwritable) {
            throw new UsageException(String.valueOf(unwritable.getMessage()));
        }
    }

    /** Fails the command if the recording broke off, as on a full disk. The writer has logged why. */
    void requireWhole(FuturesClient client) {
        if (file != null && !Recording.isWhole(client)) {
            throw new IllegalStateException("The recording " + file + " is incomplete.");
        }
    }
}
