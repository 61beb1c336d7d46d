package bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.spring.WithMockExchange;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@WithMockExchange
@DirtiesContext
@Timeout(180)
class BotApplicationTest {
    @Autowired
    MockExchange exchange;

    @Test
    void anOrderPassesThroughSpringsMapperBothWays(@Value("${local.server.port}") int port) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/orders"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("""
                        {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.013", "newClientOrderId": "boot-1"}
                        """))
                .build();

        HttpResponse<String> reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

        assertThat(reply.body()).contains("\"clientOrderId\":\"boot-1\"", "\"origQty\":\"0.013\"");
        assertThat(exchange.account().ledger().orders())
                .singleElement()
                .satisfies(order -> assertThat(order.filledQuantity()).isEqualByComparingTo("0.013"));
    }

    @Test
    void aBookSynchronises(@Autowired UsdmClient client) {
        try (OrderBook book = client.orderBook("BTCUSDT")) {
            book.awaitSync(Duration.ofMinutes(1));

            assertThat(book.isInSync()).isTrue();
        }
    }
}
