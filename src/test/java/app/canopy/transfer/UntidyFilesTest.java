package app.canopy.transfer;

import static app.canopy.testing.OnBothDatabases.assertRefused;
import static app.canopy.transfer.Fixtures.lines;
import static app.canopy.transfer.Fixtures.read;
import static app.canopy.transfer.Fixtures.warnings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ParsedFile;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyFilesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title,Due,Done\nPaint,2031-03-25,yes",
                "TITLE;DUE DATE;STATUS\n;;\nPaint;25.03.2031;COMPLETED\n",
                "Tâche\tÉchéance\tFait\nPaint\t25 mars 2031\toui",
                "sep=;\nAufgabe;Fällig am;Erledigt\nPaint;25. März 2031;ja",
                "My chores,,\n\nTarea,Vencimiento,Estado\nPaint,25 de marzo de 2031,hecho",
                "Task, Due, Done\n \"Paint\" , \"Tuesday, March 25th, 2031\", x",
                "| Task | Due | Done |\n|---|---|---|\n| Paint | 25-Mar-31 | ✓ |",
                "Subject,Due Date,% Complete\nPaint,3/25/2031 12:00:00 AM,100%",
                "Name,Deadline,Progress\nPaint,47932,1.000",
                "```csv\nTitle,Due,Done\nPaint,20310325,1.0\n```\n"
            })
    void aTableMeansTheSameHoweverItWasSaved(String text) {
        assertThat(lines(read(text))).containsExactly("[x] Paint 2031-03-25");
    }

    @Test
    void aDateThatCouldBeEitherWayIsAskedAboutUnlessAnotherRowSettlesIt() {
        var file = ImportFile.pasted("Title,Due\nPaint,03/04/2031\n");
        Ambiguity asked = catchThrowableOfType(Ambiguity.class, () -> read(file, Answers.NONE));
        assertThat(asked.choices()).containsExactly("dmy", "mdy");
        assertThat(new Texts(Language.ENGLISH).get(asked.reason())).contains("03/04/2031", "line 2");
        assertThat(lines(read(file, Answers.NONE.with(asked.parameter(), "mdy"))))
                .containsExactly("Paint 2031-03-04");
        assertThat(lines(read("Title,Due\nPaint,03/04/2031\nSand,25/04/2031"))).startsWith("Paint 2031-04-03");
        assertThatThrownBy(() -> read("Title,Due\nA,03/04/2031\nB,25/04/2031\nC,04/25/2031"))
                .isInstanceOf(Ambiguity.class);
        assertRefused("import.badAnswer", () -> read(file, Answers.NONE.with(Answers.DATE_ORDER, "sideways")));
    }

    @Test
    void aTableWithNoHeaderIsAskedAboutWithAGuess() {
        var file = ImportFile.pasted("2031-03-25,Paint,done\n2031-03-26,Sand,open\n");
        Ambiguity asked = catchThrowableOfType(Ambiguity.class, () -> read(file, Answers.NONE));
        assertThat(asked.layout().orElseThrow().answer()).isEqualTo("due,title,status");
        assertThat(lines(read(file, Answers.NONE.with(Answers.COLUMNS, "due,title,status"))))
                .containsExactly("[x] Paint 2031-03-25", "Sand 2031-03-26");
    }

    @ParameterizedTest
    @CsvSource({
        "Купить хлеб, windows-1251",
        "Buy crème at the café, x-MacRoman",
        "买面包, GBK",
        "Café order née Smith, IBM850"
    })
    void anotherCodePageIsAskedAboutRatherThanMisread(String title, String encoding) {
        var file = ImportFile.of("", title.getBytes(Charset.forName(encoding)));
        assertThat(catchThrowableOfType(Ambiguity.class, () -> read(file, Answers.NONE))
                        .choices())
                .contains(encoding);
        assertThat(lines(read(file, Answers.NONE.with(Answers.ENCODING, encoding))))
                .containsExactly(title);
    }

    @Test
    void whatCannotBeReadIsKeptInTheNotesAndNamedWithItsLine() {
        ParsedFile reading = read("Chores\nTitle,Due,Status\nPaint,2031-02-30,perhaps\n,2031-03-01,\nSand,,,extra");
        assertThat(lines(reading)).containsExactly("Paint {Due date: 2031-02-30/Status: perhaps}", "Sand {extra}");
        assertThat(warnings(reading))
                .containsExactly("1:aboveHeader", "3:unreadable", "3:unreadable", "4:noTitle", "5:extraCells");
    }

    @Test
    void aListOfOneColumnMayHaveATitleAndAName() {
        assertThat(lines(read(Fixtures.file("list.csv", "Spring\nTitle\nPaint, then sand"), Answers.NONE)))
                .containsExactly("Paint, then sand");
        assertThat(warnings(read("Action\nPaint"))).containsExactly("1:header");
        assertThat(lines(read("[ ] Paint\n[x] Sand"))).containsExactly("Paint", "[x] Sand");
    }

    @Test
    void textCopiedFromATerminalOrAWebPageIsReadAsItLooked() {
        assertThat(lines(read("\033[32m(A) Paint +house\033[0m"))).containsExactly("Paint HIGH #house");
        assertThat(lines(read("(A)\u00A0Paint\u00A0+house"))).containsExactly("Paint HIGH #house");
        assertThat(lines(read("// Mine\n{\"description\": \"Paint\"}"))).containsExactly("Paint");
    }

    @Test
    void aSpreadsheetsRowOfTotalsIsPointedOut() {
        assertThat(warnings(read("Task,Hours\nPaint,3\nTotal,3"))).containsExactly("3:sum");
    }

    @Test
    void whatIsTooLongOrTooDeepIsMadeToFitWithAWarning() {
        assertThat(warnings(read("a".repeat(501)))).containsExactly("1:longTitle");
        assertThat(warnings(read("Title,Notes\nA," + "n".repeat(20_001)))).containsExactly("2:longNotes");
        ParsedFile deep = read(IntStream.range(0, 7)
                .mapToObj(level -> " ".repeat(level) + "- [ ] T")
                .collect(joining("\n")));
        assertThat(lines(deep)).endsWith(">>>>> T", ">>>>> T");
        assertThat(warnings(deep)).containsExactly("7:lifted");
        assertThat(lines(read("Title,Id,Parent\nA,1,2\nB,2,1"))).containsExactly("A", "> B");
    }

    @Test
    void aFileThatCannotBeReadIsToldWhy() {
        assertRefused("import.unsupported.workbook", () -> read("PK\3\4...xl/workbook.xml"));
        assertRefused("import.unsupported.archive", () -> read("PK\3\4...Takeout/Tasks"));
        assertRefused("import.unsupported.document", () -> read("%PDF-1.7"));
        assertRefused("import.unsupported.markup", () -> read("<?xml version=\"1.0\"?><Workbook/>"));
        assertRefused("import.unsupported.json", () -> read("{\"cards\": []}"));
        assertRefused("import.newerVersion", () -> read("{\"lists\": [], \"format\": \"canopy\", \"version\": 2}"));
        assertRefused("import.badJson", () -> read("[{\"description\": \"Cut"));
        assertRefused("import.badCalendar", () -> read("BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:Cut"));
        assertRefused("import.badQuote", () -> read("Title,Notes\nA,\"open\nB,swallowed\n"));
        assertRefused("import.empty", () -> read("Title,Due\n"));
    }
}
