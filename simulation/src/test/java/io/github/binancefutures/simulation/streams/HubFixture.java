package io.github.binancefutures.simulation.streams;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.RawPayload;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamLimits;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.BeforeEach;

/** The stream connections alone, with made-up streams whose events are text. */
abstract class HubFixture extends VenueFixture {
    final Addresses addresses = Addresses.NONE.withStream("ws://127.0.0.1");
    final List<String> recorded = new ArrayList<>();
    StreamHub hub;

    @BeforeEach
    final void startHub() {
        hub = newHub(addresses, Duration.ofHours(24));
    }

    final StreamHub newHub(Addresses where, Duration lifetime) {
        TrafficLog log = new TrafficLog() {
            @Override
            public boolean isOn() {
                return true;
            }

            @Override
            public void stream(String name, String body) {
                if (name.equals("recorded")) {
                    recorded.add(body);
                }
            }

            @Override
            public void user(String body) {
                recorded.add(body);
            }

            @Override
            public void gap(String stream, String reason) {
                recorded.add("gap in " + stream);
            }
        };
        Platform platform =
                ClientContext.of(configure(UsdmClient.builder()).build()).platform();
        return new StreamHub(
                new Resources(Market.USDM, where, new OkHttpClient(), platform, new ClientListener() {}, log, false),
                new StreamLimits(1024, 10, lifetime, Duration.ofHours(1)));
    }

    static StreamSpec<String> spec(String name) {
        return StreamSpec.of(name, "/public", RawPayload.CODEC);
    }

    static List<String> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
    }

    Trail<String> listen(StreamSpec<String> spec) {
        Trail<String> heard = new Trail<>();
        subscribe(spec, heard);
        return heard;
    }

    Subscription subscribe(StreamSpec<String> spec, Trail<String> heard) {
        return hub.stream(spec).subscribe(heard).awaitLive(PATIENCE);
    }
}
