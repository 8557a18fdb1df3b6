package app.canopy.task.quickadd;

import static app.canopy.task.quickadd.Typing.due;
import static app.canopy.task.quickadd.Typing.rule;
import static app.canopy.task.quickadd.Typing.type;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.language.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ENGLISH | Pay rent        | 2031-03-01                       | 2031-03-01
            ENGLISH | Call            | TOMORROW.                        | 2031-01-16
            ENGLISH | Call            | wednesday                        | 2031-01-22
            ENGLISH | Call            | this wednesday                   | 2031-01-15
            ENGLISH | Call            | sat 5:30 p.m.                    | 2031-01-18 17:30
            ENGLISH | Call            | 9:30                             | 2031-01-16 09:30
            ENGLISH | Call            | tomorrow 12am                    | 2031-01-16 00:00
            ENGLISH | Call            | tomorrow 05:00                   | 2031-01-16 05:00
            ENGLISH | Call            | tonight at 8                     | 2031-01-15 20:00
            ENGLISH | Call            | on Wed, 5th of March at 9am      | 2031-03-05 09:00
            ENGLISH | Call            | Jan 3                            | 2032-01-03
            ENGLISH | Call            | 29 feb                           | 2032-02-29
            ENGLISH | Call            | in two weeks                     | 2031-01-29
            ENGLISH | Call            | in a month                       | 2031-02-15
            ENGLISH | Movie night     | friday                           | 2031-01-17
            ENGLISH | Turn heating on | tomorrow                         | 2031-01-16
            ENGLISH | Book room 12    | at 5pm                           | 2031-01-15 17:00
            FRENCH  | Payer le loyer  | 2031-03-01                       | 2031-03-01
            FRENCH  | Appeler         | aujourd'hui a 17 h 30            | 2031-01-15 17:30
            FRENCH  | Appeler         | 17h30                            | 2031-01-15 17:30
            FRENCH  | Appeler         | à 5h                             | 2031-01-16 05:00
            FRENCH  | Appeler         | APRES DEMAIN                     | 2031-01-17
            FRENCH  | Appeler         | demain soir à 8h                 | 2031-01-16 20:00
            FRENCH  | Appeler         | cet après-midi                   | 2031-01-15 15:00
            FRENCH  | Appeler         | pour le 15 aout 2032             | 2032-08-15
            FRENCH  | Appeler         | mardi de la semaine prochaine    | 2031-01-21
            FRENCH  | Courir 1h30     | demain                           | 2031-01-16
            SPANISH | Pagar el piso   | 2031-03-01                       | 2031-03-01
            SPANISH | Llamar          | MANANA                           | 2031-01-16
            SPANISH | Llamar          | a las 5                          | 2031-01-15 17:00
            SPANISH | Llamar          | a las 5 de la mañana             | 2031-01-16 05:00
            SPANISH | Llamar          | el sabado a las 9 de la noche    | 2031-01-18 21:00
            SPANISH | Llamar          | hoy a la 1 y media               | 2031-01-15 13:30
            SPANISH | Llamar          | para el 5 de marzo de 2032       | 2032-03-05
            SPANISH | Ir al mar       | el viernes 17                    | 2031-01-17
            """)
    void aDateAtTheEndIsRead(Language language, String title, String ending, String due) {
        QuickAdd added = type(title + " " + ending, language);

        assertThat(added.title()).isEqualTo(title);
        assertThat(due(added)).isEqualTo(due);
        assertThat(rule(added)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENGLISH | every monday                    | 2031-01-20       | FREQ=WEEKLY;BYDAY=MO
            ENGLISH | every wednesday                 | 2031-01-15       | FREQ=WEEKLY;BYDAY=WE
            ENGLISH | every wednesday 9am             | 2031-01-22 09:00 | FREQ=WEEKLY;BYDAY=WE
            ENGLISH | every Tues, Thurs and Sat       | 2031-01-16       | FREQ=WEEKLY;BYDAY=TU,TH,SA
            ENGLISH | every 2 weeks                   | 2031-01-15       | FREQ=WEEKLY;INTERVAL=2
            ENGLISH | every evening at 8              | 2031-01-15 20:00 | FREQ=DAILY
            ENGLISH | on the 31st of every month      | 2031-01-31       | FREQ=MONTHLY
            ENGLISH | 7pm every other day             | 2031-01-15 19:00 | FREQ=DAILY;INTERVAL=2
            FRENCH  | tous les lundis                 | 2031-01-20       | FREQ=WEEKLY;BYDAY=MO
            FRENCH  | chaque lundi soir               | 2031-01-20 19:00 | FREQ=WEEKLY;BYDAY=MO
            FRENCH  | tous les jours ouvrés           | 2031-01-15       | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR
            FRENCH  | tous les trois mois             | 2031-01-15       | FREQ=MONTHLY;INTERVAL=3
            FRENCH  | tous les jours 8h               | 2031-01-16 08:00 | FREQ=DAILY
            SPANISH | cada lunes                      | 2031-01-20       | FREQ=WEEKLY;BYDAY=MO
            SPANISH | los sábados y domingos          | 2031-01-18       | FREQ=WEEKLY;BYDAY=SA,SU
            SPANISH | cada mes                        | 2031-01-15       | FREQ=MONTHLY
            SPANISH | cada 6 meses                    | 2031-01-15       | FREQ=MONTHLY;INTERVAL=6
            SPANISH | cada mañana                     | 2031-01-16 09:00 | FREQ=DAILY
            """)
    void aRepeatAtTheEndIsReadWithItsFirstDate(Language language, String ending, String due, String rule) {
        QuickAdd added = type("Bins " + ending, language);

        assertThat(added.title()).isEqualTo("Bins");
        assertThat(due(added)).isEqualTo(due);
        assertThat(rule(added)).isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ENGLISH | Count the money
            ENGLISH | Buy sun cream
            ENGLISH | Paint the 2nd floor hall
            ENGLISH | Get some sun
            ENGLISH | Plan tomorrow's meeting
            ENGLISH | Notes from Monday
            ENGLISH | Review last friday 5pm
            ENGLISH | Party 31 February
            ENGLISH | Party Feb 31 at 5pm
            ENGLISH | Party Friday 5 March
            ENGLISH | Report 3/4
            ENGLISH | Report 3/4 5pm
            ENGLISH | Call tomorrow 25:00
            ENGLISH | Call 13pm
            ENGLISH | Read John 3:16
            ENGLISH | Set the thermostat at 20
            ENGLISH | Research 6 June 1944
            ENGLISH | Water every 0 days
            ENGLISH | Water every day until friday
            ENGLISH | Club every first monday
            ENGLISH | Appeler demain
            FRENCH  | Demain
            FRENCH  | Compter la monnaie
            FRENCH  | Acheter de la crème solaire
            FRENCH  | Peindre le couloir du 2e étage
            FRENCH  | Aller à la mer
            FRENCH  | Préparer la réunion de lundi
            FRENCH  | Courir 1h30
            FRENCH  | Dormir 8 heures
            FRENCH  | Appeler le 15
            FRENCH  | Bilan de chaque mois
            SPANISH | Mañana
            SPANISH | Contar las monedas
            SPANISH | Comprar crema solar
            SPANISH | Pintar el pasillo del 2º piso
            SPANISH | Correr por la mañana
            SPANISH | Llamar a Domingo
            SPANISH | Vuelo a Santo Domingo
            SPANISH | Informe de la semana que viene
            SPANISH | Comprar 1/2
            """)
    void whenInDoubtItIsTitle(Language language, String line) {
        QuickAdd added = type(line, language);

        assertThat(added.title()).isEqualTo(line);
        assertThat(added.schedule()).isEmpty();
        assertThat(added.parts()).isEmpty();
    }
}
