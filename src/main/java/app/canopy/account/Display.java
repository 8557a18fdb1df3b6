package app.canopy.account;

/** How a user wants pages to look, apart from light or dark. */
public record Display(Accent accent, TextSize textSize, Switch highContrast, Switch reducedMotion) {
    public static final Display DEFAULT = new Display(Accent.GREEN, TextSize.NORMAL, Switch.SYSTEM, Switch.SYSTEM);

    public enum Accent {
        GREEN,
        TEAL,
        BLUE,
        PURPLE,
        PINK,
        ORANGE
    }

    public enum TextSize {
        SMALL,
        NORMAL,
        LARGE,
        LARGEST
    }

    public enum Switch {
        SYSTEM,
        ON,
        OFF
    }

    public Display withAccent(Accent chosen) {
        return new Display(chosen, textSize, highContrast, reducedMotion);
    }

    public Display withTextSize(TextSize chosen) {
        return new Display(accent, chosen, highContrast, reducedMotion);
    }

    public Display withHighContrast(Switch chosen) {
        return new Display(accent, textSize, chosen, reducedMotion);
    }

    public Display withReducedMotion(Switch chosen) {
        return new Display(accent, textSize, highContrast, chosen);
    }
}
