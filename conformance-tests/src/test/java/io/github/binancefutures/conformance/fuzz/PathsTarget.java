package io.github.binancefutures.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import io.github.binancefutures.runtime.internal.stream.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Whatever the fast path reads, Jackson reads too, to the same values in the same spelling. */
final class PathsTarget implements FuzzTarget {
    final Readers readers = new Readers();

    /** Returns the documented messages without their white space and unknown keys, so that they start out on the fast path. */
    @Override
    public List<byte[]> samples() throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (byte[] sample : readers.samples()) {
            readers.read(sample, (reader, message) -> {
                byte[] plain = compact(message);
                if (Json.readPlain(reader, plain) != null) {
                    samples.add(ByteBuffer.allocate(Character.BYTES + plain.length)
                            .put(sample, 0, Character.BYTES)
                            .put(plain)
                            .array());
                }
            });
        }
        return samples;
    }

    @Override
    public void check(byte[] input) {
        readers.read(input, PathsTarget::compare);
    }

    /** Returns whether the fast path took the message. Where Jackson would refuse such a one, its exception is the finding. */
    static <T> boolean compare(Codec<T> reader, byte[] message) {
        String text = new String(message, UTF_8);
        // Between digits, which a number must not take for its own.
        PlainJson wrapped = PlainJson.of("1" + text + "1");
        T fromText = wrapped.take('1') ? wrapped.readAllBut(1, reader) : null;
        if (fromText != null) {
            T judged = Json.readWithJackson(reader, text);
            requireSame(reader, fromText, judged);
            requireSame(
                    reader,
                    Frame.of("{\"stream\":\"币@x\",\"data\":" + text + "}").read(reader),
                    judged);
        }
        T fromBytes = Json.readPlain(reader, message);
        if (fromBytes != null) {
            requireSame(reader, fromBytes, Json.readWithJackson(reader, message));
        }
        return fromBytes != null;
    }

    private static <T> void requireSame(Codec<T> reader, T fast, T judged) {
        FuzzTarget.require(fast.equals(judged), "both paths read the same values");
        FuzzTarget.require(
                Json.write(reader, fast).equals(Json.write(reader, judged)), "both paths keep the same spelling");
    }

    private static byte[] compact(byte[] message) {
        try {
            return Json.write(Json.TREE, Json.read(Json.TREE, message)).getBytes(UTF_8);
        } catch (MalformedJsonException notJson) {
            return message;
        }
    }
}
