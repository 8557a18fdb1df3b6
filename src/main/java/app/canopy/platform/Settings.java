package app.canopy.platform;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The {@code canopy.*} settings. */
@ConfigurationProperties("canopy")
public record Settings(
        @DefaultValue("./data") String dataDir,
        @DefaultValue Admin admin,
        @DefaultValue Password password) {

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
}
