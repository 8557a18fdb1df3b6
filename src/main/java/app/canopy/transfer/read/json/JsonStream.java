package app.canopy.transfer.read.json;

import static java.util.stream.Collectors.joining;

import app.canopy.platform.Refusal;
import app.canopy.transfer.read.ImportFormat;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.FieldValues;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.syntax.Syntax;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Walks JSON as a stream, holding one task at a time. Names are compared without letter case. */
public final class JsonStream {

    /** An object's values: text, lists and other objects. A null is left out. */
    record Fields(long line, Map<String, Object> values) {

        /** As written; see {@link #text} for a value that is not prose. */
        String raw(String name) {
            return flatten(values.getOrDefault(name, ""));
        }

        String text(String name) {
            return Strings.trim(raw(name));
        }

        List<Object> list(String name) {
            Object value = values.getOrDefault(name, List.of());
            return value instanceof List<?> items ? List.copyOf(items) : List.of(value);
        }

        void keepOthers(TaskEntry entry, Set<String> used) {
            new TreeSet<>(values.keySet())
                    .stream().filter(name -> !used.contains(name)).forEach(name -> entry.fact(name, text(name)));
        }

        static String flatten(Object value) {
            return switch (value) {
                case List<?> items -> items.stream().map(Fields::flatten).collect(joining(", "));
                case Fields inner ->
                    new TreeMap<>(inner.values())
                            .values().stream().map(Fields::flatten).collect(joining(" "));
                default -> value.toString();
            };
        }
    }

    private static final int MAX_VALUES = 5_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ParseState.MAX_NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private int values;

    private JsonStream(JsonParser parser) {
        this.parser = parser;
    }

    /** Calls {@code each} at the start of every top-level object, be it alone, in an array or one of a sequence. */
    static void forEachRoot(String text, Consumer<JsonStream> each) {
        // Older Taskwarrior puts commas between its lines, but no brackets around them.
        String first = text.stripLeading().lines().findFirst().orElse("").strip();
        boolean bare = first.startsWith("{")
                && first.endsWith("},")
                && first.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() == 0;
        JsonParser parser =
                FACTORY.createParser(ObjectReadContext.empty(), new StringReader(bare ? "[" + text + "]" : text));
        try (parser) {
            var json = new JsonStream(parser);
            while (parser.nextToken() != null) {
                json.forEachObject(() -> each.accept(json));
            }
        } catch (StreamConstraintsException e) {
            long line = parser.currentTokenLocation().getLineNr();
            throw parser.streamReadContext().getNestingDepth() >= ParseState.MAX_NESTING
                    ? Refusal.invalid("import.tooDeep", line, ParseState.MAX_NESTING)
                    : Refusal.invalid("import.tooManyValues", line);
        } catch (JacksonException e) {
            throw Refusal.invalid(
                    "import.badJson",
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr());
        }
    }

    /** It reads the whole text, so a broken file is refused before anything is built. */
    public static ImportFormat formatOf(String text) {
        var found = new ArrayList<Fields>();
        forEachRoot(text, json -> {
            Fields root = json.object(Set.of("items", "lists"), json.parser::skipChildren);
            if (found.isEmpty()) {
                found.add(root);
            }
        });
        Fields root = found.stream().findFirst().orElseThrow(() -> Refusal.invalid("import.empty"));
        if (root.text("format").equalsIgnoreCase("canopy")) {
            if (FieldValues.integer(root.text("version")).orElse(Integer.MAX_VALUE) > Syntax.JSON_VERSION) {
                throw Refusal.invalid("import.newerVersion", Strings.excerpt(root.text("version")));
            }
            return ImportFormat.CANOPY;
        }
        if (root.text("kind").toLowerCase(Locale.ROOT).startsWith("tasks#")
                || root.values().containsKey("items")) {
            return ImportFormat.GOOGLE_TASKS;
        }
        if (!root.values().containsKey("title")
                && Stream.of("description", "uuid").anyMatch(root.values()::containsKey)) {
            return ImportFormat.TASKWARRIOR;
        }
        throw Refusal.invalid("import.unsupported.json");
    }

    Fields object() {
        return object(Set.of(), () -> {});
    }

    /** Reads the object that starts here, but hands the objects under a {@code streamed} name to {@code each}. */
    Fields object(Set<String> streamed, Runnable each) {
        values = 0;
        return fields(streamed, each);
    }

    private Fields fields(Set<String> streamed, Runnable each) {
        var fields = new Fields(parser.currentTokenLocation().getLineNr(), new HashMap<>());
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName().strip().toLowerCase(Locale.ROOT);
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (streamed.contains(name)) {
                fields.values().put(name, "");
                forEachObject(each);
            } else {
                fields.values().put(name, value());
            }
        }
        return fields;
    }

    private void forEachObject(Runnable each) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            each.run();
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                forEachObject(each);
            }
        } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
            throw Refusal.invalid("import.unsupported.json");
        }
    }

    private Object value() {
        if (++values > MAX_VALUES) {
            throw Refusal.invalid(
                    "import.tooManyValues", parser.currentTokenLocation().getLineNr());
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return fields(Set.of(), () -> {});
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString();
        }
        var items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value());
        }
        return items;
    }
}
