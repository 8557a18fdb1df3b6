package app.canopy.shell;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Provider;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.ParentLayout;
import jakarta.annotation.security.PermitAll;

/** The frame of every page for signed-in users. */
@PermitAll
@ParentLayout(AppProviders.class)
public class MainLayout extends AppLayout {
    /** The buttons at the end of the header. */
    public static final Slot<Component> HEADER = new Slot<>();

    /** The sections of the drawer. */
    public static final Slot<Component> DRAWER = new Slot<>();

    public MainLayout(Plugins plugins) {
        Provider.install(this, plugins.collect(Plugin::signedInProviders));
        setPrimarySection(Section.DRAWER);
        var toggle = Translations.name(new DrawerToggle(), "drawer.toggle");
        toggle.addThemeVariants(ButtonVariant.TERTIARY);
        var header = styled("app-header", new Header(toggle, styled("spacer", new Div())));
        header.add(HEADER.create(plugins));
        addToNavbar(header);
        var drawer = styled("drawer", new Aside(new Brand()));
        drawer.add(DRAWER.create(plugins));
        addToDrawer(drawer);
        Translations.TEXTS.watch(this, texts -> setI18n(new AppLayoutI18n().setDrawer(texts.get("drawer"))));
        plugins.all().forEach(plugin -> plugin.setUpFrame(this));
    }
}
