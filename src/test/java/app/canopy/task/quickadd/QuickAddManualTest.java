package app.canopy.task.quickadd;

import static app.canopy.task.quickadd.Typing.due;
import static app.canopy.task.quickadd.Typing.type;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuickAddManualTest {

    private static final Pattern EXAMPLE = Pattern.compile("`([^`]+)`");

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyExampleInTheManualGivesWhatItsRowSays(Language language) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("docs/quick-add.md")).stream()
                .dropWhile(line -> !line.equalsIgnoreCase("## " + language))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|", -1))
                .toList();

        assertThat(rows).isNotEmpty();
        for (String[] cells : rows) {
            EXAMPLE.matcher(cells[1])
                    .results()
                    .forEach(example -> check(example.group(1), language, cells[2].strip(), cells[3].strip()));
        }
    }

    private static void check(String example, Language language, String due, String repeats) {
        QuickAdd added = type("Yoga " + example, language);
        String described = added.schedule()
                .map(Schedule::repeat)
                .map(repeat -> new Texts(language).get(repeat.describe(language)))
                .orElse("");

        assertThat(added.title()).as(example).isEqualTo("Yoga");
        assertThat(due(added)).as(example).isEqualTo(due);
        assertThat(described).as(example).isEqualTo(repeats);
    }
}
