package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.call.LoneCall;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Decimals;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.spec.Query;
import io.github.binancefutures.runtime.internal.spec.ReplyOf;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import okhttp3.ResponseBody;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;
import retrofit2.Converter;
import retrofit2.Retrofit;

/** The base of the generated converter factory. */
public class SpecConverters extends Converter.Factory {
    /** For a Retrofit that only builds requests. */
    static final Converter.Factory REQUESTS_ONLY = new SpecConverters(
            market -> {
                throw new UnsupportedOperationException("This Retrofit reads no replies.");
            },
            Model.class);

    private final Function<Market, OperationRegistry> registries;
    private final Class<? extends Model> errorType;

    protected SpecConverters(Function<Market, OperationRegistry> registries, Class<? extends Model> errorType) {
        this.registries = registries;
        this.errorType = errorType;
    }

    /** A body with a good status that is an error, or with a {@code fault} one that cannot be read. */
    static final class UnusableReply extends IOException {
        private static final long serialVersionUID = 1L;

        final byte[] body;
        final @Nullable RuntimeException fault;

        UnusableReply(String problem, byte[] body, @Nullable RuntimeException fault) {
            super(problem + ": " + LoneCall.excerpt(body));
            this.body = body;
            this.fault = fault;
        }
    }

    /** A type that only a converter for every type would claim. */
    private interface Unclaimed {}

    @Override
    public final @Nullable Converter<ResponseBody, ?> responseBodyConverter(
            Type type, Annotation[] annotations, Retrofit retrofit) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof ReplyOf reply) {
                return body -> read(
                        registries.apply(reply.market()).operation(reply.id()).codec(), body, false);
            }
        }
        Codec<?> codec = codecOf(type);
        return codec == null ? null : body -> read(codec, body, type.equals(errorType));
    }

    @Override
    public final @Nullable Converter<?, String> stringConverter(
            Type type, Annotation[] annotations, Retrofit retrofit) {
        if (type.equals(Query.Value.class)) {
            requireFirstSay(retrofit);
            return (Query.Value value) -> value.text();
        }
        if (type.equals(BigDecimal.class)) {
            return (BigDecimal value) -> Decimals.plain(value);
        }
        return type.equals(Instant.class) ? (Instant value) -> Long.toString(value.toEpochMilli()) : null;
    }

    /** Gson's, Jackson's and Moshi's factories claim every type, and would misread the reply to an order that has been placed. */
    private void requireFirstSay(Retrofit retrofit) {
        List<Converter.Factory> factories = retrofit.converterFactories();
        for (Converter.Factory earlier : factories.subList(0, Math.max(0, factories.indexOf(this)))) {
            if (claimsEveryType(earlier, retrofit)) {
                throw new IllegalStateException(earlier.getClass().getName()
                        + " would read the exchange's replies. Add FuturesConverterFactory before it.");
            }
        }
    }

    private static boolean claimsEveryType(Converter.Factory factory, Retrofit retrofit) {
        try {
            return factory.responseBodyConverter(Unclaimed.class, new Annotation[0], retrofit) != null;
        } catch (IllegalArgumentException claimedAndFailed) {
            return true;
        }
    }

    private static @Nullable Codec<?> codecOf(Type type) {
        boolean isList = type instanceof ParameterizedType && getRawType(type) == List.class;
        Class<?> raw = getRawType(isList ? getParameterUpperBound(0, (ParameterizedType) type) : type);
        if (raw.getSuperclass() != Model.class) {
            return null;
        }
        return isList ? Codecs.rows(raw.asSubclass(Model.class)) : Codecs.of(raw);
    }

    private static <T> T read(Codec<T> codec, ResponseBody response, boolean errorIsWanted) throws IOException {
        byte[] body = {};
        try (response) {
            BufferedSource source = response.source();
            if (source.request(RestTransport.MAX_REPLY_BYTES + 1L)) {
                throw new IllegalStateException(
                        "the reply is longer than the limit of " + RestTransport.MAX_REPLY_BYTES + " bytes");
            }
            body = source.readByteArray();
            if (!errorIsWanted && LoneCall.isError(body)) {
                throw new UnusableReply("The reply is an error", body, null);
            }
            return Json.read(codec, body);
        } catch (RuntimeException e) {
            throw new UnusableReply("The reply cannot be read (" + e.getMessage() + ")", body, e);
        }
    }
}
