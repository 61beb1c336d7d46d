package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file's name says about its rows or, where that is silent, the folders of a dump above it. */
final class FileName {
    /** A dump lies in {@code KIND/SYMBOL/INTERVAL}. */
    private static final int TELLING_FOLDERS = 3;

    private static final String WORD = "[\\p{L}\\p{N}]";
    private static final String START = "(?<!" + WORD + ")";
    private static final String END = "(?!" + WORD + ")";
    private static final String QUARTER = "\\d\\d(?:03|06|09|12)[23]\\d";
    private static final Pattern COIN_MARGINED =
            Pattern.compile(START + "(" + WORD + "+USD)(?:_(" + QUARTER + ")|_?PERP|\\.P)" + END);
    private static final Pattern FREQTRADE_COIN_MARGINED = Pattern.compile(START + "(" + WORD + "+)_USD_\\1" + END);
    private static final String STABLE_QUOTE = "(USDT|USDC|BUSD|USD1)(?:PERP)?(_" + QUARTER + ")?" + END;
    private static final Pattern JOINED = Pattern.compile(START + "(" + WORD + "+?)" + STABLE_QUOTE);
    private static final Pattern SEPARATED = Pattern.compile(START + "(" + WORD + "+)[-_]" + STABLE_QUOTE);
    private static final Pattern DUMP = Pattern.compile("^([A-Z0-9]{5,})-(?:\\d+[a-z]+|[a-z][A-Za-z]+)-\\d{4}-\\d\\d");
    private static final Pattern INTERVAL = Pattern.compile(START + "(\\d{1,2})(mo|Mo|min|[mhdwHDW])" + END);
    private static final Pattern TRADING_VIEW_MINUTES = Pattern.compile(", (\\d{1,4})" + END);
    private static final Pattern MARK = Pattern.compile("(?i)" + START + "mark(?:" + END + "|price)|listMarkPrice");
    private static final Pattern FUNDING = Pattern.compile("(?i)funding[-_]?rate");
    private static final Pattern UNPLAYABLE = Pattern.compile(
            "(?i)index[-_]?Price|premium[-_]?Index|-index\\.|bookTicker|bookDepth|liquidationSnapshot|-metrics-");

    private final List<String> names = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();

    FileName(HistoryFile file) {
        String entry = file.entry();
        Path path = file.path().toAbsolutePath().normalize();
        if (entry != null) {
            List<String> parts = List.of(entry.split("/", -1));
            names.add(parts.get(parts.size() - 1));
            folders.addAll(parts.subList(0, parts.size() - 1));
        }
        names.add(String.valueOf(path.getFileName()));
        for (int i = path.getNameCount() - 2; i >= 0 && folders.size() < TELLING_FOLDERS; i--) {
            folders.add(path.getName(i).toString());
        }
    }

    Optional<String> symbol() {
        return inNames(FileName::symbolIn)
                .or(() -> folders.stream()
                        .filter(folder -> symbolIn(folder).equals(Optional.of(folder)))
                        .findFirst());
    }

    Optional<Interval> interval() {
        return inNames(FileName::intervalIn);
    }

    boolean saysMarkPrice() {
        return inNames(name -> found(MARK, name)).isPresent()
                || folders.stream().anyMatch("markPriceKlines"::equalsIgnoreCase);
    }

    boolean saysFundingRate() {
        return inNames(name -> found(FUNDING, name)).isPresent();
    }

    /** Returns the words that name a kind of table that looks like one that is read, but is not. */
    Optional<String> unplayableKind() {
        return inNames(name -> found(UNPLAYABLE, name))
                .or(() -> folders.stream()
                        .filter(folder -> folder.matches("(indexPrice|premiumIndex)Klines"))
                        .findFirst());
    }

    private <T> Optional<T> inNames(Function<String, Optional<T>> reading) {
        return names.stream().flatMap(name -> reading.apply(name).stream()).findFirst();
    }

    private static Optional<String> symbolIn(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return find(COIN_MARGINED, upper, m -> m.group(1) + "_" + (m.group(2) == null ? "PERP" : m.group(2)))
                .or(() -> find(FREQTRADE_COIN_MARGINED, upper, m -> m.group(1) + "USD_PERP"))
                .or(() -> find(JOINED, upper, FileName::stableSymbol))
                .or(() -> find(SEPARATED, upper, FileName::stableSymbol))
                .or(() -> find(DUMP, name, m -> m.group(1)));
    }

    private static String stableSymbol(Matcher match) {
        return match.group(1) + match.group(2) + (match.group(3) == null ? "" : match.group(3));
    }

    private static Optional<Interval> intervalIn(String name) {
        return find(INTERVAL, name, m -> m.group(1) + unit(m.group(2)))
                .flatMap(Interval::named)
                .or(() -> find(TRADING_VIEW_MINUTES, name, m -> Long.parseLong(m.group(1)))
                        .flatMap(minutes -> Intervals.lasting(minutes * Intervals.MINUTE)));
    }

    private static String unit(String spelling) {
        return spelling.equalsIgnoreCase("mo") ? "M" : spelling.substring(0, 1).toLowerCase(Locale.ROOT);
    }

    private static Optional<String> found(Pattern pattern, String name) {
        return find(pattern, name, Matcher::group);
    }

    private static <T> Optional<T> find(Pattern pattern, String name, Function<Matcher, T> reading) {
        Matcher match = pattern.matcher(name);
        return match.find() ? Optional.of(reading.apply(match)) : Optional.empty();
    }
}
