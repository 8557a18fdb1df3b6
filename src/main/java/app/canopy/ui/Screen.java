package app.canopy.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.HasDynamicTitle;

/** A page: one column under a heading, which is also the tab's title. */
public class Screen extends Main implements HasDynamicTitle {
    private final H1 heading = new H1();
    private final Div actions = styled("screen-actions", new Div());
    private final Translated title = new Translated(this, this::showTitle);
    private String pageTitle = "";

    public Screen(String titleKey) {
        addClassName("screen");
        add(styled("screen-top", new Div(heading, actions)));
        title.show(titleKey);
    }

    protected final void setHeading(Message message) {
        title.show(message);
    }

    protected final void addBesideHeading(Component... components) {
        actions.add(components);
    }

    @Override
    public final String getPageTitle() {
        return pageTitle;
    }

    private void showTitle(String text) {
        heading.setText(text);
        pageTitle = Translations.now(this, "app.pageTitle", text);
        getUI().ifPresent(ui -> ui.getPage().setTitle(pageTitle));
    }
}
