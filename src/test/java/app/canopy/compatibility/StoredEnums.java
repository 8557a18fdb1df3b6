package app.canopy.compatibility;

import static java.util.Map.entry;

import app.canopy.account.Display;
import app.canopy.account.Role;
import app.canopy.account.Scheme;
import app.canopy.account.signin.SignIn;
import app.canopy.account.token.Access;
import app.canopy.audit.AuditEvent;
import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.change.ActionState;
import app.canopy.change.Entity;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.platform.language.Language;
import app.canopy.task.Priority;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns that hold the name of a constant, each with all that it may hold. */
final class StoredEnums {

    static final Map<String, List<String>> BY_COLUMN = Map.ofEntries(
            entry("account.role", names(Role.values())),
            entry("account.scheme", names(Scheme.values())),
            entry("account.accent", names(Display.Accent.values())),
            entry("account.text_size", names(Display.TextSize.values())),
            entry("account.high_contrast", names(Display.Switch.values())),
            entry("account.reduced_motion", names(Display.Switch.values())),
            entry("account.first_day", names(DayOfWeek.values())),
            entry(
                    "account.language",
                    Stream.of(Language.values()).map(Language::code).toList()),
            entry("audit_event.kind", names(AuditEvent.Kind.values())),
            entry("feature_flag.name", names(Flag.values())),
            entry("feature_flag.audience", names(FlagRule.Audience.values())),
            entry("change_entry.entity", names(Entity.values())),
            entry("list_action.direction", names(Action.Direction.values())),
            entry("list_action.kind", names(ActionKind.values())),
            entry("list_action.state", names(ActionState.values())),
            entry("list_member.role", names(Membership.values())),
            entry("personal_token.access", names(Access.values())),
            entry("sign_in.kind", names(SignIn.Kind.values())),
            entry("task.priority", names(Priority.values())),
            entry("task_list.colour", names(Colour.values())));

    private StoredEnums() {}

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Enum::name).toList();
    }
}
