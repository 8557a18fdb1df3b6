package app.canopy.admin.backup.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.account.ui.PasswordFields;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.admin.backup.Backups;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Snapshot;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.server.streams.DownloadHandler;
import jakarta.servlet.http.HttpServletResponse;
import java.io.InputStream;
import java.util.UUID;

/** The dialog that asks an admin for their password, and then gives the link to a backup. */
final class BackupDownload {
    private BackupDownload() {}

    static void ask(Component opener, Snapshot backup) {
        Dialogs.open(opener, Message.of("backups.download.title"), dialog -> {
            var steps = new Div();
            PasswordField password = PasswordFields.current("password");
            password.focus();
            var form = new Form(() -> {
                Backups backups = BackupPlugin.SERVICE.read(dialog);
                UUID actor = Auth.actor(dialog);
                Backups.Pass pass = backups.unlock(actor, backup.name(), password.getValue(), BrowserSession.caller());
                var link = text(
                        new Anchor(handler(backups, actor, pass, backup), ""), "backups.download.named", backup.name());
                steps.removeAll();
                steps.add(styled(
                        "form",
                        new Div(
                                text(new Paragraph(), "backups.download.ready", Backups.PASS_LIFETIME.toMinutes()),
                                link)));
                link.focus();
            });
            form.add(text(new Paragraph(), "backups.download.warning"));
            form.addField("", password);
            form.add(form.submitButton("backups.download.confirm"));
            steps.add(form);
            return steps;
        });
    }

    /** It runs outside the session's lock, so it is given all that it needs. */
    private static DownloadHandler handler(Backups backups, UUID actor, Backups.Pass pass, Snapshot backup) {
        return event -> {
            try (InputStream bytes = backups.open(actor, pass)) {
                event.setFileName(backup.name());
                event.setContentType("application/vnd.sqlite3");
                event.setContentLength(backup.bytes());
                event.getResponse().setHeader("Cache-Control", "no-store");
                bytes.transferTo(event.getOutputStream());
            } catch (Refusal noLonger) {
                event.getResponse().setStatus(HttpServletResponse.SC_FORBIDDEN);
            }
        };
    }
}
