package io.github.binancefutures.mock.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.connection.Sessions;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.java_websocket.WebSocket;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.drafts.Draft;
import org.java_websocket.exceptions.InvalidDataException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.framing.Framedata;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.handshake.ServerHandshakeBuilder;
import org.java_websocket.server.WebSocketServer;
import org.jspecify.annotations.Nullable;

/** The port of the streams and the WebSocket API. */
final class SocketPort implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(SocketPort.class.getName());
    private static final int WORKERS = 2;
    private static final int BACKLOG = 1024;
    private static final int STOP_MILLIS = 1000;

    private final Sessions sessions;
    private final Journal journal;
    private final CompletableFuture<Integer> boundPort = new CompletableFuture<>();
    private final Server server;

    /**
     * Starts to listen.
     *
     * @throws UncheckedIOException if the port cannot be opened
     */
    SocketPort(InetSocketAddress address, Sessions sessions, Journal journal) {
        this.sessions = sessions;
        this.journal = journal;
        server = new Server(address);
        server.start();
        try {
            boundPort.join();
        } catch (CompletionException e) {
            throw new UncheckedIOException(
                    "Cannot open the stream port " + address.getHostString() + ":" + address.getPort() + " ("
                            + e.getCause() + "). Choose another, or 0 for any free one.",
                    new IOException(e.getCause()));
        }
    }

    int port() {
        return boundPort.join();
    }

    @Override
    public void close() {
        sessions.cutAll();
        try {
            server.stop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ByteBuffer toHttp(HandshakeRefusal refusal) {
        String body = String.valueOf(refusal.getMessage());
        String head = "HTTP/1.1 " + refusal.status() + " Refused\r\nConnection: close\r\n"
                + "Content-Type: text/plain; charset=utf-8\r\nContent-Length: " + body.getBytes(UTF_8).length;
        return UTF_8.encode(head + "\r\n\r\n" + body);
    }

    private static byte[] payloadOf(Framedata frame) {
        ByteBuffer data = frame.getPayloadData().duplicate();
        byte[] payload = new byte[data.remaining()];
        data.get(payload);
        return payload;
    }

    private record Client(SocketLink link, Session session) {}

    private final class Server extends WebSocketServer {
        Server(InetSocketAddress address) {
            super(address, WORKERS, List.of(new LimitedDraft()));
            setDaemon(true);
            setReuseAddr(true);
            setTcpNoDelay(true);
            setMaxPendingConnections(BACKLOG);
            setConnectionLostTimeout(0);
        }

        @Override
        public void onStart() {
            boundPort.complete(getPort());
        }

        @Override
        public ServerHandshakeBuilder onWebsocketHandshakeReceivedAsServer(
                WebSocket socket, Draft draft, ClientHandshake request) throws InvalidDataException {
            WebSocketImpl channel = (WebSocketImpl) socket;
            try {
                SocketLink link = new SocketLink(channel, journal);
                socket.setAttachment(new Client(link, sessions.open(request.getResourceDescriptor(), link)));
            } catch (HandshakeRefusal refusal) {
                // The library can only answer 404. A client reads this reply, and not the one that follows it.
                channel.outQueue.add(toHttp(refusal));
                throw new InvalidDataException(CloseFrame.POLICY_VALIDATION, refusal);
            }
            return super.onWebsocketHandshakeReceivedAsServer(socket, draft, request);
        }

        @Override
        public void onOpen(WebSocket socket, ClientHandshake request) {
            socket.<Client>getAttachment().link().onOpen();
        }

        @Override
        public void onMessage(WebSocket socket, String text) {
            sessionOf(socket).receive(text);
        }

        @Override
        public void onMessage(WebSocket socket, ByteBuffer bytes) {
            journal.violation("A socket was closed for sending a binary frame. Requests go in text frames");
            sessionOf(socket).connection().close(CloseFrame.REFUSE, "Send text frames");
        }

        @Override
        public void onWebsocketPing(WebSocket socket, Framedata ping) {
            sessionOf(socket).connection().onPing(payloadOf(ping));
        }

        @Override
        public void onWebsocketPong(WebSocket socket, Framedata pong) {
            sessionOf(socket).connection().onPong(payloadOf(pong));
        }

        @Override
        public void onCloseInitiated(WebSocket socket, int code, String reason) {
            if (code == CloseFrame.TOOBIG) {
                journal.violation(
                        "A socket was closed for a message of more than " + LimitedDraft.MAX_BYTES + " bytes");
            }
        }

        @Override
        public void onClose(WebSocket socket, int code, String reason, boolean remote) {
            // The library holds the socket's lock here, so taking any of ours could deadlock. The next tick tidies up.
        }

        @Override
        public void onError(@Nullable WebSocket socket, Exception error) {
            if (boundPort.completeExceptionally(error)) {
                return;
            }
            if (error instanceof RuntimeException) {
                LOG.log(System.Logger.Level.ERROR, "The mock exchange failed on a socket", error);
                journal.violation("The mock itself failed on a socket with " + error);
            }
        }

        private Session sessionOf(WebSocket socket) {
            return socket.<Client>getAttachment().session();
        }
    }
}
