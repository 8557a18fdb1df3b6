package app.canopy.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A sticky balancer for one client, on loopback: it passes every connection to the same port until that refuses one,
 * and then stays with the next.
 */
public final class Balancer implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket front = new ServerSocket(0, 100, LOOPBACK);
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();
    private final List<Integer> ports;
    private int chosen;

    public Balancer(Integer... ports) throws IOException {
        this.ports = List.of(ports);
        Thread.startVirtualThread(this::accept);
    }

    public int port() {
        return front.getLocalPort();
    }

    /** The open connections stay open and carry nothing more, as behind a firewall that has forgotten them. */
    public void silence() {
        silenced.addAll(sockets);
    }

    @Override
    public void close() throws IOException {
        front.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket client = front.accept();
                sockets.add(client);
                Socket server = connect();
                sockets.add(server);
                Thread.startVirtualThread(() -> pass(client, server));
                Thread.startVirtualThread(() -> pass(server, client));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private Socket connect() throws IOException {
        while (true) {
            try {
                return new Socket(LOOPBACK, ports.get(chosen));
            } catch (IOException refused) {
                if (chosen == ports.size() - 1) {
                    throw refused;
                }
                chosen++;
            }
        }
    }

    private void pass(Socket from, Socket to) {
        byte[] buffer = new byte[16_384];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                if (!silenced.contains(from)) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } catch (IOException ended) {
            // Either end may hang up.
        }
    }
}
