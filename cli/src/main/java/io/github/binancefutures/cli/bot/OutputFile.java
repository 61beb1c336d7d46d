package io.github.binancefutures.cli.bot;

import io.github.binancefutures.backtest.BacktestResult;
import io.github.binancefutures.cli.common.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file that a long run writes at its end. It is checked at the start, and left alone until then. */
record OutputFile(String option, Path file, Content content) {
    interface Content {
        void write(BacktestResult result, Path file) throws IOException;
    }

    /** Throws a {@link UsageException} if it cannot be written, or is one of some other files. */
    void check(List<Path> others) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (Files.isDirectory(file)
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new UsageException(
                    option + " cannot write " + file + ". Name a file in a folder that exists and can be written to.");
        }
        for (Path other : others) {
            boolean isSame = (Files.exists(file) && Files.exists(other))
                    ? Files.isSameFile(file, other)
                    : file.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
            if (isSame) {
                throw new UsageException(option + " would overwrite " + other + ". Name another file.");
            }
        }
    }

    void write(BacktestResult result) {
        try {
            content.write(result, file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage() + ".", e);
        }
    }
}
