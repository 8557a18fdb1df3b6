package app.canopy.platform;

import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;

/** Where this server can be reached, for the lines it prints at start. */
public final class ServerAddress {

    private ServerAddress() {}

    /** The address of the root page, ending in a slash. */
    public static String of(Environment environment) {
        String address = environment.getProperty("server.address", "");
        String host = Set.of("", "127.0.0.1", "0.0.0.0", "::").contains(address)
                ? "localhost"
                : address.contains(":") ? "[" + address + "]" : address;
        boolean secure = environment.getProperty("server.ssl.enabled", Boolean.class, true)
                && Stream.of("key-store", "certificate", "bundle")
                        .anyMatch(key -> environment.containsProperty("server.ssl." + key));
        return (secure ? "https://" : "http://") + host + ":"
                + environment.getProperty("local.server.port", environment.getProperty("server.port", "8080"))
                + environment.getProperty("server.servlet.context-path", "").replaceAll("/$", "") + "/";
    }
}
