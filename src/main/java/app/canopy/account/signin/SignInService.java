package app.canopy.account.signin;

import static app.canopy.schema.Tables.SIGN_IN;

import app.canopy.account.Account;
import app.canopy.account.Caller;
import app.canopy.account.Rights;
import app.canopy.account.password.FailedAttempts;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.account.password.PasswordChecks;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Ids;
import app.canopy.platform.Secrets;
import app.canopy.platform.Settings;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Fault;
import app.canopy.platform.db.Transaction;
import app.canopy.platform.jobs.Chore;
import app.canopy.schema.tables.records.SignInRecord;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.springframework.stereotype.Service;

/** Signing in, staying signed in, and ending sign-ins. They live in the database, so any server can end any of them. */
@Service
public class SignInService implements Chore {
    /** How long a replaced token still works, for the tabs that reopened at the same moment. */
    public static final Duration GRACE = Duration.ofMinutes(1);

    /** A sign-in, with the token that its browser should keep from now on if that is new. */
    public record Admission(SignIn signIn, Optional<String> token) {
        @Override
        public String toString() {
            return "Admission[" + signIn + "]";
        }
    }

    private final Database database;
    private final PasswordChecks checks;
    private final AuditTrail audit;
    private final Settings.Session limits;
    private final UnsavedActivity unsaved;
    private final Clock clock;

    SignInService(Database database, PasswordChecks checks, AuditTrail audit, Settings settings, Clock clock) {
        this.database = database;
        this.checks = checks;
        this.audit = audit;
        this.limits = settings.session();
        this.unsaved = new UnsavedActivity(limits.idleTimeout());
        this.clock = clock;
    }

    /** Empty for a wrong name, a wrong password and a disabled account alike; refused when throttled. */
    public Optional<Admission> signIn(String username, String password, Caller caller, SignIn.Kind kind) {

        return checks.check(username, password, caller, (transaction, account) -> {
            SignIns signIns = signIns(transaction.sql());
            List<UUID> oldest = signIns.live(SIGN_IN.ACCOUNT_ID.eq(account.id())).stream()
                    .skip(SignIns.MAX_PER_ACCOUNT - 1)
                    .map(SignIn::id)
                    .toList();
            SignIns.end(transaction, account.id(), SIGN_IN.ID.in(oldest));

            audit.record(transaction, AuditEvent.Kind.SIGNED_IN, account.username(), caller.device(), caller.address());
            return admit(transaction, account.id(), kind, caller);
        });
    }

    public Admission admit(Transaction transaction, UUID account, SignIn.Kind kind, Caller caller) {
        Optional<String> secret = kind == SignIn.Kind.REMEMBERED ? Optional.of(Secrets.newToken()) : Optional.empty();
        SignIn signIn = signIns(transaction.sql()).add(account, kind, caller, secret);
        return new Admission(signIn, secret.map(value -> signIn.id() + "." + value));
    }

    /**
     * Takes a "Keep me signed in" token and replaces it. A token that was replaced longer ago than the grace period has
     * been copied, so its sign-in ends for whoever holds the newer one too.
     */
    public Optional<Admission> resume(String token, Caller caller) {
        int dot = token.indexOf('.');
        String hash = Secrets.hash(token.substring(dot + 1));
        return Ids.parse(token.substring(0, Math.max(0, dot)))
                .flatMap(this::current)
                .filter(signIn -> signIn.kind() == SignIn.Kind.REMEMBERED)
                .flatMap(signIn -> {
                    try {
                        return database.writeResult(transaction -> rotate(transaction, signIn, hash, caller));
                    } catch (DataAccessException e) {
                        // On a full disk the newest token still admits, and is replaced the next time.
                        if (Fault.report(e).equals(Optional.of(Fault.FULL))
                                && database.sql()
                                        .fetchExists(
                                                SIGN_IN, SIGN_IN.ID.eq(signIn.id()), SIGN_IN.TOKEN_HASH.eq(hash))) {
                            return Optional.of(new Admission(signIn, Optional.empty()));
                        }
                        throw e;
                    }
                });
    }

    /** Empty once it has timed out or been ended, which disabling its account does too. */
    public Optional<SignIn> current(UUID id) {
        return signIns(database.sql()).live(id);
    }

    /** Notes that the user did something. To spare the disk, it writes once per {@link #activityStep}. */
    public void touch(UUID id) {
        try {
            current(id)
                    .filter(signIn ->
                            !clock.instant().isBefore(signIn.activeAt().plus(activityStep())))
                    .ifPresent(signIn -> {
                        database.write(transaction -> signIns(transaction.sql()).touch(id));
                        unsaved.forget(id);
                    });
        } catch (DataAccessException e) {
            if (Fault.report(e).isEmpty()) {
                throw e;
            }
            unsaved.note(id, clock.instant());
        }
    }

    public Duration activityStep() {
        return Collections.min(
                List.of(Duration.ofMinutes(1), limits.idleTimeout().dividedBy(10)));
    }

    /** How long before a time-out the user is warned. */
    public Duration warningTime() {
        return Collections.min(List.of(
                Duration.ofMinutes(2),
                limits.idleTimeout().dividedBy(3),
                limits.absoluteTimeout().dividedBy(3)));
    }

    public List<SignIn> own(UUID actor) {
        return signIns(database.sql()).live(SIGN_IN.ACCOUNT_ID.eq(actor));
    }

    /** Ends one of the acting user's own sign-ins. */
    public void end(UUID actor, UUID id) {
        database.write(transaction -> {
            Account account = Rights.requireUser(transaction.sql(), actor);
            for (SignIn ended :
                    signIns(transaction.sql()).live(SIGN_IN.ID.eq(id).and(SIGN_IN.ACCOUNT_ID.eq(actor)))) {
                SignIns.end(transaction, actor, SIGN_IN.ID.eq(id));
                audit.record(
                        transaction,
                        AuditEvent.Kind.SIGNED_OUT,
                        account.username(),
                        ended.caller().device(),
                        ended.caller().address());
            }
        });
    }

    @Override
    public void run() {
        unsaved.drain(id -> current(id)
                .ifPresent(signIn ->
                        database.write(transaction -> signIns(transaction.sql()).touch(id, signIn.activeAt()))));
        database.write(transaction -> {
            signIns(transaction.sql()).purge();
            new FailedAttempts(transaction.sql(), clock).purge();
            new OneTimeTokens(transaction.sql(), clock).purge();
        });
    }

    private Optional<Admission> rotate(Transaction transaction, SignIn signIn, String hash, Caller caller) {
        DSLContext sql = transaction.sql();
        // Also locks the row, so that tabs which come together take turns.
        signIns(sql).touch(signIn.id());
        SignInRecord row = sql.fetchOne(SIGN_IN, SIGN_IN.ID.eq(signIn.id()));
        if (row == null) {
            return Optional.empty();
        }
        boolean justRotated = row.getRotatedAt() != null
                && clock.instant().isBefore(row.getRotatedAt().plus(GRACE));
        if (justRotated && (hash.equals(row.getTokenHash()) || hash.equals(row.getPreviousTokenHash()))) {
            return Optional.of(new Admission(signIn, Optional.empty()));
        }
        if (!hash.equals(row.getTokenHash())) {
            SignIns.end(transaction, signIn.account(), SIGN_IN.ID.eq(signIn.id()));
            audit.record(
                    transaction,
                    AuditEvent.Kind.TOKEN_REUSED,
                    "",
                    Rights.requireUser(sql, signIn.account()).username(),
                    caller.address());
            return Optional.empty();
        }
        String secret = Secrets.newToken();
        row.setPreviousTokenHash(hash);
        row.setTokenHash(Secrets.hash(secret));
        row.setRotatedAt(clock.instant());
        row.setAddress(caller.address());
        row.update();
        new FailedAttempts(sql, clock).know(signIn.account(), caller);
        return Optional.of(new Admission(signIn, Optional.of(signIn.id() + "." + secret)));
    }

    private SignIns signIns(DSLContext sql) {
        return new SignIns(sql, limits, unsaved, clock);
    }
}
