package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.EnumTypos;
import io.github.binancefutures.runtime.internal.spec.Endpoint;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.stream.RawPayload;
import io.github.binancefutures.signing.Security;
import java.util.Map;
import okhttp3.Request;

/** One operation of one market, whose arguments are text under their wire names. */
public final class WireOperation {
    /** A reply as the typed model, and as that model written back. */
    public record Reply(Object model, String json) {}

    private final OperationRegistry registry;
    private final String id;
    private final Operation<?> operation;

    WireOperation(OperationRegistry registry, String id) {
        this.registry = registry;
        this.id = id;
        operation = registry.operation(id);
    }

    public boolean changesState() {
        return operation.facts().changesState();
    }

    public Security security() {
        return operation.facts().security();
    }

    public boolean isKeyOptional() {
        return operation.keyOptional();
    }

    public TypedReader reader() {
        return new CodecReader(operation.codec());
    }

    /** Throws an {@link IllegalArgumentException} for a value that an enumeration of this operation does not have. */
    public void refuseEnumTypos(Map<String, String> typed) {
        EnumTypos.refuse(((Endpoint<?, ?>) operation).paramsType(), typed);
    }

    /** Returns typed arguments as they are sent, or throws what the operation's builder would. */
    public Map<String, String> parse(Map<String, String> typed) {
        return registry.parseArguments(id, typed);
    }

    /** Calls it by the client's own transport, with arguments from {@link #parse}. */
    public Reply call(FuturesClient client, Map<String, String> arguments) {
        return call(client, operation, arguments);
    }

    /** Makes the same request over REST, and leaves the reply as text. */
    public ApiResponse<String> callForText(FuturesClient client, Map<String, String> arguments) {
        return ClientContext.of(client).restCaller().call(new AsText(operation), arguments);
    }

    private static <R> Reply call(FuturesClient client, Operation<R> operation, Map<String, String> arguments) {
        R model = ClientContext.of(client).caller().call(operation, arguments).body();
        return new Reply(model, Json.write(operation.codec(), model));
    }

    private record AsText(Operation<?> typed) implements Operation<String> {
        @Override
        public OperationFacts facts() {
            return typed.facts();
        }

        @Override
        public Codec<String> codec() {
            return RawPayload.CODEC;
        }

        @Override
        public boolean keyOptional() {
            return typed.keyOptional();
        }

        @Override
        public Request request(Apis apis, Map<String, String> query) {
            return typed.request(apis, query);
        }
    }
}
