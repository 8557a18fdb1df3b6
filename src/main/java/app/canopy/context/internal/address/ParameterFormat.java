package app.canopy.context.internal.address;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one value is written in an address: in the path of a route, or in the query. */
public record ParameterFormat<T>(
        ContextKey<T> context,
        String name,
        boolean inPath,
        SerializableFunction<String, @Nullable T> parse,
        SerializableFunction<T, String> format)
        implements Serializable {

    public ParameterFormat {
        Objects.requireNonNull(parse, "parse");
        Objects.requireNonNull(format, "format");
        if (name.isBlank()) {
            throw new IllegalArgumentException("The parameter for " + context + " needs a name.");
        }
        if (context.isRequired()) {
            throw new IllegalArgumentException("Anyone can type an address, so " + context + " needs a default for a "
                    + "missing or malformed \"" + name + "\". Declare it with Context.of, if need be as an Optional.");
        }
    }

    T readFrom(Place place) {
        try {
            return (inPath ? place.routeParameter(name) : place.queryParameter(name))
                    .<T>map(parse)
                    .orElseGet(this::fallback);
        } catch (RuntimeException malformed) {
            return fallback();
        }
    }

    /** The default is left out of the address wherever the route allows that. */
    Place writeTo(Place place, T value, UI ui) {
        boolean isDefault = context.same(value, fallback());
        if (!inPath) {
            return place.withQueryParameter(name, isDefault ? null : format.apply(value));
        }
        Optional<Place> without = isDefault ? place.withRouteParameter(ui, name, null) : Optional.empty();
        return without.or(() -> place.withRouteParameter(ui, name, format.apply(value)))
                .orElseThrow(() -> new IllegalArgumentException("Cannot write " + context + " to the address: the view "
                        + "has no route that takes this value as \":" + name + "\". Check its @Route template."));
    }

    private T fallback() {
        return Objects.requireNonNull(context.rules().defaultValue());
    }
}
