package io.github.binancefutures.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.binancefutures.coinm.retrofit.CoinmTradeApi;
import io.github.binancefutures.model.retrofit.FuturesConverterFactory;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.SigningInterceptor;
import io.github.binancefutures.usdm.UsdmRestClient;
import io.github.binancefutures.usdm.retrofit.UsdmAccountApi;
import io.github.binancefutures.usdm.retrofit.UsdmMarketDataApi;
import io.github.binancefutures.usdm.retrofit.UsdmTradeApi;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import okhttp3.Connection;
import okhttp3.EventListener;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.ResponseBody;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrofit2.Call;
import retrofit2.Callback;
import retrofit2.Converter;
import retrofit2.Response;
import retrofit2.Retrofit;
import retrofit2.http.GET;
import retrofit2.http.Query;

/** The public interfaces on a Retrofit and an OkHttp client with default settings, to which only the signer was added. */
class OwnRetrofitTest {
    private static final Instant NOW = Instant.parse("2026-01-31T12:00:00Z");
    private static final int HANG_UP = 0;
    private static final PlaceOrderParams BUY = PlaceOrderParams.builder()
            .symbol("PEPEUSDT")
            .side(Side.BUY)
            .type(OrderType.LIMIT)
            .timeInForce(TimeInForce.GTC)
            .quantity(new BigDecimal("1E+2"))
            .price(new BigDecimal("1.2E-7"))
            .build();
    private static final StartIncomeDownloadParams DOWNLOAD = StartIncomeDownloadParams.builder()
            .startTime(NOW.minusSeconds(60))
            .endTime(NOW)
            .build();
    private static final Interceptor RETRYING = chain -> {
        try {
            return chain.proceed(chain.request());
        } catch (IOException e) {
            return chain.proceed(chain.request());
        }
    };

    private final List<HttpUrl> received = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String url;
    private SigningInterceptor signer;
    private OkHttpClient http;
    private volatile int status = 200;
    private volatile String body = "{\"orderId\":7}";
    private volatile String retryAfter = "0";

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        signer = SigningInterceptor.builder()
                .credentials(Credentials.hmac("key", "secret"))
                .baseUrl(url)
                .clock(() -> NOW)
                .build();
        http = new OkHttpClient.Builder().addInterceptor(signer).build();
    }

    @AfterEach
    void stop() {
        http.dispatcher().executorService().shutdown();
        http.connectionPool().evictAll();
        server.stop(0);
    }

    @Test
    void decimalsArePlainListsAreJsonAndAnOrderGetsAClientId() throws IOException {
        assertThat(trade().placeOrder(BUY).execute().body().orderId()).isEqualTo(7);
        body = "[{\"orderId\":7},{\"code\":-2011,\"msg\":\"Unknown order sent.\"}]";
        List<BatchResult<Order>> results = api(CoinmTradeApi.class)
                .cancelOrders(CancelOrdersParams.builder()
                        .symbol("BTCUSD_PERP")
                        .orderIds(List.of(7L, 8L))
                        .build())
                .execute()
                .body();

        assertThat(received.get(0).query()).contains("quantity=100&", "price=0.00000012&", "newClientOrderId=");
        assertThat(received.get(1).encodedPath()).isEqualTo("/dapi/v1/batchOrders");
        assertThat(received.get(1).queryParameterValues("orderIdList")).containsExactly("[7,8]");
        assertThat(results.get(0).orElseThrow().orderId()).isEqualTo(7);
        assertThatThrownBy(results.get(1)::orElseThrow)
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("-2011");
    }

    /** OkHttp would send a GET again after each of these, and would follow the 302 of a POST. */
    @ParameterizedTest
    @ValueSource(ints = {HANG_UP, 302, 307, 408, 503})
    void changeOfAnyMethodLeavesOnce(int fault) throws IOException {
        for (Call<?> change :
                List.of(trade().placeOrder(BUY), api(UsdmAccountApi.class).startIncomeDownload(DOWNLOAD))) {
            status = 200;
            api(UsdmMarketDataApi.class).ping().execute();
            received.clear();
            status = fault;

            assertThatThrownBy(change::execute).isInstanceOf(OutcomeUnknownException.class);
            assertThat(received).hasSize(1);
        }
    }

    @Test
    void unknownOutcomeSaysWhatToLookUpAndUntilWhen() {
        status = HANG_UP;

        OutcomeUnknownException unknown =
                catchThrowableOfType(OutcomeUnknownException.class, trade().placeOrder(BUY)::execute);

        assertThat(unknown.clientOrderId()).contains(received.get(0).queryParameter("newClientOrderId"));
        assertThat(unknown.sentAt()).contains(NOW);
        assertThat(unknown.deadline()).contains(NOW.plusSeconds(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void retryingInterceptorOnEitherSideOfTheSignerCannotSendAgain(int position) {
        OkHttpClient.Builder retrying = http.newBuilder();
        retrying.interceptors().add(position, RETRYING);
        http = retrying.build();
        status = HANG_UP;

        assertThatThrownBy(trade().placeOrder(BUY)::execute).isInstanceOf(OutcomeUnknownException.class);
        assertThat(received).hasSize(1);
    }

    @Test
    void cloneOfAChangeIsSentOnlyAfterARefusal() throws IOException {
        status = 400;
        body = "{\"code\":-2019,\"msg\":\"Margin is insufficient.\"}";
        Call<Order> refused = trade().placeOrder(BUY);
        assertThatThrownBy(refused::execute).isInstanceOf(ApiException.class);
        status = HANG_UP;
        Call<Order> lost = refused.clone();
        assertThatThrownBy(lost::execute).isInstanceOf(OutcomeUnknownException.class);
        assertThat(received).hasSize(2);

        assertThatThrownBy(lost.clone()::execute).isInstanceOf(OutcomeUnknownException.class);
        assertThatThrownBy(lost::execute).isInstanceOf(IllegalStateException.class);
        assertThat(received).hasSize(2);
    }

    @Test
    void cloneThatStartsWhileTheChangeIsConnectingIsNotSent() throws IOException {
        AtomicReference<Call<Order>> hedge = new AtomicReference<>();
        AtomicReference<Throwable> hedgeFailure = new AtomicReference<>();
        http = http.newBuilder()
                .eventListener(new EventListener() {
                    @Override
                    public void connectionAcquired(okhttp3.Call call, Connection connection) {
                        Call<Order> second = hedge.getAndSet(null);
                        if (second != null) {
                            hedgeFailure.set(catchThrowable(second::execute));
                        }
                    }
                })
                .build();
        Call<Order> first = trade().placeOrder(BUY);
        hedge.set(first.clone());

        assertThat(first.execute().body().orderId()).isEqualTo(7);
        assertThat(hedgeFailure.get()).isInstanceOf(OutcomeUnknownException.class);
        assertThat(received).hasSize(1);
    }

    @Test
    void changeThatNeverLeftIsNotSent() {
        Call<Order> canceled = trade().placeOrder(BUY);
        canceled.cancel();
        assertThatThrownBy(canceled::execute).isInstanceOf(NotSentException.class);
        server.stop(0);
        assertThatThrownBy(trade().placeOrder(BUY)::execute).isInstanceOf(NotSentException.class);
        assertThat(received).isEmpty();
    }

    @Test
    void changeThatAnInterceptorMayHaveSentItsOwnWayIsUnknown() {
        http = http.newBuilder()
                .addInterceptor(chain -> {
                    throw new IOException("Another transport failed");
                })
                .build();
        assertThatThrownBy(trade().placeOrder(BUY)::execute).isInstanceOf(OutcomeUnknownException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | {"code":-2019,"msg":"Margin is insufficient."} | ApiException
            200 | {"code":-2019,"msg":"Margin is insufficient."} | ApiException
            429 | {"code":-1003,"msg":"Too many requests."}      | RateLimitException
            400 | {"code":-1007,"msg":"Timeout."}                | OutcomeUnknownException
            502 | <html>Bad gateway</html>                       | OutcomeUnknownException
            200 | <html>Log in to the network</html>             | OutcomeUnknownException
            204 | ''                                             | OutcomeUnknownException
            """)
    void failureHasTheSameTypeBlockingAndQueued(int status, String body, String type) throws Exception {
        this.status = status;
        this.body = body;
        assertThatThrownBy(trade().placeOrder(BUY)::execute)
                .matches(e -> e.getClass().getSimpleName().equals(type), type);
        assertThat(queued(trade().placeOrder(BUY)).getClass().getSimpleName()).isEqualTo(type);
    }

    @Test
    void queuedCallGivesItsResult() throws Exception {
        assertThat(queued(trade().placeOrder(BUY)))
                .isEqualTo(Order.builder().orderId(7L).build());
    }

    @Test
    void failedReadIsNeverOfUnknownOutcome() {
        UsdmMarketDataApi market = api(UsdmMarketDataApi.class);
        status = HANG_UP;
        assertThatThrownBy(market.ping()::execute).isInstanceOf(NotExecutedException.class);
        status = 429;
        retryAfter = "17";
        assertThat(catchThrowableOfType(RateLimitException.class, market.ping()::execute)
                        .retryAfter())
                .isEqualTo(Duration.ofSeconds(17));
    }

    @Test
    void parametersThatTheMarketRefusesFailAtOnce() {
        ListOrdersParams byPair = ListOrdersParams.builder().pair("BTCUSD").build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trade().listOrders(byPair))
                .withMessageContaining("pair");
    }

    @Test
    void factoryThatWouldMisreadTheReplyStopsTheOrderBeforeItLeaves() throws IOException {
        Converter.Factory greedy = new Converter.Factory() {
            @Override
            public Converter<ResponseBody, ?> responseBodyConverter(
                    Type type, Annotation[] annotations, Retrofit retrofit) {
                return ResponseBody::string;
            }
        };
        Converter.Factory ours = FuturesConverterFactory.create();

        assertThatThrownBy(() -> tradeWith(greedy).placeOrder(BUY))
                .hasMessageContaining("FuturesConverterFactory.create()");
        assertThatThrownBy(() -> tradeWith(greedy, ours).placeOrder(BUY))
                .hasMessageContaining("Add FuturesConverterFactory before");
        assertThat(tradeWith(ours, greedy).placeOrder(BUY).execute().body().orderId())
                .isEqualTo(7);
        assertThat(received).hasSize(1);
    }

    interface Unlisted {
        @GET("new")
        Call<List<Order>> orders(
                @Query("above") BigDecimal above, @Query("since") Instant since, @Query("side") Side side);
    }

    @Test
    void factoryServesAnInterfaceOfTheUsersOwn() throws IOException {
        Call<List<Order>> call =
                api(Unlisted.class).orders(new BigDecimal("1E-8"), Instant.ofEpochMilli(1500), Side.SELL);
        assertThat(call.execute().body()).extracting(Order::orderId).containsExactly(7L);
        assertThat(received.get(0).query()).isEqualTo("above=0.00000001&since=1500&side=SELL");

        body = "{\"code\":-1121,\"msg\":\"Invalid symbol.\"}";
        assertThatThrownBy(call.clone()::execute)
                .isInstanceOf(IOException.class)
                .hasMessageContaining("-1121");
    }

    @Test
    void restClientStampsWithTheExchangesTime() {
        body = "{\"orderId\":7,\"serverTime\":" + NOW.toEpochMilli() + "}";
        try (UsdmRestClient client = UsdmRestClient.create(url, Credentials.hmac("key", "secret"))) {
            assertThat(client.trade().placeOrder(BUY).orderId()).isEqualTo(7);
        }
        long stamp = Long.parseLong(received.get(received.size() - 1).queryParameter("timestamp"));
        assertThat(Instant.ofEpochMilli(stamp)).isBetween(NOW, NOW.plusSeconds(60));
    }

    private static Object queued(Call<Order> call) throws Exception {
        CompletableFuture<Object> outcome = new CompletableFuture<>();
        call.enqueue(new Callback<>() {
            @Override
            public void onResponse(Call<Order> answered, Response<Order> response) {
                outcome.complete(response.body());
            }

            @Override
            public void onFailure(Call<Order> failed, Throwable failure) {
                outcome.complete(failure);
            }
        });
        return outcome.get(30, TimeUnit.SECONDS);
    }

    private UsdmTradeApi trade() {
        return api(UsdmTradeApi.class);
    }

    private <A> A api(Class<A> type) {
        return retrofit(FuturesConverterFactory.create()).create(type);
    }

    private UsdmTradeApi tradeWith(Converter.Factory... factories) {
        return retrofit(factories).create(UsdmTradeApi.class);
    }

    private Retrofit retrofit(Converter.Factory... factories) {
        Retrofit.Builder builder = new Retrofit.Builder().baseUrl(url).client(http);
        builder.converterFactories().addAll(List.of(factories));
        return builder.build();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            received.add(HttpUrl.get(url).resolve(exchange.getRequestURI().toString()));
            if (status == HANG_UP) {
                throw new IOException("Hanging up without an answer");
            }
            byte[] bytes = body.getBytes(UTF_8);
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }
}
