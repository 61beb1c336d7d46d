package io.github.binancefutures.mock.internal.admin;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.market.RandomMarket;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import io.github.binancefutures.mock.internal.pipeline.ApiKey;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.verdict.Check;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The admin calls by name, as HTTP and scenario files make them. Bad input throws {@link IllegalArgumentException}. */
public final class AdminApi {
    /** The calls that move the clock, or need it to be still. */
    private static final Set<String> NOT_DELAYED =
            Set.of("reset", "setClock", "advanceClock", "skipClock", "skipToFunding", "report");

    private final ExchangeCore core;
    private final Map<String, Consumer<AdminArguments>> changes = new LinkedHashMap<>();
    private final Map<String, Function<AdminArguments, JsonNode>> answers = new LinkedHashMap<>();
    private final Scenario startScenario;

    public AdminApi(ExchangeCore core) {
        this.core = core;
        Path scenario = core.settings().scenario();
        startScenario = scenario == null ? Scenario.NONE : Scenario.read(scenario);
        addClockCalls();
        addAccountCalls();
        addMarketCalls(core.venue().control());
        addMovingMarketCalls(core.venue().control());
        addTroubleCalls();
        addReads();
    }

    /** Returns the names of all calls. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(changes.keySet());
        names.addAll(answers.keySet());
        return names;
    }

    /** Makes a call. One that has nothing to tell answers with an empty object. */
    public JsonNode call(String name, JsonNode arguments) {
        String call = checked(name, arguments);
        Consumer<AdminArguments> change = changes.get(call);
        if (change == null) {
            return requireNonNull(answers.get(call)).apply(new AdminArguments(arguments));
        }
        change.accept(new AdminArguments(arguments));
        return MockJson.object();
    }

    private String checked(String name, JsonNode arguments) {
        String call = names().stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no admin call '" + name + "'. Use one of " + String.join(", ", names()) + "."));
        AdminRoutes.checkNames(call, arguments);
        return call;
    }

    private void checkDelayed(String name, JsonNode arguments) {
        if (NOT_DELAYED.contains(checked(name, arguments))) {
            throw new IllegalArgumentException("This call cannot wait for the clock. Leave 'afterMillis' out.");
        }
    }

    /** Goes back to the state just after the start. */
    public void reset() {
        reset(new AdminArguments(MockJson.object()));
        runStartScenario();
    }

    public void runStartScenario() {
        run(startScenario);
        core.announceReady();
    }

    /** Makes a scenario's calls in order, and stops at the first that fails. */
    public void run(Scenario scenario) {
        scenario.run(
                (name, arguments) -> {
                    if (name.strip().equalsIgnoreCase("reset")) {
                        // Not followed by the start scenario, which may be the very one that is running.
                        AdminRoutes.checkNames("reset", arguments);
                        reset(new AdminArguments(arguments));
                    } else {
                        call(name, arguments);
                    }
                },
                this::checkDelayed,
                core.timeline(),
                core.journal());
    }

    private void reset(AdminArguments given) {
        Instant startTime = given.has("startTime")
                ? given.time("startTime")
                : core.settings().frozenAt();
        boolean frozen = given.flag("frozen", startTime != null);
        core.reset(startTime, frozen);
        if (given.has("startTime") && !frozen) {
            // A clock that runs from another time is for a bot that cannot share it.
            core.authenticator().acceptWallClock(true);
        }
    }

    private void addClockCalls() {
        changes.put("reset", given -> {
            reset(given);
            runStartScenario();
        });
        answers.put("advanceClock", given -> {
            core.advance(Duration.ofMillis(given.integer("millis")));
            return AdminViews.clock(core);
        });
        answers.put("skipClock", given -> {
            core.skip(Duration.ofMillis(given.integer("millis")));
            return AdminViews.clock(core);
        });
        answers.put("skipToFunding", given -> {
            core.skipToFunding();
            return AdminViews.clock(core);
        });
        answers.put("setClock", given -> {
            boolean frozen = given.flag("frozen", core.timeline().isFrozen());
            if (given.has("speed")) {
                core.timeline().setSpeed(given.decimal("speed").doubleValue());
            }
            if (given.has("acceptWallClock")) {
                core.authenticator().acceptWallClock(given.flag("acceptWallClock", true));
            }
            if (given.has("time")) {
                core.advanceTo(given.time("time"), frozen);
            }
            core.timeline().setFrozen(frozen);
            return AdminViews.clock(core);
        });
    }

    private void addAccountCalls() {
        VenueControl market = core.venue().control();
        answers.put("addAccount", given -> {
            String account = given.text("account");
            core.addAccount(account);
            return MockJson.object().put("apiKey", core.apiKey(account)).put("apiSecret", core.apiSecret(account));
        });
        changes.put("addKey", given -> {
            if (given.has("apiSecret") == given.has("publicKey")) {
                throw new IllegalArgumentException("Give either apiSecret or publicKey.");
            }
            core.authenticator()
                    .add(
                            given.text("apiKey"),
                            given.has("publicKey")
                                    ? ApiKey.ofPem(account(given), given.text("publicKey"))
                                    : ApiKey.hmac(account(given), given.text("apiSecret")));
        });
        changes.put(
                "fund",
                given -> market.deposit(
                        account(given), given.market(), given.upperCase("asset"), given.decimal("amount")));
        changes.put(
                "setCommission",
                given -> market.setCommission(account(given), given.decimal("makerRate"), given.decimal("takerRate")));
    }

    private void addMarketCalls(VenueControl market) {
        answers.put(
                "listSymbols", given -> AdminViews.texts("symbols", market.listSymbols(given.market(), given.all())));
        changes.put("setBook", given -> market.setBook(symbol(given), given.levels("bids"), given.levels("asks")));
        changes.put(
                "updateBook", given -> market.updateBook(symbol(given), given.levels("bids"), given.levels("asks")));
        changes.put("setMarkPrice", given -> market.setMarkPrice(symbol(given), given.decimal("price")));
        changes.put("setIndexPrice", given -> market.setIndexPrice(symbol(given), given.decimal("price")));
        changes.put("setFundingRate", given -> market.setFundingRate(symbol(given), given.decimal("rate")));
        changes.put(
                "trade",
                given -> market.trade(
                        symbol(given),
                        given.decimal("price"),
                        given.decimal("quantity"),
                        given.flag("buyerIsMaker", false)));
        changes.put(
                "loadKlines",
                given -> market.loadKlines(
                        symbol(given),
                        given.has("series") ? given.choice("series", CandleKind.values()) : CandleKind.TRADE,
                        given.text("interval"),
                        given.candles("rows")));
        changes.put(
                "loadHistory",
                given -> core.loadHistory(
                        given.market(),
                        given.text("operation"),
                        given.account(),
                        given.texts("parameters"),
                        given.list("rows")));
    }

    private void addMovingMarketCalls(VenueControl market) {
        changes.put("setLiquidation", given -> market.setLiquidation(given.flag("enabled", true)));
        answers.put(
                "loadBrackets",
                given -> AdminViews.texts(
                        "symbols",
                        market.loadBrackets(given.has("rows") ? given.all().get("rows") : given.all())));
        changes.put(
                "setFundingInterval", given -> market.setFundingInterval(symbol(given), given.smallInteger("hours")));
        changes.put("fundNow", given -> market.fundNow(symbol(given)));
        changes.put("startRandomMarket", given -> {
            market.play(
                            new RandomMarket(
                                    Duration.ofSeconds(1), given.has("symbols") ? given.words("symbols") : List.of()),
                            core.settings().market().rules)
                    .forEach(core.settings().notices());
            core.authenticator().acceptWallClock(true);
        });
        changes.put("setVolatility", given -> market.setVolatility(symbol(given), given.decimal("perYear")));
        changes.put("setTrend", given -> market.setTrend(symbol(given), given.decimal("perDay")));
        changes.put("shock", given -> market.shock(symbol(given), given.decimal("change"), given.millis("millis", 0)));
        changes.put(
                "flashCrash",
                given -> market.flashCrash(
                        symbol(given),
                        given.decimal("depth"),
                        given.millis("fallMillis", 30_000),
                        given.millis("recoveryMillis", 300_000)));
    }

    private void addTroubleCalls() {
        changes.put("addFault", given -> core.faults().add(fault(given)));
        changes.put(
                "allowFindings",
                given -> core.verdict()
                        .allow(given.words("ids").stream().map(Check::named).toList()));
        changes.put("clearFaults", given -> core.faults().clear());
        changes.put(
                "setRateLimits",
                given -> core.limits()
                        .set(
                                given.integer("weightPerMinute"),
                                given.integer("ordersPerMinute"),
                                given.integer("ordersPer10Seconds")));
        changes.put("liftRateLimits", given -> core.limits().lift());
        changes.put("useWeight", given -> core.limits().useWeight(given.integer("weight")));
    }

    private void addReads() {
        answers.put("clock", given -> AdminViews.clock(core));
        answers.put(
                "symbols",
                given -> AdminViews.texts("symbols", core.venue().control().symbols(given.market())));
        answers.put("requests", given -> AdminViews.requests(core.journal(), given.textOrNull("operation")));
        answers.put(
                "violations",
                given -> AdminViews.texts("violations", core.journal().violations()));
        answers.put("report", given -> core.report(checks(given, "allow")).toJson());
        answers.put("faultCounts", given -> AdminViews.counts(core.faults().strikes()));
        answers.put("ledger", given -> AdminViews.ledger(core.ledger(given.account())));
        answers.put("openapi", given -> AdminRoutes.document());
    }

    private String account(AdminArguments given) {
        return core.requireAccount(given.account());
    }

    private static List<Check> checks(AdminArguments given, String name) {
        return given.has(name) ? given.words(name).stream().map(Check::named).toList() : List.of();
    }

    private static String symbol(AdminArguments given) {
        return given.upperCase("symbol");
    }

    private static Fault fault(AdminArguments given) {
        FaultKind kind = given.choice("fault", FaultKind.values());
        Map<String, Boolean> applies = new LinkedHashMap<>();
        applies.put("millis", kind.usualDuration().isPresent());
        applies.put("executed", kind.hidesOutcome() || kind.mayMislead());
        applies.put("status", kind == FaultKind.REFUSE);
        applies.put("error", kind == FaultKind.REFUSE);
        List.of("on", "market", "times", "rate").forEach(name -> applies.put(name, kind != FaultKind.CLOCK_SKEW));
        applies.forEach((name, taken) -> {
            if (given.has(name) && !taken) {
                throw new IllegalArgumentException(
                        "The fault " + kind.id() + " takes no '" + name + "'. Leave it out.");
            }
        });
        long usualTimes = given.has("rate") ? Fault.ENDLESS : 1;
        return new Fault(
                kind,
                given.textOrNull("on"),
                given.has("market") ? given.market() : null,
                given.has("times") ? given.integer("times") : usualTimes,
                given.has("rate") ? given.decimal("rate").doubleValue() : 1,
                given.has("millis")
                        ? Duration.ofMillis(given.integer("millis"))
                        : kind.usualDuration().orElse(Duration.ZERO),
                given.flag("executed", !kind.mayMislead()),
                kind == FaultKind.REFUSE ? given.text("error") : "",
                given.has("status") ? given.smallInteger("status") : 0);
    }
}
