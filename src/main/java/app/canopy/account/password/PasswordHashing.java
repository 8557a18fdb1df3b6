package app.canopy.account.password;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** The hash that passwords are stored as. */
@Configuration(proxyBeanMethods = false)
public class PasswordHashing {

    /** 19 MiB, two passes, one lane: OWASP's minimum, which a small server can afford. */
    @Bean
    public PasswordEncoder argon2id() {
        return new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);
    }
}
