package io.github.binancefutures.cli;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.util.List;

/** WireMock, for replies that the mock exchange would never send. It tells the time by itself. */
final class CannedReplies extends WireMockExtension {
    static final ResponseDefinitionBuilder TOO_LATE = status(200).withFixedDelay(120_000);

    CannedReplies() {
        super(extensionOptions()
                .options(options()
                        .bindAddress("127.0.0.1")
                        .dynamicPort()
                        .http2PlainDisabled(true)
                        .stubRequestLoggingDisabled(true)));
    }

    /** Gives every request this reply, and returns the URL to call. */
    String answering(ResponseDefinitionBuilder reply) {
        stubFor(any(anyUrl()).willReturn(reply));
        stubFor(get(urlPathMatching(".*/time"))
                .willReturn(okJson("{\"serverTime\":" + System.currentTimeMillis() + "}")));
        return "http://127.0.0.1:" + getPort();
    }

    String answering(int status, String body) {
        return answering(status(status).withBody(body));
    }

    /** Returns the path and query of each request, apart from those for the time. */
    List<String> requests() {
        return findAll(anyRequestedFor(anyUrl())).stream()
                .map(LoggedRequest::getUrl)
                .filter(url -> !url.endsWith("/time"))
                .toList();
    }
}
