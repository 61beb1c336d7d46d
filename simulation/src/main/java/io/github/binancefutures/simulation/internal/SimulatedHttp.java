package io.github.binancefutures.simulation.internal;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.mock.internal.http.HttpReply;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.Dispatcher;
import okhttp3.EventListener;
import okhttp3.Headers;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;

/**
 * Carries one client's HTTP requests to the mock. A real OkHttp call runs the client's interceptors, and the last of them stands in for
 * the socket.
 */
final class SimulatedHttp {
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(50);

    private final Host host;
    private final Stage stage;
    private final OkHttpClient settings;
    private final IdentityHashMap<Call, Trip> trips = new IdentityHashMap<>();

    /** The one pooled connection: the era it was opened in, and until when it is kept. */
    private long pooledEra;

    private long pooledUntil;

    /** One call, from connecting to its reply. */
    private static final class Trip {
        final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
        final long deadline;
        long era;

        Trip(long deadline) {
            this.deadline = deadline;
        }
    }

    SimulatedHttp(Host host, OkHttpClient settings) {
        this.host = host;
        this.stage = host.stage;
        this.settings = settings;
    }

    OkHttpClient client() {
        OkHttpClient.Builder builder = settings.newBuilder().addInterceptor(this::connect);
        builder.interceptors().addAll(settings.networkInterceptors());
        builder.networkInterceptors().clear();
        return builder.addInterceptor(this::exchange)
                .callTimeout(Duration.ZERO)
                .dispatcher(new Dispatcher())
                .eventListener(new EventListener() {
                    @Override
                    public void canceled(Call call) {
                        Trip trip = trips.get(call);
                        if (trip != null) {
                            trip.cancelled.complete(true);
                        }
                    }
                })
                .build();
    }

    private Response connect(Interceptor.Chain chain) throws IOException {
        if (host.isDown()) {
            throw new ConnectException("The machine is down");
        }
        Trip trip = new Trip(deadlineIn(settings.callTimeoutMillis()));
        trips.put(chain.call(), trip);
        try {
            if (stage.loop.now() < pooledUntil) {
                trip.era = pooledEra;
            } else {
                CompletableFuture<Boolean> connected = new CompletableFuture<>();
                host.at(stage.arrival(), host.inward, () -> connected.complete(true));
                awaitOrFail(chain.call(), connected, chain.connectTimeoutMillis(), "Connect timed out");
                trip.era = host.era();
            }
            Response response = chain.proceed(chain.request());
            pooledEra = trip.era;
            pooledUntil = stage.loop.now() + IDLE_NANOS;
            return response;
        } catch (IOException e) {
            pooledUntil = 0;
            stage.traffic.note(host.name, "x " + chain.request().url().encodedPath(), String.valueOf(e.getMessage()));
            throw e;
        } finally {
            trips.remove(chain.call());
        }
    }

    private Response exchange(Interceptor.Chain chain) throws IOException {
        Request request = chain.request();
        Map<String, String> headers = new LinkedHashMap<>();
        request.headers()
                .forEach(header -> headers.put(header.getFirst().toLowerCase(Locale.ROOT), header.getSecond()));
        // It names the version, which would change every fingerprint.
        headers.remove("user-agent");
        Buffer body = new Buffer();
        RequestBody content = request.body();
        if (content != null) {
            content.writeTo(body);
            MediaType type = content.contentType();
            if (type != null) {
                headers.put("content-type", type.toString());
            }
        }
        long era = requireNonNull(trips.get(chain.call())).era;
        CompletableFuture<HttpReply> answer = new CompletableFuture<>();
        host.at(stage.arrival(), host.outward, () -> {
            if (host.carries(era)) {
                HttpReply reply = serve(request, headers, body.readByteArray());
                host.at(stage.arrival() + reply.delay().toNanos(), host.inward, () -> {
                    if (host.carries(era)) {
                        answer.complete(reply);
                    }
                });
            }
        });
        awaitOrFail(chain.call(), answer, chain.readTimeoutMillis(), "timeout");
        return read(request, answer.join());
    }

    private HttpReply serve(Request request, Map<String, String> headers, byte[] body) {
        String path = request.url().encodedPath();
        String query = Objects.requireNonNullElse(request.url().encodedQuery(), "");
        stage.traffic.crossed(
                host.name, "> " + request.method() + " " + path + (query.isEmpty() ? "" : "?" + query), body);
        stage.traffic.hash(headers);
        return stage.exchange.http(request.method(), path, query, headers, body);
    }

    private Response read(Request request, HttpReply reply) throws IOException {
        if (reply.isLost()) {
            throw new IOException("unexpected end of stream", new EOFException());
        }
        stage.traffic.crossed(
                host.name, "< " + reply.status() + " " + request.url().encodedPath(), reply.body());
        stage.traffic.hash(reply.headers());
        return new Response.Builder()
                .request(request)
                .protocol(Protocol.HTTP_1_1)
                .code(reply.status())
                .message("")
                .headers(Headers.of(reply.headers()))
                .body(ResponseBody.create(reply.body(), null))
                .build();
    }

    private void awaitOrFail(Call call, CompletableFuture<?> step, int timeoutMillis, String ifLate)
            throws IOException {
        Trip trip = requireNonNull(trips.get(call));
        long deadline = Math.min(trip.deadline, deadlineIn(timeoutMillis));
        try {
            if (!call.isCanceled()) {
                Duration left =
                        deadline == Long.MAX_VALUE ? Platform.FOREVER : Duration.ofNanos(deadline - stage.loop.now());
                stage.loop.await(CompletableFuture.anyOf(step, trip.cancelled), left, host.process);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        if (call.isCanceled()) {
            throw new IOException("Canceled");
        }
        if (!step.isDone()) {
            throw deadline == trip.deadline
                    ? new InterruptedIOException("timeout")
                    : new SocketTimeoutException(ifLate);
        }
    }

    /** To OkHttp, a timeout of zero is none. */
    private long deadlineIn(int millis) {
        return millis == 0 ? Long.MAX_VALUE : stage.loop.after(Duration.ofMillis(millis));
    }
}
