package app.canopy.deploy;

import app.canopy.platform.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;

/** The names of Canopy's own settings, as the code has them. */
public final class SettingNames {

    private SettingNames() {}

    public static List<String> all() {
        return below("canopy", Settings.class).toList();
    }

    private static Stream<String> below(String name, Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .flatMap(part ->
                                below(name + "." + DataObjectPropertyName.toDashedForm(part.getName()), part.getType()))
                : Stream.of(name);
    }
}
