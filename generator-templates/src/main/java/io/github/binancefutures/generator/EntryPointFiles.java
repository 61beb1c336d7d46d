package io.github.binancefutures.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a program without the SDK starts from: the converter factory for Retrofit, and each market's REST client. */
final class EntryPointFiles {
    record FactoryData(List<MarketData> markets, boolean complete) {}

    record MarketData(String constant, String registry) {}

    record ClientData(String name, String title, String registry, String clockService, List<Accessor> services) {}

    record Accessor(String type, String accessor, String doc) {}

    private EntryPointFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        List<MarketData> markets = documents.operations().stream()
                .map(RestOperation::market)
                .distinct()
                .map(market -> new MarketData(JavaNames.constant(market), RegistryFiles.className(market)))
                .toList();
        List<GeneratedFile> files = new ArrayList<>();
        files.add(new GeneratedFile(
                "converter-factory",
                "model.retrofit",
                "FuturesConverterFactory",
                new FactoryData(markets, markets.size() == Documents.MARKETS.size())));
        documents.operations().stream()
                .filter(RestOperation::tellsTheTime)
                .map(clock -> restClient(documents, clock))
                .forEach(files::add);
        return files;
    }

    private static GeneratedFile restClient(Documents documents, RestOperation clock) {
        String market = clock.market();
        Map<String, Accessor> services = new TreeMap<>();
        for (RestOperation operation : documents.operations()) {
            if (operation.market().equals(market)) {
                services.computeIfAbsent(
                        operation.serviceClass(),
                        type -> new Accessor(
                                type, accessor(operation), ServiceFiles.tagDescription(documents, operation)));
            }
        }
        String name = JavaNames.capitalize(market) + "RestClient";
        return new GeneratedFile(
                "rest-client",
                market,
                name,
                new ClientData(
                        name,
                        Documents.marketTitle(market),
                        RegistryFiles.className(market),
                        clock.serviceClass(),
                        List.copyOf(services.values())));
    }

    private static String accessor(RestOperation operation) {
        String type = JavaNames.type(operation.tag());
        return JavaNames.member(Character.toLowerCase(type.charAt(0)) + type.substring(1));
    }
}
