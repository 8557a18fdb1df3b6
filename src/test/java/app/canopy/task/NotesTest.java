package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    @Test
    void markdownIsFormattedAndAddressesBecomeLinks() {
        assertThat(Notes.toHtml("# Plan\n- **one**\n\nsee https://example.org"))
                .contains("<h4>Plan</h4>", "<li><strong>one</strong></li>", "href=\"https://example.org\"", "noopener");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "![cat](https://example.org/cat.png)",
                "[![cat](https://example.org/cat.png)](https://example.org)",
                "![![a](https://example.org/a)](javascript:alert(1))",
                "[x](javascript:alert(1))",
                "[x](JaVa&#x09;Script:alert(1))",
                "<javascript:alert(1)>",
                "[x](data:text/html,x)",
                "[x](https://example.org \"a\\\" onclick=\\\"alert(1)\")",
                "```\"><iframe src=x>\n```"
            })
    void aNoteRunsNoScriptAndLoadsNothing(String note) {
        for (Element element : Jsoup.parseBodyFragment(Notes.toHtml(note)).select("body *")) {
            assertThat(element.tagName()).isIn("p", "a", "pre", "code");
            element.attributes()
                    .forEach(attribute -> assertThat(attribute.getKey()).isIn("href", "rel", "target"));
            assertThat(element.attr("href")).matches("|https://.*");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "[", "![", "*", "*a **a ", "- ", "1. ", "`", "<", "[a](", "a@", "www.a.", "&", "> - "})
    void theLongestRunOfOneMarkGivesShallowHtmlOfModestSize(String mark) {
        int times = (Limits.NOTES_LENGTH - 1) / mark.length();
        assertModest(mark.repeat(times) + "x");
        assertModest(mark.repeat(times / 2) + "x" + mark.repeat(times / 2));
        assertModest(mark.repeat(300) + "x");
    }

    @Test
    void aLongAddressThatIsReferredToOftenDoesNotSwellTheNote() {
        assertModest("[a]: https://example.org/" + "x".repeat(9_000) + "\n\n" + "[a] ".repeat(2_500));
    }

    private static void assertModest(String note) {
        String html = Notes.toHtml(note);
        assertThat(html.length()).isBetween(1, 30 * Limits.NOTES_LENGTH);
        assertThat(Jsoup.parseBodyFragment(html).getAllElements())
                .allMatch(element -> element.parents().size() < 50);
    }
}
