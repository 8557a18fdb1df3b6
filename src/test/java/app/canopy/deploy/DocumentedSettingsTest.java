package app.canopy.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;

class DocumentedSettingsTest {

    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.-]+\\.[a-z-]+)` \\| (?:`([^`]*)`|none) \\|");

    private final Map<String, String> documented = new HashMap<>();
    private Properties packaged;

    @BeforeEach
    void readTheTable() throws IOException {
        ROW.matcher(Files.readString(Path.of("docs/deployment.md")))
                .results()
                .forEach(row -> documented.put(row.group(1), row.group(2) == null ? "" : row.group(2)));
        packaged = PropertiesLoaderUtils.loadAllProperties("application.properties");
    }

    @Test
    void theTableHasEverySettingOfCanopyAndNoOtherUnderItsName() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));

        assertThat(scanner.findCandidateComponents("app.canopy"))
                .allMatch(holder -> Settings.class.getName().equals(holder.getBeanClassName()));
        assertThat(documented.keySet())
                .filteredOn(name -> name.startsWith("canopy."))
                .containsExactlyInAnyOrderElementsOf(SettingNames.all());
    }

    @Test
    void givingADocumentedDefaultChangesNothing() {
        assertThat(SettingNames.all())
                .allSatisfy(name -> assertThat(bound(Map.of(name, documented.get(name))))
                        .as(name)
                        .isEqualTo(bound(Map.of())));
    }

    @Test
    void theDefaultsThatTheJarGivesToSpringsSettingsAreTheDocumentedOnes() {
        assertThat(documented.keySet())
                .filteredOn(packaged::containsKey)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(documented).containsEntry(name, packaged.getProperty(name)));
    }

    private Settings bound(Map<String, String> given) {
        return new Binder(new MapConfigurationPropertySource(given), new MapConfigurationPropertySource(packaged))
                .bindOrCreate("canopy", Settings.class);
    }
}
