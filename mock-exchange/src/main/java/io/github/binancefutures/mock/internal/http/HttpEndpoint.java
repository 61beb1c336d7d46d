package io.github.binancefutures.mock.internal.http;

import io.github.binancefutures.mock.internal.admin.AdminApi;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.pipeline.Reply;

/** Answers HTTP requests: those of the exchange, and those of the admin API. */
public final class HttpEndpoint {
    private static final int MAX_REST_BODY_BYTES = 64 * 1024;
    private static final int MAX_ADMIN_BODY_BYTES = 8 * 1024 * 1024;
    private static final int TOO_LARGE = 413;

    private final RestEndpoint rest;
    private final AdminEndpoint admin;

    public HttpEndpoint(ExchangeCore core, AdminApi adminApi) {
        rest = new RestEndpoint(core);
        admin = new AdminEndpoint(adminApi, core.settings().host());
    }

    /** Returns the most bytes that a body may have. There is no need to read more than one past it. */
    public static int bodyLimit(String path) {
        return AdminEndpoint.serves(path) ? MAX_ADMIN_BODY_BYTES : MAX_REST_BODY_BYTES;
    }

    /** Returns the refusal of a body that is past its limit. */
    public static HttpReply tooLarge(String path) {
        String message =
                "The body is larger than the mock's limit of " + bodyLimit(path) + " bytes. Send less at a time.";
        return AdminEndpoint.serves(path)
                ? AdminEndpoint.error(TOO_LARGE, message)
                : HttpReply.json(
                        TOO_LARGE,
                        Reply.refusal(Market.USDM, new Refusal("TOO_MANY_PARAMETERS", message))
                                .body());
    }

    public HttpReply answer(RawRequest request) {
        if (request.body().length() > bodyLimit(request.path())) {
            return tooLarge(request.path());
        }
        return AdminEndpoint.serves(request.path()) ? admin.answer(request) : rest.answer(request);
    }
}
