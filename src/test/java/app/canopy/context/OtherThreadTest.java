package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads by a thread that does not hold the session's lock. */
class OtherThreadTest extends MockTab {

    @Test
    void aLazyValueThatIsBeingCreatedGivesTheErrorAboutTheLock() {
        var holder = new Div();
        var meanwhile = new ArrayList<Throwable>();
        var lazy = Provider.lazy(USER, in -> {
            onAnotherThread(() -> meanwhile.add(catchThrowable(() -> USER.read(holder))));
            return "Ada";
        });
        var stack = stack(lazy, holder);

        assertThat(USER.read(stack)).isEqualTo("Ada");
        USER.reload(mount(stack));
        assertThat(USER.read(stack)).isEqualTo("Ada");

        assertThat(meanwhile)
                .hasSize(2)
                .allSatisfy(error -> assertThat(error).hasMessageContainingAll("lock", "ui.access"));
    }

    @Test
    void aLazyValueIsNeverCreatedWithoutTheLockButCanBeReadOnceItExists() {
        var stack = mount(stack(Provider.lazy(USER, in -> "Ada")));
        onAnotherThread(() -> assertThatThrownBy(() -> USER.read(stack)).hasMessageContaining("lock"));

        USER.read(stack);

        onAnotherThread(() -> assertThat(USER.read(stack)).isEqualTo("Ada"));
    }

    @Test
    void aDerivedValueCanAlwaysBeRead() {
        var shout = Provider.derived(THEME, in -> in.get(THEME) + "!", THEME);
        var stack = new ProviderStack(List.of(shout, shout));
        mount(theme("dark", stack));

        onAnotherThread(() -> assertThat(THEME.read(stack)).isEqualTo("dark!!"));
    }

    @Test
    void aRecipeThatReadsItselfIsStillToldSo() {
        var holder = new Div();
        mount(stack(Provider.lazy(USER, in -> USER.read(holder)), holder));

        assertThatThrownBy(() -> USER.read(holder)).hasMessageContaining("reads its own value");
    }
}
