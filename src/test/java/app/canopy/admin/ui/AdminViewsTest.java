package app.canopy.admin.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.audit.AuditEvent;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.shell.AppProviders;
import app.canopy.shell.ViewTest;
import com.github.mvysny.kaributesting.v10.ContextMenuKt;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdminViewsTest extends ViewTest {
    @Test
    void anAdminAddsAUserAndIsGivenTheirLink() {
        signIn(ada);
        go("admin/users");
        click("Add user");
        _setValue(field(TextField.class, "Username"), "ADA");
        click("Create user");
        assertThat(field(TextField.class, "Username").getErrorMessage()).isEqualTo("The name “ADA” is taken.");

        _setValue(field(TextField.class, "Username"), "bob");
        click("Create user");

        String link = field(TextArea.class, "One-time link").getValue();
        assertThat(services.enrolment()
                        .invitedBy(link.substring(link.indexOf('=') + 1))
                        .orElseThrow()
                        .username())
                .isEqualTo("bob");
        assertThat(texts("user-name")).containsExactly("ada", "bob");
    }

    @Test
    void anAdminFindsPromotesDisablesAndDeletesAUser() {
        UUID bob = backend.user("bob");
        signIn(ada);
        go("admin/users");
        _setValue(field(TextField.class, "Search by name"), "BO");

        choose("Role of bob", Role.MODERATOR);
        click("Disable");
        assertThat(texts("user-about")).singleElement().asString().startsWith("bobModerator · Disabled");

        ContextMenuKt._clickItemWithCaption(menuOf(_get(_get(UserRow.class), NativeButton.class)), "Delete user…");
        click("Delete for good");
        assertThat(texts("user-name")).isEmpty();
        assertThat(services.accounts().own(bob)).isEmpty();
    }

    @Test
    void theLastAdminIsAskedThenToldWhyNot() {
        signIn(ada);
        go("admin/users");

        choose("Role of ada", Role.USER);
        com.github.mvysny.kaributesting.v10.pro.ConfirmDialogKt._fireConfirm(_get(ConfirmDialog.class));

        assertThat(toasts()).singleElement().asString().contains("Canopy needs one active admin");
        assertThat(field(Select.class, "Role of ada").getValue()).isEqualTo(Role.ADMIN);
    }

    @Test
    void theGuardRemovesWhatAModeratorMayNotUseAsTheRoleChanges() {
        UUID bob = backend.user("bob", Role.ADMIN);
        signIn(bob);
        go("admin/users");
        assertThat(texts("admin-tabs").getFirst()).contains("Audit log");

        services.users().setRole(ada, bob, Role.MODERATOR);

        assertThat(texts("admin-tabs")).containsExactly("Users");
        assertThat(texts("user-name")).containsExactly("ada", "bob");
        assertThat(texts("user-actions")).isEmpty();
        assertThat(buttons(UI.getCurrent(), "Add user")).isEmpty();
    }

    @Test
    void usersComeInPages() {
        IntStream.range(0, 50).forEach(n -> services.users().invite(ada, "user%02d".formatted(n), Role.USER));
        signIn(ada);
        go("admin/users");

        click("Next");

        assertThat(texts("user-name")).containsExactly("user49");
    }

    @Test
    void theOverviewShowsFiguresAndTwoWeeksOfActivity() {
        backend.add(ada, backend.inbox(ada), "One", "Two", "Three");
        signIn(ada);
        go("admin");

        assertThat(texts("figure")).startsWith("Users1", "Lists1", "Tasks3");
        assertThat(texts("chart-bar")).hasSize(28).containsSubsequence("0", "3", "0", "1");
    }

    @Test
    void theAuditLogIsFilteredAndFollowsLive() {
        signIn(ada);
        go("admin/audit");
        choose("Event", Optional.of(AuditEvent.Kind.USER_INVITED));
        assertThat(texts("empty-state")).hasSize(1);

        backend.user("bob");

        assertThat(texts("audit-who")).containsExactly("ada → bob (USER)");
    }

    @Test
    void aFlagIsSetOnItsPageAndABadNameIsRefusedAtItsField() {
        signIn(ada);
        go("admin/flags");
        Section rows = _find(Section.class, spec -> spec.withClasses("settings-section"))
                .getLast();
        choose(_get(rows, Select.class), FlagRule.Audience.USERS);
        _setValue(_get(rows, TextField.class), "ada, nobody");
        click(rows, "Save");
        assertThat(_get(rows, TextField.class).getErrorMessage()).contains("“nobody”");

        _setValue(_get(rows, TextField.class), "ada");
        click(rows, "Save");
        assertThat(_get(AppProviders.class).getElement().getAttribute("data-rows"))
                .isEqualTo("compact");
    }

    @Test
    void anOpenPageFollowsItsFlag() {
        signIn(backend.user("bob"));
        go("examples");
        String title = heading();

        services.flags().set(ada, FlagRule.of(Flag.EXAMPLES, FlagRule.Audience.NOBODY));
        assertThat(heading()).isEqualTo("Page not found");
        services.flags().set(ada, FlagRule.of(Flag.EXAMPLES, FlagRule.Audience.EVERYONE));
        assertThat(heading()).isEqualTo(title);
    }
}
