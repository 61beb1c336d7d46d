package io.github.binancefutures.mock.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.binancefutures.mock.internal.http.HttpEndpoint;
import io.github.binancefutures.mock.internal.http.HttpReply;
import io.github.binancefutures.mock.internal.http.RawRequest;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import wiremock.jakarta.servlet.ServletException;
import wiremock.jakarta.servlet.http.HttpServletRequest;
import wiremock.jakarta.servlet.http.HttpServletResponse;
import wiremock.org.eclipse.jetty.http.HttpFields;
import wiremock.org.eclipse.jetty.http.HttpURI;
import wiremock.org.eclipse.jetty.server.Request;
import wiremock.org.eclipse.jetty.server.handler.HandlerWrapper;

/**
 * Takes each request off the wire before WireMock sees it, and passes on an empty one.
 *
 * <p>WireMock would read a body of any size, unzip it and fail on a broken escape, while a signature has to be checked
 * on the very bytes that were sent. This also puts WireMock's own admin API, which can set up proxies, out of reach.
 */
final class RequestGate extends HandlerWrapper {
    private static final ThreadLocal<RawRequest> CURRENT = new ThreadLocal<>();

    /** Returns the request that this thread is serving. */
    static RawRequest current() {
        return CURRENT.get();
    }

    @Override
    public void handle(String target, Request jetty, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        int limit = HttpEndpoint.bodyLimit(target);
        byte[] body = request.getInputStream().readNBytes(limit + 1);
        if (body.length > limit) {
            refuse(response, HttpEndpoint.tooLarge(target));
            jetty.setHandled(true);
            return;
        }
        Map<String, String> headers = new HashMap<>();
        jetty.getHttpFields().forEach(field -> headers.putIfAbsent(field.getLowerCaseName(), field.getValue()));
        String query = Objects.requireNonNullElse(request.getQueryString(), "");
        CURRENT.set(new RawRequest(request.getMethod(), target, query, headers, new String(body, ISO_8859_1)));
        try {
            jetty.setHttpURI(
                    HttpURI.build(jetty.getHttpURI()).pathQuery("/mock").query(null));
            jetty.setHttpFields(HttpFields.EMPTY);
            jetty.setContentType(null);
            jetty.setMethod(request.getMethod().equals("HEAD") ? "HEAD" : "POST");
            super.handle("/mock", jetty, request, response);
        } finally {
            CURRENT.remove();
        }
    }

    private static void refuse(HttpServletResponse response, HttpReply reply) throws IOException {
        response.setStatus(reply.status());
        reply.headers().forEach(response::setHeader);
        response.setHeader("Connection", "close");
        response.getOutputStream().write(reply.body());
    }
}
