package app.canopy.shell;

import app.canopy.context.Context;
import java.util.List;
import java.util.function.Function;

/** The plug-ins of all features, in order. */
@org.springframework.stereotype.Component
public record Plugins(List<Plugin> all) {
    static final Context<Plugins> CONTEXT = Context.required("plug-ins");

    <T> List<T> collect(Function<Plugin, List<T>> offer) {
        return all.stream().map(offer).flatMap(List::stream).toList();
    }
}
