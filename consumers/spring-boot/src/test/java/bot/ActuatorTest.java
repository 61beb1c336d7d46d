package bot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.runtime.RateLimitException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The application as it is deployed: nothing but its properties says where the exchange is. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "management.endpoints.web.exposure.include=health,metrics,env,configprops",
            "management.endpoint.env.show-values=always",
            "management.endpoint.configprops.show-values=always"
        })
@DirtiesContext
@Timeout(180)
class ActuatorTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @Value("${local.server.port}")
    int port;

    @DynamicPropertySource
    static void pointAtTheMock(DynamicPropertyRegistry variables) {
        variables.add("BINANCE_REST_URL", exchange::restUrl);
        variables.add("BINANCE_STREAM_URL", exchange::streamUrl);
        variables.add("BINANCE_API_KEY", exchange::apiKey);
        variables.add("BINANCE_API_SECRET", exchange::apiSecret);
    }

    @Test
    void healthAndMetricsFollowTheClient(@Autowired UsdmClient client) throws Exception {
        client.trading().track();

        assertThat(read("health/binanceFutures"))
                .contains("\"status\":\"UP\"", "\"trackers\":{\"inSync\":1", "\"coin\":");
        assertThat(read("metrics/binance.requests?tag=client:default")).contains("createListenKey");
        assertThat(read("metrics/binance.sync.in?tag=part:tracker")).contains("\"value\":1.0");

        exchange.on("ping").ban(Duration.ofMinutes(2));
        assertThatThrownBy(() -> client.marketData().ping()).isInstanceOf(RateLimitException.class);

        assertThat(read("health/binanceFutures")).contains("\"status\":\"DOWN\"");
    }

    @Test
    void noEndpointShowsASecretEvenWhenItShowsValues() throws Exception {
        for (String endpoint : new String[] {"env", "configprops"}) {
            assertThat(read(endpoint))
                    .contains(exchange.restUrl())
                    .doesNotContain(exchange.apiKey(), exchange.apiSecret());
        }
    }

    private String read(String endpoint) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/actuator/" + endpoint))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
