package org.relayauctioneer.replay.internal.trace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.TableRow;
import org.relayauctioneer.web.json.Spelling;

/** Finds the time of each row of one table. */
final class TimeColumn {
    private static final Pattern TIME_HEADER = Pattern.compile(
            "(?:sim(?:ulation)?|unix|epoch|elapsed|utc)?(?:datetime|timestamp|time|date|epoch|ts|t)(?:in|utc)?(\\p{L}*)");
    private static final Pattern LAST_WORD =
            Pattern.compile("(?:(?<!\\p{L})\\p{L}+|(?<=\\p{Ll})\\p{Lu}\\p{Ll}*)(?=\\P{L}*$)");

    /** No trace lasts 3,000 years, so a number this large counts milliseconds, or finer units, since 1970. */
    private static final double LEAST_EPOCH_MILLIS = 1e11;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d*)?([eE][-+]?\\d{1,2})?");

    /** Twelve digits that could be a date and time, with a short year or with no seconds, as well as milliseconds. */
    private static final Pattern SHORT_PACKED_DATE = Pattern.compile(
            "(19|20)?\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])([01]\\d|2[0-3])([0-5]\\d){1,2}(?<=\\d{12})(?<!\\d{13})");

    /** The numbers that Excel, MATLAB and astronomers give to the days of our time, with the time of day as a fraction. */
    private static final Pattern DAY_NUMBER = Pattern.compile("([3-7]|7\\d|24\\d)\\d{4}[.,]\\d+");

    /** A log of up to a month, in day numbers, seems to last this long if they are taken for seconds. */
    private static final long MONTH_AS_SECONDS_MICROS = 31_000_000;

    private final Path file;

    /** One column; or a date's and then a time of day's. */
    private final List<String> names;

    /** Null if the times are dates, even those that look like numbers. */
    private final @Nullable TimeUnitName unit;

    private final boolean unitIsAssumed;
    private boolean anyDayNumber;
    private String lastText = "";
    private @Nullable Moment last;

    TimeColumn(TableRow first, Source source, Consumer<String> warnings) {
        file = source.name();
        names = source.timeColumn() != null ? List.of(source.timeColumn()) : recognised(first.columns());
        if (names.stream().anyMatch(name -> first.field(name).isEmpty())) {
            throw new InvalidInputException(
                    "--time-column", "must name one column; the table has " + listed(first.columns()));
        }
        Optional<TimeUnitName> stated = Optional.ofNullable(source.timeUnit())
                .or(() -> first.header(names.get(0)).flatMap(TimeColumn::unitIn));
        unitIsAssumed = stated.isEmpty();
        unit = stated.isPresent() ? stated.get() : assumedUnit(first, text(first), warnings);
    }

    /** Whether a table has a column that would be taken for its times. */
    static boolean isIn(TableRow first, Source source) {
        return source.timeColumn() != null || !timeHeaders(first.columns()).isEmpty();
    }

    Moment of(TableRow row) {
        String text = text(row);
        if (last != null && text.equals(lastText)) {
            return new Moment(file, row.line(), last.text(), last.micros());
        }
        OptionalLong number = unit == null ? OptionalLong.empty() : unit.micros(text);
        long micros = (number.isPresent() ? number : Dates.micros(text))
                .orElseThrow(() -> new InvalidInputException(
                        "line " + row.line(),
                        "has '" + Spelling.shorten(text).replaceAll("\\s", " ")
                                + "' for its time; write a number, or a date such as 2030-01-31 12:00:00.5"));
        anyDayNumber |= DAY_NUMBER.matcher(text).matches();
        lastText = text;
        last = new Moment(
                file,
                row.line(),
                unit != null && PLAIN_NUMBER.matcher(text).matches() ? text + " " + unit.symbol() : text,
                micros);
        return last;
    }

    /** Refuses times that look like day numbers if, as seconds, they fall into one step. Otherwise it only warns. */
    void checkForDayNumbers(long spanMicros, Timing timing, Consumer<String> warnings) {
        if (unitIsAssumed && anyDayNumber && spanMicros > 0 && spanMicros < MONTH_AS_SECONDS_MICROS) {
            String doubt =
                    "has times such as '" + lastText + "', which look like Excel's, MATLAB's or Julian day numbers;"
                            + " give --time-unit d if they are days, or --time-unit s if they are seconds";
            if (spanMicros < Math.min(timing.stepMicros(), 1_000_000)) {
                throw new InvalidInputException("the table", doubt);
            }
            warnings.accept(file + " " + doubt + ".");
        }
    }

    private String text(TableRow row) {
        String time = row.field(names.get(names.size() - 1)).orElse("");
        return names.size() == 1 ? time : row.field(names.get(0)).orElse("") + " " + time;
    }

    private static List<String> recognised(List<String> headers) {
        List<String> found = timeHeaders(headers);
        if (found.size() != 1
                && !found.stream().map(TimeColumn::letters).toList().equals(List.of("date", "time"))) {
            throw new InvalidInputException(
                    "the table",
                    found.isEmpty()
                            ? "has no time column among " + listed(headers) + "; name one with --time-column"
                            : "has several time columns, " + listed(found) + "; choose one with --time-column");
        }
        return found;
    }

    /** SUMO calls its time a timestep. Beside another time column, that word is more likely a counter. */
    private static List<String> timeHeaders(List<String> headers) {
        List<String> found = headers.stream()
                .filter(TimeColumn::isTime)
                .sorted(Comparator.comparing(TimeColumn::letters))
                .toList();
        return found.isEmpty()
                ? headers.stream()
                        .filter(header -> letters(header).matches("timestep(time)?"))
                        .toList()
                : found;
    }

    private static boolean isTime(String header) {
        Matcher parts = TIME_HEADER.matcher(letters(header));
        return (parts.matches()
                        && (parts.group(1).isEmpty()
                                || TimeUnitName.spelt(parts.group(1)).isPresent()))
                || letters(header).matches("(milli)?seconds");
    }

    private static Optional<TimeUnitName> unitIn(String header) {
        Matcher word = LAST_WORD.matcher(header);
        Matcher parts = TIME_HEADER.matcher(letters(header));
        return (word.find() ? TimeUnitName.spelt(word.group()) : Optional.<TimeUnitName>empty())
                .or(() -> parts.matches() ? TimeUnitName.spelt(parts.group(1)) : Optional.empty());
    }

    private static @Nullable TimeUnitName assumedUnit(TableRow first, String firstTime, Consumer<String> warnings) {
        if (!PLAIN_NUMBER.matcher(firstTime).matches()) {
            return TimeUnitName.S;
        } else if (Dates.micros(firstTime).isPresent()) {
            warnings.accept("Took times such as " + firstTime + " for a year, month, day, hour, minute and second.");
            return null;
        } else if (SHORT_PACKED_DATE.matcher(firstTime).matches()) {
            throw new InvalidInputException(
                    "line " + first.line(),
                    "has '" + firstTime + "' for its time, which looks like a packed date; write it as 2030-01-31"
                            + " 12:00:00, or give --time-unit if it is a plain number");
        }
        double size = Double.parseDouble(firstTime.replace(',', '.')) / LEAST_EPOCH_MILLIS;
        TimeUnitName unit = size < 1
                ? TimeUnitName.S
                : size < 1e3 ? TimeUnitName.MS : size < 1e6 ? TimeUnitName.US : TimeUnitName.NS;
        warnings.accept(
                "Took the times for " + unit.plural + ", as their header names no unit; --time-unit sets another.");
        return unit;
    }

    private static String letters(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }

    private static String listed(List<String> headers) {
        return headers.stream()
                .limit(20)
                .map(header -> "'" + Spelling.shorten(header) + "'")
                .collect(Collectors.joining(", "));
    }
}
