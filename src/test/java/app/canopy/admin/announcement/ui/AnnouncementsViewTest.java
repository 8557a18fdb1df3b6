package app.canopy.admin.announcement.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.shell.ViewTest;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.textfield.TextField;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AnnouncementsViewTest extends ViewTest {
    @Test
    void everyoneGetsAToastForANewOneButNotForADeletion() {
        services.announcements().post(ada, "Old", "");
        signIn(backend.user("bob"));

        UUID id = services.announcements().post(ada, "Picnic", "On <b>Sunday</b>");
        assertThat(toasts()).containsExactly("Announcement: Picnic");
        click("Open");
        assertThat(texts("card")).hasSize(2).first().asString().startsWith("PicnicOn <b>Sunday</b>ada");
        assertThat(buttons(UI.getCurrent(), "New announcement")).isEmpty();

        services.announcements().delete(ada, id);
        assertThat(texts("card")).hasSize(1);
        assertThat(toasts()).isEmpty();
    }

    @Test
    void aModeratorPostsAndDeletes() {
        signIn(backend.user("mod", Role.MODERATOR));
        go("announcements");
        click("New announcement");
        _setValue(field(TextField.class, "Title"), "Picnic");
        click("Post to everyone");
        assertThat(texts("card")).hasSize(1);

        click("Delete");
        com.github.mvysny.kaributesting.v10.pro.ConfirmDialogKt._fireConfirm(_get(ConfirmDialog.class));

        assertThat(texts("empty-state")).singleElement().asString().startsWith("No announcements");
    }

    @Test
    void thePageSaysThatItIsLoadingThenThatItFailedAndTriesAgain() {
        signIn(ada);
        backend.holdBackground();
        go("announcements");
        _assertOne(ProgressBar.class);

        backend.pool.setDown(true);
        backend.releaseBackground();
        assertThat(texts("notice")).singleElement().asString().startsWith("This could not be loaded.");

        backend.pool.setDown(false);
        click("Try again");
        assertThat(texts("empty-state")).hasSize(1);
    }
}
