package io.github.binancefutures.cli.bot;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.backtest.internal.bot.Bot;
import io.github.binancefutures.backtest.internal.bot.BotClasses;
import io.github.binancefutures.cli.common.Assignments;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.runtime.Market;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code futures run}. */
@Command(
        name = "run",
        description = "Run a bot live, or on paper, until Ctrl-C or until it throws.",
        footer = {
            "",
            "The bot is the same as for 'futures backtest'. Its orders and positions stay when it ends, unless its close() ends them.",
            "",
            "Examples:",
            "  futures run Bot.java --paper --env production",
            "  futures run Bot.java slow=200 --env demo"
        })
public final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final BotOptions options = new BotOptions();

    @Option(
            names = "--paper",
            description = "Take only prices from there, and trade on a simulated account. Needs no keys.")
    private boolean paper;

    @Option(
            names = "--market",
            paramLabel = "MARKET",
            description = "For a bot that takes a FuturesClient: usdm (the default) or coinm.")
    private @Nullable Market market;

    @Option(names = "--yes", description = "Let the bot trade on production.")
    private boolean yes;

    @Mixin
    private final ConnectionOptions connection = new ConnectionOptions();

    public RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> parameters = Assignments.parse(options.assignments);
        if (!paper && !yes && connection.isProduction()) {
            throw new UsageException(
                    "On production, the bot trades real money. Add --yes to let it, or --paper for a simulated account.");
        }
        BotOptions.showLog("io.github.binancefutures", "warn");
        try (BotClasses classes = options.openClasses()) {
            Class<?> type = options.load(classes);
            Bot bot = UsageException.checking(() -> Bot.of(type, parameters));
            Market chosen = UsageException.checking(
                    () -> bot.requireMarket(market == null ? bot.markets().get(0) : market));
            ClientBuilder<? extends FuturesClient> client =
                    connection.builder(console, chosen, paper ? Keys.NONE : Keys.SIGNING, Need.REST, Need.STREAMS);
            return paper ? runOnPaper(bot, chosen) : runLive(bot, chosen, client);
        }
    }

    private int runLive(Bot bot, Market chosen, ClientBuilder<? extends FuturesClient> client) {
        int status = LiveBot.run(console, bot, client, "on " + chosen.id());
        console.notice("futures: Any orders and positions that it left are still there. 'futures status " + chosen.id()
                + " " + connection.restOptions() + "' shows them, and 'futures flatten' ends them.");
        return status;
    }

    private int runOnPaper(Bot bot, Market chosen) {
        String restUrl = requireNonNull(connection.url(chosen, Need.REST));
        String streamUrl = requireNonNull(connection.url(chosen, Need.STREAMS));
        try (PaperAccount account = new PaperAccount(console, chosen, restUrl, streamUrl)) {
            int status = LiveBot.run(
                    console, bot, account.client(), "on paper, with " + chosen.id() + " prices from " + restUrl);
            account.report();
            return status;
        }
    }
}
