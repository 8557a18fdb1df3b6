package app.canopy.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** nginx running one of the manual's sites on loopback, with only its ports, paths and upstream servers replaced. */
final class Nginx implements AutoCloseable {

    /** Where nginx connects from, so that it can be told from a visitor. */
    static final String ADDRESS = "127.0.0.2";

    static final Path FILES = Path.of("docs", "deploy");

    private static final String MAIN = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                scgi_temp_path scgi;
                uwsgi_temp_path uwsgi;
                proxy_bind %s;
                include site.conf;
            }
            """.formatted(ADDRESS);

    final int httpPort;
    final int httpsPort;
    private final Path folder;
    private final Process process;

    Nginx(Path folder, String site, List<Integer> upstreamPorts) throws IOException {
        String program = program();
        this.folder = Files.createDirectories(folder.resolve("snippets")).getParent();
        try (var http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var https = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            httpPort = http.getLocalPort();
            httpsPort = https.getLocalPort();
        }
        makeCertificate();
        Files.copy(FILES.resolve("nginx-proxy.conf"), folder.resolve("snippets/canopy-proxy.conf"));
        Files.writeString(folder.resolve("site.conf"), local(Files.readString(FILES.resolve(site)), upstreamPorts));
        Path main = Files.writeString(folder.resolve("nginx.conf"), MAIN);
        process = start(program, "-e", "stderr", "-p", folder.toString(), "-c", main.toString());
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        // It writes the file once it listens.
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !process.isAlive() || Files.exists(folder.resolve("nginx.pid")));
        assertThat(process.isAlive()).as(output()).isTrue();
    }

    /** Skips the test where it cannot run, unless that is in CI. */
    static String program() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH") + File.pathSeparator + "/usr/sbin")
                .map(bin -> Path.of(bin, "nginx"))
                .filter(file -> Files.isExecutable(file)
                        && System.getProperty("os.name").equals("Linux"))
                .map(Path::toString)
                .findFirst()
                .orElseGet(Nginx::missing);
    }

    String origin() {
        return "https://127.0.0.1:" + httpsPort;
    }

    String accessLog() throws IOException {
        return Files.readString(folder.resolve("canopy.log"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }

    private String local(String site, List<Integer> upstreamPorts) {
        Iterator<Integer> ports = upstreamPorts.iterator();
        String local = Pattern.compile("server [\\d.]+:8080")
                .matcher(site)
                .replaceAll(upstream -> "server 127.0.0.1:" + ports.next())
                .replaceAll("listen \\[::].*", "")
                .replace("listen 80", "listen 127.0.0.1:" + httpPort)
                .replace("listen 443", "listen 127.0.0.1:" + httpsPort)
                .replace("/etc/ssl/canopy", folder.toString())
                .replace("/var/log/nginx", folder.toString());
        assertThat(local.lines().map(String::strip).filter(line -> line.matches("(listen|server) [^{]*")))
                .allMatch(line -> line.contains(" 127.0.0.1:"), "is on loopback");
        return local;
    }

    private void makeCertificate() throws IOException {
        Process openssl = start(("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1"
                        + " -subj /CN=localhost -keyout privkey.pem -out fullchain.pem")
                .split(" ", -1));
        assertThat(openssl.onExit().join().exitValue()).as(output()).isZero();
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output.log"));
    }

    private static String missing() {
        String message = "The proxy tests need nginx on PATH, and Linux for its second loopback address.";
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        System.err.println("SKIPPED: " + message);
        return Assumptions.abort(message);
    }
}
