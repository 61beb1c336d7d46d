package io.github.binancefutures.benchmarks;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.risk.RiskLimitException;
import io.github.binancefutures.signing.Credentials;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** One way to send a limit order to a server of its own, and to read the reply. */
final class OrderSender implements AutoCloseable {
    private static final String KEY = "k".repeat(64);
    private static final String SECRET = "s".repeat(64);
    static final Credentials KEYS = Credentials.hmac(KEY, SECRET);
    private static final BigDecimal QUANTITY = new BigDecimal("0.010");
    private static final BigDecimal PRICE = new BigDecimal("64000.10");

    /** The real limits would make the SDK wait after 300 orders. It still counts against these. */
    static final String HIGH_LIMITS = """
            {"rateLimits":[
            {"rateLimitType":"REQUEST_WEIGHT","interval":"MINUTE","intervalNum":1,"limit":1000000000},
            {"rateLimitType":"ORDERS","interval":"MINUTE","intervalNum":1,"limit":1000000000},
            {"rateLimitType":"ORDERS","interval":"SECOND","intervalNum":10,"limit":1000000000}]}""";

    private final CannedServer server;
    private final Callable<Object> send;
    private @Nullable UsdmClient client;
    private @Nullable CannedAccount account;

    OrderSender(String side) throws IOException {
        this(side, builder -> builder);
    }

    /** The options are for the SDK's side. */
    OrderSender(String side, UnaryOperator<ClientBuilder<UsdmClient>> options) throws IOException {
        Map<String, String> replies = new HashMap<>(
                side.equals("limits")
                        ? CannedAccount.replies(HIGH_LIMITS)
                        : Map.of("/fapi/v1/exchangeInfo", HIGH_LIMITS));
        replies.put("/fapi/v1/order", recordedReply());
        server = new CannedServer(replies);
        send = switch (side) {
            case "sdk" -> sdk(server.url(), options);
            case "limits" -> limited(server.url());
            case "okhttp" -> bare(server.url());
            default -> throw new IllegalArgumentException(side);
        };
    }

    /** Returns the order's id, or the reply's bytes where nothing decodes them. */
    Object send() throws Exception {
        return send.call();
    }

    @Override
    public void close() throws IOException {
        if (client != null) {
            client.close();
        }
        if (account != null) {
            account.close();
        }
        server.close();
    }

    static String recordedReply() {
        return Recordings.read("user-and-orders-2026.jsonl").stream()
                .filter(line -> line.path().equals("/fapi/v1/order") && line.status() == 200)
                .findFirst()
                .orElseThrow()
                .body();
    }

    private Callable<Object> sdk(String url, UnaryOperator<ClientBuilder<UsdmClient>> options) {
        UsdmClient sdk = options.apply(UsdmClient.builder())
                .restUrl(url)
                .credentials(KEYS)
                .build();
        client = sdk;
        sdk.marketData().getExchangeInfo();
        return () -> sdk.trade().placeOrder(buyAt(PRICE)).orderId();
    }

    private Callable<Object> limited(String url) throws IOException {
        CannedAccount canned = new CannedAccount();
        account = canned;
        Callable<Object> order = sdk(url, builder -> builder.streamUrl(canned.streamUrl()));
        UsdmClient sdk = Objects.requireNonNull(client);
        sdk.risk().enforce(CannedAccount.LIMITS);
        Waits.until("a mark price", () -> isJudged(sdk));
        return order;
    }

    private static boolean isJudged(UsdmClient sdk) {
        try {
            sdk.trade().placeOrder(buyAt(PRICE));
            return true;
        } catch (RiskLimitException refused) {
            return false;
        }
    }

    static PlaceOrderParams buyAt(BigDecimal price) {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.LIMIT)
                .timeInForce(TimeInForce.GTC)
                .quantity(QUANTITY)
                .price(price)
                .build();
    }

    /** Sends a request of the same size from a fixed string. It signs, checks and decodes nothing. */
    static Callable<Object> bare(String url) {
        OkHttpClient http = new OkHttpClient();
        String address = url + "/fapi/v1/order?symbol=BTCUSDT&side=BUY&type=LIMIT&timeInForce=GTC&quantity=0.010"
                + "&price=64000.10&newClientOrderId=" + "c".repeat(26) + "&timestamp=1795208035520&signature="
                + "0".repeat(64);
        return () -> {
            Request request = new Request.Builder()
                    .url(address)
                    .header("X-MBX-APIKEY", KEY)
                    .post(RequestBody.EMPTY)
                    .build();
            try (Response response = http.newCall(request).execute()) {
                return response.body().bytes();
            }
        };
    }
}
