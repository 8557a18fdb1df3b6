package app.canopy.compatibility;

import static app.canopy.compatibility.SampleData.PARIS;
import static app.canopy.testing.Backend.HOME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.canopy.account.Account;
import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Role;
import app.canopy.account.Scheme;
import app.canopy.account.signin.SignIn;
import app.canopy.account.token.Access;
import app.canopy.account.token.Bearer;
import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.admin.AdminReports;
import app.canopy.audit.AuditEvent;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.list.ListState;
import app.canopy.list.Member;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.task.Draft;
import app.canopy.task.Filter;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.Services;
import app.canopy.testing.TestClock;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Receipt;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Loads each release's sample into that release's schema, upgrades it as a start does, and uses what is in it. */
@ParameterizedClass(name = "{0} on {1}")
@MethodSource("fixtures")
class StoredDataTest {

    @Parameter(0)
    Dump dump;

    @Parameter(1)
    Engine engine;

    private final TestClock clock = new TestClock();
    private Backend backend;
    private Services services;
    private UUID ada;
    private UUID bob;

    static Stream<Arguments> fixtures() throws IOException {
        return Stream.concat(Fixtures.released().stream(), Stream.of(Fixtures.today()))
                .flatMap(dump -> Stream.of(Engine.values()).map(engine -> Arguments.of(dump, engine)));
    }

    @BeforeEach
    void upgrade(@TempDir Path folder) throws SQLException {
        var pool = engine.create(folder);
        // The backend only copies this pool's settings, and so would never close it.
        try (pool) {
            dump.loadInto(pool);
        }
        clock.advance(Duration.ofMinutes(2));
        backend = new Backend(pool, clock);
        services = backend.services;
        ada = backend.admin;
        bob = account("bob").id();
    }

    @AfterEach
    void close() {
        backend.close();
    }

    @Test
    void passwordsLinksAndThrottlingStillHold() {
        String password = dump.noted("password");

        assertThat(services.signIns().signIn("CLÉO", password, HOME, SignIn.Kind.BROWSER))
                .isPresent();
        assertThat(services.enrolment().invitedBy(dump.noted("reset"))).contains(account("Cléo"));
        assertThat(services.enrolment()
                        .choosePassword(dump.noted("invitation"), password, HOME)
                        .username())
                .isEqualTo("invited");
        assertThatThrownBy(() -> services.signIns().signIn("ada", password, SampleData.GUESSER, SignIn.Kind.BROWSER))
                .isInstanceOf(Refusal.class);
        assertThat(services.signIns().signIn("ada", password, HOME, SignIn.Kind.BROWSER))
                .isPresent();
    }

    @Test
    void signInsAndTokensStillWork() {
        TokenFamilies families = backend.get(TokenFamilies.class);
        PersonalTokens personal = backend.get(PersonalTokens.class);

        assertThat(services.signIns().own(bob))
                .extracting(SignIn::kind)
                .containsExactlyInAnyOrder(SignIn.Kind.BROWSER, SignIn.Kind.REMEMBERED, SignIn.Kind.API);
        assertThat(services.signIns()
                        .resume(dump.noted("remembered"), HOME)
                        .orElseThrow()
                        .signIn()
                        .account())
                .isEqualTo(bob);
        assertThat(personal.bearerOf(dump.noted("reader"))).contains(new Bearer(account("bob"), Access.READ_ONLY));
        assertThat(personal.bearerOf(dump.noted("writer"))).contains(new Bearer(account("bob"), Access.READ_WRITE));
        assertThat(families.bearerOf(dump.noted("access"))).map(Bearer::account).contains(account("bob"));
        assertThat(families.refresh(dump.noted("refresh"), HOME)).isPresent();
        assertThat(families.refresh(dump.noted("replaced"), HOME)).isEmpty();
        assertThat(families.bearerOf(dump.noted("access"))).as("after a reuse").isEmpty();
    }

    @Test
    void accountsAndWhatAdminsSetAreAsTheyWere() {
        assertThat(services.users().users(ada, "", 0).items())
                .extracting(Account::name, Account::role, Account::status)
                .contains(
                        tuple("ada", Role.ADMIN, Account.Status.ACTIVE),
                        tuple("Cléo Ü.", Role.MODERATOR, Account.Status.ACTIVE),
                        tuple("disabled", Role.USER, Account.Status.DISABLED),
                        tuple("invited", Role.USER, Account.Status.INVITED));
        assertThat(account("user2").preferences())
                .isEqualTo(new Preferences(
                        Scheme.DARK,
                        new Display(
                                Display.Accent.BLUE, Display.TextSize.LARGE, Display.Switch.OFF, Display.Switch.SYSTEM),
                        Optional.of(Language.SPANISH),
                        Optional.of(PARIS),
                        Optional.of(DayOfWeek.WEDNESDAY)));
        assertThat(services.enrolment().isSignUpOpen()).isTrue();
        assertThat(services.flags().rules(ada))
                .extracting(FlagRule::flag, FlagRule::audience, FlagRule::percentage)
                .contains(
                        tuple(Flag.SHOPPING_LISTS, FlagRule.Audience.PERCENTAGE, 100),
                        tuple(Flag.EXAMPLES, FlagRule.Audience.ROLES, 0));
        assertThat(services.flags().own(bob).isEnabled(Flag.EXAMPLES)).isTrue();
        assertThat(services.flags().own(bob).variant(Flag.ROW_STYLE)).contains("roomy");
        assertThat(services.flags().own(ada).variant(Flag.ROW_STYLE)).isEmpty();
        assertThat(services.announcements().all(bob))
                .extracting(news -> news.title() + " by " + news.author().orElseThrow())
                .contains("Moving day by Cléo Ü.");
        var samples = new AdminReports.AuditFilter(Optional.empty(), "sample", Optional.empty(), Optional.empty());
        assertThat(services.reports().auditLog(ada, samples, 0).items())
                .extracting(AuditEvent::kind)
                .doesNotHaveDuplicates()
                .hasSizeGreaterThanOrEqualTo(22);
    }

    @Test
    void tasksKeepTheirFieldsAndAreFoundInEveryView() {
        UUID home = list(ada, "Home").list().id();
        Task rent = tasks(bob, new TaskQuery.InList(home, Filter.ALL)).getFirst();

        assertThat(tasks(ada, new TaskQuery.InList(home, Filter.ALL)))
                .extracting(Task::title, Task::priority, Task::repeat)
                .containsExactly(
                        tuple("Pay rent", Priority.HIGH, Optional.of(new Repeat("FREQ=MONTHLY", false))),
                        tuple("Water the fern", Priority.MEDIUM, Optional.of(new Repeat("FREQ=WEEKLY", true))),
                        tuple("Book the café", Priority.LOW, Optional.empty()));
        assertThat(rent.due()).contains(Due.at(LocalDate.of(2031, 7, 31), LocalTime.of(9, 0), PARIS));
        assertThat(rent.tags()).containsExactly("bills", "flat");
        assertThat(services.finder().details(bob, rent.id()).orElseThrow().notes())
                .isEqualTo(SampleData.NOTES);
        assertThat(tasks(bob, new TaskQuery.Subtasks(rent.id())))
                .extracting(Task::title, Task::done)
                .containsExactly(tuple("Find the IBAN", true), tuple("Send", false));
        LocalDate today = LocalDate.of(2031, 7, 16);
        assertThat(titles(bob, new TaskQuery.Today(today, PARIS))).containsExactly("Water the fern");
        assertThat(titles(bob, new TaskQuery.Search("CAFE"))).containsExactly("Book the café");
        assertThat(titles(bob, new TaskQuery.Search("contract"))).containsExactly("Pay rent");
        assertThat(titles(bob, new TaskQuery.Tagged("bills", PARIS))).containsExactly("Pay rent");
        assertThat(titles(bob, new TaskQuery.AssignedToMe(PARIS))).containsExactly("Pay rent");
        assertThat(backend.titles(bob, backend.inbox(bob))).containsExactly("Private");
        assertThat(titles(ada, new TaskQuery.Search("Private"))).isEmpty();

        services.ticking().setDone(bob, List.of(rent), true, PARIS);
        assertThat(services.finder()
                        .details(bob, rent.id())
                        .orElseThrow()
                        .task()
                        .due())
                .contains(Due.at(LocalDate.of(2031, 8, 31), LocalTime.of(9, 0), PARIS));
    }

    @Test
    void listsKeepTheirMembersAndTotalsAndWhatWasDoneCanBeUndone() {
        UUID home = list(ada, "Home").list().id();
        assertThat(services.sharing().members(ada, home))
                .extracting(Member::username, Member::membership)
                .containsExactlyInAnyOrder(
                        tuple("ada", Membership.OWNER),
                        tuple("bob", Membership.EDITOR),
                        tuple("Cléo", Membership.VIEWER));
        assertThat(list(ada, "Archived").list().archived()).isTrue();
        assertThat(list(account("Cléo").id(), "PINK").list().colour()).hasToString("PINK");

        assertThat(list(ada, "Groceries").tally()).isEqualTo(new Tally(1, 1, 0, 3, 387, 0));
        services.tasks().add(ada, list(ada, "Groceries").list().id(), List.of(Draft.titled("milk")));
        assertThat(list(ada, "Groceries").tally()).isEqualTo(new Tally(1, 1, 0, 4, 516, 0));

        services.trash()
                .restore(ada, tasks(ada, new TaskQuery.Trash()).getFirst().id());
        assertThat(backend.titles(ada, home)).contains("Thrown away");
        services.lists().restore(ada, services.lists().deleted(ada).getFirst().id());
        assertThat(backend.titles(ada, list(ada, "Deleted").list().id())).containsExactly("Deleted with its list");

        Receipt receipt = backend.get(Imports.class).recent(bob).getFirst();
        assertThat(receipt.fileName()).isEqualTo("Trip.md");
        assertThat(titles(bob, new TaskQuery.Search("Pack"))).hasSize(1);
        backend.get(Imports.class).undo(bob, receipt.id());
        assertThat(titles(bob, new TaskQuery.Search("Pack"))).isEmpty();
    }

    private Account account(String username) {
        return services.users().users(ada, username, 0).items().getFirst();
    }

    private ListState list(UUID user, String name) {
        return services.lists().lists(user).stream()
                .filter(state -> state.list().name().equals(Optional.of(name)))
                .findFirst()
                .orElseThrow();
    }

    private List<Task> tasks(UUID user, TaskQuery query) {
        return services.finder().page(user, query, Window.START).tasks();
    }

    private List<String> titles(UUID user, TaskQuery query) {
        return tasks(user, query).stream().map(Task::title).toList();
    }
}
