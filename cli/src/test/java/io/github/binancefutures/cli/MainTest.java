package io.github.binancefutures.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.cli.Cli.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What only a real process shows: signals, the locale and the libraries' logs. */
@EnabledOnOs(OS.LINUX)
class MainTest {
    /** The UTF-8 bytes of 币, made by the shell, so that this JVM's own locale plays no part. */
    private static final String CHINESE_SYMBOL = "symbol=$(printf '\\345\\270\\201')USDT";

    @RegisterExtension
    static final CannedReplies server = new CannedReplies();

    @Test
    void chineseTextGoesInAndOutInTheCLocale() throws Exception {
        String url = server.answering(200, "{\"symbol\":\"币USDT\"}");
        Result result = Processes.end(start("call usdm getOpenInterest " + CHINESE_SYMBOL, url));

        assertThat(result).isEqualTo(new Result(0, "{\"symbol\":\"币USDT\"}\n", ""));
        assertThat(server.requests().get(0)).endsWith("?symbol=%E5%B8%81USDT");
    }

    @Test
    void aSignalWithAnOrderInFlightExitsWithThree() throws Exception {
        String url = server.answering(CannedReplies.TOO_LATE);
        Process order = start("call usdm placeOrder symbol=BTCUSDT side=BUY type=MARKET quantity=1", url);
        await().atMost(Duration.ofMinutes(1)).until(() -> !server.requests().isEmpty() || !order.isAlive());

        order.toHandle().destroy();

        Result result = Processes.end(order);
        assertThat(result.err()).contains("Outcome unknown", "interrupted").hasLineCount(1);
        assertThat(result.status()).isEqualTo(3);
    }

    private static Process start(String arguments, String url) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                "/bin/sh",
                "-c",
                "exec \"$0\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " " + arguments + " --rest-url " + url,
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.environment().clear();
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        command.environment().put("BINANCE_API_KEY", "key");
        command.environment().put("BINANCE_API_SECRET", "secret");
        command.environment().put("LC_ALL", "C");
        return command.start();
    }
}
