package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Role;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.SettingsSection;
import app.canopy.admin.Overview;
import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.LoadedContent;
import app.canopy.shell.MainLayout;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.function.ToIntFunction;

@RolesAllowed(Role.ADMIN_NAME)
@Route(value = "admin", layout = MainLayout.class)
public class OverviewView extends AdminScreen {
    private static final Context<Async<Overview>> OVERVIEW = Context.required("overview");
    private static final double MEGABYTE = 1_000_000;

    public OverviewView() {
        super("admin.title");
        Provider.install(
                this,
                List.of(Provider.load(
                                OVERVIEW,
                                in -> in.get(AdminPlugin.REPORTS).overview(Auth.actor(in), in.get(LocalClock.ZONE)),
                                AdminPlugin.REPORTS,
                                Auth.ID,
                                LocalClock.ZONE,
                                PlatformServices.CONTEXT)
                        .runningOn(PlatformServices::executor)));
        add(LoadedContent.of(
                OVERVIEW,
                overview -> new Div(
                        styled(
                                "figures",
                                new Div(
                                        figure("users.title", "asTyped", overview.users()),
                                        figure("lists", "asTyped", overview.lists()),
                                        figure("overview.tasks", "asTyped", overview.tasks()),
                                        figure(
                                                "overview.storage",
                                                "overview.megabytes",
                                                overview.storageBytes() / MEGABYTE),
                                        figure("overview.database", "asTyped", overview.database()),
                                        figure(
                                                "overview.version",
                                                "asTyped",
                                                overview.version()
                                                        .<Object>map(version -> version)
                                                        .orElse(Message.of("overview.unpackaged"))))),
                        chart("overview.added", overview.activity(), Overview.Day::tasksAdded),
                        chart("overview.signIns", overview.activity(), Overview.Day::signIns))));
    }

    private static Component figure(String nameKey, String valueKey, Object value) {
        return styled(
                "figure",
                new Div(
                        text(styled("secondary", new Span()), nameKey),
                        text(styled("figure-value", new Span()), valueKey, value)));
    }

    /** A list of dates and numbers, which the stylesheet draws as bars. */
    private static Component chart(String titleKey, List<Overview.Day> days, ToIntFunction<Overview.Day> count) {
        int highest = Math.max(1, days.stream().mapToInt(count).max().orElse(0));
        var bars = styled("chart", new OrderedList());
        for (Overview.Day day : days) {
            var bar = text(styled("chart-bar", new Span()), "asTyped", count.applyAsInt(day));
            bar.getStyle().set("--share", String.valueOf((double) count.applyAsInt(day) / highest));
            var dayOfMonth =
                    styled("secondary", new Span(String.valueOf(day.date().getDayOfMonth())));
            dayOfMonth.getElement().setAttribute("aria-hidden", "true");
            bars.add(new ListItem(text(styled("unseen", new Span()), "asTyped", day.date()), bar, dayOfMonth));
        }
        return new SettingsSection(titleKey, bars);
    }
}
