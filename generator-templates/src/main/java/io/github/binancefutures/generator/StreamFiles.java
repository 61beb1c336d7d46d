package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The files that come from the stream documents: typed streams and a registry for each market, and what both share. */
final class StreamFiles {
    record MarketStreams(
            String prefix,
            String label,
            String constant,
            List<Server> servers,
            Limits limits,
            String userRoute,
            String defaultRoute,
            List<StreamChannel> channels,
            List<StreamChannel> byPrecedence) {}

    /** The typed streams of a market, or with no {@code prefix} and {@code label} those that the markets share. */
    record TypedStreams(String name, String prefix, String label, List<TypedStream> streams) {}

    /** One method of a stream. It is {@code inherited} if the shared class has it too. */
    record TypedStream(StreamChannel channel, StreamChannel.Method method, boolean inherited) {
        List<String> declaration() {
            return List.of(channel.type(), channel.id(), method.types());
        }
    }

    record Server(String environment, String url) {}

    record Limits(int streams, int messages, String lifetime, String listenKeyLifetime) {}

    record Choice(String name, String description, List<Option> options) {}

    record Option(String name, String description, String value) {}

    record Union(String discriminator, List<Variant> variants, String otherwise) {}

    record Variant(String tag, String type) {}

    private static final String SHARED_CLASS = "FuturesStreams";

    private StreamFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        List<GeneratedFile> files = new ArrayList<>();
        List<JsonNode> found = new ArrayList<>();
        Map<String, MarketStreams> markets = new LinkedHashMap<>();
        Map<String, Choice> choices = new TreeMap<>();
        JavaTypes types = new JavaTypes(documents);
        for (String market : Documents.MARKETS) {
            documents.find(market + "-streams").ifPresent(document -> {
                MarketStreams streams = market(market, document, types);
                markets.put(market, streams);
                files.add(new GeneratedFile(
                        "stream-registry", market + ".internal", streams.prefix() + "StreamRegistry", streams));
                document.get("channels").findParents("x-choice").stream()
                        .map(StreamFiles::choice)
                        .forEach(choice -> choices.put(choice.name(), choice));
                found.add(document);
            });
        }
        choices.forEach((name, choice) -> files.add(new GeneratedFile("stream-choice", "model", name, choice)));
        if (!found.isEmpty()) {
            files.addAll(typedStreams(markets));
            Union union = union(found);
            files.add(new GeneratedFile("user-event", "model", "UserEvent", union));
            files.add(new GeneratedFile("user-event-codec", "model.internal", "UserEventCodec", union));
        }
        return files;
    }

    private static List<GeneratedFile> typedStreams(Map<String, MarketStreams> markets) {
        List<TypedStream> shared = methods(markets.values().iterator().next()).stream()
                .filter(stream -> markets.values().stream().allMatch(market -> declares(methods(market), stream)))
                .toList();
        List<GeneratedFile> files = new ArrayList<>();
        files.add(new GeneratedFile(
                "streams", ServiceFiles.SHARED_PACKAGE, SHARED_CLASS, new TypedStreams(SHARED_CLASS, "", "", shared)));
        markets.forEach((id, market) -> {
            String name = market.prefix() + "Streams";
            List<TypedStream> streams = methods(market).stream()
                    .map(stream -> new TypedStream(stream.channel(), stream.method(), declares(shared, stream)))
                    .toList();
            files.add(new GeneratedFile(
                    "streams", id, name, new TypedStreams(name, market.prefix(), market.label(), streams)));
        });
        return files;
    }

    private static List<TypedStream> methods(MarketStreams market) {
        return market.channels().stream()
                .flatMap(channel -> channel.methods().stream().map(method -> new TypedStream(channel, method, false)))
                .toList();
    }

    private static boolean declares(List<TypedStream> streams, TypedStream wanted) {
        return streams.stream().anyMatch(stream -> stream.declaration().equals(wanted.declaration()));
    }

    /** Returns the servers of a document that belong to a market. One that names no market belongs to the document's. */
    static List<Server> servers(JsonNode document, String market) {
        return Documents.required(document, "servers")
                .valueStream()
                .filter(server -> server.path("x-market").asText(market).equals(market))
                .map(server -> new Server(
                        Documents.required(server, "x-environment").asText(),
                        Documents.required(server, "protocol").asText() + "://"
                                + Documents.required(server, "host").asText()
                                + server.path("pathname").asText()))
                .toList();
    }

    static String duration(JsonNode parent, String key) {
        return JavaNames.duration(Documents.required(parent, key).asText());
    }

    private static MarketStreams market(String market, JsonNode document, JavaTypes types) {
        List<StreamChannel> channels = Documents.required(document, "channels")
                .propertyStream()
                .filter(channel -> channel.getValue().has("x-stream"))
                .map(channel -> SpecException.in(
                        market + "-streams, channel " + channel.getKey(),
                        () -> StreamChannel.of(channel.getKey(), channel.getValue(), document, types)))
                .toList();
        JsonNode connection = Documents.required(document, "x-connection");
        return new MarketStreams(
                JavaNames.capitalize(market),
                Documents.marketTitle(market),
                market.toUpperCase(Locale.ROOT),
                servers(document, market),
                new Limits(
                        Documents.required(connection, "maxStreams").asInt(),
                        Documents.required(connection, "maxMessagesPerSecond").asInt(),
                        duration(connection, "lifetime"),
                        duration(connection, "listenKeyLifetime")),
                document.requiredAt("/channels/userData/x-route").asText(),
                Documents.required(document, "x-default-route").asText(),
                channels,
                channels.stream()
                        .sorted(Comparator.comparing(channel -> !channel.hasPattern()))
                        .toList());
    }

    private static Choice choice(JsonNode parameter) {
        List<Option> options = new ArrayList<>();
        for (JsonNode value : Documents.required(parameter, "enum")) {
            options.add(new Option(
                    Documents.required(parameter, "x-enum-names")
                            .required(value.asText())
                            .asText(),
                    Javadoc.escape(Documents.required(parameter, "x-enum-descriptions")
                            .required(options.size())
                            .asText()),
                    JavaNames.literal(value.asText())));
        }
        return new Choice(
                parameter.get("x-choice").asText(),
                Javadoc.escape(Documents.required(parameter, "description").asText()),
                options);
    }

    /** One union serves both markets, so an event that spreads to the other market is typed there at once. */
    private static Union union(List<JsonNode> documents) {
        JsonNode first = documents.get(0).requiredAt("/channels/userData");
        String discriminator = Documents.required(first, "x-discriminator").asText();
        Map<String, Variant> variants = new TreeMap<>();
        for (JsonNode document : documents) {
            for (JsonNode message : document.requiredAt("/channels/userData/messages")) {
                JsonNode payload = Documents.required(message, "payload");
                JsonNode schema = Documents.resolve(document, payload);
                JsonNode tag = schema.path("properties").path(discriminator).path("const");
                if (!tag.isTextual() || !schema.path("x-implements").asText().equals("UserEvent")) {
                    throw new SpecException(schemaName(payload) + " is an account event, so it needs a const on '"
                            + discriminator + "' and 'x-implements: UserEvent'.");
                }
                variants.put(tag.asText(), new Variant(JavaNames.literal(tag.asText()), schemaName(payload)));
            }
        }
        return new Union(
                discriminator, List.copyOf(variants.values()), schemaName(Documents.required(first, "x-otherwise")));
    }

    private static String schemaName(JsonNode reference) {
        return Documents.schemaName(reference)
                .orElseThrow(() -> new SpecException("An account event must be a $ref to a schema file."));
    }
}
