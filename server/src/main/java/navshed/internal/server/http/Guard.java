package navshed.internal.server.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Decides whom the service answers. */
final class Guard {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final ServiceSettings settings;
    private final boolean loopback;
    private final Set<String> hostNames = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    Guard(ServiceSettings settings, boolean loopback) {
        this.settings = settings;
        this.loopback = loopback;
        Stream.concat(Stream.of(settings.host()), settings.hostNames().stream())
                .forEach(name -> hostNames.add(name.toLowerCase(Locale.ROOT)));
    }

    /**
     * A page from anywhere can point a name of its own at this machine, and then read the answers as its own site's. It
     * cannot do that with an address, so away from loopback any address is taken.
     */
    void checkHost(Request request) {
        String host = header(request, "Host").toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
        if (!hostNames.contains(host) && (loopback || !ADDRESS.matcher(host).matches())) {
            throw new Problem(
                    HttpStatus.FORBIDDEN_403,
                    "This service does not answer to the host name '" + host
                            + "'. Use its address, or start it with --allow-host.");
        }
    }

    /** The caller's origin, if that is another site which the user has allowed. */
    Optional<String> allowedOrigin(Request request) {
        String origin = header(request, "Origin");
        return settings.origins().stream().anyMatch(origin::equalsIgnoreCase) ? Optional.of(origin) : Optional.empty();
    }

    /**
     * Another site's page could not read an answer, but could still keep the service busy. Following a link is fine.
     */
    void checkSite(Request request) {
        String site = header(request, "Sec-Fetch-Site");
        boolean foreign = site.matches("cross-site|same-site");
        // Browsers send no Sec-Fetch-Site over plain HTTP away from loopback. Where they do, it outranks a Host that a
        // proxy may have rewritten.
        boolean foreignOrigin = !site.equals("same-origin") && !isOwnOrigin(request);
        boolean link = request.getMethod().equals("GET")
                && header(request, "Sec-Fetch-Dest").equals("document");
        if (((foreign && !link) || foreignOrigin) && allowedOrigin(request).isEmpty()) {
            throw new Problem(
                    HttpStatus.FORBIDDEN_403,
                    "Pages of other sites may not call this service. Start it with --allow-origin.");
        }
    }

    /** Whether the request names no origin, or the very host and port that it is sent to. */
    private static boolean isOwnOrigin(Request request) {
        String origin = header(request, "Origin");
        String host = header(request, "Host");
        return origin.isEmpty()
                || origin.equalsIgnoreCase("http://" + host.replaceFirst(":80$", ""))
                || origin.equalsIgnoreCase("https://" + host.replaceFirst(":443$", ""));
    }

    void checkToken(Request request) {
        String given = header(request, "Authorization").replaceFirst("(?i)^bearer +", "");
        if (!settings.token().isEmpty()
                && !MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), settings.token().getBytes(StandardCharsets.UTF_8))) {
            throw new Problem(
                    HttpStatus.UNAUTHORIZED_401,
                    "The token is missing or wrong. Send the header 'Authorization: Bearer TOKEN'.");
        }
    }

    private static String header(Request request, String name) {
        return Objects.requireNonNullElse(request.getHeaders().get(name), "");
    }
}
