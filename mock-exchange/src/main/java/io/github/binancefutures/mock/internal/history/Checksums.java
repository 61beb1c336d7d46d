package io.github.binancefutures.mock.internal.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a file to the {@code .CHECKSUM} beside it, which has its SHA-256 as {@code sha256sum} prints it. */
final class Checksums {
    private static final Pattern SHA_256 = Pattern.compile("\\b\\p{XDigit}{64}\\b");

    private Checksums() {}

    static void verify(Path file) {
        for (String ending : List.of(".CHECKSUM", ".checksum")) {
            Path checksum = file.resolveSibling(file.getFileName() + ending);
            if (Files.isRegularFile(checksum)) {
                verify(new HistoryFile(file, null), new HistoryFile(checksum, null));
                return;
            }
        }
    }

    private static void verify(HistoryFile data, HistoryFile checksum) {
        Matcher expected = SHA_256.matcher(checksum.head());
        if (!expected.find()) {
            throw checksum.refusal("It holds no SHA-256 checksum. Download it again, or remove it.");
        }
        String actual = sha256(data);
        if (!actual.equalsIgnoreCase(expected.group())) {
            throw data.refusal("Its checksum is " + actual + ", but "
                    + checksum.path().getFileName() + " says " + expected.group() + ". Download both again.");
        }
    }

    private static String sha256(HistoryFile data) {
        try (InputStream file = Files.newInputStream(data.path());
                DigestInputStream in = new DigestInputStream(file, MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw data.unreadable(0, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
