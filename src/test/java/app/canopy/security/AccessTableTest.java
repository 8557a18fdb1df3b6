package app.canopy.security;

import static app.canopy.account.Role.ADMIN;
import static app.canopy.account.Role.MODERATOR;
import static app.canopy.account.Role.USER;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.account.ui.guest.LoginView;
import app.canopy.platform.Refusal;
import app.canopy.shell.ViewTest;
import app.canopy.shell.error.AccessDeniedView;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.RouteBaseData;
import com.vaadin.flow.router.RouteConfiguration;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.stereotype.Service;

/** Who may open each route and make each service call. It fails when one of either has no row. */
class AccessTableTest extends ViewTest {
    private static final Set<String> OPEN_ROUTES = Set.of("login", "setup", "sign-up", "choose-password");

    private static final Map<Role, Set<String>> ROUTES = Map.of(
            USER,
                    Set.of(
                            "",
                            "lists/:list",
                            "today",
                            "upcoming",
                            "assigned",
                            "tags",
                            "tags/:tag",
                            "search",
                            "trash",
                            "settings",
                            "profile",
                            "announcements",
                            "examples",
                            "import",
                            "export"),
            MODERATOR, Set.of("admin/users"),
            ADMIN, Set.of("admin", "admin/flags", "admin/audit", "admin/backups"));

    enum Who {
        ANONYMOUS(ADMIN, false),
        A_USER(USER, true),
        A_MODERATOR(MODERATOR, true),
        AN_ADMIN(ADMIN, true),
        DISABLED(ADMIN, false);

        final Role role;
        final boolean signedIn;

        Who(Role role, boolean signedIn) {
            this.role = role;
            this.signedIn = signedIn;
        }

        boolean may(Role lowest) {
            return signedIn && role.includes(lowest);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachRouteOpensOnlyForItsRoles(Who who) {
        UUID user = backend.user("someone", who.role);
        UUID list = backend.list(user, "Own");
        if (who != Who.ANONYMOUS) {
            signIn(user);
        }
        if (who == Who.DISABLED) {
            services.users().setDisabled(ada, user, true);
            settle();
            UI.getCurrent().getPage().reload();
        }

        ROUTES.forEach((lowest, templates) -> templates.forEach(template -> {
            go(template.replace(":list", list.toString()).replace(":tag", "tag"));
            Class<?> expected =
                    who.may(lowest) ? viewOf(template) : who.signedIn ? AccessDeniedView.class : LoginView.class;
            assertThat(UI.getCurrent().getCurrentView()).as("/%s", template).isExactlyInstanceOf(expected);
        }));
        OPEN_ROUTES.forEach(template -> {
            go(template + "?account");
            assertThat(UI.getCurrent().getCurrentView()).as("/%s", template).isExactlyInstanceOf(viewOf(template));
        });
    }

    @ParameterizedTest
    @EnumSource
    void eachServiceCallWorksOnlyForItsRoles(Who who) {
        UUID user = backend.user("someone", who.role);
        var calls = new ServiceCalls(backend, user, clock);
        if (who == Who.DISABLED) {
            services.users().setDisabled(ada, user, true);
        }
        UUID actor = who == Who.ANONYMOUS ? UUID.randomUUID() : user;

        for (ServiceCalls.Row row : calls.rows) {
            boolean served;
            try {
                served = row.served().test(actor);
            } catch (Refusal refusal) {
                assertThat(refusal.kind())
                        .as("%s: %s", row.name(), refusal.getMessage())
                        .isIn(Refusal.Kind.FORBIDDEN, Refusal.Kind.NOT_FOUND);
                served = false;
            }
            assertThat(served).as(row.name()).isEqualTo(who.may(row.lowest()));
        }
    }

    @Test
    void everyRouteHasARow() {
        assertThat(routes().keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                OPEN_ROUTES.stream(), ROUTES.values().stream().flatMap(Set::stream))
                        .toList());
    }

    @Test
    void everyServiceCallThatTakesAnActingUserHasARow() {
        Stream<String> methods = backend.beans.getBeansWithAnnotation(Service.class).values().stream()
                .flatMap(service -> Stream.of(service.getClass().getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && method.getParameterCount() > 0
                        && method.getParameters()[0].getName().equals("actor"))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName());

        assertThat(new ServiceCalls(backend, ada, clock).rows.stream().map(ServiceCalls.Row::name))
                .containsExactlyInAnyOrderElementsOf(methods.toList());
    }

    private static Class<?> viewOf(String template) {
        return routes().get(template);
    }

    private static Map<String, Class<?>> routes() {
        return RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
                .flatMap(route -> Stream.<RouteBaseData<?>>concat(Stream.of(route), route.getRouteAliases().stream()))
                .filter(route -> !route.getNavigationTarget().getPackageName().equals("app.canopy.context"))
                .collect(Collectors.toMap(RouteBaseData::getTemplate, RouteBaseData::getNavigationTarget));
    }
}
