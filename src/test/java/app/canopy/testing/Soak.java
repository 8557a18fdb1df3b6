package app.canopy.testing;

/** Chooses between the count that every build can afford and the one for {@code ./mvnw -Psoak verify}. */
public final class Soak {
    private static final boolean ON = Boolean.getBoolean("soak");

    private Soak() {}

    public static int count(int small, int large) {
        return ON ? large : small;
    }
}
