package app.canopy.flag.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Role;
import app.canopy.account.ui.Auth;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.platform.Message;
import app.canopy.platform.TypedText;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rule of one flag. */
final class FlagEditor extends Section {
    private final Flag flag;
    private final Select<FlagRule.Audience> audience =
            label(Choices.select("audience.", FlagRule.Audience.values()), "flag.audience");
    private final CheckboxGroup<Role> roles = label(new CheckboxGroup<>(), "flag.roles");
    private final TextField users = label(new TextField(), "flag.users");
    private final IntegerField percentage = label(new IntegerField(), "flag.percentage");
    private final Select<String> variant = label(new Select<>(), "flag.variant");

    FlagEditor(Flag flag) {
        this.flag = flag;
        String key = "flag." + Css.nameOf(flag);
        addClassName("settings-section");
        Translations.name(this, key);
        roles.addThemeName("horizontal");
        roles.setItems(Role.values());
        variant.setItems(flag.variants());
        Translations.TEXTS.watch(this, texts -> {
            roles.setItemLabelGenerator(role -> texts.get("role." + Css.nameOf(role)));
            variant.setItemLabelGenerator(name -> texts.get("variant." + name));
        });
        audience.addValueChangeListener(change -> showFieldsOf(change.getValue()));
        FlagsView.RULES.select(
                this,
                rules -> rules.stream().filter(rule -> rule.flag() == flag).findFirst(),
                rule -> rule.ifPresent(this::show));

        var form = new Form(this::save);
        form.add(audience, roles);
        form.addField("flagUsers.", users);
        form.addField("flagPercentage.", percentage);
        form.add(variant, form.submitButton("save"));
        add(new Div(text(new H2(), key), text(styled("secondary", new Span()), key + ".hint")), form);
    }

    private void show(FlagRule rule) {
        audience.setValue(rule.audience());
        roles.setValue(rule.roles());
        users.setValue(String.join(", ", new TreeSet<>(rule.usernames())));
        percentage.setValue(rule.percentage());
        variant.setValue(rule.variant());
    }

    private void showFieldsOf(FlagRule.Audience chosen) {
        roles.setVisible(chosen == FlagRule.Audience.ROLES);
        users.setVisible(chosen == FlagRule.Audience.USERS);
        percentage.setVisible(chosen == FlagRule.Audience.PERCENTAGE);
        variant.setVisible(flag.variants().size() > 1 && chosen != FlagRule.Audience.NOBODY);
    }

    /** A hidden field is left out, as nobody could see a refusal of it. */
    private void save() {
        Set<String> names = Pattern.compile(",")
                .splitAsStream(users.isVisible() ? users.getValue() : "")
                .map(TypedText::line)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        int share = percentage.isVisible() ? percentage.getOptionalValue().orElse(-1) : 0;
        FlagPlugin.SERVICE
                .read(this)
                .set(
                        Auth.actor(this),
                        new FlagRule(flag, audience.getValue(), roles.getValue(), names, share, variant.getValue()));
        Toasts.raise(this, Toast.success("flag.saved", Message.of("flag." + Css.nameOf(flag))));
    }
}
