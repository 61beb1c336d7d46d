package io.github.binancefutures.runtime.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reuses the strings of symbols, assets and event names, which come again in every message. */
public final class ShortTexts {
    /** Too short for a listen key, which must not linger here. */
    private static final int LONGEST = 16;

    /** Each text has one place, and pushes out what was there. Strings are immutable, so threads may race on it. */
    private static final @Nullable String[] RECENT = new String[2048];

    private ShortTexts() {}

    /** Returns the text of the parser's current token. */
    public static String read(JsonParser parser) throws IOException {
        int length = parser.getTextLength();
        if (length > LONGEST) {
            return parser.getText();
        }
        char[] buffer = parser.getTextCharacters();
        int offset = parser.getTextOffset();
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + buffer[offset + i];
        }
        int place = hash & (RECENT.length - 1);
        String text = RECENT[place];
        if (text == null || !spells(text, buffer, offset, length)) {
            text = new String(buffer, offset, length);
            RECENT[place] = text;
        }
        return text;
    }

    /** Returns a part of some text. The hash is that of {@link String#hashCode}. */
    static String of(String source, int from, int to, int hash) {
        if (to - from > LONGEST) {
            return source.substring(from, to);
        }
        int place = hash & (RECENT.length - 1);
        String text = RECENT[place];
        if (text == null || text.length() != to - from || !source.startsWith(text, from)) {
            text = source.substring(from, to);
            RECENT[place] = text;
        }
        return text;
    }

    private static boolean spells(String text, char[] buffer, int offset, int length) {
        if (text.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) != buffer[offset + i]) {
                return false;
            }
        }
        return true;
    }
}
