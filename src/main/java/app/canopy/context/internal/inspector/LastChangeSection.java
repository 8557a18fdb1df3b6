package app.canopy.context.internal.inspector;

import org.jspecify.annotations.Nullable;

/** Shows what was written last, and who ran because of it. */
final class LastChangeSection extends InspectorSection {

    LastChangeSection() {
        super("ci-change");
    }

    void show(@Nullable LastChange change, InspectorTexts texts) {
        if (change == null) {
            reset(texts.get("change"), texts.get("change.none"));
            return;
        }
        reset(texts.get("change"), texts.get("change.summary", String.join(", ", change.written()), change.total()));
        change.runs()
                .forEach((consumer, runs) -> addItem(line(
                        text("ci-name", consumer.component()),
                        text("ci-tag", consumer.context()),
                        text("ci-count", texts.get("change.runs", runs)))));
        if (change.unlisted() > 0) {
            addItem(text("ci-quiet", texts.get("more", change.unlisted())));
        }
    }
}
