package app.canopy.account;

import java.io.Serializable;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a request comes from.
 *
 * @param device a few words by which its owner may know it, such as "Firefox, Android"
 */
public record Caller(String address, String device) implements Serializable {
    private static final List<Entry<String, String>> BROWSERS = List.of(
            Map.entry("Edg", "Edge"),
            Map.entry("OPR/", "Opera"),
            Map.entry("Firefox/", "Firefox"),
            Map.entry("FxiOS/", "Firefox"),
            Map.entry("Chrome/", "Chrome"),
            Map.entry("CriOS/", "Chrome"),
            Map.entry("Safari/", "Safari"),
            Map.entry("curl/", "curl"));
    private static final List<Entry<String, String>> SYSTEMS = List.of(
            Map.entry("Android", "Android"),
            Map.entry("iPhone", "iPhone"),
            Map.entry("iPad", "iPad"),
            Map.entry("Windows", "Windows"),
            Map.entry("Macintosh", "macOS"),
            Map.entry("CrOS", "ChromeOS"),
            Map.entry("Linux", "Linux"));
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F.]*:[0-9a-fA-F:.]*");

    public static Caller of(String address, @Nullable String userAgent) {
        String agent = Objects.toString(userAgent, "");
        String device = Stream.of(BROWSERS, SYSTEMS)
                .flatMap(names -> names.stream()
                        .filter(name -> agent.contains(name.getKey()))
                        .limit(1))
                .map(Entry::getValue)
                .collect(Collectors.joining(", "));
        String plain = address.replaceAll("%.*|[^\\w.:]", "");
        return new Caller(plain.substring(0, Math.min(plain.length(), 64)), device);
    }

    /** What throttling counts by. One IPv6 customer has a whole /64 to rotate through. */
    public String network() {
        try {
            if (IPV6.matcher(address).matches()
                    && InetAddress.getAllByName("[" + address + "]")[0] instanceof Inet6Address parsed) {
                return HexFormat.of().formatHex(parsed.getAddress(), 0, 8);
            }
            return address;
        } catch (UnknownHostException malformed) {
            return address;
        }
    }
}
