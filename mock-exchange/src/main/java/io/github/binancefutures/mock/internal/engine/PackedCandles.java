package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns klines into a few dozen bytes each, and back, with every digit and scale as it was. */
final class PackedCandles {
    private static final int DIGITS_IN_A_LONG = 18;
    private static final int LONGEST_NUMBER = 10;

    private byte[] bytes;
    private int length;

    private PackedCandles(int capacity) {
        bytes = new byte[capacity];
    }

    static byte[] pack(List<Candle> candles) {
        PackedCandles out = new PackedCandles(48 * candles.size());
        long time = 0;
        for (Candle row : candles) {
            out.write(row.openTime() - time);
            time = row.openTime();
            out.write(row.open());
            out.write(row.high());
            out.write(row.low());
            out.write(row.close());
            out.write(row.volume());
            out.write(row.turnover());
            out.write(row.trades());
            out.write(row.takerBuyVolume());
            out.write(row.takerBuyTurnover());
        }
        return Arrays.copyOf(out.bytes, out.length);
    }

    static List<Candle> unpack(byte[] packed) {
        List<Candle> rows = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(packed);
        long time = 0;
        while (in.hasRemaining()) {
            time += number(in);
            rows.add(new Candle(
                    time,
                    decimal(in),
                    decimal(in),
                    decimal(in),
                    decimal(in),
                    decimal(in),
                    decimal(in),
                    number(in),
                    decimal(in),
                    decimal(in)));
        }
        return rows;
    }

    /** Writes the scale, with a last bit that says whether the digits follow as a number or as counted bytes. */
    private void write(BigDecimal value) {
        if (value.precision() <= DIGITS_IN_A_LONG) {
            write((long) value.scale() << 1);
            write(value.scaleByPowerOfTen(value.scale()).longValue());
            return;
        }
        byte[] digits = value.unscaledValue().toByteArray();
        write(((long) value.scale() << 1) | 1);
        write(digits.length);
        makeRoom(digits.length);
        System.arraycopy(digits, 0, bytes, length, digits.length);
        length += digits.length;
    }

    /** Writes seven bits a byte, with the sign in the lowest bit. */
    private void write(long value) {
        makeRoom(LONGEST_NUMBER);
        byte[] out = bytes;
        int at = length;
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            out[at++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        out[at] = (byte) rest;
        length = at + 1;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    private static BigDecimal decimal(ByteBuffer in) {
        long header = number(in);
        int scale = (int) (header >> 1);
        if ((header & 1) == 0) {
            return BigDecimal.valueOf(number(in), scale);
        }
        byte[] digits = new byte[(int) number(in)];
        in.get(digits);
        return new BigDecimal(new BigInteger(digits), scale);
    }

    private static long number(ByteBuffer in) {
        long bits = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            bits |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
    }
}
