package app.canopy.shell;

import app.canopy.account.AccountService;
import app.canopy.account.ui.LoginView;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    @Bean
    @SuppressWarnings("NullAway") // Null is Spring's documented way to leave "?continue" off the page asked for.
    SecurityFilterChain pages(HttpSecurity http) {
        var askedFor = new HttpSessionRequestCache();
        askedFor.setMatchingRequestParameterName(null);
        http.setSharedObject(RequestCache.class, askedFor);
        return http.authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(jakarta.servlet.DispatcherType.ERROR)
                                .permitAll()
                                .requestMatchers("/styles/**", "/scripts/**", "/actuator/health")
                                .permitAll())
                .sessionManagement(sessions -> sessions.addSessionAuthenticationStrategy(
                        (user, request, response) -> SignIn.closeTabsOfOthers(request.getSession(), user)))
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView(LoginView.class)
                                // Roles are checked at navigation, against the database, so only signing in is checked
                                // here.
                                .anyRequest(AuthorizeHttpRequestsConfigurer.AuthorizedUrl::authenticated))
                .build();
    }

    @Bean
    AuthenticationProvider passwordCheck(AccountService accounts) {
        return new PasswordCheck(accounts);
    }

    @Bean
    @Primary
    NavigationAccessControl currentAccess(AccountService accounts) {
        return new CurrentAccess(accounts);
    }
}
