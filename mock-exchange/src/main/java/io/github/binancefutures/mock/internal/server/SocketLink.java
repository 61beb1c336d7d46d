package io.github.binancefutures.mock.internal.server;

import io.github.binancefutures.mock.internal.connection.Connection;
import io.github.binancefutures.mock.internal.connection.Link;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.framing.ControlFrame;
import org.java_websocket.framing.PingFrame;
import org.java_websocket.framing.PongFrame;

/** A real socket. It is cut if its client leaves too much unread. */
final class SocketLink implements Link {
    /** Roughly what the heap spends on a waiting frame besides its bytes. */
    private static final int FRAME_OVERHEAD_BYTES = 100;

    private final WebSocketImpl socket;
    private final Journal journal;
    private final List<Runnable> beforeOpen = new ArrayList<>();
    private long unsentBytesAtMost;
    private volatile boolean open;

    SocketLink(WebSocketImpl socket, Journal journal) {
        this.socket = socket;
        this.journal = journal;
    }

    /** A session starts before the handshake is answered, so that a client that sees it open has missed nothing. */
    synchronized void onOpen() {
        open = true;
        beforeOpen.forEach(Runnable::run);
        beforeOpen.clear();
    }

    @Override
    public State state() {
        if (socket.isClosed()) {
            return State.CLOSED;
        }
        if (socket.isClosing()) {
            return State.CLOSING;
        }
        return open ? State.OPEN : State.OPENING;
    }

    @Override
    public void text(String text) {
        write(text.length(), () -> socket.send(text));
    }

    @Override
    public void ping(byte[] payload) {
        write(new PingFrame(), payload);
    }

    @Override
    public void pong(byte[] payload) {
        write(new PongFrame(), payload);
    }

    @Override
    public void close(int code, String reason) {
        socket.close(code, reason);
    }

    @Override
    public void cut() {
        socket.closeConnection(CloseFrame.ABNORMAL_CLOSE, "cut");
    }

    @Override
    public void onTick() {
        if (socket.hasBufferedData() && !socket.isClosed()) {
            // Java-WebSocket can miss a frame that is queued just as it finishes writing, until the next one.
            socket.getWebSocketListener().onWriteDemand(socket);
        }
    }

    private void write(ControlFrame frame, byte[] payload) {
        frame.setPayload(ByteBuffer.wrap(payload));
        write(payload.length, () -> socket.sendFrame(frame));
    }

    private synchronized void write(int length, Runnable send) {
        if (!open) {
            beforeOpen.add(() -> write(length, send));
            return;
        }
        unsentBytesAtMost += length + FRAME_OVERHEAD_BYTES;
        if (unsentBytesAtMost > Connection.MAX_UNSENT_BYTES) {
            unsentBytesAtMost = socket.outQueue.stream()
                    .mapToLong(frame -> frame.capacity() + FRAME_OVERHEAD_BYTES)
                    .sum();
        }
        if (unsentBytesAtMost > Connection.MAX_UNSENT_BYTES) {
            journal.violation(
                    "A socket was cut because its client left " + (Connection.MAX_UNSENT_BYTES >> 20) + " MiB unread");
            cut();
            return;
        }
        try {
            send.run();
        } catch (WebsocketNotConnectedException justClosed) {
            // The client left while this frame was on its way, which loses it on any server.
        }
    }
}
