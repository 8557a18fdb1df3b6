package app.canopy.task.money;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;

class PricesPropertiesTest {

    @Property(seed = "41")
    void whatAnInputBoxShowsIsReadBackUnchanged(
            @ForAll @LongRange(max = 1_000_000) long minor,
            @ForAll("currencies") Currency currency,
            @ForAll("locales") Locale locale) {
        assertThat(Prices.parse(Prices.plain(minor, currency, locale), currency, locale))
                .isEqualTo(minor);
    }

    @Property(seed = "42")
    void aShownPriceCanBePastedBack(
            @ForAll @LongRange(max = 1_000_000) long minor,
            @ForAll("currencies") Currency currency,
            @ForAll Language language) {
        String shown = Prices.format(BigInteger.valueOf(minor), currency, language.locale());

        assertThat(Prices.parse(shown, currency, language.locale())).isEqualTo(minor);
    }

    @Property(seed = "43")
    void anyTextIsAPriceInRangeOrIsRefused(
            @ForAll @StringLength(max = 8) @Chars({'0', '1', '9', '.', ',', ' ', '-', '€', 'e'}) String typed,
            @ForAll Language language) {
        try {
            assertThat(Prices.parse(typed, Currency.getInstance("EUR"), language.locale()))
                    .isBetween(0L, 100_000_000L);
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).startsWith("price.");
        }
    }

    @Provide
    Arbitrary<Currency> currencies() {
        return Arbitraries.of("EUR", "USD", "CAD", "CHF", "JPY", "KWD", "CLP", "CLF", "XOF", "XAU")
                .map(Currency::getInstance);
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en", "fr", "es", "es-MX", "de-CH", "hi-IN", "ar-EG", "ja")
                .map(Locale::forLanguageTag);
    }
}
