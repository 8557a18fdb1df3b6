package app.canopy.account.ui;

import app.canopy.account.Account;
import app.canopy.account.Preferences;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The preferences in force: the account's, or for a guest those that the browser remembers. */
public final class UserPreferences {
    public static final Context<Preferences> CURRENT = Context.of("preferences", Preferences.DEFAULT);

    private static final Context<Preferences> GUEST = Context.required("guest preferences");

    private UserPreferences() {}

    public static Provider guestProvider(Preferences remembered) {
        return Provider.state(GUEST, remembered);
    }

    public static Provider provider() {
        return Provider.derived(
                        CURRENT,
                        in -> in.get(Auth.USER).map(Account::preferences).orElse(in.get(GUEST)),
                        Auth.USER,
                        GUEST)
                .writable(CURRENT, UserPreferences::save);
    }

    public static Provider languageProvider(List<Locale> ofBrowser) {
        return Provider.derived(
                Translations.TEXTS,
                in -> Texts.of(
                        in.get(CURRENT).language().orElse(Language.bestFor(ofBrowser)),
                        ofBrowser,
                        in.get(CURRENT).firstDay()),
                CURRENT);
    }

    /** Makes a field show one preference and save the user's choice. If that fails, it shows the saved one again. */
    public static <V, F extends Component & HasValue<?, V>> F bind(
            F field,
            SerializableFunction<Preferences, V> read,
            SerializableBiFunction<Preferences, V, Preferences> write) {
        CURRENT.bind(field, read, write);
        return field;
    }

    private static void save(Component from, UnaryOperator<Preferences> change) {
        Auth.ID
                .read(from)
                .ifPresentOrElse(
                        user -> AccountServices.of(from).accounts().changePreferences(user, change),
                        () -> GUEST.update(from, change));
    }
}
