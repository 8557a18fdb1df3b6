package app.canopy.account.token;

import java.time.Duration;

/** What a program holds while it is signed in. */
public record TokenPair(String accessToken, String refreshToken, Duration accessLifetime) {
    @Override
    public String toString() {
        return "TokenPair[hidden]";
    }
}
