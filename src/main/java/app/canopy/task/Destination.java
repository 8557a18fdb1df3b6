package app.canopy.task;

import app.canopy.list.Colour;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;

/** Where imported tasks go. */
public sealed interface Destination {

    record Existing(UUID list) implements Destination {}

    record NewList(String name, Colour colour, Optional<Currency> currency, boolean archived) implements Destination {

        public NewList named(String other) {
            return new NewList(other, colour, currency, archived);
        }
    }
}
