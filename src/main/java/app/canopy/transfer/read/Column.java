package app.canopy.transfer.read;

import app.canopy.transfer.read.value.Strings;
import java.util.List;
import java.util.Locale;

/** What a column of a table can mean, with its usual names in English, French, Spanish and German, the surest first. */
public enum Column {
    TITLE(
            "title, task, task name, task title, subject, summary, todo, item, action, titre, tâche, nom de la tâche, objet, sujet, intitulé, "
                    + "título, tarea, nombre de la tarea, asunto, titel, aufgabe, aufgabenname, betreff, content, name, nom, nombre, tasks, tâches, tareas, aufgaben"),
    NOTES(
            "notes, note, description, details, comments, comment, body, remarques, commentaire, commentaires, notas, nota, descripción, comentarios, notizen, notiz, beschreibung, kommentar"),
    STATUS(
            "done, completed, complete, is completed, is done, finished, checked, status, state, terminé, terminée, fait, statut, état, hecho, hecha, completado, completada, estado, erledigt, fertig"),
    DUE(
            "due date, due, due on, due at, due by, deadline, échéance, date d’échéance, date limite, fecha de vencimiento, vencimiento, fecha límite, vence, fällig, fällig am, fälligkeit, fälligkeitsdatum, frist, termin, date, fecha, datum, when"),
    TIME("due time, time, heure, hora, uhrzeit"),
    ZONE("time zone, fuseau horaire, zona horaria, zeitzone"),
    PRIORITY("priority, prio, importance, priorité, prioridad, priorität"),
    TAGS(
            "tags, tag, labels, label, categories, category, étiquettes, catégorie, etiquetas, categorías, categoría, kategorien, kategorie, schlagwörter"),
    LIST("list, list name, project, liste, projet, lista, proyecto, projekt"),
    REPEAT("repeat, repeats, recurrence, rrule, répétition, récurrence, repetición, repetir, wiederholung"),
    REPEAT_FROM("repeat from"),
    COMPLETED(
            "date completed, completed date, completed at, completed on, completed time, completion date, date d’achèvement, terminé le, fecha de finalización, erledigt am"),
    PERCENT("% complete, percent complete, progress, % achevé, % terminé, % completado, % erledigt"),
    QUANTITY("quantity, qty, quantité, cantidad, menge, anzahl"),
    PRICE("unit price, price, prix unitaire, prix, precio unitario, precio, preis"),
    CURRENCY("currency, devise, moneda, währung"),
    ASSIGNEE("assignee, assigned to, responsable, assigné à, asignado a, zuständig"),
    CREATED("created, created at, created on, created time, date created, créé le, creado, erstellt am"),
    ID("id, task id, uid"),
    PARENT("parent id, parent, parent task, tâche parente, tarea principal"),
    /** Goes into the notes under the column's name. */
    OTHER("other"),
    SKIP("skip");

    private final String names;

    Column(String names) {
        this.names = names;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean repeats() {
        return this == NOTES || this == TAGS || this == OTHER || this == SKIP;
    }

    public List<String> usualNames() {
        return this == OTHER || this == SKIP ? List.of() : Strings.keys(names);
    }
}
