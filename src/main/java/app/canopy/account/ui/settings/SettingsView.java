package app.canopy.account.ui.settings;

import static app.canopy.account.ui.UserPreferences.bind;
import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Scheme;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.LanguageChoice;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.SchemeScope;
import app.canopy.account.ui.SettingsSection;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Slot;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import jakarta.annotation.security.PermitAll;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.Optional;

@PermitAll
@Route(value = "settings", layout = MainLayout.class)
public class SettingsView extends Screen {
    /** The sections between the user's own preferences and the link to their profile. */
    public static final Slot<Component> SECTIONS = new Slot<>();

    public SettingsView() {
        super("settings.title");
        add(
                new SettingsSection(
                        "settings.appearance",
                        bind(
                                label(Choices.radios("scheme.", Scheme.values()), "appearance.scheme"),
                                Preferences::scheme,
                                Preferences::withScheme),
                        styled("previews", new Div(preview(Scheme.LIGHT), preview(Scheme.DARK))),
                        display(accentChoice(), "appearance.accent", Display::accent, Display::withAccent),
                        display(
                                Choices.radios("textSize.", Display.TextSize.values()),
                                "appearance.textSize",
                                Display::textSize,
                                Display::withTextSize),
                        display(
                                Choices.radios("switch.", Display.Switch.values()),
                                "appearance.contrast",
                                Display::highContrast,
                                Display::withHighContrast),
                        display(
                                Choices.radios("switch.", Display.Switch.values()),
                                "appearance.motion",
                                Display::reducedMotion,
                                Display::withReducedMotion)),
                new SettingsSection(
                        "settings.region",
                        label(LanguageChoice.create(), "settings.language"),
                        zoneChoice(),
                        firstDayChoice()));
        var account = new SettingsSection("nav.account", text(new RouterLink(ProfileView.class), "settings.toProfile"));
        add(account);
        SECTIONS.fill(this, section -> addComponentAtIndex(indexOf(account), section));
    }

    private static RadioButtonGroup<Display.Accent> accentChoice() {
        RadioButtonGroup<Display.Accent> choice = Choices.radios("colour.", Display.Accent.values());
        choice.setRenderer(new ComponentRenderer<>(accent -> {
            Span name = text(styled("accent-name", new Span()), "colour." + Css.nameOf(accent));
            name.getElement().setAttribute("data-colour", Css.nameOf(accent));
            return name;
        }));
        return choice;
    }

    private static <E> Component display(
            RadioButtonGroup<E> choice,
            String labelKey,
            SerializableFunction<Display, E> read,
            SerializableBiFunction<Display, E, Display> write) {
        return bind(
                label(choice, labelKey),
                preferences -> read.apply(preferences.display()),
                (preferences, chosen) -> preferences.withDisplay(write.apply(preferences.display(), chosen)));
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

    private static Component firstDayChoice() {
        var choice = Choices.optional(
                "language.automatic",
                DayOfWeek.values(),
                (texts, day) -> day.getDisplayName(TextStyle.FULL, texts.locale()));
        return bind(label(choice, "settings.firstDay"), Preferences::firstDay, Preferences::withFirstDay);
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
        return bind(
                choice,
                preferences -> preferences.zone().map(ZoneId::getId).orElse(choice.getEmptyValue()),
                (preferences, id) ->
                        preferences.withZone(Optional.ofNullable(id).map(ZoneId::of)));
    }
}
