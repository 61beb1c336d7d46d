package io.github.binancefutures.mock.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the JSON files that users hand to the mock. */
public final class JsonFiles {
    static final int MAX_BYTES = 16 * 1024 * 1024;

    private JsonFiles() {}

    /**
     * Reads a file that holds one JSON object.
     *
     * @throws IllegalArgumentException that names the file, if it is missing, too large or anything else
     */
    public static ObjectNode readObject(Path file) {
        if (read(file) instanceof ObjectNode object) {
            return object;
        }
        throw new IllegalArgumentException(file + ": It must hold a JSON object.");
    }

    /** Reads a file of any JSON, and fails as {@link #readObject} does. */
    public static JsonNode read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw new IllegalArgumentException("It is larger than " + MAX_BYTES + " bytes. Split it.");
            }
            return MockJson.readHandWritten(content);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(file + ": There is no such file.", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": It cannot be read: " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }
}
