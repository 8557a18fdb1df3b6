package app.canopy.compatibility;

import static app.canopy.testing.Backend.HOME;
import static app.canopy.testing.Backend.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.ActiveAccount;
import app.canopy.account.Caller;
import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Role;
import app.canopy.account.Scheme;
import app.canopy.account.signin.SignIn;
import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.account.token.TokenPair;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.change.Action;
import app.canopy.change.ActionHistory;
import app.canopy.change.ActionKind;
import app.canopy.change.ActionState;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.flag.FlagRule.Audience;
import app.canopy.list.Colour;
import app.canopy.list.ListWriter;
import app.canopy.list.Membership;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Database;
import app.canopy.platform.language.Language;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.testing.Backend;
import app.canopy.testing.Services;
import app.canopy.testing.TestClock;
import app.canopy.transfer.Imports;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** Fills a database with every kind of record, through the services. Add to it; {@link StoredDataTest} reads the rest. */
final class SampleData {

    static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    static final Caller GUESSER = new Caller("198.51.100.7", "Chrome, Windows");
    static final String NOTES = "It's **late**; see -- the\n\n- contract 📄";

    private final Map<String, String> secrets = new TreeMap<>();
    private final Backend backend;
    private final Services services;
    private final UUID ada;
    private final UUID bob;
    private final UUID cleo;

    private SampleData(Backend backend) {
        this.backend = backend;
        services = backend.services;
        ada = backend.admin;
        bob = backend.user("bob");
        cleo = backend.user("Cléo", Role.MODERATOR);
    }

    /** Returns the passwords and tokens whose hashes were stored, by name. The backend runs on a {@link TestClock}. */
    static Map<String, String> fill(Backend backend) {
        var sample = new SampleData(backend);
        sample.addAccounts();
        sample.addSignIns();
        sample.addTasks();
        sample.addOtherLists();
        sample.addHistory();
        sample.addAdministration();
        backend.addWithKey(sample.cleo, backend.inbox(sample.cleo), "Sent with a key");
        return sample.secrets;
    }

    private void addAccounts() {
        secrets.put("password", PASSWORD);
        services.accounts().changeDisplayName(cleo, "Cléo Ü.");
        for (DayOfWeek day : DayOfWeek.values()) {
            int turn = day.getValue() - 1;
            var display = new Display(
                    pick(Display.Accent.values(), turn),
                    pick(Display.TextSize.values(), turn),
                    pick(Display.Switch.values(), turn),
                    pick(Display.Switch.values(), turn + 1));
            var preferences = new Preferences(
                    pick(Scheme.values(), turn),
                    display,
                    Optional.of(pick(Language.values(), turn)),
                    Optional.of(PARIS),
                    Optional.of(day));
            services.accounts().changePreferences(backend.user("user" + turn), before -> preferences);
        }
        services.users().setDisabled(ada, backend.user("disabled"), true);
        secrets.put(
                "invitation", services.users().invite(ada, "invited", Role.USER).token());
        secrets.put("reset", services.users().issueLink(ada, cleo).token());
    }

    private void addSignIns() {
        backend.signIn(bob, SignIn.Kind.BROWSER);
        String first = services.signIns()
                .signIn("bob", PASSWORD, HOME, SignIn.Kind.REMEMBERED)
                .orElseThrow()
                .token()
                .orElseThrow();
        secrets.put(
                "remembered",
                services.signIns().resume(first, HOME).orElseThrow().token().orElseThrow());

        TokenFamilies families = backend.get(TokenFamilies.class);
        TokenPair replaced = families.signIn("bob", PASSWORD, HOME).orElseThrow();
        TokenPair pair = families.refresh(replaced.refreshToken(), HOME).orElseThrow();
        secrets.put("replaced", replaced.refreshToken());
        secrets.put("access", pair.accessToken());
        secrets.put("refresh", pair.refreshToken());

        PersonalTokens personal = backend.get(PersonalTokens.class);
        secrets.put("reader", personal.create(bob, "Dashboard", Access.READ_ONLY, 30));
        secrets.put("writer", personal.create(bob, "Script", Access.READ_WRITE, 365));
        assertThat(personal.bearerOf(secrets.get("reader"))).isPresent();

        for (int guess = 0; guess < 5; guess++) {
            services.signIns().signIn("ada", "a wrong guess", GUESSER, SignIn.Kind.BROWSER);
        }
    }

    private void addTasks() {
        UUID home = backend.list(ada, "Home");
        services.sharing().share(ada, home, "bob", Membership.EDITOR);
        services.sharing().share(ada, home, "Cléo", Membership.VIEWER);
        var monthly = Schedule.of(
                Due.at(LocalDate.of(2031, 7, 31), LocalTime.of(9, 0), PARIS), new Repeat("FREQ=MONTHLY", false));
        var weekly = Schedule.of(Due.on(LocalDate.of(2031, 7, 16)), new Repeat("FREQ=WEEKLY", true));
        List<Task> tasks = services.tasks()
                .add(
                        ada,
                        home,
                        List.of(
                                new Draft("Pay rent", Optional.of(monthly), Priority.HIGH, List.of("bills", "flat"), 1),
                                new Draft("Water the fern", Optional.of(weekly), Priority.MEDIUM, List.of(), 1),
                                new Draft("Book the café", Optional.empty(), Priority.LOW, List.of(), 1),
                                Draft.titled("Thrown away")));
        UUID rent = tasks.getFirst().id();
        services.tasks().edit(ada, rent, new Edit.SetNotes("", NOTES));
        services.tasks().edit(ada, rent, new Edit.Assign(Optional.empty(), Optional.of(bob)));
        List<Task> steps =
                services.tasks().addSubtasks(ada, rent, List.of(Draft.titled("Find the IBAN"), Draft.titled("Send")));
        services.ticking().setDone(ada, List.of(steps.getFirst()), true, PARIS);
        services.trash().delete(ada, List.of(tasks.getLast().id()));
        backend.add(bob, backend.inbox(bob), "Private");
    }

    private void addOtherLists() {
        UUID shop = services.lists()
                .create(ada, "Groceries", Colour.RED, Optional.of(Currency.getInstance("EUR")))
                .id();
        UUID milk = backend.add(ada, shop, "Milk").getFirst().id();
        services.tasks().edit(ada, milk, new Edit.SetQuantity(1, 3));
        services.tasks().edit(ada, milk, new Edit.SetPrice(Optional.empty(), Optional.of(129L)));

        services.lists().setArchived(ada, backend.list(ada, "Archived"), true);
        UUID deleted = backend.list(ada, "Deleted");
        backend.add(ada, deleted, "Deleted with its list");
        services.lists().delete(ada, deleted);
        for (Colour colour : Colour.values()) {
            services.lists().create(cleo, colour.name(), colour, Optional.empty());
        }
        backend.get(Imports.class)
                .importFile(bob, ImportFile.of("Trip.md", "- [ ] Pack\n- [x] Book\n".getBytes(UTF_8)), Answers.NONE);
    }

    /** Every kind of action, in the Inbox of an account that no other check looks at. */
    private void addHistory() {
        UUID user = ActiveAccount.invitedOrActive(backend.get(Database.class).sql(), "user0")
                .orElseThrow();
        UUID list = backend.inbox(user);
        for (ActionKind kind : ActionKind.values()) {
            UnitOfWork.perform(
                    backend.get(Database.class),
                    Action.by(user, kind, services.clock().instant()),
                    work -> new ListWriter(work)
                            .setColour(list, work.readable(list).colour() == Colour.RED ? Colour.GREEN : Colour.RED));
        }
        backend.add(user, list, "Undone and redone");
        services.undo().stepBack(user);
        services.undo().stepForward(user);
        var history = new ActionHistory(backend.get(Database.class).sql(), user, Instant.EPOCH);
        for (ActionState state : List.of(ActionState.PASSED_OVER, ActionState.PARTLY_REVERTED)) {
            history.mark(history.nextToUndo().orElseThrow(), ActionState.STANDING, state);
        }
    }

    private void addAdministration() {
        services.users().setSignUpOpen(ada, true);
        services.announcements().post(cleo, "Moving day", "The server moves on Friday.");
        services.flags()
                .set(ada, new FlagRule(Flag.SHOPPING_LISTS, Audience.PERCENTAGE, Set.of(), Set.of(), 100, "on"));
        services.flags()
                .set(ada, new FlagRule(Flag.EXAMPLES, Audience.ROLES, Set.of(Role.values()), Set.of(), 0, "on"));
        services.flags().set(ada, new FlagRule(Flag.ROW_STYLE, Audience.USERS, Set.of(), Set.of("bob"), 0, "roomy"));
        backend.get(Database.class).write(transaction -> {
            for (AuditEvent.Kind kind : AuditEvent.Kind.values()) {
                backend.get(AuditTrail.class).record(transaction, kind, "ada", "Sample", HOME.address());
            }
        });
    }

    private static <T> T pick(T[] values, int turn) {
        return values[turn % values.length];
    }
}
