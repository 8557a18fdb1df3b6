package app.canopy.transfer.read.value;

import app.canopy.task.Priority;
import java.text.Normalizer;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that people and programs use for a status or a priority. */
public final class FieldValues {

    private static final Set<String> DONE = Set.copyOf(
            Strings.keys("done, completed, complete, finished, closed, resolved, checked, yes, y, true, x, 1, ok, "
                    + "terminé, terminée, fait, faite, achevé, achevée, oui, vrai, hecho, hecha, completado, completada, terminado, terminada, finalizado, finalizada, sí, verdadero, "
                    + "erledigt, fertig, abgeschlossen, ja, wahr"));
    private static final Set<String> OPEN = Set.copyOf(
            Strings.keys(
                    "open, to do, pending, new, active, no, n, false, 0, not started, not completed, not complete, not done, incomplete, "
                            + "uncompleted, unfinished, undone, unchecked, needs action, à faire, ouvert, ouverte, non, faux, non commencé, non commencée, non terminé, non terminée, pas fait, "
                            + "pendiente, abierto, abierta, por hacer, falso, no comenzada, no iniciada, sin empezar, no completado, no completada, offen, nein, falsch, nicht begonnen, nicht erledigt, unerledigt"));
    private static final Set<String> UNDER_WAY = Set.copyOf(
            Strings.keys(
                    "in progress, in process, doing, started, waiting, waiting on someone else, deferred, blocked, on hold, "
                            + "en cours, en attente, différé, différée, en curso, en progreso, en espera, aplazada, in Bearbeitung, in Arbeit, wartet, zurückgestellt"));
    private static final Set<String> GIVEN_UP = Set.copyOf(Strings.keys(
            "cancelled, canceled, abandoned, won’t do, annulé, annulée, cancelado, cancelada, abgebrochen"));
    private static final Map<Priority, List<String>> PRIORITIES = Map.of(
            Priority.HIGH,
                    Strings.keys(
                            "high, highest, urgent, critical, h, a, 1, p1, haute, élevée, haut, urgente, alta, alto, hoch"),
            Priority.MEDIUM, Strings.keys("medium, med, m, b, 2, p2, moyenne, moyen, media, medio, mittel"),
            Priority.LOW, Strings.keys("low, lowest, l, c, 3, p3, basse, faible, bas, baja, bajo, niedrig"),
            Priority.NONE, Strings.keys("none, normal, normale, no, 0, 4, p4, aucune, ninguna, keine"));
    private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)(?:[.,]0+)?(?:[eE]\\+?0+)?$");

    private FieldValues() {}

    /** A task that was given up counts as done, since nothing is left to do. */
    public static Optional<Boolean> done(String text) {
        String key = key(text);
        if (DONE.contains(key) || GIVEN_UP.contains(key) || text.matches("[✓✔✅☑]\uFE0F?")) {
            return Optional.of(true);
        }
        return OPEN.contains(key) || UNDER_WAY.contains(key) || text.matches("[-☐]|\\[ ?]")
                ? Optional.of(false)
                : Optional.empty();
    }

    /** Whether a status says more than done or open. */
    public static boolean saysMore(String text) {
        String key = key(text);
        return UNDER_WAY.contains(key) || GIVEN_UP.contains(key);
    }

    public static Optional<Priority> priority(String text) {
        String key = key(text);
        return PRIORITIES.entrySet().stream()
                .filter(entry -> entry.getValue().contains(key))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static boolean isTrue(String text) {
        return !text.isEmpty() && done(text).orElse(false);
    }

    /** Without the ".0" that a spreadsheet or a data tool may have added to a whole number. */
    public static String whole(String text) {
        return WHOLE.matcher(text).replaceFirst("$1");
    }

    public static Optional<Integer> integer(String text) {
        String digits = whole(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'));
        return digits.matches("[+-]?\\d{1,9}") ? Optional.of(Integer.valueOf(digits)) : Optional.empty();
    }

    public static Optional<Currency> currency(String code) {
        try {
            return Optional.of(Currency.getInstance(code.toUpperCase(Locale.ROOT)))
                    .filter(currency -> currency.getDefaultFractionDigits() >= 0);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static String key(String text) {
        return text.matches("-\\d.*") ? text : Strings.key(whole(text));
    }
}
