package app.canopy.task.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest {

    private static final Currency EUR = Currency.getInstance("EUR");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,50         | EUR | 150
            1.50         | EUR | 150
            1,5          | EUR | 150
            .5           | EUR | 50
            3.           | EUR | 300
            0            | EUR | 0
            1 234,50     | EUR | 123450
            1,234.50     | EUR | 123450
            1.234,50     | EUR | 123450
            1'234.50     | CHF | 123450
            1,00,000     | INR | 10000000
            1.000.000    | EUR | 100000000
            €1.50        | EUR | 150
            1,50 €       | EUR | 150
            1.50 eur     | EUR | 150
            $4.99        | MXN | 499
            12 kr        | SEK | 1200
            ¥1,500       | JPY | 1500
            1.500        | JPY | 1500
            100.00       | JPY | 100
            1,5          | KWD | 1500
            0.125        | KWD | 125
            1,234.567    | KWD | 1234567
            """)
    void aPriceMeansTheSameInEveryLanguage(String typed, Currency currency, long minor) {
        for (Language language : Language.values()) {
            assertThat(Prices.parse(typed, currency, language.locale())).isEqualTo(minor);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234 | USD | ENGLISH | 123400
            1.234 | EUR | SPANISH | 123400
            1.234 | KWD | ENGLISH | 1234
            1,234 | KWD | FRENCH  | 1234
            """)
    void theLocaleSettlesThreeDigitsAfterOneMark(String typed, Currency currency, Language language, long minor) {
        assertThat(Prices.parse(typed, currency, language.locale())).isEqualTo(minor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.234      | USD | “1.234” can be read in two ways. Type 1234 or 1.23.
            1,234      | KWD | “1,234” can be read in two ways. Type 1234 or 1.234.
            -1         | USD | A price cannot be negative.
            $−1        | USD | A price cannot be negative.
            0.125      | USD | A price in USD has at most 2 decimals.
            1.5        | JPY | A price in JPY has no decimals.
            1000000.01 | USD | A price can be at most 1,000,000.
            99999999999999999999999 | USD | A price can be at most 1,000,000.
            ''         | USD | Type a price such as 12.50, in the list’s currency.
            $5         | EUR | Type a price such as 12.50, in the list’s currency.
            1 50       | EUR | Type a price such as 12.50, in the list’s currency.
            1.2.3      | EUR | Type a price such as 12.50, in the list’s currency.
            1,234,50   | EUR | Type a price such as 12.50, in the list’s currency.
            1e3        | JPY | Type a price such as 12, in the list’s currency.
            """)
    void aBadPriceIsRefusedWithWhatToDo(String typed, Currency currency, String message) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Prices.parse(typed, currency, Locale.ENGLISH));

        assertThat(new Texts(Language.ENGLISH).get(refusal.reason())).isEqualTo(message);
        for (Language language : Language.values()) {
            assertThat(new Texts(language).get(refusal.reason())).doesNotContain("{");
        }
    }

    @Test
    void frenchGroupsWithSpacesSoNeitherMarkMeansThousands() {
        assertThatThrownBy(() -> Prices.parse("1,234", EUR, Locale.FRENCH)).hasMessage("price.ambiguous");
        assertThatThrownBy(() -> Prices.parse("1.234", EUR, Locale.FRENCH)).hasMessage("price.ambiguous");
    }

    @Test
    void aPriceIsShownWithItsSymbolAndItsCurrencysDecimals() {
        BigInteger minor = BigInteger.valueOf(123_450);

        assertThat(Prices.format(minor, EUR, Locale.ENGLISH)).isEqualTo("€1,234.50");
        assertThat(Prices.format(minor, EUR, Locale.FRENCH)).isEqualTo("1\u202F234,50\u00A0€");
        assertThat(Prices.format(minor, Currency.getInstance("JPY"), Locale.ENGLISH))
                .isEqualTo("¥123,450");
        assertThat(Prices.format(minor, Currency.getInstance("KWD"), Locale.ENGLISH))
                .endsWith("123.450");
        assertThat(Prices.plain(123_450, EUR, Locale.FRENCH)).isEqualTo("1234,50");
    }

    @Test
    void aTotalTooLargeForALongIsShownExactly() {
        assertThat(Prices.format(new BigInteger("12345678901234567890123"), EUR, Locale.ENGLISH))
                .isEqualTo("€123,456,789,012,345,678,901.23");
    }
}
