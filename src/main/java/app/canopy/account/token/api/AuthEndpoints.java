package app.canopy.account.token.api;

import app.canopy.account.Caller;
import app.canopy.account.token.TokenFamilies;
import app.canopy.account.token.TokenPair;
import app.canopy.api.Body;
import app.canopy.api.Problem;
import app.canopy.platform.Message;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/auth", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Signing in")
class AuthEndpoints {
    record Login(@Nullable String username, @Nullable String password) {
        @Override
        public String toString() {
            return "Login[hidden]";
        }
    }

    record Refresh(@Nullable String refreshToken) {
        @Override
        public String toString() {
            return "Refresh[hidden]";
        }
    }

    record Tokens(
            String accessToken,
            String refreshToken,

            @Schema(description = "Seconds until the access token expires")
            long expiresIn) {
        static Tokens of(TokenPair pair) {
            return new Tokens(
                    pair.accessToken(),
                    pair.refreshToken(),
                    pair.accessLifetime().toSeconds());
        }

        @Override
        public String toString() {
            return "Tokens[hidden]";
        }
    }

    private final TokenFamilies families;

    AuthEndpoints(TokenFamilies families) {
        this.families = families;
    }

    @PostMapping("/login")
    @SecurityRequirements
    @Operation(
            summary = "Sign in",
            requestBody =
                    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = Login.class))))
    Tokens login(HttpServletRequest request) throws IOException {
        Login login = Body.read(request, Login.class).fields();
        return families.signIn(
                        Body.required("username", login.username()),
                        Body.required("password", login.password()),
                        callerOf(request))
                .map(Tokens::of)
                .orElseThrow(() -> Problem.of(HttpStatus.UNAUTHORIZED, Message.of("login.wrong")));
    }

    @PostMapping("/refresh")
    @SecurityRequirements
    @Operation(
            summary = "Trade a refresh token for a new pair",
            requestBody =
                    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = Refresh.class))))
    Tokens refresh(HttpServletRequest request) throws IOException {
        return families.refresh(refreshTokenIn(request), callerOf(request))
                .map(Tokens::of)
                .orElseThrow(
                        () -> new Problem(HttpStatus.UNAUTHORIZED, "This refresh token is not valid. Sign in again."));
    }

    @PostMapping(path = "/logout", produces = MediaType.ALL_VALUE)
    @SecurityRequirements
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "End a sign-in and all of its tokens",
            requestBody =
                    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = Refresh.class))))
    void logout(HttpServletRequest request) throws IOException {
        families.signOut(refreshTokenIn(request));
    }

    private static String refreshTokenIn(HttpServletRequest request) throws IOException {
        return Body.required(
                "refreshToken", Body.read(request, Refresh.class).fields().refreshToken());
    }

    private static Caller callerOf(HttpServletRequest request) {
        return Caller.of(request.getRemoteAddr(), request.getHeader(HttpHeaders.USER_AGENT));
    }
}
