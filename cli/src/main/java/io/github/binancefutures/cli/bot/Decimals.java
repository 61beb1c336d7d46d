package io.github.binancefutures.cli.bot;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a decimal option. Thousands may be grouped; any other comma is refused, since it might be a decimal one. */
class Decimals implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String typed) {
        String text = typed.strip().replace("_", "");
        String digits = text.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?") ? text.replace(",", "") : text;
        if (!digits.matches("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,2})?")) {
            throw new TypeConversionException("'" + typed + "' is not a number. Write it as in 2500 or 0.0002.");
        }
        return new BigDecimal(digits);
    }

    /** Reads a fraction, or a percentage with its sign. */
    static final class Rates extends Decimals {
        @Override
        public BigDecimal convert(String typed) {
            String text = typed.strip();
            return text.endsWith("%")
                    ? super.convert(text.substring(0, text.length() - 1)).movePointLeft(2)
                    : super.convert(text);
        }
    }
}
