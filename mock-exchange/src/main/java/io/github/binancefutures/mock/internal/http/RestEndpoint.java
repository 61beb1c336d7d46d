package io.github.binancefutures.mock.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.pipeline.Call;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.util.Locale;
import java.util.Optional;

/** Turns an HTTP request into a call of the pipeline, and its reply into HTTP. */
final class RestEndpoint {
    private static final String FORM_TYPE = "application/x-www-form-urlencoded";

    private final ExchangeCore core;

    RestEndpoint(ExchangeCore core) {
        this.core = core;
    }

    HttpReply answer(RawRequest request) {
        Optional<OperationSpec> operation = RestSpec.bundled().route(request.method(), request.path());
        if (operation.isEmpty()) {
            Optional<JsonNode> startUpCall =
                    OtherApis.answer(request, core.serverClock().millis());
            if (startUpCall.isPresent()) {
                return HttpReply.json(Reply.OK, startUpCall.get());
            }
            core.journal().violation(request + ": the spec has no such operation");
            String message = "Path " + request.path() + ", Method " + request.method() + " is invalid";
            return toHttp(Reply.refusal(404, Market.USDM, new Refusal("INVALID_PATH", message)));
        }
        Form body = new Form(formBody(operation.get(), request));
        Call call =
                Form.call(operation.get(), request.headers().get("x-mbx-apikey"), Form.ofQuery(request.query()), body);
        return toHttp(core.pipeline().handle(call));
    }

    private String formBody(OperationSpec operation, RawRequest request) {
        String type = request.headers().getOrDefault("content-type", FORM_TYPE).toLowerCase(Locale.ROOT);
        if (request.body().isEmpty()
                || (type.startsWith(FORM_TYPE) && !request.method().equals("GET"))) {
            return request.body();
        }
        core.journal()
                .violation(operation + ": the body was ignored, since only POST, PUT and DELETE take one, as "
                        + FORM_TYPE);
        return "";
    }

    private HttpReply toHttp(Reply reply) {
        return HttpReply.of(reply, core.serverClock().millis());
    }
}
