package app.canopy.task.money;

import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The ways to write a currency beside an amount. Another currency's symbol is not one, as nothing is converted. */
final class Symbols {

    private static final Map<Currency, List<String>> AT_HOME = new ConcurrentHashMap<>();

    private Symbols() {}

    /** The text without one symbol at its start or end. */
    static String strip(String text, Currency currency, Locale locale) {
        for (String symbol : longestFirst(currency, locale)) {
            int rest = text.length() - symbol.length();
            if (text.regionMatches(true, 0, symbol, 0, symbol.length())) {
                return text.substring(symbol.length()).strip();
            }
            if (text.regionMatches(true, rest, symbol, 0, symbol.length())) {
                return text.substring(0, rest).strip();
            }
        }
        return text;
    }

    private static List<String> longestFirst(Currency currency, Locale locale) {
        return Stream.concat(
                        Stream.of(
                                currency.getCurrencyCode(),
                                currency.getSymbol(locale),
                                currency.getSymbol(Locale.ENGLISH)),
                        AT_HOME.computeIfAbsent(currency, Symbols::atHome).stream())
                .map(symbol -> symbol.replaceAll("\\p{Zs}", " "))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** A user's language has no country, so it alone would not know "$" for pesos or "kr" for kronor. */
    private static List<String> atHome(Currency currency) {
        Set<String> countries = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);
        return Locale.availableLocales()
                .filter(home -> countries.contains(home.getCountry()) && currency.equals(Currency.getInstance(home)))
                .map(currency::getSymbol)
                .distinct()
                .toList();
    }
}
