package app.canopy.task.quickadd;

import app.canopy.task.quickadd.Meaning.Role;
import java.util.Set;

final class Spanish {

    private static final String EVERY = "(?:cada|todos los|todas las)";
    private static final String AT = "(?:a|sobre) las?";

    static final Vocabulary WORDS = new Vocabulary("para", "a partir del?|desde|empezando", """
                    el la los las un una de del a al en por desde hasta durante antes despues y o no que sobre excepto
                    menos cada todos todas pasado primer segundo tercer cuarto ultimo san santo
                    """)
            .term(Term.WEEKDAY, "lunes martes miercoles jueves viernes sabado domingo")
            .term(Term.MONTH, """
                    enero|ene febrero|feb marzo|mar abril|abr mayo|may junio|jun julio|jul agosto|ago
                    sep?tiembre|sept? octubre|oct noviembre|nov diciembre|dic
                    """)
            .term(Term.UNIT, "dias? semanas? mes|meses anos?")
            .term(Term.ADVERB, "diariamente semanalmente mensualmente anualmente")
            .term(Term.PART, "mananas? tardes? noches?")
            .term(Term.COUNT, "una? dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince")
            .weekdaysJoinedBy("y|y los|y el")
            .says(Meaning.TODAY, "hoy", "esta {part}")
            .says(Meaning.TOMORROW, "manana")
            .says(Meaning.DAY_AFTER_TOMORROW, "pasado manana")
            .says(Meaning.COMING_WEEKDAY, "(?:el )?(?:proximo )?{weekday}", "(?:el )?{weekday} (?:que viene|proximo)")
            .says(Meaning.THIS_WEEKDAY, "este {weekday}")
            .says(
                    Meaning.NEXT_WEEK,
                    "(?:(?:el )?{weekday} de )?(?:la )?(?:proxima semana|semana (?:que viene|proxima))")
            .says(Meaning.NEXT_MONTH, "(?:el )?(?:proximo mes|mes (?:que viene|proximo))")
            .says(Meaning.WEEKEND, "este (?:fin de semana|finde)")
            .says(Meaning.IN_UNITS, "(?:en|dentro de) {count} {unit}")
            .says(
                    Meaning.CALENDAR_DATE,
                    "(?:el )?{iso}",
                    "(?:el )?(?:dia |{weekday} )?(?:{day}|primero) (?:de )?{month}(?: (?:del? )?{year})?",
                    "(?:el )?{day}/{mm}/{year}",
                    "el {day}/{mm}")
            .saysBeside(Set.of(Role.TIME, Role.REPEAT), Meaning.CALENDAR_DATE, "{day}/{mm}")
            .says(Meaning.DAY_OF_MONTH, "el (?:dia|{weekday}) {day}")
            .saysBeside(Set.of(Role.REPEAT), Meaning.DAY_OF_MONTH, "el (?:{day}|primero)")
            .says(Meaning.TIME, "(?:" + AT + " )?{hour}(?:[:.]{minute})? ?{ampm}")
            .says(
                    Meaning.SPOKEN_TIME,
                    "{clock}(?: ?h)?",
                    AT + " {hour}(?:[:.h]{minute}|(?<half> y media))?(?: ?h| horas)?")
            .saysBeside(Set.of(Role.DAY, Role.REPEAT), Meaning.SPOKEN_TIME, "{hour}:{minute}")
            .saysBeside(Set.of(Role.DAY), Meaning.TIME, "(?![1-6]h){hour}h{minute}?")
            .says(Meaning.NOON, "al? mediodia")
            .says(Meaning.IN_HOURS, "(?:en|dentro de) {count} ?(?:horas?|h)")
            .says(Meaning.IN_MINUTES, "(?:en|dentro de) {count} ?(?:minutos?|min)")
            .says(Meaning.PART_OF_DAY, "(?:por|de|en|a) la {part}")
            .says(
                    Meaning.EVERY,
                    EVERY + " (?:{count} )?{unit}",
                    "{adverb}",
                    "(?:" + EVERY + "|los) {weekdays}",
                    EVERY + " (?:{count} )?semanas? (?:el|los) {weekdays}")
            .saysBeside(Set.of(Role.DAY), Meaning.EVERY, "de cada (?=mes){unit}")
            .says(Meaning.EVERY_DAY, "a diario", EVERY + " {part}")
            .says(
                    Meaning.EVERY_WEEKDAY,
                    "(?:" + EVERY + "|los) dias? (?:laborables?|laborales|laboral|habil|habiles|entre semana)",
                    "(?:todos los dias )?de lunes a viernes")
            .says(Meaning.EVERY_WEEKEND, "(?:" + EVERY + "|los) fin(?:es)? de semana");

    private Spanish() {}
}
