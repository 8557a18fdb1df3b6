package app.canopy.account.ui;

import static app.canopy.language.ui.Translations.label;
import static app.canopy.language.ui.Translations.text;
import static app.canopy.platform.ui.Css.styled;

import app.canopy.account.Preferences;
import app.canopy.account.Scheme;
import app.canopy.language.ui.Translated;
import app.canopy.language.ui.Translations;
import app.canopy.platform.ui.Css;
import app.canopy.platform.ui.Form;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Screen;
import app.canopy.shell.Services;
import app.canopy.toast.ui.Toast;
import app.canopy.toast.ui.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.ZoneId;
import java.util.Optional;

@PermitAll
@Route(value = "settings", layout = MainLayout.class)
public class SettingsView extends Screen {
    public SettingsView() {
        super("settings.title");
        add(
                section(
                        "settings.appearance",
                        schemeChoice(),
                        styled("previews", new Div(preview(Scheme.LIGHT), preview(Scheme.DARK)))),
                section("settings.region", label(new LanguageChoice(), "settings.language"), zoneChoice()),
                section("settings.password", passwordForm()));
    }

    private static Section section(String titleKey, Component... content) {
        var section = styled("settings-section", new Section(text(new H2(), titleKey)));
        section.add(content);
        return section;
    }

    private static Component schemeChoice() {
        var choice = label(new RadioButtonGroup<Scheme>(), "appearance.scheme");
        choice.addThemeName("horizontal");
        choice.setItems(Scheme.values());
        choice.setRenderer(new ComponentRenderer<>(scheme -> text(new Span(), "scheme." + Css.nameOf(scheme))));
        UserPreferences.bind(choice, Preferences::scheme, Preferences::withScheme);
        return choice;
    }

    /** The caption reads the nearest scheme context, as any component inside the preview would. */
    private static Component preview(Scheme scheme) {
        var caption = styled("preview-caption", new Span());
        var name = Translated.in(caption);
        Appearance.SCHEME.watch(caption, nearest -> name.show("scheme." + Css.nameOf(nearest)));
        return new SchemeScope(
                scheme,
                caption,
                styled("preview-task", new Div(Css.icon("circle"), text(new Span(), "preview.open"))),
                styled("preview-task done", new Div(Css.icon("success"), text(new Span(), "preview.done"))));
    }

    private static Component zoneChoice() {
        var choice = label(new ComboBox<String>(), "settings.zone");
        choice.setItems(ZoneId.getAvailableZoneIds().stream()
                .filter(id ->
                        id.equals("UTC") || (id.contains("/") && !id.startsWith("Etc/") && !id.startsWith("SystemV/")))
                .sorted()
                .toList());
        choice.setItemLabelGenerator(id -> id.replace('_', ' '));
        choice.setClearButtonVisible(true);
        Translations.TEXTS.watch(choice, texts -> choice.setPlaceholder(texts.get("settings.zone.automatic")));
        var inUse = new Translated(choice, choice::setHelperText);
        LocalClock.NOW.watch(
                choice,
                now -> inUse.show(
                        "settings.zone.now", now.toLocalTime(), now.getZone().getId()));
        UserPreferences.bind(
                choice,
                preferences -> preferences.zone().map(ZoneId::getId).orElse(choice.getEmptyValue()),
                (preferences, id) ->
                        preferences.withZone(Optional.ofNullable(id).map(ZoneId::of)));
        return choice;
    }

    private Form passwordForm() {
        PasswordField current = PasswordFields.current();
        PasswordField chosen = PasswordFields.toChoose("password.new");
        var form = new Form(() -> {
            Services.of(this).accounts().changePassword(Auth.actor(this), current.getValue(), chosen.getValue());
            current.clear();
            chosen.clear();
            Toasts.raise(this, Toast.success("password.changed"));
        });
        form.addField("currentPassword.", current);
        form.addField("password.", chosen);
        form.add(form.submitButton("password.change"));
        return form;
    }
}
