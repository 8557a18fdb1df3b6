package app.canopy.account.token.api;

import app.canopy.account.token.Access;
import app.canopy.account.token.Bearer;
import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.api.ApiPaths;
import app.canopy.api.Problem;
import app.canopy.api.Problems;
import app.canopy.api.RateLimit;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the user of a request's token, counts the request, and holds a read-only token to reading. */
final class BearerFilter extends OncePerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +([\\w-]{1,100})");
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final TokenFamilies families;
    private final PersonalTokens personal;
    private final RateLimit rate;

    BearerFilter(TokenFamilies families, PersonalTokens personal, RateLimit rate) {
        this.families = families;
        this.personal = personal;
        this.rate = rate;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            admit(request);
        } catch (RuntimeException refused) {
            Problems.send(refused, request, response);
            return;
        }
        chain.doFilter(request, response);
    }

    private void admit(HttpServletRequest request) {
        Optional<Bearer> found = ApiPaths.OPEN.matches(request) ? Optional.empty() : bearerOf(request);
        rate.count(found.map(bearer -> bearer.id().toString()).orElseGet(request::getRemoteAddr));
        // Spring would store the parts before an endpoint could refuse them.
        if (Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/")) {
            throw new Problem(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send the JSON or the file itself as the body, not a form.");
        }
        found.ifPresent(bearer -> {
            if (bearer.access() == Access.READ_ONLY && !READING.contains(request.getMethod())) {
                throw new Problem(HttpStatus.FORBIDDEN, "This token is read-only.");
            }
            SecurityContextHolder.setContext(new SecurityContextImpl(
                    UsernamePasswordAuthenticationToken.authenticated(bearer, null, List.of())));
        });
    }

    private Optional<Bearer> bearerOf(HttpServletRequest request) {
        Matcher header = BEARER.matcher(Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        if (!header.matches()) {
            return Optional.empty();
        }
        String token = header.group(1);
        return token.startsWith(PersonalTokens.PREFIX) ? personal.bearerOf(token) : families.bearerOf(token);
    }
}
