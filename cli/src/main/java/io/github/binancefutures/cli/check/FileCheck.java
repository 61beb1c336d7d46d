package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.sdk.Recording;
import io.github.binancefutures.runtime.Market;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Checks recordings, line by line. */
final class FileCheck {
    private final Spec spec;
    private final BiConsumer<String, Verdict> verdicts;
    private final Consumer<String> notices;
    private final Map<Market, MarketCheck> markets = new EnumMap<>(Market.class);

    FileCheck(Spec spec, BiConsumer<String, Verdict> verdicts, Consumer<String> notices) {
        this.spec = spec;
        this.verdicts = verdicts;
        this.notices = notices;
    }

    void check(Path file) throws InterruptedException {
        long messages = 0;
        long gaps = 0;
        try (Recording reader = new Recording(file)) {
            for (Recording.Line line = reader.next(); ; line = reader.next()) {
                // An interrupt also ends the reading, which is not the file's fault.
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                if (line == null) {
                    break;
                }
                if (line.kind() == Recording.Kind.GAP) {
                    gaps++;
                } else {
                    messages++;
                    verdicts.accept(file + ":" + line.number(), judge(line));
                }
            }
        } catch (IOException e) {
            verdicts.accept(file.toString(), Verdict.failed("", String.valueOf(e.getMessage())));
            return;
        }
        if (gaps > 0) {
            notices.accept(file + " marks " + gaps + (gaps == 1 ? " gap" : " gaps") + ", where messages were missed.");
        }
        if (messages == 0) {
            notices.accept(file + " holds no message.");
        }
    }

    private Verdict judge(Recording.Line line) {
        return line.kind() == Recording.Kind.UNREADABLE
                ? Verdict.failed("", line.body())
                : markets.computeIfAbsent(line.market(), market -> new MarketCheck(market, spec))
                        .line(line);
    }
}
