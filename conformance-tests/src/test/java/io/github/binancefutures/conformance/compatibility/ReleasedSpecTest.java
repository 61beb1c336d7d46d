package io.github.binancefutures.conformance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the spec to the documents of the last release, which are kept in {@code spec/released}. */
class ReleasedSpecTest {
    private static final Path RELEASED = Path.of(System.getProperty("project.root"), "spec/released");

    @Test
    void theSpecBreaksNothingThatWasReleased() throws IOException {
        assertThat(breaksSince(RELEASED))
                .as("Undo these, or list those that the exchange forced in spec/released/accepted.txt")
                .isEmpty();
    }

    @Test
    void theMockKeepsItsReleasedAdminRoutes() throws IOException {
        JsonNode released =
                Bundles.JSON.readTree(RELEASED.resolve("admin-openapi.json").toFile());
        try (InputStream today = MockExchange.class.getResourceAsStream("admin-openapi.json")) {
            assertThat(BreakingChanges.between(released, Bundles.JSON.readTree(today)))
                    .isEmpty();
        }
    }

    @Test
    void aBreakCountsUntilItIsAccepted(@TempDir Path released) throws IOException {
        for (String name : Bundles.NAMES) {
            JsonNode document = Bundles.read(name);
            if (name.equals("coinm-streams")) {
                ((ObjectNode) document.get("channels")).putObject("weather");
            }
            Bundles.JSON.writeValue(released.resolve(name + ".json").toFile(), document);
        }
        assertThat(breaksSince(released)).containsExactly("coinm-streams channel weather: removed");

        Files.writeString(
                released.resolve("accepted.txt"), "\uFEFFcoinm-streams channel weather: removed \r\n\r\n# Why\r\n");

        assertThat(breaksSince(released)).isEmpty();
    }

    private static List<String> breaksSince(Path released) throws IOException {
        List<String> breaks = new ArrayList<>();
        for (String name : Bundles.NAMES) {
            JsonNode before =
                    Bundles.JSON.readTree(released.resolve(name + ".json").toFile());
            BreakingChanges.between(before, Bundles.read(name)).forEach(found -> breaks.add(name + " " + found));
        }
        Path accepted = released.resolve("accepted.txt");
        if (Files.exists(accepted)) {
            Files.readString(accepted)
                    .replace("\uFEFF", "")
                    .lines()
                    .map(String::strip)
                    .forEach(breaks::remove);
        }
        return breaks;
    }
}
