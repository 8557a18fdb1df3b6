package app.canopy.task.money;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;

/** Turns what a user types into minor units, such as cents, and back. */
public final class Prices {

    private static final long MAX_MAJOR = 1_000_000;
    private static final int MAX_LENGTH = 64;

    private Prices() {}

    /** Takes a comma or a point for decimals in every locale. The locale only settles a number such as 1,234. */
    public static long parse(String typed, Currency currency, Locale locale) {
        int decimals = decimals(currency);
        String text = TypedText.line(typed).replaceAll("\\p{Zs}+", " ");
        if (text.matches("\\D*[-−–]\\D*\\d.*")) {
            throw Refusal.invalid("price.negative");
        }
        var amounts = new Amounts(decimals, locale);
        if (text.length() > MAX_LENGTH) {
            throw amounts.unreadable();
        }
        BigDecimal amount = amounts.read(Symbols.strip(text, currency, locale));
        if (amount.stripTrailingZeros().scale() > decimals) {
            throw Refusal.invalid("price.tooManyDecimals", currency.getCurrencyCode(), decimals);
        }
        if (amount.compareTo(BigDecimal.valueOf(MAX_MAJOR)) > 0) {
            throw Refusal.invalid("price.tooHigh", MAX_MAJOR);
        }
        return amount.movePointRight(decimals).longValueExact();
    }

    /** With the symbol and grouping. It takes a {@link BigInteger} because a total can outgrow a long. */
    public static String format(BigInteger minor, Currency currency, Locale locale) {
        int decimals = decimals(currency);
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        format.setMaximumFractionDigits(decimals);
        format.setMinimumFractionDigits(decimals);
        return format.format(new BigDecimal(minor, decimals));
    }

    /** For an input box: no symbol and no grouping. */
    public static String plain(long minor, Currency currency, Locale locale) {
        int decimals = decimals(currency);
        return new Amounts(decimals, locale).write(BigDecimal.valueOf(minor, decimals));
    }

    /** Codes with no minor unit, such as gold's, report -1. */
    private static int decimals(Currency currency) {
        return Math.max(0, currency.getDefaultFractionDigits());
    }
}
