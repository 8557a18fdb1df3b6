package app.canopy.admin.announcement.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.Guard;
import app.canopy.account.ui.LocalClock;
import app.canopy.admin.announcement.Announcement;
import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.LoadedContent;
import app.canopy.shell.MainLayout;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.Screen;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.EmptyState;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDateTime;
import java.util.List;

@PermitAll
@Route(value = "announcements", layout = MainLayout.class)
public class AnnouncementsView extends Screen {
    private static final Context<Async<List<Announcement>>> ALL = Context.required("announcements");

    public AnnouncementsView() {
        super("announcements.title");
        Provider.install(
                this,
                List.of(Provider.load(
                                ALL,
                                in -> in.get(AnnouncementPlugin.SERVICE).all(Auth.actor(in)),
                                AnnouncementPlugin.SERVICE,
                                Auth.ID,
                                LatestAnnouncement.LATEST,
                                PlatformServices.CONTEXT)
                        .keepingValueAcross(LatestAnnouncement.LATEST)
                        .runningOn(PlatformServices::executor)));
        addBesideHeading(
                new Guard(Permission.MANAGE_ANNOUNCEMENTS, Buttons.primary("announcements.write", this::write)));
        add(LoadedContent.of(
                ALL,
                all -> all.isEmpty()
                        ? new EmptyState("bell", "announcements.none")
                        : styled("cards", new Div(all.stream().map(this::card).toArray(Component[]::new)))));
    }

    private Component card(Announcement notice) {
        LocalDateTime posted = LocalDateTime.ofInstant(notice.postedAt(), LocalClock.ZONE.read(this));
        NativeButton delete = Buttons.icon(
                "trash",
                "delete",
                () -> Dialogs.confirm(
                        this,
                        "announcements.delete",
                        () -> AnnouncementPlugin.SERVICE.read(this).delete(Auth.actor(this), notice.id())));
        return styled(
                "card",
                new Article(
                        styled(
                                "card-top",
                                new Div(new H2(notice.title()), new Guard(Permission.MANAGE_ANNOUNCEMENTS, delete))),
                        new Paragraph(notice.body()),
                        text(
                                styled("secondary", new Span()),
                                notice.author().isPresent() ? "announcements.by" : "asTyped",
                                posted,
                                notice.author().orElse(""))));
    }

    private void write() {
        Dialogs.open(this, Message.of("announcements.write"), dialog -> {
                    var title = label(new TextField(), "task.title");
                    title.focus();
                    var body = label(new TextArea(), "announcements.body");
                    body.setMinRows(4);
                    var form = new Form(() -> {
                        AnnouncementPlugin.SERVICE
                                .read(dialog)
                                .post(Auth.actor(dialog), title.getValue(), body.getValue());
                        dialog.close();
                    });
                    form.addField("noticeTitle.", title);
                    form.addField("noticeBody.", body);
                    form.add(form.submitButton("announcements.post"));
                    return form;
                })
                .setCloseOnOutsideClick(false);
    }
}
