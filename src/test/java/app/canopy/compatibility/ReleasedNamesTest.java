package app.canopy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.deploy.SettingNames;
import app.canopy.flag.Flag;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.io.IOException;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Routes are in people's bookmarks, settings in their files, and flags and constants in their databases. */
class ReleasedNamesTest {

    @Test
    void everyNameOfTheLastReleaseIsStillThere() throws IOException {
        var names = new TreeSet<String>();
        routes().forEach(route -> names.add("route /" + route.replaceAll(":\\w+", "*")));
        SettingNames.all().forEach(setting -> names.add("setting " + setting));
        for (Flag flag : Flag.values()) {
            flag.variants().forEach(variant -> names.add("flag " + flag + " " + variant));
        }
        StoredEnums.BY_COLUMN.forEach(
                (column, stored) -> stored.forEach(name -> names.add("stored " + column + " " + name)));
        Baseline.propose("names.txt", String.join("\n", names) + "\n");

        assertThat(Baseline.released("names.txt").lines())
                .as(Baseline.ADVICE)
                .isNotEmpty()
                .isSubsetOf(names);
    }

    private static Stream<String> routes() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
        return scanner.findCandidateComponents("app.canopy").stream()
                .filter(view -> !view.getResourceDescription().contains("test-classes"))
                .map(view -> ClassUtils.resolveClassName(view.getBeanClassName(), null))
                .flatMap(view -> Stream.concat(
                        Stream.of(view.getAnnotation(Route.class).value()),
                        Stream.of(view.getAnnotationsByType(RouteAlias.class)).map(RouteAlias::value)));
    }
}
