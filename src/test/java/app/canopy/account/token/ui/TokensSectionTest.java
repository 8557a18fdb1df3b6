package app.canopy.account.token.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.pro.ConfirmDialogKt._fireConfirm;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.token.Access;
import app.canopy.account.token.Bearer;
import app.canopy.account.token.PersonalTokens;
import app.canopy.shell.ViewTest;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import org.junit.jupiter.api.Test;

class TokensSectionTest extends ViewTest {
    @Test
    void aTokenIsShownOnceListedAndRevoked() {
        PersonalTokens tokens = backend.get(PersonalTokens.class);
        signIn(ada);
        go("settings");
        click("New token");
        click("Create token");
        assertThat(field(TextField.class, "What it is for").isInvalid()).isTrue();

        choose("What it is for", "Fridge door");
        click("Create token");
        String secret = field(TextArea.class, "Token").getValue();
        click(_get(Dialog.class), "Close");
        assertThat(tokens.bearerOf(secret)).map(Bearer::access).contains(Access.READ_ONLY);
        settle();
        assertThat(texts("user-about"))
                .singleElement()
                .asString()
                .contains("Fridge door", "Read only", "last used")
                .doesNotContain(secret);

        click("Revoke Fridge door");
        _fireConfirm(_get(ConfirmDialog.class));
        settle();
        assertThat(texts("user-about")).isEmpty();
        assertThat(tokens.bearerOf(secret)).isEmpty();
    }
}
