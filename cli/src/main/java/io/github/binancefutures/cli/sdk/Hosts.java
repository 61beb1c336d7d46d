package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.runtime.internal.Addresses;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reads addresses as the client does. */
public final class Hosts {
    private Hosts() {}

    /**
     * Returns the hosts to which these addresses would send calls.
     *
     * @throws IllegalArgumentException if the client would refuse one of them
     */
    public static List<String> ofCalls(@Nullable String rest, @Nullable String streams, @Nullable String webSocketApi) {
        Addresses given = rest == null ? Addresses.NONE : Addresses.NONE.withRest(rest);
        given = streams == null ? given : given.withStream(streams);
        given = webSocketApi == null ? given : given.withWebsocketApi(webSocketApi);
        return Stream.of(given.rest(), given.websocketApi())
                .filter(Objects::nonNull)
                .map(HttpUrl::host)
                .toList();
    }
}
