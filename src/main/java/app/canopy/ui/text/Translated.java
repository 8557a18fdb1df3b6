package app.canopy.ui.text;

import app.canopy.platform.Message;
import app.canopy.platform.language.Texts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A text that changes both with the language and with what there is to say. */
public final class Translated implements Serializable {
    private final SerializableConsumer<String> target;
    private @Nullable Texts texts;
    private @Nullable Message message;

    public Translated(Component owner, SerializableConsumer<String> target) {
        this.target = target;
        Translations.TEXTS.watch(owner, current -> {
            texts = current;
            write();
        });
    }

    public static <C extends Component & HasText> Translated in(C component) {
        return new Translated(component, component::setText);
    }

    public void show(String key, Object... arguments) {
        show(Message.of(key, arguments));
    }

    public void show(Message shown) {
        message = shown;
        write();
    }

    private void write() {
        if (texts != null && message != null) {
            target.accept(texts.get(message));
        }
    }
}
