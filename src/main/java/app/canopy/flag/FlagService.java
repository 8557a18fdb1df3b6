package app.canopy.flag;

import app.canopy.account.Account;
import app.canopy.account.ActiveAccount;
import app.canopy.account.Permission;
import app.canopy.account.Rights;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.Topic;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Tells users their flags, and lets admins set the rules. */
@Service
public class FlagService {
    public static final Topic TOPIC = new Topic("flags");
    public static final int MAX_NAMED_USERS = 200;

    private final Database database;
    private final AuditTrail audit;

    FlagService(Database database, AuditTrail audit) {
        this.database = database;
        this.audit = audit;
    }

    public Flags own(UUID actor) {
        return Flags.of(database.sql(), actor);
    }

    public List<FlagRule> rules(UUID actor) {
        Rights.require(database.sql(), actor, Permission.MANAGE_FLAGS);
        return new FlagRules(database.sql()).concerning(DSL.noCondition());
    }

    public void set(UUID actor, FlagRule rule) {
        database.write(transaction -> {
            Account admin = Rights.require(transaction.sql(), actor, Permission.MANAGE_FLAGS);
            if (rule.percentage() < 0 || rule.percentage() > 100) {
                throw Refusal.invalid("flagPercentage.range");
            }
            if (!rule.flag().variants().contains(rule.variant())) {
                throw Refusal.invalid("flag.noSuchVariant");
            }
            if (rule.usernames().size() > MAX_NAMED_USERS) {
                throw Refusal.invalid("flagUsers.tooMany", MAX_NAMED_USERS);
            }
            Set<UUID> users = rule.usernames().stream()
                    .map(name -> ActiveAccount.invitedOrActive(transaction.sql(), name)
                            .orElseThrow(() -> Refusal.invalid("flagUsers.unknown", TypedText.start(name, 64))))
                    .collect(Collectors.toSet());
            new FlagRules(transaction.sql()).save(rule, users);
            audit.record(transaction, AuditEvent.Kind.FLAG_CHANGED, admin.username(), describe(rule));
            transaction.changed(TOPIC);
        });
    }

    private static String describe(FlagRule rule) {
        String audience = switch (rule.audience()) {
            case EVERYONE, NOBODY -> rule.audience().name();
            case ROLES -> new TreeSet<>(rule.roles()).toString();
            case USERS -> TypedText.start(new TreeSet<>(rule.usernames()).toString(), 150);
            case PERCENTAGE -> rule.percentage() + "%";
        };
        return rule.flag() + (rule.flag().variants().size() > 1 ? "=" + rule.variant() : "") + ": " + audience;
    }
}
