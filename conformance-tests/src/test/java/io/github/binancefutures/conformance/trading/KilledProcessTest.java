package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process in the middle of an order, which leaves it no chance to write or close anything. */
@Tag("slow")
@Timeout(120)
class KilledProcessTest {
    private static final OrderRequest ORDER =
            OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.01")).clientOrderId("in-flight");

    @RegisterExtension
    final MockExchange exchange = MockExchange.create();

    @TempDir
    Path folder;

    @Test
    void theNextStartSettlesItsOrderAndDeliversItsFill() throws Exception {
        Path journal = folder.resolve("journal");
        String[] settings = {
            exchange.usdm().restUrl(),
            exchange.usdm().streamUrl(),
            exchange.apiKey(),
            exchange.apiSecret(),
            journal.toString()
        };
        exchange.on("userData").always().dropUserEvent();
        exchange.on("placeOrder").latency(Duration.ofSeconds(9));
        Process bot = Jvms.start(KilledProcessTest.class, settings);
        try (UsdmClient restarted = connect(settings)) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !exchange.account().ledger().fills().isEmpty());
            assertThatThrownBy(() -> restarted.trading().openJournal(journal)).hasMessageContaining("in use");
            bot.destroyForcibly().waitFor();
            exchange.clearFaults();

            Map<PendingChange, Outcome> recovered =
                    restarted.trading().openJournal(journal).recovered().join();
            CompletableFuture<Fill> missed = new CompletableFuture<>();
            restarted.trading().track(new AccountListener() {
                @Override
                public void onFill(Fill fill) {
                    missed.complete(fill);
                }
            });

            assertThat(restarted.trading().place(ORDER)).isInstanceOf(Outcome.NotDone.class);
            assertThat(exchange.account().ledger().orders()).hasSize(1);
            assertThat(recovered.values())
                    .extracting(outcome -> outcome.orElseThrow().id())
                    .containsExactly(missed.get().orderId());
        } finally {
            bot.destroyForcibly();
        }
    }

    /** The bot that is killed. */
    public static void main(String[] settings) {
        Trading trading = connect(settings).trading();
        trading.openJournal(Path.of(settings[4]));
        trading.track(new AccountListener() {});
        trading.place(ORDER);
    }

    private static UsdmClient connect(String[] settings) {
        return UsdmClient.builder()
                .restUrl(settings[0])
                .streamUrl(settings[1])
                .credentials(Credentials.hmac(settings[2], settings[3]))
                .build();
    }
}
