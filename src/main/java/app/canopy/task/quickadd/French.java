package app.canopy.task.quickadd;

import app.canopy.task.quickadd.Meaning.Role;
import java.util.Set;

final class French {

    private static final String EVERY = "(?:chaque|tous les|toutes les)";
    private static final String HOUR = "{hour}(?: ?(?:h|heures?)(?: ?{minute})?)";

    static final Vocabulary WORDS = new Vocabulary("pour|d'ici", "a partir d[eu]|a compter d[eu]|des", """
                    le la les un une de du des a au aux en dans depuis pendant avant apres jusqu'a jusqu'au et ou sauf
                    pas que sur chaque tous toutes premier deuxieme troisieme quatrieme dernier
                    """)
            .term(Term.WEEKDAY, "lundi mardi mercredi jeudi vendredi samedi dimanche")
            .term(Term.MONTH, """
                    janvier|janv? fevrier|fevr? mars avril|avr mai juin juillet|juil aout septembre|sept octobre|oct
                    novembre|nov decembre|dec
                    """)
            .term(Term.UNIT, "jours? semaines? mois ans?|annees?")
            .term(Term.ADVERB, "quotidiennement hebdomadairement mensuellement annuellement")
            .term(Term.PART, "matins? apres.midis?|aprem soirs?")
            .term(Term.COUNT, "une? deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze")
            .weekdaysJoinedBy("et|et les?")
            .says(Meaning.TODAY, "aujourd[' ]?hui|auj", "cet? {part}")
            .says(Meaning.TOMORROW, "demain")
            .says(Meaning.DAY_AFTER_TOMORROW, "apres[- ]demain")
            .says(Meaning.COMING_WEEKDAY, "{weekday}(?: prochain)?")
            .says(Meaning.THIS_WEEKDAY, "ce {weekday}")
            .says(Meaning.NEXT_WEEK, "(?:{weekday} (?:de )?)?(?:la )?semaine prochaine")
            .says(Meaning.NEXT_MONTH, "(?:le )?mois prochain")
            .says(Meaning.WEEKEND, "ce week[- ]?end")
            .says(Meaning.IN_UNITS, "dans {count} {unit}")
            .says(
                    Meaning.CALENDAR_DATE,
                    "(?:le )?{iso}",
                    "(?:le )?(?:{weekday} )?(?:{day}(?:er)?|premier) {month}(?: {year})?",
                    "(?:le )?{day}/{mm}/{year}",
                    "le {day}/{mm}")
            .saysBeside(Set.of(Role.TIME, Role.REPEAT), Meaning.CALENDAR_DATE, "{day}/{mm}")
            .saysBeside(Set.of(Role.REPEAT), Meaning.DAY_OF_MONTH, "le (?:{day}(?:er)?|premier)")
            // Alone, a small number of hours is more often a length of time: "courir 1h30".
            .says(Meaning.TIME, "(?:a|vers) " + HOUR, "(?![1-6]\\D|\\d+ ?heure)" + HOUR)
            .says(Meaning.TIME, "{clock}", "(?:a|vers) {hour}:{minute}")
            .saysBeside(Set.of(Role.DAY), Meaning.TIME, "(?![1-6]\\D)" + HOUR, "{hour}:{minute}")
            .says(Meaning.NOON, "(?:a|vers) midi")
            .saysBeside(Set.of(Role.DAY, Role.REPEAT), Meaning.NOON, "midi")
            .says(Meaning.IN_HOURS, "dans {count} ?(?:heures?|h)")
            .says(Meaning.IN_MINUTES, "dans {count} ?(?:minutes?|min|mn)")
            .says(Meaning.PART_OF_DAY, "(?:(?:le|du|au) |(?:de )?l')?{part}")
            .says(
                    Meaning.EVERY,
                    EVERY + " (?:{count} )?{unit}",
                    "{adverb}",
                    EVERY + " {weekdays}",
                    EVERY + " (?:{count} )?semaines? (?:les? )?{weekdays}")
            .saysBeside(Set.of(Role.DAY), Meaning.EVERY, "de chaque (?=mois){unit}")
            .says(Meaning.EVERY_OTHER, "une? {unit} sur (?:deux|2)", "un {weekdays} sur (?:deux|2)")
            .says(Meaning.EVERY_DAY, EVERY + " {part}")
            .says(
                    Meaning.EVERY_WEEKDAY,
                    "(?:" + EVERY + "|les) jours? (?:ouvres?|ouvrables?|de semaine|en semaine)",
                    "(?:tous les jours )?du lundi au vendredi")
            .says(Meaning.EVERY_WEEKEND, EVERY + " week[- ]?ends?");

    private French() {}
}
