package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Resource;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LazyProviderTest extends MockTab {

    private static final Context<Resource> CONNECTION = Context.required("connection");

    private final List<Resource> created = new ArrayList<>();
    private final ProviderStack lazy = stack(opening(CONNECTION));

    @Test
    void theValueIsCreatedOnFirstUseAndOnlyOnce() {
        mount(theme("one", lazy)).setValue("two");
        assertThat(created).isEmpty();

        assertThat(CONNECTION.read(lazy)).isSameAs(CONNECTION.read(lazy));
        assertThat(created).hasSize(1);
    }

    @Test
    void aMoveKeepsTheValueOpen() {
        Resource resource = CONNECTION.read(mount(lazy));

        mount(new Div()).add(lazy);
        endRequest();

        assertThat(resource.closes).isZero();
        assertThat(CONNECTION.read(lazy)).isSameAs(resource);
    }

    @Test
    void leavingForGoodClosesTheValueOnceAndComingBackCreatesAnother() {
        var seen = new ArrayList<Resource>();
        CONNECTION.watch(mount(lazy), seen::add);

        lazy.removeFromParent();
        mount(lazy).removeFromParent();
        endRequest();
        mount(lazy);

        assertThat(seen).map(resource -> resource.closes).containsExactly(1, 0);
    }

    @Test
    void aProviderTakenOutOfItsTreeAndNotPutInAnotherClosesItsValue() {
        Resource resource = CONNECTION.read(mount(lazy));

        lazy.getElement().removeFromTree();
        endRequest();

        assertThat(resource.closes).isOne();
    }

    @Test
    void theEndOfTheSessionClosesAValueOnTheUi() {
        Provider.install(UI.getCurrent(), List.of(opening(CONNECTION)));
        Resource resource = CONNECTION.read(UI.getCurrent());

        MockVaadin.tearDown();

        assertThat(resource.closes).isOne();
    }

    @Test
    void aChangedNeedReplacesTheValueAndClosesTheOldOne() {
        CONNECTION.watch(lazy, resource -> {});

        mount(theme("one", lazy)).setValue("two");
        endRequest();

        assertThat(created).map(resource -> resource.name + resource.closes).containsExactly("one1", "two0");
    }

    @Test
    void aChangedNeedClosesAValueThatNobodyFollowsWithoutCreatingAnother() {
        var provider = mount(theme("one", lazy));
        Resource resource = CONNECTION.read(lazy);

        provider.setValue("two");
        endRequest();

        assertThat(resource.closes).isOne();
        assertThat(created).hasSize(1);
        assertThat(CONNECTION.read(lazy).name).isEqualTo("two");
    }

    @Test
    void aValueReadAfterItsProviderLeftIsClosedToo() {
        mount(lazy).removeFromParent();
        endRequest();

        Resource late = CONNECTION.read(lazy);
        assertThat(late.closes).isZero();
        endRequest();

        assertThat(late.closes).isOne();
    }

    @Test
    void aConsumerIsNotLeftWithAClosedValueThatEqualsItsReplacement() {
        var alike = CONNECTION.comparedBy((a, b) -> true);
        var seen = new ArrayList<Resource>();
        var stack = stack(opening(alike));
        alike.watch(stack, seen::add);

        mount(theme("one", stack)).setValue("two");
        endRequest();

        assertThat(seen.getLast().closes).isZero();
        assertThat(created).map(resource -> resource.closes).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void aFailureToCloseGoesToTheErrorHandler() {
        var failing = mount(stack(Provider.lazy(CONNECTION, in -> new Resource("stuck") {
            @Override
            public void close() {
                throw new IllegalStateException(name);
            }
        })));
        CONNECTION.read(failing);

        failing.removeFromParent();
        endRequest();

        assertThat(takeErrors()).map(Throwable::getMessage).containsExactly("stuck");
    }

    private Provider opening(Context<Resource> context) {
        return Provider.lazy(
                context,
                in -> {
                    created.add(new Resource(in.get(THEME)));
                    return created.getLast();
                },
                THEME);
    }
}
