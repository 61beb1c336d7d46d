package io.github.binancefutures.valkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            redis://cache                         | false |     |            | cache       | 6379 | 0
            '  REDIS://10.0.0.7:7000/3 '          | false |     |            | 10.0.0.7    | 7000 | 3
            valkeys://bot:secret@my_cache.lan/    | true  | bot | secret     | my_cache.lan | 6379 | 0
            rediss://:secret@[::1]:6380           | true  |     | secret     | ::1         | 6380 | 0
            redis://secret@cache                  | false |     | secret     | cache       | 6379 | 0
            redis://:a+b/c=@d#e?:%@cache          | false |     | a+b/c=@d#e?:% | cache    | 6379 | 0
            redis://b%40t:%24%C3%A4%20x@cache     | false | b@t | '$ä x'     | cache       | 6379 | 0
            """)
    void readsUrlsAsPeopleWriteThem(
            String text, boolean tls, String user, String password, String host, int port, int database) {
        assertThat(StoreUrl.parse(text)).isEqualTo(new StoreUrl(tls, user, password, host, port, database));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "cache:6379",
                "http://:hunter2@cache",
                "redis://:hunter2@cache:99999",
                "redis://:hunter2@",
                "redis://cache?password=hunter2"
            })
    void refusesOthersWithoutShowingThem(String text) {
        assertThatThrownBy(() -> ValkeyBudgetStore.of(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("redis://[user:password@]host")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aStoreShowsNoLogin() {
        assertThat(ValkeyBudgetStore.of("rediss://bot:hunter2@cache/2"))
                .hasToString("ValkeyBudgetStore{rediss://cache:6379/2}");
    }
}
