package app.canopy.admin.announcement.ui;

import app.canopy.account.ui.Auth;
import app.canopy.admin.announcement.Announcement;
import app.canopy.admin.announcement.Announcements;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** Tells every open tab when the announcements change. */
final class LatestAnnouncement {
    static final Context<Announcements.Latest> LATEST = Context.required("latest announcement");

    private LatestAnnouncement() {}

    static void install(Component host) {
        Provider.install(
                host,
                List.of(Provider.external(
                        LATEST,
                        in -> in.get(AnnouncementPlugin.SERVICE).latest(Auth.actor(in)),
                        (in, changed) -> in.get(PlatformServices.CONTEXT).follow(Announcements.TOPIC, changed),
                        AnnouncementPlugin.SERVICE,
                        PlatformServices.CONTEXT,
                        Auth.ID)));
        var seenUpTo = new AtomicReference<Instant>();
        LATEST.watch(host, latest -> {
            Instant seen = seenUpTo.get();
            Instant newest = latest.newest().map(Announcement::postedAt).orElse(Instant.MIN);
            if (seen == null || newest.isAfter(seen)) {
                seenUpTo.set(newest);
            }
            if (seen != null && newest.isAfter(seen)) {
                Toasts.raise(
                        host,
                        Toast.info(
                                        "announcements.new",
                                        latest.newest().orElseThrow().title())
                                .withAction("open", () -> UI.getCurrent().navigate(AnnouncementsView.class)));
            }
        });
    }
}
