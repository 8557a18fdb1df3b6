package app.canopy.task.ui.details;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Text that could not be saved, kept for as long as the tab so that closing the details does not lose it. */
public final class UnsavedTexts implements Serializable {
    static final Context<UnsavedTexts> CONTEXT = Context.required("unsaved texts");

    record Place(UUID task, String field) implements Serializable {}

    /** @param seen the stored text that it was meant to replace */
    record Unsaved(String seen, String text) implements Serializable {}

    final Map<Place, Unsaved> byPlace = new HashMap<>();

    private UnsavedTexts() {}

    public static Provider provider() {
        return Provider.lazy(CONTEXT, in -> new UnsavedTexts());
    }
}
