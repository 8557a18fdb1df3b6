package app.canopy.platform;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.core.env.Environment;

/** The {@code canopy.*} settings. */
@ConfigurationProperties("canopy")
public record Settings(
        @DefaultValue("./data") String dataDir,
        @DefaultValue Admin admin,
        @DefaultValue Password password,
        @DefaultValue Session session,
        @DefaultValue Audit audit,
        @DefaultValue Api api,
        @DefaultValue Backup backup) {

    /** The first admin, created at a start that finds none. */
    public record Admin(
            @DefaultValue("") String username,
            @DefaultValue("") String password) {
        @Override
        public String toString() {
            return "Admin[" + username + "]";
        }
    }

    public record Password(@DefaultValue("15") int minLength) {
        public Password {
            if (minLength < 8 || minLength > 128) {
                throw new StartFailure("canopy.password.min-length is " + minLength + ". Set it between 8 and 128.");
            }
        }
    }

    /** The two time-outs apply to a sign-in without "Keep me signed in", and {@code rememberFor} to one with it. */
    public record Session(
            @DefaultValue("1h") @DurationUnit(ChronoUnit.MINUTES)
            Duration idleTimeout,

            @DefaultValue("12h") @DurationUnit(ChronoUnit.MINUTES)
            Duration absoluteTimeout,

            @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS)
            Duration rememberFor) {
        public Session {
            requireSpan("session.idle-timeout", idleTimeout);
            requireSpan("session.absolute-timeout", absoluteTimeout);
            requireSpan("session.remember-for", rememberFor);
        }
    }

    public record Audit(
            @DefaultValue("180d") @DurationUnit(ChronoUnit.DAYS)
            Duration retention) {
        public Audit {
            requireSpan("audit.retention", retention);
        }
    }

    /** {@code refreshGrace} is how long a replaced refresh token still works. */
    public record Api(
            @DefaultValue("15m") @DurationUnit(ChronoUnit.MINUTES)
            Duration accessTokenLifetime,

            @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS)
            Duration refreshGrace,

            @DefaultValue("12000") int requestsPerMinute) {
        public Api {
            requireSpan("api.access-token-lifetime", accessTokenLifetime);
            requireSpan("api.refresh-grace", refreshGrace);
            if (requestsPerMinute < 1) {
                throw new StartFailure("canopy.api.requests-per-minute must be at least 1.");
            }
        }
    }

    /** {@code keep} counts the backups of each kind on their own. */
    public record Backup(
            @DefaultValue("true") boolean daily,
            @DefaultValue("7") int keep) {
        public Backup {
            if (keep < 1 || keep > 365) {
                throw new StartFailure("canopy.backup.keep is " + keep + ". Set it between 1 and 365.");
            }
        }
    }

    /** For a command, which runs without the server's beans. */
    public static Settings from(Environment environment) {
        return Binder.get(environment).bindOrCreate("canopy", Settings.class);
    }

    private static void requireSpan(String name, Duration span) {
        if (span.toSeconds() < 1 || span.toDays() > 3650) {
            throw new StartFailure("canopy." + name + " must be between 1s and 3650d. Write it like 30m, 12h or 90d.");
        }
    }
}
