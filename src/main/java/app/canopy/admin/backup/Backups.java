package app.canopy.admin.backup;

import app.canopy.account.Account;
import app.canopy.account.Caller;
import app.canopy.account.Permission;
import app.canopy.account.Rights;
import app.canopy.account.password.PasswordChecks;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.Settings;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Snapshot;
import app.canopy.platform.db.Snapshots;
import app.canopy.platform.feed.Topic;
import app.canopy.platform.jobs.Chore;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Takes a backup each day, and lets admins take and download them. On PostgreSQL there are none. */
@Service
public class Backups implements Chore {
    public static final Topic TOPIC = new Topic("backups");
    public static final Duration PASS_LIFETIME = Duration.ofMinutes(5);
    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

    /** Where the backups are and how they are kept, with the newest first. */
    public record Listing(String folder, Settings.Backup policy, List<Snapshot> backups) {}

    /** Proof that an admin has just typed their password for one backup. Only this service can make one. */
    public static final class Pass {
        private final UUID actor;
        private final String name;
        private final Caller caller;
        private final Instant expiresAt;

        private Pass(UUID actor, String name, Caller caller, Instant expiresAt) {
            this.actor = actor;
            this.name = name;
            this.caller = caller;
            this.expiresAt = expiresAt;
        }
    }

    private final HikariDataSource pool;
    private final Optional<Snapshots> snapshots;
    private final Database database;
    private final PasswordChecks checks;
    private final AuditTrail audit;
    private final Settings.Backup policy;
    private final Clock clock;

    Backups(
            HikariDataSource pool,
            Database database,
            PasswordChecks checks,
            AuditTrail audit,
            Settings settings,
            Clock clock) {
        this.pool = pool;
        this.snapshots = Snapshots.of(pool);
        this.database = database;
        this.checks = checks;
        this.audit = audit;
        this.policy = settings.backup();
        this.clock = clock;
    }

    /** Empty for a database that Canopy does not back up itself. */
    public Optional<Listing> listing(UUID actor) {
        requireAdmin(actor);
        return snapshots.map(found -> new Listing(found.folder().toString(), policy, all()));
    }

    public Snapshot takeNow(UUID actor) {
        requireAdmin(actor);
        return take(Snapshot.Kind.MANUAL);
    }

    public Pass unlock(UUID actor, String name, String password, Caller caller) {
        requireAdmin(actor);
        fileNamed(name);
        checks.confirm(actor, password, caller);
        return new Pass(actor, name, caller, clock.instant().plus(PASS_LIFETIME));
    }

    /** Each call is audited before a byte is read. The caller closes the stream. */
    public InputStream open(UUID actor, Pass pass) throws IOException {
        if (!pass.actor.equals(actor) || clock.instant().isAfter(pass.expiresAt)) {
            throw Refusal.forbidden();
        }
        Path file = fileNamed(pass.name);
        database.write(transaction -> {
            Account admin = Rights.require(transaction.sql(), actor, Permission.MANAGE_BACKUPS);
            audit.record(
                    transaction, AuditEvent.Kind.BACKUP_DOWNLOADED, admin.username(), pass.name, pass.caller.address());
        });
        return Files.newInputStream(file);
    }

    /** One for each day in UTC, in the first hour of it that the server is up. */
    @Override
    public void run() {
        LocalDate today = dayOf(clock.instant());
        if (snapshots.isPresent()
                && policy.daily()
                && all().stream()
                        .noneMatch(taken -> taken.kind() == Snapshot.Kind.DAILY
                                && dayOf(taken.takenAt()).equals(today))) {
            take(Snapshot.Kind.DAILY);
        }
    }

    /** Old ones go only after a new one is safe. */
    private synchronized Snapshot take(Snapshot.Kind kind) {
        Snapshots folder = snapshots.orElseThrow(() -> Refusal.invalid("backups.postgres.title"));
        Snapshot taken;
        try (Connection connection = pool.getConnection()) {
            taken = folder.take(connection, kind, clock.instant());
            folder.prune(policy.keep());
        } catch (IOException | SQLException e) {
            LOG.error("A backup to {} failed: {}", folder.folder(), e.toString());
            throw Refusal.invalid("backups.failed");
        }
        database.write(transaction -> transaction.changed(TOPIC));
        return taken;
    }

    /** The name is looked up and never used as a path. */
    private Path fileNamed(String name) {
        return all().stream()
                .filter(taken -> taken.name().equals(name))
                .findFirst()
                .flatMap(taken -> snapshots.map(folder -> folder.fileOf(taken)))
                .orElseThrow(() -> Refusal.notFound("backups.gone"));
    }

    private List<Snapshot> all() {
        try {
            return snapshots.isPresent() ? snapshots.get().all() : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireAdmin(UUID actor) {
        Rights.require(database.sql(), actor, Permission.MANAGE_BACKUPS);
    }

    private static LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC);
    }
}
