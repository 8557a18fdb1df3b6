package app.canopy.transfer;

import static app.canopy.transfer.Fixtures.lines;
import static app.canopy.transfer.Fixtures.read;
import static app.canopy.transfer.Fixtures.text;
import static app.canopy.transfer.Fixtures.warnings;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParsedFile;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatsTest {

    private static ParsedFile assertReads(String fixture, ImportFormat format, String... tasks) {
        ParsedFile reading = read(text(fixture));
        assertThat(reading.format()).isEqualTo(format);
        assertThat(lines(reading)).containsExactly(tasks);
        return reading;
    }

    @Test
    void aTableIsReadByItsColumnNamesAndOtherColumnsGoIntoTheNotes() {
        assertReads(
                "table.csv",
                ImportFormat.CSV,
                "Repaint the café shutters 2031-03-04 HIGH #house #paint {Two coats/Ask for the \"moss\" green//Room: Kitchen}",
                "[x] Return the ladder 2031-03-25",
                "Order bulbs LOW #garden {Room: Shed}");
    }

    @Test
    void outlookDatesFollowTheRowThatSettlesTheirOrder() {
        assertReads(
                "outlook.csv",
                ImportFormat.OUTLOOK,
                "Send the résumé 2031-03-04 HIGH #red-category #work {First line/Second line}",
                "[x] File receipts 2031-03-25 {Date Completed: 3/20/2031}",
                "Draft the talk LOW #travel #work {Start Date: 3/1/2031/Progress: 50/Status: In Progress}");
    }

    @Test
    void todoistNotesBelongToTheTaskAboveAndDatesMayBeWords() {
        assertReads(
                "todoist.csv",
                ImportFormat.TODOIST,
                "Plan the fête 2031-08-23 HIGH #summer #village {Hire a tent/The hall is booked}",
                "> Mail bob@example.org",
                "Water the ferns 2031-07-16 FREQ=DAILY;INTERVAL=3 when done LOW {Section: Routine}",
                "Ring the bank 2031-07-17T17:30 Europe/Paris MEDIUM {Section: Routine}");
    }

    @Test
    void tickTickWholeDaysAreThoseOfTheTasksOwnZone() {
        assertReads(
                "ticktick.csv",
                ImportFormat.TICKTICK,
                "Trip: Pack for Besançon 2031-08-23 HIGH #bags #rail {- [ ] Socks/- [x] Passport}",
                "Trip: > [x] Find the adaptor LOW",
                "Home: Stretch 2031-08-23T07:30 America/New_York FREQ=DAILY MEDIUM",
                "Home: [x] Learn the oboe {Status: Abandoned}");
    }

    @Test
    void todoTxtSignsCountOnlyInTheirPlaces() {
        assertReads(
                "todo.txt",
                ImportFormat.TODO_TXT,
                "Descale the café machine 2031-07-25 FREQ=WEEKLY HIGH #home #kitchen",
                "[x] Post the parcel MEDIUM {Completed: 2031-07-10}",
                "X marks the spot (B) at 10:30",
                "xylophone lesson: 2+2, bob@example.org, https://example.org/a?b=c",
                "Oil the gate 2031-07-28 FREQ=MONTHLY;INTERVAL=2 when done {Start: 2031-07-20}");
    }

    @Test
    void aCalendarsAlarmsZonesAndPastOccurrencesAreNotTasks() {
        ParsedFile reading = assertReads(
                "calendar.ics",
                ImportFormat.ICALENDAR,
                "Chores: Sweep the façade, then the \"yard\" 2031-08-23T09:00 America/New_York FREQ=WEEKLY HIGH #house #outdoors {Left side/C:\\new//Reminder: -PT15M}",
                "Chores: > [x] Buy a brush 2031-08-22T07:00 UTC LOW",
                "Chores: Read the meter 2031-08-25 {RELATED-TO (SIBLING): parent}",
                "Chores: Feed the cat 2031-08-26T18:30 Europe/Berlin MEDIUM");
        assertThat(warnings(reading)).containsExactly("33:occurrence");
    }

    @Test
    void googlesMidnightsBecomeTheDayThatWasMeant() {
        ParsedFile reading = assertReads(
                "google.json",
                ImportFormat.GOOGLE_TASKS,
                "Kitchen: Bake a tart 2031-08-23 {For six}",
                "Kitchen: > [x] Buy crème fraîche",
                "Kitchen: Wash up 2031-08-24",
                "Kitchen: Lay the table 2031-08-25");
        assertThat(warnings(reading)).containsExactly("5:deleted", "6:noTitle", "8:noParent");
    }

    @Test
    void aTaskwarriorTemplateIsNeitherATaskNorAParentInAnyOfItsLayouts() {
        ParsedFile reading = assertReads(
                "taskwarrior.json",
                ImportFormat.TASKWARRIOR,
                "Money: [x] Pay the rent 2031-07-01",
                "Money: Pay the rent 2031-08-01 FREQ=MONTHLY HIGH",
                "Call Zoë 2031-08-23T09:30 Europe/Berlin #phone {After nine//wait: 20310820T000000Z}");
        String bare = text("taskwarrior.json").replace("[\n", "").replace("\n]", "");
        assertThat(lines(read(bare))).isEqualTo(lines(reading));
        assertThat(lines(read(bare.replace("},\n", "}\n")))).isEqualTo(lines(reading));
    }

    @Test
    void markdownNestsByIndentAndSkipsCode() {
        ParsedFile reading = assertReads(
                "checklist.md",
                ImportFormat.MARKDOWN,
                "Garden: Prune the rosé vines 2031-08-25 FREQ=WEEKLY;BYDAY=MO HIGH #vines",
                "Garden: > [x] Sharpen the shears {Completed: 2031-07-01}",
                "Garden: >> Find the stone",
                "Garden: > [x] Fix bug #12 {Use the blue gloves}",
                "Garden: Compost LOW");
        assertThat(warnings(reading)).containsExactly("10:code");
    }

    @Test
    void plainLinesKeepTheirCommas() {
        assertReads(
                "lines.txt",
                ImportFormat.LINES,
                "Buy milk, eggs and crème fraîche",
                "Call the vet at 10:30",
                "Water the plants");
        assertThat(lines(read("Buy milk, eggs\nCall Bob, then Ann")))
                .containsExactly("Buy milk, eggs", "Call Bob, then Ann");
    }

    @Test
    void everyFormatGivesTheSameTasksInAnyEncodingAndWithAnyLineEnds() {
        for (String name : Fixtures.NAMES) {
            String text = text(name);
            var variants = new ArrayList<byte[]>();
            Stream.of(UTF_8, UTF_16LE, UTF_16BE)
                    .forEach(charset ->
                            Stream.of("", "\uFEFF").forEach(mark -> variants.add((mark + text).getBytes(charset))));
            Stream.of(text.replace("\n", "\r\n"), text.replace('\n', '\r'), "\n\n" + text + "\n\n", text.strip())
                    .forEach(other -> variants.add(other.getBytes(UTF_8)));
            Stream.of(Charset.forName("windows-1252"))
                    .filter(charset -> charset.newEncoder().canEncode(text))
                    .forEach(charset -> variants.add(text.getBytes(charset)));
            variants.forEach(bytes -> assertThat(lines(read(ImportFile.of(name, bytes), Answers.NONE)))
                    .as(name)
                    .isEqualTo(lines(read(text))));
        }
    }
}
