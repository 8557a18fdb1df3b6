package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Role;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.admin.AdminReports.AuditFilter;
import app.canopy.audit.AuditEvent;
import app.canopy.audit.AuditTrail;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.platform.db.Slice;
import app.canopy.shell.MainLayout;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.DatePickers;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RolesAllowed(Role.ADMIN_NAME)
@Route(value = "admin/audit", layout = MainLayout.class)
public class AuditView extends AdminScreen {
    private static final Context<Search> SEARCH = Context.required("audit search");
    private static final Context<Slice<AuditEvent>> EVENTS = Context.required("audit events");

    private record Search(AuditFilter filter, int page) {}

    private final TextField words = Pager.searchField("audit.words", typed -> search());
    private final Select<Optional<AuditEvent.Kind>> kind = label(
            Choices.optional(
                    "audit.anyKind", AuditEvent.Kind.values(), (texts, one) -> texts.get("event." + Css.nameOf(one))),
            "audit.kind");
    private final DatePicker from = DatePickers.create("audit.from");
    private final DatePicker to = DatePickers.create("audit.to");

    public AuditView() {
        super("audit.title");
        Provider.install(
                this,
                List.of(
                        Provider.of(SEARCH, new Search(AuditFilter.NONE, 0)),
                        whilePermitted(
                                EVENTS,
                                AuditTrail.TOPIC,
                                Slice.empty(),
                                in -> in.get(AdminPlugin.REPORTS)
                                        .auditLog(Auth.actor(in), in.get(SEARCH).filter, in.get(SEARCH).page),
                                AdminPlugin.REPORTS,
                                SEARCH)));
        kind.addValueChangeListener(change -> search());
        from.addValueChangeListener(change -> search());
        to.addValueChangeListener(change -> search());
        var kept = styled("secondary", new Paragraph());
        var said = Translated.in(kept);
        AdminPlugin.REPORTS.watch(
                kept,
                reports -> said.show("audit.kept", reports.auditRetention().toDays()));
        add(
                styled("admin-filters", new Div(words, kind, from, to)),
                new ContextConsumer(
                        EVENTS,
                        events -> events.total() == 0
                                ? new EmptyState("search", "audit.none")
                                : styled(
                                        "users",
                                        new UnorderedList(events.items().stream()
                                                .map(this::row)
                                                .toArray(ListItem[]::new)))),
                new Pager(EVENTS, page -> SEARCH.provide(this, new Search(SEARCH.read(this).filter, page))),
                kept);
    }

    private void search() {
        ZoneId zone = LocalClock.ZONE.read(this);
        SEARCH.provide(
                this,
                new Search(
                        new AuditFilter(
                                kind.getValue(),
                                words.getValue(),
                                from.getOptionalValue()
                                        .map(day -> day.atStartOfDay(zone).toInstant()),
                                to.getOptionalValue()
                                        .map(day -> day.plusDays(1)
                                                .atStartOfDay(zone)
                                                .toInstant())),
                        0));
    }

    private ListItem row(AuditEvent event) {
        String who = Stream.of(event.actor(), event.subject())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" → "));
        return new ListItem(
                styled(
                        "user-about",
                        new Div(
                                text(styled("user-name", new Span()), "event." + Css.nameOf(event.kind())),
                                styled("audit-who", new Span(who)))),
                styled(
                        "secondary audit-when",
                        new Div(
                                text(
                                        new Span(),
                                        "asTyped",
                                        LocalDateTime.ofInstant(event.at(), LocalClock.ZONE.read(this))),
                                new Span(event.address()))));
    }
}
