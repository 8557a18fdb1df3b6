package app.canopy.fault;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A network that the test can break, between two loopback ports. */
final class Relay implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket front = new ServerSocket(0, 100, LOOPBACK);
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final int target;
    private volatile boolean losingRequests;
    private volatile boolean losingReplies;
    private volatile boolean refusing;

    Relay(int target) throws IOException {
        this.target = target;
        Thread.startVirtualThread(this::accept);
    }

    int port() {
        return front.getLocalPort();
    }

    /** Connections stay open, and new ones are accepted, but nothing gets through. */
    void silence() {
        losingRequests = true;
        losingReplies = true;
    }

    /** The server still hears everything, and believes that it is heard. */
    void loseReplies() {
        losingReplies = true;
    }

    /** Breaks every connection, and each new one. */
    void cut() throws IOException {
        refusing = true;
        hangUp();
    }

    /** Only new connections work, since the old ones may have lost bytes. */
    void mend() throws IOException {
        cut();
        losingRequests = false;
        losingReplies = false;
        refusing = false;
    }

    @Override
    public void close() throws IOException {
        front.close();
        hangUp();
    }

    private void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() {
        while (!front.isClosed()) {
            try {
                Socket client = front.accept();
                sockets.add(client);
                Thread.startVirtualThread(() -> serve(client));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void serve(Socket client) {
        try (client) {
            if (!refusing) {
                var server = new Socket(LOOPBACK, target);
                Thread.startVirtualThread(() -> pass(server, client, true));
                pass(client, server, false);
            }
        } catch (IOException down) {
            // The client finds its connection closed.
        } finally {
            sockets.remove(client);
        }
    }

    private void pass(Socket from, Socket to, boolean replies) {
        byte[] buffer = new byte[16_384];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                if (!(replies ? losingReplies : losingRequests)) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } catch (IOException ended) {
            // Either end may hang up.
        }
    }
}
