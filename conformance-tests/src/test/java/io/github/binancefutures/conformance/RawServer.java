package io.github.binancefutures.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okio.ByteString;

/**
 * A loopback server that sends any bytes a test wants, over HTTP or a WebSocket, also those that a real server cannot. It is for what needs
 * a real socket: timing belongs in the simulation.
 */
public final class RawServer implements AutoCloseable {
    /** The server's part in a conversation. */
    public interface Script {
        void serve(Peer peer) throws IOException;
    }

    private final ServerSocket listener;
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final Thread acceptor;

    /** Reads one request on each connection, runs the script, and hangs up. */
    public RawServer(Script script) {
        this(
                peer -> {
                    try (peer) {
                        script.serve(peer.readHead());
                    }
                },
                loopback());
    }

    private RawServer(Script conversation, ServerSocket listener) {
        this.listener = listener;
        this.acceptor = background(() -> {
            while (true) {
                Socket connection = listener.accept();
                connections.add(connection);
                background(() -> conversation.serve(new Peer(connection)));
            }
        });
    }

    /** Hands each connection over before anything is read from it, and leaves it open. */
    public static RawServer handingOver(Script conversation) {
        return new RawServer(conversation, loopback());
    }

    public String url(String scheme) {
        return scheme + "://127.0.0.1:" + listener.getLocalPort();
    }

    public InetSocketAddress address() {
        return new InetSocketAddress(listener.getInetAddress(), listener.getLocalPort());
    }

    /** Once this has returned, the port refuses connections. */
    @Override
    public void close() {
        try {
            listener.close();
            acceptor.join();
            for (Socket connection : connections) {
                connection.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ServerSocket loopback() {
        try {
            return new ServerSocket(0, 256, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Thread background(Closeable work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.close();
                    } catch (IOException hungUp) {
                        // The client may leave at any moment, and closing the server ends the last accept.
                    }
                },
                "raw-server");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** One WebSocket frame from the client, unmasked. */
    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    public record Frame(int opcode, byte[] payload) {}

    /** The server's end of one connection. */
    public static final class Peer implements Closeable {
        public static final int TEXT = 1;
        public static final int BINARY = 2;
        public static final int CLOSE = 8;
        public static final int PING = 9;

        private static final String ACCEPT_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
        private static final int FINAL_FRAME = 0x80;
        private static final int SHORT_LENGTH = 126;
        private static final int LONG_LENGTH = 127;

        public final DataInputStream in;
        public final DataOutputStream out;

        private final Socket connection;
        private String head = "";

        private Peer(Socket connection) throws IOException {
            this.connection = connection;
            connection.setTcpNoDelay(true);
            in = new DataInputStream(new BufferedInputStream(connection.getInputStream()));
            out = new DataOutputStream(connection.getOutputStream());
        }

        /** Reads the next HTTP request, and skips its body. */
        public Peer readHead() throws IOException {
            StringBuilder text = new StringBuilder();
            while (text.indexOf("\r\n\r\n", text.length() - 4) < 0) {
                text.append((char) in.readUnsignedByte());
            }
            head = text.toString();
            in.skipNBytes(Long.parseLong("0" + header("Content-Length")));
            return this;
        }

        /** Returns the request line and the headers. */
        public String head() {
            return head;
        }

        /** Returns the path and query. */
        public String target() {
            return head.split(" ", 3)[1];
        }

        /** Returns a header's value, or {@code ""}. */
        public String header(String name) {
            Matcher header = Pattern.compile("(?im)^" + name + ": *(.*)$").matcher(head);
            return header.find() ? header.group(1) : "";
        }

        public boolean wantsWebSocket() {
            return !header("Sec-WebSocket-Key").isEmpty();
        }

        public void write(String text) throws IOException {
            out.write(text.getBytes(ISO_8859_1));
        }

        public void reply(int status, String body, String... headers) throws IOException {
            reply(status, body.getBytes(UTF_8), headers);
        }

        /** Replies, and says that the connection ends. */
        public void reply(int status, byte[] body, String... headers) throws IOException {
            replyAndStay(
                    status,
                    body,
                    Stream.concat(Stream.of("Connection: close"), Stream.of(headers))
                            .toArray(String[]::new));
        }

        public void replyAndStay(int status, byte[] body, String... headers) throws IOException {
            write("HTTP/1.1 " + status + " \r\nContent-Length: " + body.length + "\r\n"
                    + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
            out.write(body);
        }

        /** Completes the WebSocket handshake. */
        public void upgrade() throws IOException {
            String accept = ByteString.encodeUtf8(header("Sec-WebSocket-Key") + ACCEPT_SALT)
                    .sha1()
                    .base64();
            write("HTTP/1.1 101 \r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: " + accept
                    + "\r\n\r\n");
        }

        public void send(String text) throws IOException {
            send(TEXT, text.getBytes(UTF_8));
        }

        public void send(int opcode, byte[] payload) throws IOException {
            out.write(FINAL_FRAME | opcode);
            if (payload.length < SHORT_LENGTH) {
                out.write(payload.length);
            } else {
                out.write(LONG_LENGTH);
                out.writeLong(payload.length);
            }
            out.write(payload);
        }

        /** Returns the next frame that is no ping. */
        public Frame frame() throws IOException {
            int opcode = in.readUnsignedByte() & ~FINAL_FRAME;
            int length = in.readUnsignedByte() & LONG_LENGTH;
            length = length == SHORT_LENGTH ? in.readUnsignedShort() : length;
            int mask = in.readInt();
            byte[] payload = in.readNBytes(length);
            for (int i = 0; i < payload.length; i++) {
                payload[i] ^= (byte) (mask >>> (24 - 8 * (i % 4)));
            }
            return opcode == PING ? frame() : new Frame(opcode, payload);
        }

        /** Returns the next text message, or throws once the client closes. */
        public String receive() throws IOException {
            for (Frame frame = frame(); frame.opcode != CLOSE; frame = frame()) {
                if (frame.opcode == TEXT) {
                    return new String(frame.payload, UTF_8);
                }
            }
            throw new IOException("The client closed the WebSocket");
        }

        /** Returns the JSON of the {@code id} in a request, to be repeated in its reply. */
        public static String idOf(String request) {
            Matcher id = Pattern.compile("\"id\":([^,}]+)").matcher(request);
            return id.find() ? id.group(1) : "null";
        }

        /** Says nothing more until the client hangs up. */
        public void ignore() throws IOException {
            in.transferTo(OutputStream.nullOutputStream());
        }

        /** Makes a read fail that waits longer, since a test's timeout cannot interrupt it. */
        public void readWithin(Duration patience) throws IOException {
            connection.setSoTimeout((int) patience.toMillis());
        }

        @Override
        public void close() throws IOException {
            connection.close();
        }
    }
}
