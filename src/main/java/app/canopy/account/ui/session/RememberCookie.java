package app.canopy.account.ui.session;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** Holds the token of "Keep me signed in". */
public final class RememberCookie {
    private static final String NAME = "canopy-remember";

    private RememberCookie() {}

    public static Optional<String> read(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, NAME)).map(Cookie::getValue);
    }

    /** With no token, it removes the cookie if there is one. */
    public static void write(
            HttpServletRequest request, HttpServletResponse response, Optional<String> token, Duration lifetime) {
        if (token.isPresent() || read(request).isPresent()) {
            response.addHeader(
                    "Set-Cookie",
                    ResponseCookie.from(NAME, token.orElse(""))
                            .path(request.getContextPath().isEmpty() ? "/" : request.getContextPath())
                            .httpOnly(true)
                            .secure(request.isSecure())
                            .sameSite("Lax")
                            .maxAge(token.isPresent() ? lifetime : Duration.ZERO)
                            .build()
                            .toString());
        }
    }
}
