package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.model.Checks;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderCost;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderRetention;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.Quota;
import io.github.binancefutures.signing.Security;
import io.github.binancefutures.signing.SingleAttempt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import okhttp3.Request;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;
import retrofit2.Call;

/**
 * A generated operation, with its typed parameters. It is immutable, and cheap to make.
 *
 * @param <P> the class of its parameters
 * @param <R> the type of its reply
 */
public final class Endpoint<P, R> implements Operation<R> {
    private final OperationFacts facts;
    private final boolean keyOptional;
    /** P has no bound, or the JVM would load every class of parameters that a service names, to verify that it is a model. */
    private final Class<P> paramsType;

    private final Codec<R> codec;
    private final Route<?, R> route;
    private final String[] unavailable;
    private final @Nullable Consumer<Checks> checks;
    private final @Nullable BiFunction<R, ItemJudge, R> itemJudging;

    private Endpoint(Builder<P, R> builder) {
        facts = new OperationFacts(
                builder.id,
                builder.security,
                builder.changesState,
                Objects.requireNonNull(builder.weight, "weight"),
                List.copyOf(builder.orderCosts),
                List.copyOf(builder.quotas),
                builder.orderAction,
                builder.clientIdParameter,
                builder.batchParameter,
                builder.conditional,
                builder.checksWindowTwice,
                builder.largestBatch,
                builder.orderRetention);
        keyOptional = builder.keyOptional;
        paramsType = builder.paramsType;
        codec = builder.codec;
        route = Objects.requireNonNull(builder.route, "route");
        unavailable = builder.unavailable;
        checks = builder.checks;
        itemJudging = builder.itemJudging;
    }

    /** Starts a public operation that changes nothing. */
    public static <P extends Model, R> Builder<P, R> builder(String id, Class<P> paramsType, Codec<R> codec) {
        return new Builder<>(id, paramsType, codec);
    }

    @Override
    public OperationFacts facts() {
        return facts;
    }

    @Override
    public Codec<R> codec() {
        return codec;
    }

    @Override
    public boolean keyOptional() {
        return keyOptional;
    }

    @Override
    public Request request(Apis apis, Map<String, String> query) {
        return route.request(apis, query);
    }

    @Override
    public R judgeItems(R reply, ItemJudge judge) {
        return itemJudging == null ? reply : itemJudging.apply(reply, judge);
    }

    /** Returns the class of its parameters. */
    public Class<? extends Model> paramsType() {
        return paramsType.asSubclass(Model.class);
    }

    /** Checks the parameters and makes the call. */
    public ApiResponse<R> call(Caller caller, P params) {
        return caller.call(this, arguments(params));
    }

    /** Checks the parameters and starts the call. The future gives the body. */
    public CompletableFuture<R> callAsync(Caller caller, P params) {
        return Replies.map(caller.callAsync(this, arguments(params)), ApiResponse::body);
    }

    /** @deprecated Only classes that were compiled from the first release's generated code link to this. */
    @Deprecated
    public ApiResponse<R> call(Caller caller, Model params) {
        return call(caller, paramsType.cast(params));
    }

    /** @deprecated Only classes that were compiled from the first release's generated code link to this. */
    @Deprecated
    public CompletableFuture<R> callAsync(Caller caller, Model params) {
        return callAsync(caller, paramsType.cast(params));
    }

    /** Returns the wire form of parameters, after the checks that depend on this market. */
    public Map<String, String> arguments(Object params) {
        if (!paramsType.isInstance(Objects.requireNonNull(params, "params"))) {
            throw new IllegalArgumentException(facts.id() + " takes " + paramsType.getSimpleName() + ", not "
                    + params.getClass().getSimpleName());
        }
        Model typed = (Model) params;
        Checks check = new Checks(facts.id(), typed);
        check.unavailable(unavailable);
        if (checks != null) {
            checks.accept(check);
        }
        return Models.arguments(typed);
    }

    P parse(Map<String, String> text) {
        try {
            return paramsType.cast(Models.parse(paramsType(), text, List.of(unavailable)));
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage()).replace(paramsType.getSimpleName() + ": ", "");
            throw new IllegalArgumentException(facts.id() + ": " + problem, e);
        }
    }

    /** Returns the call of its method on an instance of its Retrofit interface, tagged for the signer. */
    public Call<R> newCall(Object api, Map<String, String> query, @Nullable SingleAttempt attempt) {
        return route.newCall(api, query, facts.security(), attempt);
    }

    /**
     * The method of a Retrofit interface that makes an operation's request.
     *
     * @param <A> the interface
     * @param <R> the type of the reply
     */
    public interface ApiMethod<A, R> {
        Call<R> call(A api, Query query, @Nullable Security security, @Nullable SingleAttempt attempt);
    }

    private record Route<A, R>(Class<A> type, ApiMethod<A, R> method) {
        /** The transport adds tags of its own. */
        Request request(Apis apis, Map<String, String> query) {
            return newCall(apis.get(type), query, null, null).request();
        }

        Call<R> newCall(
                Object api, Map<String, String> query, @Nullable Security security, @Nullable SingleAttempt attempt) {
            return method.call(type.cast(api), new Query(query), security, attempt);
        }
    }

    /**
     * Collects what the spec says about an operation. {@link OperationFacts} explains the values.
     *
     * @param <P> the class of its parameters
     * @param <R> the type of its reply
     */
    public static final class Builder<P, R> {
        private final String id;
        private final Class<P> paramsType;
        private final Codec<R> codec;
        private final List<OrderCost> orderCosts = new ArrayList<>();
        private final List<Quota> quotas = new ArrayList<>();
        private @Nullable Route<?, R> route;
        private Security security = Security.NONE;
        private boolean keyOptional;
        private boolean changesState;
        private @Nullable Weight weight;
        private OrderAction orderAction = OrderAction.NONE;
        private @Nullable String clientIdParameter;
        private @Nullable String batchParameter;
        private boolean conditional;
        private boolean checksWindowTwice;
        private int largestBatch = 1;
        private @Nullable OrderRetention orderRetention;
        private String[] unavailable = {};
        private @Nullable Consumer<Checks> checks;
        private @Nullable BiFunction<R, ItemJudge, R> itemJudging;

        private Builder(String id, Class<P> paramsType, Codec<R> codec) {
            this.id = id;
            this.paramsType = paramsType;
            this.codec = codec;
        }

        /** Names its method on a Retrofit interface. */
        public <A> Builder<P, R> route(Class<A> api, ApiMethod<A, R> method) {
            route = new Route<>(api, method);
            return this;
        }

        /**
         * Names its method on an untyped Retrofit interface, which can only build requests.
         *
         * @deprecated Only code that the first release's templates generated calls this. Regenerate it.
         */
        @Deprecated
        @SuppressWarnings("unchecked") // Only the call's request is taken.
        public <A> Builder<P, R> route(Class<A> api, BiFunction<A, Map<String, String>, Call<ResponseBody>> method) {
            return route(api, (instance, query, unusedSecurity, unusedAttempt) ->
                    (Call<R>) method.apply(instance, query.arguments()));
        }

        public Builder<P, R> security(Security value) {
            security = value;
            return this;
        }

        public Builder<P, R> keyOptional() {
            keyOptional = true;
            return this;
        }

        public Builder<P, R> changesState() {
            changesState = true;
            return this;
        }

        public Builder<P, R> weight(Weight value) {
            weight = value;
            return this;
        }

        public Builder<P, R> orderCost(Duration window, int cost) {
            orderCosts.add(new OrderCost(window, cost));
            return this;
        }

        public Builder<P, R> accountQuota(String name, int requests, Duration window) {
            quotas.add(new Quota(name, requests, window, true));
            return this;
        }

        public Builder<P, R> addressQuota(String name, int requests, Duration window) {
            quotas.add(new Quota(name, requests, window, false));
            return this;
        }

        public Builder<P, R> orderAction(OrderAction value) {
            orderAction = value;
            return this;
        }

        public Builder<P, R> clientIdParameter(String name) {
            clientIdParameter = name;
            return this;
        }

        public Builder<P, R> batchParameter(String name) {
            batchParameter = name;
            return this;
        }

        public Builder<P, R> conditional() {
            conditional = true;
            return this;
        }

        public Builder<P, R> checksWindowTwice() {
            checksWindowTwice = true;
            return this;
        }

        public Builder<P, R> largestBatch(int orders) {
            largestBatch = orders;
            return this;
        }

        public Builder<P, R> orderRetention(Duration filled, Duration unfilled) {
            orderRetention = new OrderRetention(filled, unfilled);
            return this;
        }

        /** Names the parameters that only the other market takes. */
        public Builder<P, R> without(String... names) {
            unavailable = names;
            return this;
        }

        /** Adds checks that hold in this market only. */
        public Builder<P, R> check(Consumer<Checks> more) {
            checks = checks == null ? more : checks.andThen(more);
            return this;
        }

        /** Gives {@link Operation#judgeItems}. */
        public Builder<P, R> judgeItems(BiFunction<R, ItemJudge, R> judging) {
            itemJudging = judging;
            return this;
        }

        public Endpoint<P, R> build() {
            return new Endpoint<>(this);
        }
    }
}
