package io.github.binancefutures.runtime.internal.rest;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import javax.net.SocketFactory;

/** Makes sockets that send each write at once. Otherwise a small write can wait some 40 ms for the peer to acknowledge the one before. */
public final class NoDelaySockets extends SocketFactory {
    private final SocketFactory sockets;

    public NoDelaySockets(SocketFactory sockets) {
        this.sockets = sockets;
    }

    static Socket tune(Socket socket) {
        try {
            socket.setTcpNoDelay(true);
        } catch (SocketException | UnsupportedOperationException closedOrNotTcp) {
            // It only costs time. If the socket is closed, using it will say so.
        }
        return socket;
    }

    @Override
    public Socket createSocket() throws IOException {
        return tune(sockets.createSocket());
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return tune(sockets.createSocket(host, port));
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) throws IOException {
        return tune(sockets.createSocket(host, port, localHost, localPort));
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        return tune(sockets.createSocket(host, port));
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) throws IOException {
        return tune(sockets.createSocket(host, port, localHost, localPort));
    }
}
