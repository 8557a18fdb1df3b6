package app.canopy.transfer.ui;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.shell.ViewTest;
import com.github.mvysny.kaributesting.v10.DownloadKt;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.select.Select;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ExportViewTest extends ViewTest {

    private static String markdown() {
        return new String(DownloadKt._download(_get(Anchor.class, spec -> spec.withText("Download Markdown"))), UTF_8);
    }

    @Test
    @SuppressWarnings("unchecked")
    void aDownloadHoldsEverythingUntilOneListIsChosen() {
        UUID garden = backend.list(ada, "Garden");
        backend.add(ada, garden, "Dig");
        backend.add(ada, backend.inbox(ada), "Paint");
        signIn(ada);
        go("export");
        assertThat(markdown()).isEqualTo("# Inbox\n\n- [ ] Paint\n\n# Garden\n\n- [ ] Dig\n\n");

        _setValue(field(Select.class, "What to export"), garden.toString());

        assertThat(markdown()).isEqualTo("# Garden\n\n- [ ] Dig\n\n");
    }
}
