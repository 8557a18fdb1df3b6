package app.canopy.admin;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.account.signin.SignIn;
import app.canopy.admin.AdminReports.AuditFilter;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditEvent.Kind;
import app.canopy.testing.Backend;
import app.canopy.testing.OnBothDatabases;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AdminReportsTest extends OnBothDatabases {
    @Test
    void theOverviewCountsByTheAdminsOwnDays() {
        clock.set("2031-07-16T23:00:00Z");
        backend.add(ada, backend.inbox(ada), "One", "Two");
        backend.signIn(backend.user("bob"), SignIn.Kind.BROWSER);

        Overview overview = services.reports().overview(ada, ZoneId.of("Europe/Berlin"));

        assertThat(List.of(overview.users(), overview.lists(), (int) overview.tasks()))
                .containsExactly(2, 2, 2);
        assertThat(overview.storageBytes()).isPositive();
        assertThat(overview.activity()).hasSize(14).endsWith(new Overview.Day(LocalDate.of(2031, 7, 17), 2, 1));
    }

    @Test
    void theLogHoldsSignInsAndAdminActionsAndCanBeFiltered() {
        UUID bob = backend.user("Bob");
        clock.advance(Duration.ofDays(1));
        services.users().setRole(ada, bob, Role.MODERATOR);
        backend.signIn(bob, SignIn.Kind.BROWSER);

        assertThat(log(new AuditFilter(Optional.empty(), "BOB", Optional.of(clock.instant()), Optional.empty())))
                .extracting(AuditEvent::kind)
                .containsExactlyInAnyOrder(Kind.ROLE_CHANGED, Kind.SIGNED_IN);
        assertThat(log(new AuditFilter(Optional.of(Kind.ROLE_CHANGED), "", Optional.empty(), Optional.empty())))
                .containsExactly(new AuditEvent(clock.instant(), Kind.ROLE_CHANGED, "ada", "Bob (MODERATOR)", ""));
        assertThat(log(new AuditFilter(Optional.empty(), "192.0.2", Optional.empty(), Optional.of(clock.instant()))))
                .extracting(AuditEvent::kind)
                .containsExactly(Kind.PASSWORD_CHOSEN);
    }

    @Test
    void aPasswordTypedAsTheNameIsNotLogged() {
        services.signIns().signIn(Backend.PASSWORD, "", Backend.HOME, SignIn.Kind.BROWSER);

        assertThat(log(AuditFilter.NONE))
                .contains(new AuditEvent(clock.instant(), Kind.SIGN_IN_FAILED, "", "", "192.0.2.1"));
    }

    @Test
    void entriesOlderThanTheRetentionAreErased() {
        clock.advance(Duration.ofDays(180).plusHours(1));
        services.users().setSignUpOpen(ada, true);

        backend.tickMinute();

        assertThat(log(AuditFilter.NONE)).extracting(AuditEvent::kind).containsExactly(Kind.SIGN_UP_OPENED);
    }

    private List<AuditEvent> log(AuditFilter filter) {
        return services.reports().auditLog(ada, filter, 0).items();
    }
}
