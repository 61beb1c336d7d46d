package io.github.binancefutures.benchmarks;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * The server's end of a WebSocket, with just enough of the protocol for OkHttp. A library's server would put a selector and
 * worker threads between the wire and the stopwatch.
 */
final class CannedSocket {
    private static final int FINAL = 0x80;
    private static final int TEXT = 1;
    private static final int CLOSE = 8;
    private static final int PING = 9;
    private static final int PONG = 10;
    private static final int TWO_BYTE_LENGTH = 126;
    private static final String KEY_HEADER = "Sec-WebSocket-Key: ";
    private static final String KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

    /** A text from the client, and the {@code System.nanoTime()} of its first byte. */
    record Message(String text, long arrivedAt) {}

    final String target;
    private final DataInputStream in;
    private final OutputStream out;

    /** Answers the handshake. */
    CannedSocket(Socket socket) throws IOException {
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", Math.max(0, head.length() - 4)) < 0) {
            head.append((char) in.readUnsignedByte());
        }
        target = head.toString().split(" ", 3)[1];
        int key = head.indexOf(KEY_HEADER) + KEY_HEADER.length();
        String proof = ByteString.encodeUtf8(head.substring(key, head.indexOf("\r", key)) + KEY_SUFFIX)
                .sha1()
                .base64();
        write(("HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                        + proof + "\r\n\r\n")
                .getBytes(StandardCharsets.US_ASCII));
    }

    /** Returns a text as it goes on the wire, so that this can be done before the time counts. */
    static byte[] frame(String text) {
        return frame(TEXT, text.getBytes(StandardCharsets.UTF_8));
    }

    synchronized void write(byte[] frame) {
        try {
            out.write(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the next text, and answers pings meanwhile. Returns null once the client has closed the socket. */
    @Nullable
    Message read() throws IOException {
        while (true) {
            int opcode = in.readUnsignedByte() & 0x0F;
            long arrivedAt = System.nanoTime();
            int length = in.readUnsignedByte() & 0x7F;
            byte[] payload = new byte[length == TWO_BYTE_LENGTH ? in.readUnsignedShort() : length];
            byte[] mask = new byte[4];
            in.readFully(mask);
            in.readFully(payload);
            for (int i = 0; i < payload.length; i++) {
                payload[i] ^= mask[i % mask.length];
            }
            switch (opcode) {
                case TEXT -> {
                    return new Message(new String(payload, StandardCharsets.UTF_8), arrivedAt);
                }
                case PING -> write(frame(PONG, payload));
                case CLOSE -> {
                    return null;
                }
                default -> {}
            }
        }
    }

    private static byte[] frame(int opcode, byte[] payload) {
        if (payload.length > Character.MAX_VALUE) {
            throw new IllegalArgumentException("A frame of " + payload.length + " bytes is too long for this server");
        }
        boolean isShort = payload.length < TWO_BYTE_LENGTH;
        ByteBuffer frame =
                ByteBuffer.allocate((isShort ? 2 : 4) + payload.length).put((byte) (FINAL | opcode));
        if (isShort) {
            frame.put((byte) payload.length);
        } else {
            frame.put((byte) TWO_BYTE_LENGTH).putChar((char) payload.length);
        }
        return frame.put(payload).array();
    }
}
