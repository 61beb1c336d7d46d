package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.coinm.internal.CoinmStreamRegistry;
import io.github.binancefutures.coinm.internal.CoinmWebSocketApi;
import io.github.binancefutures.model.ApiError;
import io.github.binancefutures.model.SessionStatus;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.runtime.internal.stream.StreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import io.github.binancefutures.usdm.internal.UsdmStreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmWebSocketApi;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the generated client has for one market, by wire name. It needs no connection. */
public final class MarketApi {
    /** A channel of the spec, and its name with parameters in braces. */
    public record Channel(String id, String template) {}

    private final Market market;

    private MarketApi(Market market) {
        this.market = market;
    }

    public static MarketApi of(Market market) {
        return new MarketApi(market);
    }

    public Collection<String> operationIds() {
        return operations().operationIds();
    }

    public Set<String> webSocketOperationIds() {
        return webSocketApi().methods().keySet();
    }

    /** Returns an operation, or throws an {@link IllegalArgumentException} with the nearest id. */
    public WireOperation operation(String id) {
        return new WireOperation(operations(), id);
    }

    public @Nullable String operationIdAt(String method, String path) {
        return operations().operationId(method, path);
    }

    /** Returns the operations between which the safe path routes an order. */
    public List<WireOperation> placingOperations() {
        return List.of(operation(Operations.PLACE_ORDER.id()), operation(Operations.PLACE_ALGO_ORDER.id()));
    }

    public Optional<Channel> channelOf(String streamName) {
        return streams().kindOf(streamName).map(kind -> new Channel(kind.id(), kind.template()));
    }

    /** Returns a stream of the spec. A name that fits one but cannot be is an {@link IllegalArgumentException}. */
    public Optional<WireStream<?>> stream(String name) {
        return streams().find(name).map(WireStream::of);
    }

    /** Returns any stream, with its events as text. */
    public WireStream<String> rawStream(String name) {
        return WireStream.of(streams().raw(name));
    }

    @SuppressWarnings("unchecked") // The registry is in the runtime, which cannot name the generated type.
    public WireStream<UserEvent> accountStream() {
        return WireStream.ofAccount((Codec<UserEvent>) streams().userData().codec());
    }

    public TypedReader errorReader() {
        return new CodecReader(Codecs.of(ApiError.class));
    }

    public TypedReader sessionStatusReader() {
        return new CodecReader(Codecs.of(SessionStatus.class));
    }

    public @Nullable String restUrl(Environment environment) {
        return operations().restUrl(environment.name());
    }

    public @Nullable String streamUrl(Environment environment) {
        return streams().url(environment.name());
    }

    public @Nullable String webSocketApiUrl(Environment environment) {
        return webSocketApi().urls().get(environment.name());
    }

    OperationRegistry operations() {
        return market == Market.USDM ? UsdmOperations.INSTANCE : CoinmOperations.INSTANCE;
    }

    private StreamRegistry streams() {
        return market == Market.USDM ? UsdmStreamRegistry.INSTANCE : CoinmStreamRegistry.INSTANCE;
    }

    private WebSocketApi webSocketApi() {
        return market == Market.USDM ? UsdmWebSocketApi.INSTANCE : CoinmWebSocketApi.INSTANCE;
    }
}
