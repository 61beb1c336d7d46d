package io.github.binancefutures.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.common.BundledDocument;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.cli.sdk.WireStream;
import io.github.binancefutures.runtime.Market;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of a market's streams. The exchange accepts any name and stays silent, so a typo has to be caught here. */
final class StreamNames {
    private StreamNames() {}

    /** Returns the stream of this name, or throws a {@link UsageException} with the nearest name. */
    static WireStream<?> find(Market market, String name) {
        Optional<WireStream<?>> stream = UsageException.checking(() -> MarketApi.of(market).stream(name));
        return stream.orElseThrow(() -> new UsageException(market.id() + " has no stream " + Texts.quote(name) + "."
                + Texts.suggest(name, namesLike(market, name)) + " 'futures stream " + market.id()
                + " --help' lists the streams, and --raw takes any name."));
    }

    static String help(Market market) {
        BundledDocument spec = BundledDocument.named(market.id() + "-streams");
        HelpText help = new HelpText().paragraph("Streams of " + market.id() + ":");
        for (JsonNode channel : channels(spec)) {
            StringBuilder meaning = new StringBuilder(channel.path("summary").asText());
            channel.path("parameters").forEachEntry((parameter, definition) -> {
                List<String> values = values(spec, definition).stream()
                        .map(value -> value.isEmpty() ? "nothing" : value)
                        .toList();
                meaning.append(values.isEmpty() ? "" : " [" + parameter + ": " + String.join(", ", values) + "]");
            });
            help.row(channel.path("x-stream").asText(), meaning.toString());
        }
        return help.toString();
    }

    /** Spells out every stream of the symbol that the given name starts with. */
    private static List<String> namesLike(Market market, String given) {
        String symbol = given.strip().toLowerCase(Locale.ROOT).replaceFirst("(?s)[@!/.:,\\s].*", "");
        BundledDocument spec = BundledDocument.named(market.id() + "-streams");
        List<String> all = new ArrayList<>();
        for (JsonNode channel : channels(spec)) {
            List<String> names = List.of(channel.path("x-stream").asText());
            String subject = channel.path("parameters").has("contractType") ? symbol.replaceFirst("_.*", "") : symbol;
            for (Map.Entry<String, JsonNode> parameter :
                    channel.path("parameters").properties()) {
                List<String> values = values(spec, parameter.getValue());
                names = fill(names, parameter.getKey(), values.isEmpty() ? List.of(subject) : values);
            }
            all.addAll(names);
        }
        all.removeIf(name -> name.startsWith("@") || name.startsWith("_"));
        return all;
    }

    private static List<String> fill(List<String> templates, String parameter, List<String> values) {
        return templates.stream()
                .flatMap(template -> values.stream().map(value -> template.replace("{" + parameter + "}", value)))
                .toList();
    }

    private static List<String> values(BundledDocument spec, JsonNode parameter) {
        return BundledDocument.texts(spec.resolve(parameter).path("enum"));
    }

    private static List<JsonNode> channels(BundledDocument spec) {
        return spec.root()
                .path("channels")
                .valueStream()
                .filter(channel -> channel.has("x-stream"))
                .toList();
    }
}
