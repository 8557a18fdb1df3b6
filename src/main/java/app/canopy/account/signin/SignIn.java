package app.canopy.account.signin;

import app.canopy.account.Caller;
import app.canopy.platform.feed.Topic;
import java.time.Instant;
import java.util.UUID;

/**
 * One browser's or program's sign-in.
 *
 * @param endsAt when it ends if nothing is done before
 * @param endsByIdling whether activity would put that off
 */
public record SignIn(
        UUID id,
        UUID account,
        Kind kind,
        Caller caller,
        Instant createdAt,
        Instant activeAt,
        Instant endsAt,
        boolean endsByIdling) {
    public enum Kind {
        /** Has an idle and an absolute time-out. */
        BROWSER,
        /** "Keep me signed in". */
        REMEMBERED,
        /** Through the REST API; lasts as long as a remembered one. */
        API
    }

    /** What is published when one of an account's sign-ins begins or ends. */
    public static Topic topicOf(UUID account) {
        return Topic.of("sign-ins", account);
    }
}
