package io.github.binancefutures.runtime.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text is read eight bytes at a time, so these go through every length on both sides of eight. */
class PlainJsonTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(strings = {"", "\"", ",12345678", "\",\"1.5\"]", "/", ":", "币"})
    void aDecimalOfAnyShapeKeepsItsDigitsAndScale(String after) {
        for (int whole = 1; whole <= PackedDecimal.MAX_DIGITS; whole++) {
            for (int scale = 0; whole + scale <= PackedDecimal.MAX_DIGITS; scale++) {
                String text =
                        (whole == 1 ? digits(1) : "9" + digits(whole - 1)) + (scale == 0 ? "" : "." + digits(scale));
                PlainJson json = PlainJson.of(text + after);

                assertThat(PackedDecimal.unpack(json.packedDecimal())).as(text).isEqualTo(new BigDecimal(text));
                assertThat(json.position()).as(text).isEqualTo(text.length());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".5", "1.", "1..5", "1234567.", "12345678.", "01", "00.5", "123456789012345678"})
    void aDecimalThatWouldNotBeWrittenBackAsItCameIsLeftToJackson(String text) {
        assertThat(PlainJson.of(text + "\"").packedDecimal()).isEqualTo(PackedDecimal.NONE);
    }

    @Test
    void aWholeNumberHasUpToEighteenDigits() {
        for (int length = 1; length <= 19; length++) {
            String text = (length % 2 == 0 ? "-" : "") + "7" + digits(length - 1);

            assertThat(PlainJson.of(text + ",1").wholeNumber())
                    .isEqualTo(length == 19 ? PlainJson.NO_NUMBER : Long.parseLong(text));
        }
    }

    @Test
    void aLiteralMustMatchInEveryByte() {
        String letters = "abcdefghijklmnopqrstuvwxyz";
        for (int length = 1; length <= letters.length(); length++) {
            String text = letters.substring(0, length);
            Literal literal = Literal.of(text);

            assertThat(PlainJson.of(text).take(literal)).isTrue();
            assertThat(PlainJson.of(text.substring(0, length - 1)).take(literal))
                    .isFalse();
            for (char wrong = 'a'; wrong < 'a' + length; wrong++) {
                assertThat(PlainJson.of(letters.replace(wrong, '_')).take(literal))
                        .isFalse();
            }
        }
    }

    @Test
    void halfASurrogatePairIsNotTakenForAQuestionMark() {
        assertThat(PlainJson.of("\"a\ud800\"").string()).isNull();
        assertThat(PlainJson.of("\"a币\"").string()).isEqualTo("a币");
    }

    private String digits(int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    }
}
