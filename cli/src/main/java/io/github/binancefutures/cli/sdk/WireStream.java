package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.util.function.Function;

/** A stream whose events can be written as one line of wire JSON each. */
public final class WireStream<T> {
    private final String name;
    private final Codec<T> codec;
    private final Function<FuturesClient, EventStream<T>> opening;
    private final boolean mayHoldListenKey;

    private WireStream(
            String name, Codec<T> codec, Function<FuturesClient, EventStream<T>> opening, boolean mayHoldListenKey) {
        this.name = name;
        this.codec = codec;
        this.opening = opening;
        this.mayHoldListenKey = mayHoldListenKey;
    }

    static <T> WireStream<T> of(StreamSpec<T> spec) {
        return new WireStream<>(
                spec.name(), spec.codec(), client -> ClientContext.of(client).streams().stream(spec), false);
    }

    static WireStream<UserEvent> ofAccount(Codec<UserEvent> codec) {
        return new WireStream<>("user", codec, FuturesClient::userEvents, true);
    }

    /** Returns its name as the exchange spells it. */
    public String name() {
        return name;
    }

    public EventStream<T> on(FuturesClient client) {
        return opening.apply(client);
    }

    public String toJson(T event) {
        String json = event instanceof String raw ? raw.replaceAll("[\\r\\n]", "") : Json.write(codec, event);
        return mayHoldListenKey ? Secrets.redactNamed(json) : json;
    }

    public TypedReader reader() {
        return new CodecReader(codec);
    }
}
