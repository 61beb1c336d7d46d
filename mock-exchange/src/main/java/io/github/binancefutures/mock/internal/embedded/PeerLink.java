package io.github.binancefutures.mock.internal.embedded;

import io.github.binancefutures.mock.internal.connection.Link;

/** A link whose frames are calls. */
final class PeerLink implements Link {
    private final SocketPeer peer;
    private volatile boolean closed;

    PeerLink(SocketPeer peer) {
        this.peer = peer;
    }

    @Override
    public State state() {
        return closed ? State.CLOSED : State.OPEN;
    }

    @Override
    public void text(String text) {
        peer.onText(text);
    }

    @Override
    public void ping(byte[] payload) {
        peer.onPing(payload);
    }

    @Override
    public void pong(byte[] payload) {
        peer.onPong(payload);
    }

    @Override
    public void close(int code, String reason) {
        if (end()) {
            peer.onClose(code, reason);
        }
    }

    @Override
    public void cut() {
        if (end()) {
            peer.onCut();
        }
    }

    /** Ends it without telling the peer, and returns whether it was open. */
    boolean end() {
        boolean wasOpen = !closed;
        closed = true;
        return wasOpen;
    }
}
