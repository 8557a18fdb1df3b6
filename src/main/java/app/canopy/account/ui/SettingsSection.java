package app.canopy.account.ui;

import static app.canopy.ui.text.Translations.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;

/** A headed part of the settings or the profile. */
public class SettingsSection extends Section {
    public SettingsSection(String titleKey, Component... content) {
        addClassName("settings-section");
        add(text(new H2(), titleKey));
        add(content);
    }
}
