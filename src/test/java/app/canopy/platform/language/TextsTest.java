package app.canopy.platform.language;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Account;
import app.canopy.account.Role;
import app.canopy.account.password.PasswordStrength;
import app.canopy.account.signin.SignIn;
import app.canopy.audit.AuditEvent;
import app.canopy.flag.Flag;
import app.canopy.list.Colour;
import app.canopy.task.Priority;
import app.canopy.ui.widget.Css;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    private static final Path FOLDER = Path.of("src/main/resources/i18n");

    /** A whole string literal in the place of a key, in one of the calls that take one. */
    private static final Pattern KEY_IN_CODE = Pattern.compile(
            "(?:(?:Message\\.of|Refusal\\.\\w+|Toast\\.(?:info|success|warning|error)|texts\\.get|Buttons\\.(?:plain|primary|quiet)|submitButton|\\.item|withAction)\\(\\s*"
                    + "|(?:\\b(?:text|label|name)\\((?:new \\w+(?:<\\w*>)?\\(\\)|\\w+)|Buttons\\.icon\\(\"[\\w-]+\"),\\s*)\"([\\w.-]+)\"\\s*[,)]");

    @ParameterizedTest
    @ValueSource(strings = {"_fr", "_es"})
    void everyTextExistsInEveryLanguageWithTheSameArguments(String suffix) {
        assertThat(arguments(all(suffix))).isEqualTo(arguments(all("")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "_fr", "_es"})
    void everyTextIsAPatternThatLosesNoApostrophe(String suffix) {
        all(suffix).forEach((key, pattern) -> {
            assertThat(new MessageFormat(pattern, Locale.ROOT).toPattern())
                    .as(key)
                    .isNotBlank();
            assertThat(pattern).as(key).doesNotContain("'");
        });
    }

    @Test
    void everyKeyThatTheCodeNamesExists() throws IOException {
        var named = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(path ->
                            path.toString().endsWith(".java") && !path.startsWith("src/main/java/app/canopy/context"))
                    .toList()) {
                KEY_IN_CODE.matcher(Files.readString(file)).results().forEach(found -> named.add(found.group(1)));
            }
        }
        assertThat(named).hasSizeGreaterThan(200);
        named.removeAll(all("").keySet());
        assertThat(named).isEmpty();
    }

    @Test
    void everyConstantThatIsShownHasAText() {
        Map<String, Enum<?>[]> shown = Map.of(
                "role.",
                Role.values(),
                "status.",
                Account.Status.values(),
                "event.",
                AuditEvent.Kind.values(),
                "flag.",
                Flag.values(),
                "colour.",
                Colour.values(),
                "strength.",
                PasswordStrength.values(),
                "signIns.",
                SignIn.Kind.values(),
                "priority.",
                Priority.values());

        shown.forEach((prefix, constants) -> assertThat(all("").keySet())
                .containsAll(Stream.of(constants)
                        .map(one -> prefix + Css.nameOf(one))
                        .toList()));
    }

    @Test
    void pluralsFollowEachLanguage() {
        assertThat(Stream.of(0, 1, 2).map(count -> new Texts(Language.ENGLISH).get("counter", count)))
                .containsExactly("0 tasks left", "1 task left", "2 tasks left");
        assertThat(Stream.of(0, 1, 2).map(count -> new Texts(Language.FRENCH).get("counter", count)))
                .containsExactly("0 tâche restante", "1 tâche restante", "2 tâches restantes");
    }

    @Test
    void whatAUserTypedIsNeverReadAsAPattern() {
        assertThat(new Texts(Language.ENGLISH).get("quoted", "it's {0} {1,choice"))
                .isEqualTo("“it's {0} {1,choice”");
    }

    @Test
    void datesAndTheWeekFollowTheBrowsersRegionUnlessTheUserHasChosen() {
        Texts british = Texts.of(Language.ENGLISH, List.of(Locale.FRANCE, Locale.UK), Optional.empty());

        assertThat(british.date(LocalDate.of(2031, 3, 1))).isEqualTo("1 Mar 2031");
        assertThat(british.firstDayOfWeek()).isEqualTo(DayOfWeek.MONDAY);
        assertThat(Texts.of(Language.ENGLISH, List.of(Locale.US), Optional.empty())
                        .firstDayOfWeek())
                .isEqualTo(DayOfWeek.SUNDAY);
        assertThat(Texts.of(Language.ENGLISH, List.of(Locale.US), Optional.of(DayOfWeek.SATURDAY))
                        .firstDayOfWeek())
                .isEqualTo(DayOfWeek.SATURDAY);
    }

    private static Map<String, String> all(String suffix) {
        var texts = new TreeMap<String, String>();
        for (String file : Texts.FILES) {
            var properties = new Properties();
            try (var reader = Files.newBufferedReader(FOLDER.resolve(file + suffix + ".properties"))) {
                properties.load(reader);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            properties
                    .stringPropertyNames()
                    .forEach(key -> assertThat(texts.put(key, properties.getProperty(key)))
                            .as("another file's %s", key)
                            .isNull());
        }
        return texts;
    }

    private static Map<String, Set<String>> arguments(Map<String, String> texts) {
        return texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        text -> Pattern.compile("\\{\\d")
                                .matcher(text.getValue())
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }
}
