package io.github.binancefutures.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.coinm.internal.CoinmStreamRegistry;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.stream.StreamKind;
import io.github.binancefutures.runtime.internal.stream.StreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import io.github.binancefutures.usdm.internal.UsdmStreamRegistry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The generated reader of every reply and event. An input's first two bytes choose the reader; the rest is the message. */
final class Readers {
    private static final Map<String, String> NAME_PARTS = Map.of(
            "{symbol}", "btcusd_perp",
            "{pair}", "btcusd",
            "{assetSymbol}", "btcusd",
            "{contractType}", "perpetual",
            "{interval}", "1m",
            "{levels}", "5",
            "{speed}", "");

    private final List<String> names = new ArrayList<>();
    private final List<Codec<?>> readers = new ArrayList<>();

    Readers() {
        add(UsdmOperations.INSTANCE, UsdmStreamRegistry.INSTANCE);
        add(CoinmOperations.INSTANCE, CoinmStreamRegistry.INSTANCE);
    }

    private void add(OperationRegistry operations, StreamRegistry streams) {
        String market = operations.market().id();
        for (String id : operations.operationIds()) {
            add(market + " rest " + id, operations.operation(id).codec());
        }
        for (StreamKind<?> kind : streams.kinds()) {
            String name = kind.template();
            for (Map.Entry<String, String> part : NAME_PARTS.entrySet()) {
                name = name.replace(part.getKey(), part.getValue());
            }
            add(
                    market + " stream " + kind.id(),
                    streams.find(name).orElseThrow().codec());
        }
        add(market + " user ", streams.userData().codec());
    }

    private void add(String name, Codec<?> reader) {
        names.add(name);
        readers.add(reader);
    }

    List<byte[]> samples() throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (String name : names) {
            samples.add(input(name, "{}"));
            samples.add(input(name, "[{}]"));
        }
        for (JsonNode example : Examples.documented()) {
            inputFor(example).ifPresent(samples::add);
        }
        return samples;
    }

    /** Returns the input for a line of a recording, if some reader takes it. */
    Optional<byte[]> inputFor(JsonNode line) {
        return Optional.of(readerOf(line))
                .filter(names::contains)
                .map(name -> input(name, line.path("body").asText()));
    }

    /** Hands an input's message to the reader that it chooses. */
    void read(byte[] input, BiConsumer<Codec<?>, byte[]> reading) {
        if (input.length >= Character.BYTES) {
            Codec<?> reader = readers.get(ByteBuffer.wrap(input).getChar() % readers.size());
            reading.accept(reader, Arrays.copyOfRange(input, Character.BYTES, input.length));
        }
    }

    private byte[] input(String reader, String message) {
        byte[] bytes = message.getBytes(UTF_8);
        return ByteBuffer.allocate(Character.BYTES + bytes.length)
                .putChar((char) names.indexOf(reader))
                .put(bytes)
                .array();
    }

    private static String readerOf(JsonNode example) {
        String market = example.path("market").asText();
        String kind = example.path("kind").asText();
        OperationRegistry operations = market.equals("usdm") ? UsdmOperations.INSTANCE : CoinmOperations.INSTANCE;
        StreamRegistry streams = market.equals("usdm") ? UsdmStreamRegistry.INSTANCE : CoinmStreamRegistry.INSTANCE;
        String id = kind.equals("rest")
                ? operations.operationId(
                        example.path("method").asText(), example.path("path").asText())
                : streams.kindOf(example.path("stream").asText())
                        .map(StreamKind::id)
                        .orElse("");
        return market + " " + kind + " " + id;
    }
}
