package app.canopy.task.ui.entry;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.LocalClock;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Schedule;
import app.canopy.task.Draft;
import app.canopy.task.Limits;
import app.canopy.task.quickadd.QuickAdd;
import app.canopy.task.ui.row.DueTexts;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.Set;

/** What quick add has recognised in the text being typed. Dismissing a chip keeps its words in the title. */
public final class Chips extends Div {
    private final Set<QuickAdd.Part> dismissed = new HashSet<>();
    private final SerializableRunnable afterDismiss;

    Chips(SerializableRunnable afterDismiss) {
        this.afterDismiss = afterDismiss;
        addClassName("chips");
        getElement().setAttribute("aria-live", "polite");
    }

    public static Component chip(String icon, String text, NativeButton remove) {
        return styled("chip", new Span(Css.icon(icon), new Span(text), remove));
    }

    QuickAdd read(String typed) {
        ZonedDateTime now = PlatformServices.of(this).clock().instant().atZone(LocalClock.ZONE.read(this));
        return QuickAdd.parse(typed, Translations.TEXTS.read(this).language(), now, dismissed);
    }

    void show(String typed) {
        hide();
        dismissed.removeIf(part -> !typed.contains(part.words()));
        QuickAdd read = read(typed);
        Texts texts = Translations.TEXTS.read(this);
        for (QuickAdd.Part part : read.parts()) {
            NativeButton keep = Buttons.unnamed("close", () -> {
                dismissed.add(part);
                show(typed);
                afterDismiss.run();
            });
            Buttons.name(keep, texts.get("chip.keep", part.words()));
            add(
                    switch (part.kind()) {
                        case DATE ->
                            chip(
                                    "calendar",
                                    DueTexts.of(read.schedule().orElseThrow().due(), LocalClock.NOW.read(this), texts),
                                    keep);
                        case REPEAT ->
                            chip(
                                    "repeat",
                                    texts.get(read.schedule()
                                            .map(Schedule::repeat)
                                            .orElseThrow()
                                            .describe(texts.language())),
                                    keep);
                        case TAG -> chip("tag", Limits.tagName(part.words()), keep);
                        case PRIORITY ->
                            chip(
                                    "flag",
                                    texts.get("priority."
                                            + Css.nameOf(Draft.of(read).priority())),
                                    keep);
                    });
        }
    }

    void hide() {
        removeAll();
    }

    void reset() {
        dismissed.clear();
        hide();
    }
}
