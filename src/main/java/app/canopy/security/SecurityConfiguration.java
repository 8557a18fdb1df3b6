package app.canopy.security;

import static org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN;

import app.canopy.account.management.AccountService;
import app.canopy.account.signin.SignInService;
import app.canopy.flag.FlagService;
import app.canopy.platform.Settings;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.servlet.DispatcherType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.HeaderWriterFilter;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    @Bean
    SecurityFilterChain pages(
            HttpSecurity http,
            FormLogin login,
            SignInService signIns,
            Settings settings,
            SecurityContextHolderStrategy holder) {
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/login", "/styles/**", "/scripts/**", "/actuator/health")
                        .permitAll())
                .formLogin(form -> form.loginPage("/login")
                        .authenticationDetailsSource(FormLogin::detailsOf)
                        .successHandler(login::succeeded)
                        .failureHandler(login::failed))
                .sessionManagement(sessions -> sessions.addSessionAuthenticationStrategy(login::replacePreviousUser))
                .requestCache(cache -> cache.requestCache(login.askedFor))
                .exceptionHandling(refusals -> refusals.accessDeniedHandler(login::denied))
                .logout(logout -> logout.logoutSuccessUrl("/login").addLogoutHandler(login::logOut))
                .addFilterBefore(
                        new SignInFilter(signIns, settings.session(), holder), AnonymousAuthenticationFilter.class)
                // A page sets its own policy, with a nonce. This one is for everything else.
                .headers(headers -> headers.withObjectPostProcessor(new HeadersFirst())
                        .cacheControl(HeadersConfigurer.CacheControlConfig::disable)
                        .contentSecurityPolicy(
                                policy -> policy.policyDirectives("default-src 'none'; frame-ancestors 'none'"))
                        .referrerPolicy(policy -> policy.policy(SAME_ORIGIN))
                        .permissionsPolicyHeader(policy -> policy.policy("camera=(), microphone=(), geolocation=()")))
                // Vaadin is not told of the login page, since it would exempt that from the CSRF check.
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.enableRequestCacheConfiguration(false)
                                .enableExceptionHandlingConfiguration(false)
                                .enableLogoutConfiguration(false)
                                // Roles are checked at navigation, against the database, so only signing in is checked
                                // here.
                                .anyRequest(AuthorizeHttpRequestsConfigurer.AuthorizedUrl::authenticated))
                .build();
    }

    @Bean
    FormLogin formLogin(SignInService signIns, Settings settings) {
        return new FormLogin(signIns, settings.session());
    }

    @Bean
    @Primary
    NavigationAccessControl currentAccess(AccountService accounts, FlagService flags) {
        return new CurrentAccess(accounts, flags);
    }

    /** Vaadin commits a page before Spring would add its headers. Each response then says itself how it may be cached. */
    private static final class HeadersFirst implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
