package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.Recording;
import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.cli.sdk.TypedReader;
import io.github.binancefutures.cli.sdk.UnreadableException;
import io.github.binancefutures.runtime.Market;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the schema and the reader for each message of one market, and holds the message against both. Not thread-safe. */
final class MarketCheck {
    private static final int OK = 200;
    private static final Pattern JSON_START = Pattern.compile("\\s*([{\\[]|null\\s*$)");

    private final Market market;
    private final MarketApi api;
    private final Spec spec;

    MarketCheck(Market market, Spec spec) {
        this.spec = spec;
        this.market = market;
        this.api = MarketApi.of(market);
    }

    SpecDocument restDocument() {
        return spec.document(market.id() + "-rest");
    }

    /** Judges a recorded message of any kind. */
    Verdict line(Recording.Line line) {
        return switch (line.kind()) {
            case REST -> rest(line.method(), line.path(), line.status(), line.body());
            case STREAM -> stream(line.stream(), line.body());
            case USER -> user(line.body());
            case WS_API -> websocketApi(line.method().strip(), line.body());
            case GAP, UNREADABLE -> throw new IllegalArgumentException("Line " + line.number() + " holds no message");
        };
    }

    /** Judges the reply to an operation of the spec. */
    Verdict reply(String operationId, int status, String body) {
        if (status / 100 != 2) {
            return error(operationId, status, body);
        }
        SpecDocument rest = restDocument();
        return judge(
                operationId,
                body,
                message -> String.valueOf(message.get("code")).matches("-\\d+")
                        ? holdError(message, status)
                        : hold(message, api.operation(operationId).reader(), rest, rest.replySchema(operationId)));
    }

    private Verdict rest(String method, String url, int status, String body) {
        // Other tools record a whole URL, or the path with the prefix of a proxy.
        String path =
                ("/" + url.replaceFirst("\\?.*", "")).replaceAll("/+", "/").replaceFirst("/$", "");
        for (int start = 0; start >= 0; start = path.indexOf('/', start + 1)) {
            String operationId = api.operationIdAt(method, path.substring(start));
            if (operationId != null) {
                return reply(operationId, status, body);
            }
        }
        String name = method + " " + path;
        return status / 100 == 2
                ? unknown(name, "operation", body)
                : new Verdict(subject(name), List.of(notInSpec(Finding.ROOT, "operation")));
    }

    /** A firewall or gateway answers with a page or with nothing. The catalogue rules on those by their status. */
    private Verdict error(String name, int status, String body) {
        if (JSON_START.matcher(body).lookingAt()) {
            return judge(name, body, message -> holdError(message, status));
        }
        return new Verdict(
                subject(name),
                spec.hasHttpFailure(status) ? List.of() : List.of(notInSpec(Finding.ROOT, "HTTP status, " + status)));
    }

    private Verdict stream(String name, String body) {
        Optional<MarketApi.Channel> kind = api.channelOf(name);
        if (kind.isEmpty()) {
            // Without the symbol, a new stream is one finding for all symbols.
            return unknown(name.replaceFirst("^[^!@]+@", "{symbol}@"), "stream", body);
        }
        TypedReader reader;
        try {
            reader = api.stream(name).orElseThrow().reader();
        } catch (IllegalArgumentException impossibleName) {
            return Verdict.failed(
                    subject(kind.get().template()), "the client refuses this name. " + impossibleName.getMessage());
        }
        return judge(kind.get().template(), body, received -> {
            Message event = withoutWrapper(received);
            JsonNode messages = streamDocument().at("/channels/" + kind.get().id() + "/messages");
            JsonNode schema =
                    streamDocument().resolve(messages.iterator().next()).path("payload");
            return hold(event, reader, streamDocument(), schema);
        });
    }

    private Verdict user(String body) {
        return judge("user stream", body, received -> {
            Message event = withoutWrapper(received);
            SpecDocument document = streamDocument();
            TypedReader reader = api.accountStream().reader();
            String key = document.at("/channels/userData/x-discriminator").asText();
            for (JsonNode message : document.at("/channels/userData/messages")) {
                JsonNode schema = document.resolve(document.resolve(message).path("payload"));
                if (schema.path("properties").path(key).path("const").asText().equals(event.get(key))) {
                    return hold(event, reader, document, schema);
                }
            }
            List<Finding> failures = RoundTrip.of(reader, event.text(), event.tree(), Finding.ROOT, document);
            return failures.isEmpty()
                    ? List.of(notInSpec("$." + key, "event, " + Texts.quote(String.valueOf(event.get(key)))))
                    : failures;
        });
    }

    private Verdict websocketApi(String method, String body) {
        if (method.isEmpty()) {
            return Verdict.failed("", "the line has no \"method\"");
        }
        SpecDocument document = spec.document("websocket-api");
        for (JsonNode operation : document.at("/operations")) {
            if (operation.path("x-method").asText().equals(method)
                    && operation.path("x-market").asText(market.id()).equals(market.id())) {
                return judge(method, body, message -> holdEnvelope(message, operation, document));
            }
        }
        return unknown(method, "method", body);
    }

    private List<Finding> holdEnvelope(Message message, JsonNode operation, SpecDocument document) {
        boolean refused = message.get("error") != null;
        String key = refused ? "error" : "result";
        TypedReader reader;
        if (refused) {
            reader = api.errorReader();
        } else if (operation.has("x-operation-id")) {
            reader = api.operation(operation.get("x-operation-id").asText()).reader();
        } else {
            reader = api.sessionStatusReader();
        }
        JsonNode messages = document.resolve(operation.path("channel")).path("messages");
        JsonNode schema =
                document.resolve(messages.path(refused ? "failure" : "reply")).path("payload");
        Message part = message.part(key);
        return combine(
                RoundTrip.of(reader, part.text(), part.tree(), "$." + key, document),
                drift(
                        message,
                        schema,
                        document,
                        message.get("status") instanceof Number status ? status.intValue() : OK));
    }

    private List<Finding> holdError(Message message, int status) {
        SpecDocument rest = restDocument();
        JsonNode schema = rest.at("/components/responses/Error/content/application~1json/schema");
        return combine(
                RoundTrip.of(api.errorReader(), message.text(), message.tree(), Finding.ROOT, rest),
                drift(message, schema, rest, status));
    }

    private List<Finding> hold(Message message, TypedReader reader, SpecDocument document, JsonNode schema) {
        return combine(
                RoundTrip.of(reader, message.text(), message.tree(), Finding.ROOT, document),
                drift(message, schema, document, OK));
    }

    /** One bad item makes a whole list unreadable, and the drift below a failure tells which item it is. */
    private static List<Finding> combine(List<Finding> failures, List<Finding> drifts) {
        Set<String> failedPaths = failures.stream().map(Finding::path).collect(Collectors.toSet());
        Map<String, String> explanations = new HashMap<>();
        List<Finding> others = new ArrayList<>();
        for (Finding drift : drifts) {
            if (!failedPaths.contains(drift.path())
                    || explanations.putIfAbsent(drift.path(), drift.problem()) != null) {
                others.add(drift);
            }
        }
        Stream<Finding> explained = failures.stream()
                .map(failure -> explanations.containsKey(failure.path())
                        ? Finding.failed(
                                failure.path(), "the client cannot read it: " + explanations.get(failure.path()))
                        : failure);
        return Stream.concat(explained, others.stream()).toList();
    }

    /** A raw call or stream reads what the spec lacks, so that is only drift. */
    private Verdict unknown(String name, String noun, String body) {
        return judge(
                name,
                body,
                message -> List.of(
                        message.tree() == null
                                ? Finding.failed(Finding.ROOT, "the message is only null")
                                : notInSpec(Finding.ROOT, noun)));
    }

    private Verdict judge(String name, String body, Function<Message, List<Finding>> check) {
        try {
            Message message = Message.read(body);
            return new Verdict(
                    subject(name),
                    Stream.concat(message.repeats().stream(), check.apply(message).stream())
                            .toList());
        } catch (UnreadableException e) {
            return Verdict.failed(subject(name), "the client cannot read it. " + e.getMessage());
        }
    }

    private static Message withoutWrapper(Message message) {
        return message.has("stream") && message.has("data") ? message.part("data") : message;
    }

    private static Finding notInSpec(String path, String what) {
        return Finding.drifted(path, "the spec has no such " + what);
    }

    private String subject(String name) {
        return market.id() + " " + name;
    }

    private SpecDocument streamDocument() {
        return spec.document(market.id() + "-streams");
    }

    private List<Finding> drift(Message message, JsonNode schema, SpecDocument document, int status) {
        return Drift.of(message.tree(), schema, new Drift.Setting(spec, document, market.id(), status));
    }
}
