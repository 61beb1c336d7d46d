package io.github.binancefutures.cli.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTimeTest {
    private static final Instant NOW = Instant.parse("2026-03-31T12:00:00Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-31",
                " 2026-1-31\r",
                "2026/01/31",
                "2026.01.31",
                "20260131",
                "31.01.2026",
                "1/31/2026",
                "31 Jan 2026",
                "31-JAN-2026",
                "January 31, 2026",
                "2026-01-31T00:00Z",
                "2026-01-31t00:00:00.000z",
                "2026-01-31 00:00",
                "2026-01-31 0:00:00 UTC",
                "2026-01-31T02:00+02:00",
                "2026-01-30 18:30:00 -0530",
                "2026-01-31 09:00 GMT+9",
                "Jan 31, 2026, 12:00 AM",
                "20260131T000000Z",
                "20260130T1830-0530",
                "20260131T020000.000+02",
                "1769817600000"
            })
    void readsOneMomentInManySpellings(String typed) {
        assertThat(TypedTime.parse("--from", typed, NOW)).isEqualTo("2026-01-31T00:00:00Z");
    }

    @Test
    void aMonthStartsOnItsFirstDay() {
        assertThat(TypedTime.parse("--from", "2026-02", NOW)).isEqualTo("2026-02-01T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "7d, 2026-03-24T12:00:00Z", "7 Days ago, 2026-03-24T12:00:00Z", "now-36h, 2026-03-30T00:00:00Z",
                "90min, 2026-03-31T10:30:00Z",
        "1mo, 2026-02-28T12:00:00Z", "2y, 2024-03-31T12:00:00Z", "yesterday, 2026-03-30T00:00:00Z",
                "NOW, 2026-03-31T12:00:00Z"
    })
    void countsAgesBackFromNow(String typed, String expected) {
        assertThat(TypedTime.parse("--from", typed, NOW)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "01/02/2026 | Write 2026-02-01 or 2026-01-02",
                "3m | 3min or 3mo",
                "1769817600 | write 1769817600000",
                "7 | no unit",
                "26-01-31 | which part is the year",
                "2026-01-31 10:00 CST | several offsets",
                "2026-13 | not in the calendar",
                "20260131T1230.5Z | not a time",
                "2026-02-30 | not in the calendar",
                "2026-01-31T25:00 | not in the calendar",
                "last tuesday | not a time",
                "'' | not a time",
                "99999999999999999999 | 13 digits"
            })
    void refusesWithTheReason(String typed, String reason) {
        assertThatThrownBy(() -> TypedTime.parse("--from", typed, NOW))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("--from")
                .hasMessageContaining(reason);
    }
}
