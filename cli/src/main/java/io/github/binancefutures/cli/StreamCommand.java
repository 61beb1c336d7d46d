package io.github.binancefutures.cli;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.WireStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stream",
        description = "Print market streams or the account's events, one event a line.",
        footer = {
            "",
            "Examples:",
            "  futures stream usdm btcusdt@bookTicker ethusdt@kline_1m --env demo",
            "  futures stream coinm '!markPrice@arr' --count 1 --env demo",
            "  futures stream usdm --user --record events.jsonl --env demo",
            "  futures stream usdm --help     lists the market's streams"
        })
@SuppressWarnings("NullAway.Init")
final class StreamCommand extends MarketCommand implements Callable<Integer>, SpecHelp {
    private final Console console;
    private final Watch watch;
    private long printed;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "Streams by wire name, such as btcusdt@aggTrade.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--user", description = "Follow the account's orders, balances and positions.")
    private boolean user;

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many events in all.")
    private @Nullable Long count;

    @Option(names = "--raw", description = "Take names that the spec lacks, and print events as they arrive.")
    private boolean raw;

    @Mixin
    private RecordOption recording;

    @Mixin
    private ConnectionOptions connection;

    StreamCommand(Console console) {
        this.console = console;
        this.watch = new Watch(console);
    }

    @Override
    public Optional<String> helpFromSpec() {
        return Optional.ofNullable(market).map(StreamNames::help);
    }

    @Override
    public Integer call() throws ExecutionException {
        if (names.isEmpty() && !user) {
            throw new UsageException(
                    "Name a stream, or give --user. 'futures stream " + market.id() + " --help' lists the streams.");
        }
        if (count != null && count < 1) {
            throw new UsageException("--count must be 1 or more, but is " + count + ".");
        }
        Collection<WireStream<?>> streams = distinctStreams();
        ClientBuilder<?> builder = user
                ? connection.builder(console, market, Keys.API_KEY, Need.REST, Need.STREAMS)
                : connection.builder(console, market, Keys.NONE, Need.STREAMS);
        try (FuturesClient client = recording.build(builder)) {
            streams.forEach(stream -> follow(client, stream));
            if (user) {
                follow(client, MarketApi.of(market).accountStream());
            }
            watch.await();
            recording.requireWhole(client);
            return ExitStatus.DONE;
        }
    }

    private Collection<WireStream<?>> distinctStreams() {
        Map<String, WireStream<?>> streams = new LinkedHashMap<>();
        for (String name : names) {
            WireStream<?> stream = raw
                    ? UsageException.checking(() -> MarketApi.of(market).rawStream(name))
                    : StreamNames.find(market, name);
            streams.putIfAbsent(stream.name(), stream);
        }
        return streams.values();
    }

    private <T> void follow(FuturesClient client, WireStream<T> stream) {
        watch.follow(stream.on(client), event -> print(stream.toJson(event)), () -> {});
    }

    private void print(String line) {
        console.result(line);
        printed++;
        if (count != null && printed == count) {
            watch.finish();
        }
    }
}
