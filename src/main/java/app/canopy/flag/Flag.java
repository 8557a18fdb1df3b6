package app.canopy.flag;

import java.util.List;

/** The features that an admin can switch. Stored by name, so none is ever renamed. */
public enum Flag {
    SHOPPING_LISTS(true, "on"),
    EXAMPLES(true, "on"),
    ROW_STYLE(false, "compact roomy");

    final boolean onByDefault;
    private final String variants;

    Flag(boolean onByDefault, String variants) {
        this.onByDefault = onByDefault;
        this.variants = variants;
    }

    /** The forms that the feature can take when it is on. */
    public List<String> variants() {
        return List.of(variants.split(" ", -1));
    }
}
