package io.github.binancefutures.generator;

import java.util.ArrayList;
import java.util.List;

/** Lists the files of the generated client. */
final class ClientFiles {
    private ClientFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        List<GeneratedFile> files = new ArrayList<>();
        files.addAll(ModelFiles.of(documents));
        files.addAll(ServiceFiles.of(documents));
        files.addAll(RegistryFiles.of(documents));
        files.addAll(HandleFiles.of(documents));
        files.addAll(EntryPointFiles.of(documents));
        files.addAll(PagingFiles.of(documents));
        files.addAll(ErrorFiles.of(documents));
        files.addAll(StreamFiles.of(documents));
        files.addAll(WebSocketApiFiles.of(documents));
        return files;
    }
}
