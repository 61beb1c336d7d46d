package io.github.binancefutures.internal.userdata;

import io.github.binancefutures.runtime.internal.stream.KeyForm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which forms of the account stream's URL are worth connecting to. One client remembers this for as long as it lives. */
final class KeyForms {
    private final List<KeyForm> published;
    private List<KeyForm> toTry;

    KeyForms(List<KeyForm> published) {
        this.published = published;
        this.toTry = published.subList(0, 1);
    }

    synchronized List<KeyForm> toTry() {
        return toTry;
    }

    synchronized void settleOn(KeyForm form) {
        toTry = List.of(form);
    }

    /** Adds the likeliest form that is not being tried, and tells whether there was one. The others stay, since they may only be slow. */
    synchronized boolean widen() {
        Optional<KeyForm> next =
                published.stream().filter(form -> !toTry.contains(form)).findFirst();
        next.ifPresent(form ->
                toTry = Stream.concat(toTry.stream(), Stream.of(form)).sorted().toList());
        return next.isPresent();
    }

    synchronized String describe() {
        return toTry.size() == 1
                ? "in the one form that this venue has"
                : "in " + toTry.size() + " published forms of the URL at once";
    }
}
