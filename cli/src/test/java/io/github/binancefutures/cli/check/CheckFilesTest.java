package io.github.binancefutures.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli;
import io.github.binancefutures.runtime.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckFilesTest {
    private static final String TIME = "GET /fapi/v1/time";
    private static final String GOOD = line("usdm", TIME, 200, "{'serverTime':1}");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            usdm  | GET /fapi/v1/time                   | 200 | {'serverTime':1}
            usdm  | GET https://host/proxy/fapi/v1/time/?a=1 | 200 | {'serverTime':1}
            usdm  | GET /fapi/v1/adlQuantile            | 200 | {}
            usdm  | POST /fapi/v1/leverage              | 200 | {'symbol':'BTCUSDT','leverage':1,'maxNotionalValue':'INF'}
            usdm  | GET /fapi/v1/time                   | 451 | {'code':0,'msg':'Restricted location'}
            usdm  | PUT /fapi/v1/listenKey              | 200 | {}
            usdm  | DELETE /fapi/v1/allOpenOrders       | 200 | {'code':'200','msg':'done'}
            usdm  | POST /fapi/v1/batchOrders           | 200 | [{'code':-2019,'msg':'no'}]
            coinm | GET /dapi/v1/depth                  | 400 | {'code':-1121,'msg':'Invalid symbol.'}
            coinm | GET /dapi/v1/depth                  | 200 | {'code':-1121,'msg':'Invalid symbol.'}
            usdm  | GET /fapi/v1/time                   | 502 | <html>Bad gateway</html>
            coinm | stream btcusd@indexPrice            | 0   | {'e':'indexPriceUpdate','E':1,'i':'BTCUSD','p':'1.0'}
            coinm | stream BTCUSD@indexPrice@1s         | 0   | {'stream':'x','data':{'e':'indexPriceUpdate','E':1,'s':'BTCUSD','p':'1.0'}}
            usdm  | user -                              | 0   | {'e':'listenKeyExpired','E':'1','listenKey':'k'}
            usdm  | user -                              | 0   | {'e':'ACCOUNT_UPDATE','E':1,'T':1,'a':[{'B':[{'a':'USDT','wb':'1'}],'P':[]}]}
            usdm  | ws-api userDataStream.stop          | 0   | {'id':'a','status':200,'result':{}}
            coinm | ws-api order.place                  | 0   | {'id':1,'status':400,'error':{'code':-2019,'msg':'no'}}
            """)
    void foreseenMessagePasses(String market, String source, int status, String body) throws IOException {
        Cli.Result result = check(List.of(line(market, source, status, body)), "--strict");

        assertThat(result.lines()).containsExactly("1 checked, 0 failed, 0 drifted");
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET /fapi/v1/time          | 200 | {'serverTime':1,'zone':'UTC'} | getServerTime $.zone: a new field, holding a string
            GET /fapi/v1/time          | 200 | {}                  | $.serverTime: a required field is missing
            GET /fapi/v1/time          | 200 | {'serverTime':'1'}  | $.serverTime: a string, where the spec has an integer
            GET /fapi/v1/time          | 200 | {'serverTime':''}   | $.serverTime: an empty string, where
            GET /fapi/v1/time          | 200 | {'serverTime':null} | $.serverTime: null, where
            GET /fapi/v9/time          | 200 | {}                  | GET /fapi/v9/time $: the spec has no such operation
            GET /fapi/v1/time          | 400 | {'code':-99,'msg':''}   | $.code: a new error code, '-99'
            POST /fapi/v1/batchOrders  | 200 | [{'code':-99,'msg':''}] | $[0].code: a new error code, '-99'
            GET /fapi/v1/depth         | 200 | {'lastUpdateId':1,'E':1,'T':1,'asks':[],'bids':[['1',2]]} | $.bids[0][1]: an integer, where the spec has a decimal in a string for quantity
            GET /fapi/v1/depth         | 200 | {'lastUpdateId':1,'E':1,'T':1,'asks':[],'bids':[['1','2','3']]} | $.bids[0]: a length of 3
            GET /fapi/v1/income        | 200 | [{'symbol':'','incomeType':'GIFT','income':'1','asset':'A','info':'','time':1}] | $[0].incomeType: a new IncomeType value, 'GIFT'
            stream btcusdt@weather     | 0   | {}                  | {symbol}@weather $: the spec has no such stream
            user -                     | 0   | {'e':'GIFT','E':1}  | $.e: the spec has no such event, 'GIFT'
            ws-api order.guess         | 0   | {}                  | order.guess $: the spec has no such method
            ws-api userDataStream.stop | 0   | {'id':1,'status':200,'result':{'a':1}} | $.result.a: a new field
            """)
    void unforeseenMessageDriftsAndFailsOnlyWhenStrict(String source, int status, String body, String finding)
            throws IOException {
        List<String> lines = List.of(GOOD, line("usdm", source, status, body));
        Cli.Result result = check(lines);

        assertThat(result.lines()).hasSize(2).endsWith("2 checked, 0 failed, 1 drifted");
        assertThat(result.out()).contains("traffic.jsonl:2: drifted: usdm ", finding);
        assertThat(result.status()).isZero();
        assertThat(check(lines, "--strict").status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET /fapi/v1/time         | 200 | {'serverTime':'soon'}  | $.serverTime: the client cannot read it
            GET /fapi/v1/time         | 200 | {'serverTime':99999999999999999999} | $.serverTime: the client cannot read it as a time
            GET /fapi/v1/time         | 200 | {'serverTime':1,'serverTime':2} | $.serverTime: the key comes twice
            GET /fapi/v1/time         | 200 | {'serverTime':         | $: the client cannot read it
            GET /fapi/v1/time         | 200 | <html>                 | $: the client cannot read it
            GET /fapi/v1/time         | 400 | {'code':-11            | $: the client cannot read it
            GET /fapi/v1/trades       | 200 | null                   | $: the client cannot read it: null
            GET /fapi/v9/trades       | 200 | null                   | $: the message is only null
            GET /fapi/v1/ticker/24hr  | 200 | {'lastPrice':'high'}   | $.lastPrice: the client cannot read it
            POST /fapi/v1/batchOrders | 200 | [{'price':true}]       | $[0].price: the client cannot read it
            GET /fapi/v1/depth        | 200 | {'bids':[['1','2'],['1','x']]} | $.bids[1][1]: the client cannot read it
            user -                    | 0   | {'E':1}                | $: the client cannot read it
            ws-api order.place        | 0   | {'id':1,'status':200}  | $.result: the client cannot read it
            """)
    void unreadableMessageFailsAndTheRestIsChecked(String source, int status, String body, String finding)
            throws IOException {
        Cli.Result result = check(List.of(line("usdm", source, status, body), GOOD));

        assertThat(result.lines().get(0)).contains("traffic.jsonl:1: failed: usdm ", finding);
        assertThat(result.lines()).endsWith("2 checked, 1 failed, 0 drifted");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void badLineFailsButGapsAndBlankLinesDoNot() throws IOException {
        String gap = "{\"market\":\"usdm\",\"kind\":\"gap\",\"stream\":\"user\"}";
        Cli.Result result = check(List.of("\uFEFF" + GOOD + "\r", "", gap, "oops", GOOD));

        assertThat(result.lines()).hasSize(2).endsWith("3 checked, 1 failed, 0 drifted");
        assertThat(result.out()).contains("traffic.jsonl:4: failed: the line is not JSON");
        assertThat(result.err()).contains("marks 1 gap");
    }

    @Test
    void repeatsAreGroupedAcrossLinesAndRows() throws IOException {
        String row = "{'symbol':'A','price':'1','time':1,'new':1}";
        String prices = line("usdm", "GET /fapi/v2/ticker/price", 200, "[" + row + "," + row + "]");

        Cli.Result result = check(List.of(prices, GOOD, prices));

        assertThat(result.lines()).hasSize(2).endsWith("3 checked, 0 failed, 2 drifted");
        assertThat(result.lines().get(0))
                .contains(":1: drifted: usdm listPrices $[0].new", "(4 times, last at")
                .endsWith(":3)");
    }

    @Test
    void floodOfDriftIsCutShortAndHidesNoFailure() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < Report.MAX_GROUPS_OF_A_KIND + 7; i++) {
            lines.add(line("usdm", TIME, 200, "{'serverTime':1,'key" + i + "':1}"));
        }
        lines.add("oops");

        Cli.Result result = check(lines);

        assertThat(result.lines()).hasSize(Report.MAX_GROUPS_OF_A_KIND + 3);
        assertThat(result.out()).contains("failed: the line is not JSON", "7 more findings are not shown");
    }

    @Test
    void trafficCannotLeakAKeyOrSteerTheTerminal() throws IOException {
        String listenKey = "k7".repeat(32);

        Cli.Result result = check(List.of(
                line("usdm", "stream " + listenKey, 0, "{}"),
                line("usdm", TIME, 200, "{'serverTime':1,'\\u001b[2J\\n':1}")));

        assertThat(result.lines()).hasSize(3);
        assertThat(result.out()).doesNotContain(listenKey, "\u001b");
    }

    @Test
    void missingFileFailsAndTheOthersAreChecked() throws IOException {
        Cli.Result result =
                check(List.of(GOOD), directory.resolve("absent.jsonl").toString());

        assertThat(result.out()).contains("Cannot read", "absent.jsonl");
        assertThat(result.lines()).endsWith("2 checked, 1 failed, 0 drifted");
    }

    @Test
    void checkingNothingIsNoSuccess() throws IOException {
        Cli.Result result = check(List.of());

        assertThat(result.err()).contains("nothing to check");
        assertThat(result.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "check, Give the recordings",
        "check a --live usdm, not both",
        "check a --env demo, needs no connection",
        "check --live usdm, Say where to connect"
    })
    void wrongUsageSaysWhatToDo(String command, String advice) {
        Cli.Result result = Cli.withoutKeys().run(command.split(" "));

        assertThat(result.err()).contains(advice);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void anImpossibleStreamNameFailsOnlyItsOwnLine() throws IOException {
        Cli.Result result = check(List.of(
                line("usdm", "stream " + "x".repeat(201) + "@aggTrade", 0, "{}"),
                line("usdm", "stream btc\0usdt@aggTrade", 0, "{}"),
                GOOD));

        assertThat(result.out()).contains("traffic.jsonl:1: failed", "traffic.jsonl:2: failed");
        assertThat(result.lines()).endsWith("3 checked, 2 failed, 0 drifted");
    }

    private Cli.Result check(List<String> lines, String... options) throws IOException {
        Path file = Files.write(directory.resolve("traffic.jsonl"), lines);
        return Cli.withoutKeys()
                .run(Stream.of(List.of("check"), List.of(options), List.of(file.toString()))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    /** The source is a method and a path, or a kind and a name. The body has single quotes for double ones. */
    static String line(String market, String source, int status, String body) {
        String[] words = source.split(" ", 2);
        Map<String, Object> line = new HashMap<>(Map.of("market", market, "body", body.replace('\'', '"')));
        line.putAll(
                status == 0
                        ? Map.of("kind", words[0], words[0].equals("stream") ? "stream" : "method", words[1])
                        : Map.of("kind", "rest", "method", words[0], "path", words[1], "status", status));
        return Json.write(Json.TREE, line);
    }
}
