package bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;

/** Boot chooses the version of Jedis, and the store has to work with it. */
@Timeout(180)
class BudgetStoreTest {
    @Test
    void theStoreIsCalledAndItsSilenceStopsNothing() throws Exception {
        try (MockExchange exchange = MockExchange.start();
                ServerSocket silent = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
                var application = SpringApplication.run(
                        BotApplication.class,
                        "--spring.main.web-application-type=none",
                        "--BINANCE_REST_URL=" + exchange.restUrl(),
                        "--BINANCE_STREAM_URL=" + exchange.streamUrl(),
                        "--BINANCE_API_KEY=" + exchange.apiKey(),
                        "--BINANCE_API_SECRET=" + exchange.apiSecret(),
                        "--binance.futures.budget-store=redis://127.0.0.1:" + silent.getLocalPort())) {
            application.getBean(UsdmClient.class).marketData().ping();

            silent.setSoTimeout(30_000);
            try (Socket store = silent.accept()) {
                assertThat(store.getInputStream().read())
                        .as("the start of a command")
                        .isEqualTo('*');
            }
        }
    }
}
