package org.relayauctioneer.replay.internal.trace;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times of day as logs write them. The year comes first, since any other order is ambiguous. */
final class Dates {
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)(?:[T_ ]|$)|(?=\\d\\d?:\\d\\d:))"
                    + "(?:(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?"
                    + " ?(?:UTC|GMT|(?<offset>Z|[-+]\\d\\d(?::?\\d\\d)?))?");

    /** A date and time with no marks between its parts, such as 20300131120005 or 20300131T120005.5. */
    private static final Pattern PACKED = Pattern.compile(
            "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[-T_ ]?(\\d\\d)(\\d\\d)(\\d\\d)(?:(\\d{3})|[.,_](\\d{1,9}))?(Z|[-+][\\d:]{2,5})?");

    /** Countries put their clocks back at night, by this hour at the latest. */
    private static final int LAST_REPEATED_HOUR = 3;

    private static final long DAY_MICROS = 86_400_000_000L;

    private Dates() {}

    /** Microseconds since 1970, in UTC unless it has an offset; empty if it is no such date or time. */
    static OptionalLong micros(String text) {
        Matcher parts = DATE_AND_TIME.matcher(unpacked(text));
        if (!parts.matches()) {
            return OptionalLong.empty();
        }
        try {
            LocalDate date = parts.group("year") == null
                    ? LocalDate.EPOCH
                    : LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
            long seconds = date.atTime(number(parts, "hour"), number(parts, "minute"), number(parts, "second"))
                    .toEpochSecond(ZoneOffset.of(Objects.requireNonNullElse(parts.group("offset"), "Z")));
            String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
            return OptionalLong.of(seconds * 1_000_000 + Math.round(Double.parseDouble("0." + fraction + "0") * 1e6));
        } catch (DateTimeException e) {
            return OptionalLong.empty();
        }
    }

    /**
     * Names the change of a wall clock that would explain why one time follows another that is later. A time with an
     * offset has no such changes.
     */
    static Optional<String> clockChange(Moment later, Moment earlier) {
        Matcher parts = DATE_AND_TIME.matcher(unpacked(earlier.text()));
        Duration back = Duration.of(later.micros() - earlier.micros(), ChronoUnit.MICROS);
        boolean isTimeOfDay = parts.matches() && parts.group("year") == null;
        boolean countsADay = earlier.micros() >= 0 && later.micros() <= DAY_MICROS && back.toHours() >= 23;
        if (countsADay || (isTimeOfDay && back.toHours() >= 11)) {
            return Optional.of(
                    "the clock seems to start again, as at midnight; write the date and a 24-hour time, as in 2030-01-31 23:59:59");
        }
        boolean repeatedHour = parts.matches()
                && parts.group("offset") == null
                && parts.group("hour") != null
                && number(parts, "hour") <= LAST_REPEATED_HOUR
                && back.compareTo(Duration.ofMinutes(30)) >= 0
                && back.compareTo(Duration.ofHours(1)) <= 0;
        return repeatedHour
                ? Optional.of(
                        "the clock seems to change from summer time; write each time in UTC, or with its offset, as"
                                + " in 2030-10-27 02:30:00+02:00")
                : Optional.empty();
    }

    private static String unpacked(String text) {
        Matcher packed = PACKED.matcher(text);
        if (!packed.matches()) {
            return text;
        }
        boolean hasFraction = packed.group(7) != null || packed.group(8) != null;
        return packed.replaceFirst("$1-$2-$3 $4:$5:$6" + (hasFraction ? ".$7$8" : "") + "$9");
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(name), "0"));
    }
}
