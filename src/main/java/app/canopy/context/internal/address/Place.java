package app.canopy.context.internal.address;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.UrlUtil;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.SessionRouteRegistry;
import java.io.Serializable;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An address within the app. The parameters of its route are percent-encoded, as they are in its path. */
public record Place(String path, QueryParameters query, Map<String, String> route) implements Serializable {

    static final Place NOWHERE = new Place("", QueryParameters.empty(), Map.of());

    static Place of(UI ui, Location location) {
        RouteParameters matched =
                registryOf(ui).getNavigationRouteTarget(location.getPath()).getRouteParameters();
        var route = new HashMap<String, String>();
        if (matched != null) {
            matched.getParameterNames().forEach(name -> matched.get(name).ifPresent(value -> route.put(name, value)));
        }
        return new Place(location.getPath(), location.getQueryParameters(), route);
    }

    Location location() {
        return new Location(path, query);
    }

    Optional<String> queryParameter(String name) {
        return query.getSingleParameter(name);
    }

    Optional<String> routeParameter(String name) {
        return Optional.ofNullable(route.get(name)).map(Place::decoded);
    }

    Place withQueryParameter(String name, @Nullable String text) {
        return new Place(path, text == null ? query.excluding(name) : query.merging(name, text), route);
    }

    /** Empty if the view that is shown has no route with such parameters. */
    Optional<Place> withRouteParameter(UI ui, String name, @Nullable String text) {
        var changed = new HashMap<>(route);
        if (text == null) {
            changed.remove(name);
        } else {
            changed.put(name, UrlUtil.encodeURIComponent(text));
        }
        RouteRegistry registry = registryOf(ui);
        return registry.getNavigationTarget(path)
                .flatMap(view -> pathOf(registry, view, changed))
                .map(found -> new Place(found, query, changed));
    }

    /** The router passes a segment on as it came, encoded or not. In a path, a plus is no space. */
    private static String decoded(String segment) {
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return segment;
        }
    }

    private static Optional<String> pathOf(
            RouteRegistry registry, Class<? extends Component> view, Map<String, String> parameters) {
        try {
            return registry.getTargetUrl(view, new RouteParameters(parameters));
        } catch (IllegalArgumentException | NotFoundException noSuchRoute) {
            return Optional.empty();
        }
    }

    private static RouteRegistry registryOf(UI ui) {
        return SessionRouteRegistry.getSessionRegistry(ui.getSession());
    }
}
