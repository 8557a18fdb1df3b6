package app.canopy.account.ui;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.feed.Minutes;
import app.canopy.ui.PlatformServices;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** The time where the user is. */
public final class LocalClock {
    public static final Context<ZoneId> ZONE = Context.of("time zone", ZoneId.of("UTC"));

    /** Moves on once a minute, so "today" and "overdue" roll over in an open tab. */
    public static final Context<ZonedDateTime> NOW = Context.required("now");

    private LocalClock() {}

    public static Provider zoneProvider(ZoneId ofBrowser) {
        return Provider.derived(
                ZONE, in -> in.get(UserPreferences.CURRENT).zone().orElse(ofBrowser), UserPreferences.CURRENT);
    }

    public static Provider provider() {
        return Provider.external(
                NOW,
                in -> in.get(PlatformServices.CONTEXT)
                        .clock()
                        .instant()
                        .truncatedTo(ChronoUnit.MINUTES)
                        .atZone(in.get(ZONE)),
                (in, changed) -> in.get(PlatformServices.CONTEXT).follow(Minutes.TOPIC, changed),
                PlatformServices.CONTEXT,
                ZONE);
    }
}
