package app.canopy.account.token.api;

import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.api.ApiPaths;
import app.canopy.api.Problem;
import app.canopy.api.RateLimit;
import app.canopy.platform.Settings;
import app.canopy.platform.db.SharedCounts;
import java.time.Clock;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;

@Configuration(proxyBeanMethods = false)
class ApiSecurity {

    /** It never looks at a session or a cookie, so there is no request for another site to forge. */
    @Bean
    @Order(1)
    SecurityFilterChain api(
            HttpSecurity http,
            TokenFamilies families,
            PersonalTokens personal,
            Settings settings,
            Clock clock,
            SharedCounts counts) {
        var rate = new RateLimit(settings.api().requestsPerMinute(), clock, counts);
        return http.securityMatcher(ApiPaths.ALL)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .addFilterBefore(new BearerFilter(families, personal, rate), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(ApiPaths.OPEN)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(
                        refusals -> refusals.authenticationEntryPoint((request, response, cause) -> new Problem(
                                        HttpStatus.UNAUTHORIZED,
                                        "Send a token that has not expired or been revoked, as Authorization: Bearer <token>.")
                                .send(request, response)))
                .headers(headers -> headers.contentSecurityPolicy(
                        policy -> policy.policyDirectives("default-src 'none'; frame-ancestors 'none'")))
                .build();
    }
}
