package app.canopy.api;

import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Which requests belong to the API, and which of them need no token. */
public final class ApiPaths {
    static final String DOCUMENT = "/api/v1/openapi.json";
    public static final RequestMatcher ALL = path("/api/**");
    public static final RequestMatcher OPEN = new OrRequestMatcher(path("/api/v1/auth/*"), path(DOCUMENT));

    private ApiPaths() {}

    private static RequestMatcher path(String pattern) {
        return PathPatternRequestMatcher.withDefaults().matcher(pattern);
    }
}
