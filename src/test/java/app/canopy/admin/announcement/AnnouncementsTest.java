package app.canopy.admin.announcement;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.testing.OnBothDatabases;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnnouncementsTest extends OnBothDatabases {
    @Test
    void theNewestComesFirstAndOutlivesItsAuthor() {
        UUID mod = backend.user("mod", Role.MODERATOR);
        services.announcements().post(ada, "First", "");
        services.announcements().post(mod, " Second ", "Two\r\nlines");
        services.users().delete(ada, mod);

        assertThat(services.announcements().all(ada))
                .extracting(Announcement::title, Announcement::body, Announcement::author)
                .containsExactly(
                        org.assertj.core.groups.Tuple.tuple("Second", "Two\nlines", Optional.empty()),
                        org.assertj.core.groups.Tuple.tuple("First", "", Optional.of("ada")));
    }

    @Test
    void everyLimitIsRefused() {
        assertRefused("noticeTitle.length", () -> services.announcements().post(ada, " ", ""));
        assertRefused("noticeTitle.length", () -> services.announcements().post(ada, "x".repeat(101), ""));
        assertRefused("noticeBody.tooLong", () -> services.announcements().post(ada, "Title", "x".repeat(1001)));
        IntStream.range(0, 100).forEach(n -> services.announcements().post(ada, "Notice", ""));
        assertRefused("announcements.tooMany", () -> services.announcements().post(ada, "One more", ""));
    }
}
