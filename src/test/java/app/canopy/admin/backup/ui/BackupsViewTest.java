package app.canopy.admin.backup.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.shell.ViewTest;
import app.canopy.testing.Backend;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.PasswordField;
import org.junit.jupiter.api.Test;

class BackupsViewTest extends ViewTest {
    private static final String FILE = "canopy-20310716-100000-manual.db";

    @Test
    void anAdminTakesABackupAndGetsItsLinkForTheirPassword() {
        signIn(ada);
        go("admin/backups");
        assertThat(texts("empty-state")).singleElement().asString().contains("No backups yet");

        click("Back up now");
        assertThat(toasts()).contains("Backed up as " + FILE);
        click("Download " + FILE);
        choose("Password", "a guess");
        click("Continue");
        assertThat(field(PasswordField.class, "Password").isInvalid()).isTrue();
        assertThat(_find(_get(Dialog.class), Anchor.class)).isEmpty();

        choose("Password", Backend.PASSWORD);
        click("Continue");
        assertThat(_get(_get(Dialog.class), Anchor.class).getHref()).isNotEmpty();
    }

    @Test
    void aModeratorIsKeptOut() {
        signIn(backend.user("mo", Role.MODERATOR));
        go("admin/backups");

        assertThat(_find(BackupsView.class)).isEmpty();
    }
}
