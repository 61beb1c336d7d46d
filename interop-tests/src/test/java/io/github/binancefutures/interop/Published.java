package io.github.binancefutures.interop;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** What the spec's jar holds, as files that other programs can read. */
final class Published {
    private static final List<String> OF_EACH_MARKET = List.of(
            "%s-rest.json",
            "%s-streams.json",
            "portable/%s-rest.json",
            "postman/%s.postman_collection.json",
            "events/%s-events.ts",
            "events/%s_events.py");

    static final List<String> MARKETS = List.of("usdm", "coinm");

    private Published() {}

    static Path folder() throws IOException {
        Path folder = Command.MODULE.resolve("target/published");
        List<String> names = new ArrayList<>(
                List.of("postman/mock.postman_environment.json", "postman/demo.postman_environment.json"));
        MARKETS.forEach(market -> OF_EACH_MARKET.forEach(name -> names.add(name.formatted(market))));
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            try (InputStream in = Published.class.getResourceAsStream("/io/github/binancefutures/spec/" + name)) {
                Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return folder;
    }
}
