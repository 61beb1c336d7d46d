package io.github.binancefutures.runtime.internal.rest;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.io.IOException;
import java.util.Map;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.RequestBody;

/** An operation that a user describes by method and path, because the spec lacks it. Its reply is JSON text. */
public record RawOperation(String method, String path, OperationFacts facts) implements Operation<String> {
    private static final Codec<String> JSON_TEXT = new Codec<>() {
        @Override
        public String read(JsonParser parser) throws IOException {
            return Json.write(Json.TREE, Json.TREE.read(parser));
        }

        @Override
        public void write(String value, JsonGenerator generator) throws IOException {
            generator.writeRawValue(value);
        }
    };

    @Override
    public Codec<String> codec() {
        return JSON_TEXT;
    }

    Request request(HttpUrl baseUrl, Map<String, String> query) {
        HttpUrl.Builder url = baseUrl.newBuilder().addPathSegments(path.substring(1));
        query.forEach(url::addQueryParameter);
        return new Request.Builder()
                .url(url.build())
                .method(method, method.equals("GET") ? null : RequestBody.EMPTY)
                .build();
    }
}
