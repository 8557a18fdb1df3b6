package app.canopy.launcher;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.NullMarked;

/** The jar's entry point. It runs on a Java too old for the app, to say so in plain words. */
@NullMarked
public final class Launcher {

    private static final int NEEDED = 21;

    private Launcher() {}

    public static void main(String[] args) throws Throwable {
        int running = Runtime.version().feature();
        if (running < NEEDED) {
            System.err.printf(
                    "Canopy needs Java %d or newer, and this is Java %d. Install a newer one and start the jar with"
                            + " its bin/java.%n",
                    NEEDED, running);
            System.exit(1);
        }
        MethodHandles.publicLookup()
                .findStatic(
                        Class.forName("app.canopy.Canopy"), "main", MethodType.methodType(void.class, String[].class))
                .invokeExact(args);
    }
}
