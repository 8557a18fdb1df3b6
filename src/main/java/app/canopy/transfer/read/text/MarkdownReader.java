package app.canopy.transfer.read.text;

import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.Indents;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.syntax.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checklists, or plain lists in a file that has no checkbox. A top heading names the list. */
public final class MarkdownReader implements FormatReader {

    private static final Pattern ITEM = Pattern.compile(
            "(?:(?:[-*+•]|\\d{1,9}[.)])[ \\t\\u00A0]+|(?=\\[[ xX]] ))(?:\\[(.?)](?:[ \\t\\u00A0]+|$))?(.*)",
            Pattern.DOTALL);
    private static final Pattern HEADING = Pattern.compile("(#{1,6})[ \\t]+(.*)", Pattern.DOTALL);
    private static final Pattern FENCE = Pattern.compile("`{3,}+(?!.*`)|~{3,}");
    private static final Pattern RULE = Pattern.compile("[-*_= ]{3,}");

    private final Indents indents = new Indents();
    private boolean boxes;
    private String list = "";
    private String section = "";
    private String fence = "";

    public static boolean recognises(String text, String fileName) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(1_000)
                .map(String::strip)
                .toList();
        long items = lines.stream().filter(ITEM.asMatchPredicate()).count();
        return hasTasks(text)
                || (items > 0 && fileName.endsWith(".md"))
                || lines.stream().allMatch(HEADING.asMatchPredicate())
                || (items > 0 && lines.stream().allMatch(ITEM.asMatchPredicate().or(HEADING.asMatchPredicate())));
    }

    public static boolean hasTasks(String text) {
        return text.contains("]") && text.lines().anyMatch(MarkdownReader::isTask);
    }

    public static boolean isTask(String line) {
        Matcher item = ITEM.matcher(Strings.trim(line));
        return item.matches() && item.group(1) != null;
    }

    @Override
    public void read(String text, ParseState state) {
        boxes = hasTasks(text);
        Strings.forEachLine(text, (line, number) -> {
            String content = Strings.line(line);
            if (!content.isEmpty()) {
                take(line, content, number, state);
            }
        });
    }

    private void take(String line, String content, long number, ParseState state) {
        int indent = line.substring(0, line.indexOf(content.charAt(0)))
                .replace("\t", "    ")
                .length();
        Matcher item = ITEM.matcher(content);
        Matcher heading = HEADING.matcher(content);
        Matcher fenced = FENCE.matcher(content);
        if (!fence.isEmpty()) {
            fence = content.startsWith(fence) && fenced.matches() ? "" : fence;
            indents.ownerOf(indent).ifPresent(owner -> owner.note(content));
        } else if (fenced.lookingAt()) {
            fence = fenced.group();
            indents.ownerOf(indent).ifPresentOrElse(owner -> owner.note(content), () -> state.warn(number, "code"));
        } else if (RULE.matcher(content).matches()) {
            indents.reset();
        } else if (item.matches() && (item.group(1) != null || !boxes)) {
            task(Objects.requireNonNullElse(item.group(1), ""), item.group(2), indent, state.entry(number), state);
        } else if (indent < 2 && heading.matches()) {
            String name = Syntax.unguardMarkdown(heading.group(2));
            list = heading.group(1).length() == 1 ? name : list;
            section = heading.group(1).length() == 1 ? "" : name;
            indents.reset();
        } else {
            String note = content.startsWith(">")
                    ? line.substring(line.indexOf('>') + 1).replaceFirst("^ ", "")
                    : content;
            indents.ownerOf(indent)
                    .ifPresentOrElse(owner -> owner.note(note), () -> state.warn(number, "notATask", content));
        }
    }

    private void task(String box, String text, int indent, TaskEntry entry, ParseState state) {
        entry.done = box.equalsIgnoreCase("x") || box.equals("-");
        entry.known(
                "status",
                box.isBlank() || box.equalsIgnoreCase("x")
                        ? ""
                        : box.equals("-") ? state.label("abandoned") : "[" + box + "]");
        MarkdownFields.read(text, entry, state);
        entry.known("section", section);
        if (state.list(list).add(entry)) {
            indents.place(entry, indent);
        }
    }
}
