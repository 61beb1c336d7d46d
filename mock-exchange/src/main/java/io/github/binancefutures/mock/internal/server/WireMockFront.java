package io.github.binancefutures.mock.internal.server;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.common.FatalStartupException;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.AdminRequestHandler;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.http.StubRequestHandler;
import com.github.tomakehurst.wiremock.jetty11.Jetty11HttpServer;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import io.github.binancefutures.mock.internal.http.HttpEndpoint;
import io.github.binancefutures.mock.internal.http.HttpReply;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import wiremock.org.eclipse.jetty.server.Handler;
import wiremock.org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A WireMock server whose one stub hands every request to the mock exchange. WireMock delays and cuts the replies. */
final class WireMockFront implements AutoCloseable {
    /** The most that the request line and headers may take together. */
    static final int MAX_HEAD_BYTES = 32 * 1024;

    private static final int MAX_THREADS = 200;
    private static final int ACCEPT_QUEUE = 512;
    private static final int STOP_MILLIS = 500;

    /** Longer than clients keep a connection in their pool, so that none is closed under a request by chance. */
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(10);

    private final WireMockServer server;
    private final int port;

    private WireMockFront(WireMockServer server) {
        this.server = server;
        port = server.port();
    }

    /**
     * Opens the port.
     *
     * @throws IllegalStateException if it is taken, or the host is not this machine
     */
    static WireMockFront start(String host, int port, HttpEndpoint endpoint) {
        WireMockServer server = new WireMockServer(WireMockConfiguration.options()
                .bindAddress(host)
                .port(port)
                .httpServerFactory(GatedServer::new)
                .extensions(new Dispatcher(endpoint))
                // A folder that does not exist, so that the user's own WireMock stubs are not picked up.
                .usingFilesUnderDirectory(
                        Path.of("mock-exchange-has-no-files").toAbsolutePath().toString())
                .disableRequestJournal()
                .stubRequestLoggingDisabled(true)
                .templatingEnabled(false)
                .disableOptimizeXmlFactoriesLoading(true)
                .gzipDisabled(true)
                .http2PlainDisabled(true)
                .useChunkedTransferEncoding(Options.ChunkedEncodingPolicy.NEVER)
                .containerThreads(MAX_THREADS)
                .jettyAcceptors(1)
                .jettyAcceptQueueSize(ACCEPT_QUEUE)
                .jettyHeaderRequestSize(MAX_HEAD_BYTES)
                .jettyIdleTimeout(IDLE_TIMEOUT.toMillis())
                .jettyStopTimeout(0L));
        // WireMock puts the id in a header of each reply, where a random one would make two runs differ.
        server.stubFor(WireMock.any(WireMock.anyUrl()).withId(new UUID(0, 0)));
        try {
            server.start();
        } catch (FatalStartupException e) {
            server.stop();
            throw new IllegalStateException(
                    "The mock exchange cannot listen on " + host + ":" + port
                            + ". Choose a free port, or 0 for any, on an address of this machine.",
                    e);
        }
        return new WireMockFront(server);
    }

    int port() {
        return port;
    }

    @Override
    public void close() {
        server.stop();
    }

    private static final class GatedServer extends Jetty11HttpServer {
        GatedServer(Options options, AdminRequestHandler admin, StubRequestHandler stubs) {
            super(options, admin, stubs);
            // Closing waits this long for a reply that a latency fault holds back, instead of seconds.
            ((QueuedThreadPool) jettyServer.getThreadPool()).setStopTimeout(STOP_MILLIS);
        }

        @Override
        protected Handler createHandler(Options options, AdminRequestHandler admin, StubRequestHandler stubs) {
            RequestGate gate = new RequestGate();
            gate.setHandler(super.createHandler(options, admin, stubs));
            return gate;
        }
    }

    private record Dispatcher(HttpEndpoint endpoint) implements ResponseDefinitionTransformerV2 {
        @Override
        public ResponseDefinition transform(ServeEvent event) {
            HttpReply reply = endpoint.answer(RequestGate.current());
            ResponseDefinitionBuilder response = reply.isLost()
                    ? new ResponseDefinitionBuilder().withFault(Fault.EMPTY_RESPONSE)
                    : new ResponseDefinitionBuilder().withStatus(reply.status()).withBody(reply.body());
            reply.headers().forEach(response::withHeader);
            if (!reply.delay().isZero()) {
                response.withFixedDelay(Math.toIntExact(reply.delay().toMillis()));
            }
            return response.build();
        }

        @Override
        public String getName() {
            return "mock-exchange";
        }
    }
}
