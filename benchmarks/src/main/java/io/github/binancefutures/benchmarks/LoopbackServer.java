package io.github.binancefutures.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Gives each connection on loopback a thread of its own, so that no hand-off of a server's is in what is measured. */
final class LoopbackServer implements AutoCloseable {
    interface Conversation {
        void hold(Socket socket) throws IOException;
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    LoopbackServer(Conversation conversation) throws IOException {
        start(() -> accept(conversation));
    }

    String url(String scheme) {
        return scheme + "://127.0.0.1:" + listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void accept(Conversation conversation) {
        try {
            while (true) {
                Socket socket = listener.accept();
                start(() -> serve(socket, conversation));
            }
        } catch (IOException closed) {
            // That is how it stops.
        }
    }

    private static void serve(Socket socket, Conversation conversation) {
        try (socket) {
            socket.setTcpNoDelay(true);
            conversation.hold(socket);
        } catch (IOException clientLeft) {
            // Nobody is waiting for an answer.
        }
    }

    private static void start(Runnable task) {
        Thread thread = new Thread(task, "canned-server");
        thread.setDaemon(true);
        thread.start();
    }
}
