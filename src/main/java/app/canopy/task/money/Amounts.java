package app.canopy.task.money;

import app.canopy.platform.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells decimal marks from grouping marks, for a currency with so many decimals. */
record Amounts(int decimals, Locale locale) {

    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern UNGROUPED = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");

    /** Inner groups of two are how India writes a hundred thousand. */
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9]\\d{0,2}(?<mark>[ .,'’])(?:\\d{2,3}\\k<mark>)*\\d{3})(?:(?!\\k<mark>)[.,](?<fraction>\\d*))?");

    BigDecimal read(String text) {
        Matcher doubtful = THOUSANDS_OR_DECIMALS.matcher(text);
        boolean thousands =
                doubtful.matches() && meansThousands(doubtful.group(1).charAt(0), text);
        if (!thousands && UNGROUPED.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            throw unreadable();
        }
        String fraction = grouped.group("fraction");
        return new BigDecimal(grouped.group("whole").replaceAll("\\D", "") + (fraction == null ? "" : "." + fraction));
    }

    String write(BigDecimal amount) {
        return amount.toPlainString().replace('.', decimalMark());
    }

    Refusal unreadable() {
        return Refusal.invalid("price.unreadable", write(new BigDecimal("12.5").setScale(decimals, RoundingMode.DOWN)));
    }

    /** A wrong guess would be out by a factor of a thousand, so the currency and the locale must agree. */
    private boolean meansThousands(char mark, String text) {
        if (decimals >= 3 && mark == decimalMark()) {
            return false;
        }
        char grouping = DecimalFormatSymbols.getInstance(locale).getGroupingSeparator();
        if (decimals == 0 || (decimals < 3 && mark == grouping)) {
            return true;
        }
        var asDecimals = new BigDecimal(text.replace(',', '.'));
        throw Refusal.invalid(
                "price.ambiguous",
                text,
                write(asDecimals.movePointRight(3)),
                write(asDecimals.setScale(decimals, RoundingMode.HALF_UP)));
    }

    private char decimalMark() {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    }
}
