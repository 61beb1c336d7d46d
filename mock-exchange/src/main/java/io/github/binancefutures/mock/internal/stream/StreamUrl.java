package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.connection.Handshake;
import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.KeyForm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the URL of a stream connection asks for.
 *
 * @param host null at the root without a route, where each stream's name decides the market
 * @param route empty if there is none
 * @param eventTypesByName the streams and listen keys, each with the types of event wanted; none means all
 * @param forms where in the URL each of them stands
 */
record StreamUrl(
        @Nullable Market host,
        String route,
        boolean combined,
        Map<String, Set<String>> eventTypesByName,
        Map<String, KeyForm> forms) {
    /**
     * Reads any of the published forms.
     *
     * @throws HandshakeRefusal if it is none of them
     */
    static StreamUrl of(Handshake handshake) {
        Deque<String> path = new ArrayDeque<>(handshake.path());
        Market routed = handshake.market().orElse(Market.USDM);
        String route = StreamCatalogue.of(routed).hasRoute("/" + path.peek()) ? "/" + path.remove() : "";
        String form = path.poll();
        boolean combined = "stream".equals(form) && path.isEmpty();
        if (!combined && !"ws".equals(form)) {
            throw new HandshakeRefusal(
                    404,
                    "No such path. Streams are at /usdm/<route>/ws, /usdm/<route>/stream, /coinm/ws "
                            + "and /coinm/stream, and the WebSocket API at /usdm/ws-fapi/v1 and /coinm/ws-dapi/v1.");
        }
        Map<String, Set<String>> names = new LinkedHashMap<>();
        Function<String, Set<String>> add = name -> names.computeIfAbsent(name, unused -> new HashSet<>());
        Set<String> typesOfLastKey = path.stream().map(add).reduce(new HashSet<>(), (earlier, later) -> later);
        Map<String, KeyForm> forms = new HashMap<>();
        path.forEach(name -> forms.put(name, KeyForm.PATH));
        for (Map.Entry<String, String> parameter : handshake.query()) {
            for (String value : Handshake.slashSeparated(parameter.getValue())) {
                if (parameter.getKey().equals("events")) {
                    typesOfLastKey.add(value);
                } else if (parameter.getKey().equals("listenKey")
                        || parameter.getKey().equals("streams")) {
                    typesOfLastKey = add.apply(value);
                    forms.put(value, parameter.getKey().equals("streams") ? KeyForm.STREAMS : KeyForm.QUERY);
                }
            }
        }
        return new StreamUrl(route.isEmpty() ? handshake.market().orElse(null) : routed, route, combined, names, forms);
    }

    /** Returns how a connection with this URL has named a listen key. */
    KeyForm formOf(String key) {
        KeyForm form = forms.getOrDefault(key, KeyForm.SUBSCRIBE);
        return form == KeyForm.QUERY
                        && !eventTypesByName.getOrDefault(key, Set.of()).isEmpty()
                ? KeyForm.EVENTS
                : form;
    }

    /** Returns the document whose limits apply. */
    StreamCatalogue catalogue() {
        return StreamCatalogue.of(host == null ? Market.USDM : host);
    }

    @Override
    public String toString() {
        return "StreamUrl[" + host + route + "]";
    }
}
