package app.canopy.admin.backup.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Permission;
import app.canopy.account.Role;
import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.Guard;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.SettingsSection;
import app.canopy.admin.backup.Backups;
import app.canopy.admin.ui.AdminScreen;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.platform.db.Snapshot;
import app.canopy.shell.MainLayout;
import app.canopy.ui.Failures;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

@RolesAllowed(Role.ADMIN_NAME)
@Route(value = "admin/backups", layout = MainLayout.class)
public class BackupsView extends AdminScreen {
    private static final Context<Optional<Backups.Listing>> LISTING = Context.required("backups");
    private static final double MEGABYTE = 1_000_000;

    public BackupsView() {
        super("backups.title");
        Provider.install(
                this,
                List.of(whilePermitted(
                        LISTING,
                        Backups.TOPIC,
                        Optional.empty(),
                        in -> in.get(BackupPlugin.SERVICE).listing(Auth.actor(in)),
                        BackupPlugin.SERVICE)));
        Button takeNow = Buttons.primary("backups.take", this::takeNow);
        LISTING.select(this, Optional::isPresent, takeNow::setVisible);
        addBesideHeading(takeNow);
        add(new Guard(
                Permission.MANAGE_BACKUPS,
                new ContextConsumer(
                        LISTING,
                        listing -> listing.map(this::show)
                                .orElseGet(() -> new EmptyState("archive", "backups.postgres")))));
    }

    private Component show(Backups.Listing listing) {
        return new Div(
                text(
                        styled("secondary audit-who", new Paragraph()),
                        listing.policy().daily() ? "backups.policy" : "backups.policy.notDaily",
                        listing.policy().keep(),
                        listing.folder()),
                listing.backups().isEmpty()
                        ? new EmptyState("archive", "backups.none")
                        : styled(
                                "users",
                                new UnorderedList(listing.backups().stream()
                                        .map(this::row)
                                        .toArray(ListItem[]::new))),
                new SettingsSection(
                        "backups.restore",
                        text(styled("secondary", new Span()), "backups.restore.hint"),
                        new Code("java -jar canopy.jar restore <file>")));
    }

    private ListItem row(Snapshot backup) {
        LocalDateTime at = LocalDateTime.ofInstant(backup.takenAt(), LocalClock.ZONE.read(this));
        var about = styled(
                "user-about",
                new Div(
                        text(styled("user-name", new Span()), "backups.kind." + Css.nameOf(backup.kind()), at),
                        text(
                                styled("secondary", new Span()),
                                "backups.facts",
                                backup.name(),
                                Message.of("overview.megabytes", backup.bytes() / MEGABYTE))));
        return new ListItem(
                about,
                Translations.name(
                        Buttons.quiet("backups.download", () -> BackupDownload.ask(this, backup)),
                        "backups.download.named",
                        backup.name()));
    }

    /** On another thread, since a large database takes a while. */
    private void takeNow() {
        Actions actions = Actions.from(this);
        Backups backups = BackupPlugin.SERVICE.read(this);
        SerializableConsumer<Toast> tell = UI.getCurrent().accessLater(actions.toasts(), () -> {});
        PlatformServices.of(this).background().executor().execute(() -> {
            Toast outcome;
            try {
                outcome = Toast.success(
                        "backups.taken", backups.takeNow(actions.actor()).name());
            } catch (RuntimeException e) {
                outcome = Toast.of(Toast.Kind.ERROR, Failures.explain(e));
            }
            tell.accept(outcome);
        });
    }
}
