package io.github.binancefutures.mock.internal.server;

import java.nio.ByteBuffer;
import java.util.List;
import org.java_websocket.drafts.Draft;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.InvalidHandshakeException;
import org.java_websocket.handshake.Handshakedata;

/** RFC 6455, with limits on the size of a handshake and of a message. */
final class LimitedDraft extends Draft_6455 {
    /** Several times what it takes to name the most streams that a connection may have. */
    static final int MAX_BYTES = 256 << 10;

    LimitedDraft() {
        super(List.of(), MAX_BYTES);
    }

    @Override
    public Draft copyInstance() {
        return new LimitedDraft();
    }

    @Override
    public Handshakedata translateHandshake(ByteBuffer received) throws InvalidHandshakeException {
        if (received.remaining() > MAX_BYTES) {
            throw new InvalidHandshakeException("The handshake is longer than " + MAX_BYTES + " bytes");
        }
        return super.translateHandshake(received);
    }
}
