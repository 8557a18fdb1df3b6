package app.canopy.context.internal.inspector;

import app.canopy.context.internal.ContextKey;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Describes a value in one short line without giving away a secret. It opens only records, collections and maps, masks
 * whatever is named like a credential, and never calls the {@code toString} of a type it does not know.
 */
public final class ValueText {

    public static final String MASK = "••••";

    private static final int MAX_DEPTH = 3;
    private static final int MAX_ITEMS = 3;
    private static final int MAX_TEXT = 60;
    private static final Pattern CREDENTIAL = Pattern.compile(
            "passw|passphrase|passcode|secret|token|credential|hash|cookie|authorization|(api|private|access).?key",
            Pattern.CASE_INSENSITIVE);

    private ValueText() {}

    static String of(@Nullable Object value) {
        return of(value, 0);
    }

    public static String of(ContextKey<?> context, @Nullable Object value) {
        return context.isSecret() ? MASK : named(context.name(), value, 0);
    }

    private static String named(String name, @Nullable Object value, int depth) {
        return CREDENTIAL.matcher(name).find() ? MASK : of(value, depth);
    }

    private static String of(@Nullable Object value, int depth) {
        return switch (value) {
            case null -> "null";
            case String text -> quoted(text);
            case Enum<?> constant -> constant.name();
            case Optional<?> optional ->
                optional.map(present -> of(present, depth)).orElse("empty");
            case Record record -> record(record, depth);
            case Collection<?> items -> listed("[", items, depth, item -> of(item, depth + 1), "]");
            case Map<?, ?> map -> listed("{", map.entrySet(), depth, entry -> entry(entry, depth + 1), "}");
            default -> isPlain(value) ? value.toString() : typeOf(value);
        };
    }

    private static boolean isPlain(Object value) {
        return value instanceof Number
                || value instanceof Boolean
                || value instanceof UUID
                || value instanceof Locale
                || value.getClass().getPackageName().equals("java.time");
    }

    private static String typeOf(Object value) {
        Class<?> type = value.getClass();
        return type.isHidden() || type.isAnonymousClass() ? "λ" : type.getSimpleName();
    }

    private static String quoted(String text) {
        String start = text.codePointCount(0, text.length()) <= MAX_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT)) + "…";
        return '"' + start.replaceAll("\\R", " ") + '"';
    }

    private static String entry(Map.Entry<?, ?> entry, int depth) {
        String key = of(entry.getKey(), depth);
        return key + ": " + named(key, entry.getValue(), depth);
    }

    private static <E> String listed(
            String open, Collection<E> items, int depth, Function<E, String> text, String close) {
        int shown = depth < MAX_DEPTH ? Math.min(MAX_ITEMS, items.size()) : 0;
        var line = new StringJoiner(", ", open, close);
        items.stream().limit(shown).map(text).forEach(line::add);
        if (shown < items.size()) {
            line.add("+" + (items.size() - shown));
        }
        return line.toString();
    }

    private static String record(Record record, int depth) {
        String type = typeOf(record);
        if (depth >= MAX_DEPTH) {
            return type + "(…)";
        }
        var line = new StringJoiner(", ", type + "(", ")").setEmptyValue(type);
        for (java.lang.reflect.RecordComponent field : record.getClass().getRecordComponents()) {
            try {
                var accessor = field.getAccessor();
                accessor.trySetAccessible();
                line.add(field.getName() + ": "
                        + named(type + " " + field.getName(), accessor.invoke(record), depth + 1));
            } catch (ReflectiveOperationException closed) {
                line.add(field.getName() + ": ?");
            }
        }
        return line.toString();
    }
}
