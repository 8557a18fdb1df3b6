package app.canopy.ui.widget;

import static app.canopy.ui.text.Translations.label;

import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.datepicker.DatePicker;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Date pickers that speak the language of their context. */
public final class DatePickers {
    private DatePickers() {}

    public static DatePicker create(String labelKey) {
        var picker = label(new DatePicker(), labelKey);
        picker.setClearButtonVisible(true);
        picker.setMin(LocalDate.of(1900, 1, 1));
        picker.setMax(LocalDate.of(9999, 12, 31));
        Translations.TEXTS.watch(picker, texts -> {
            picker.setLocale(texts.locale());
            picker.setI18n(i18n(texts));
        });
        return picker;
    }

    private static DatePicker.DatePickerI18n i18n(Texts texts) {
        Locale locale = texts.locale();
        List<DayOfWeek> fromSunday =
                IntStream.range(0, 7).mapToObj(DayOfWeek.SUNDAY::plus).toList();
        return new DatePicker.DatePickerI18n()
                .setMonthNames(Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                        .toList())
                .setWeekdays(fromSunday.stream()
                        .map(day -> day.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdaysShort(fromSunday.stream()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, locale))
                        .toList())
                .setFirstDayOfWeek(fromSunday.indexOf(texts.firstDayOfWeek()))
                .setToday(texts.get("day.today"))
                .setCancel(texts.get("cancel"))
                .setBadInputErrorMessage(texts.get("date.bad"))
                .setMinErrorMessage(texts.get("date.bad"))
                .setMaxErrorMessage(texts.get("date.bad"));
    }
}
