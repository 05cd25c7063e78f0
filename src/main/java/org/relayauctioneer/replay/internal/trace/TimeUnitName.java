package org.relayauctioneer.replay.internal.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that a time or a duration may be written in. */
public enum TimeUnitName {
    S("seconds", "1e6", "s|secs?|seconds?"),
    MS("milliseconds", "1e3", "ms|msecs?|millis|milliseconds?"),
    US("microseconds", "1", "[uµμ]s|usecs?|micros|microseconds?"),
    NS("nanoseconds", "1e-3", "ns|nsecs?|nanos|nanoseconds?"),
    MIN("minutes", "6e7", "m|mins?|minutes?"),
    H("hours", "36e8", "h|hours?"),
    D("days", "864e8", "d|days?");

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?(?:\\d{1,30}(?:[.,]\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?)\\s*(\\p{L}*)");

    /** Leaves room to subtract one time from another. */
    private static final BigDecimal MOST_MICROS = BigDecimal.valueOf(Long.MAX_VALUE / 4);

    final String plural;
    private final BigDecimal micros;
    private final String spellings;

    TimeUnitName(String plural, String micros, String spellings) {
        this.plural = plural;
        this.micros = new BigDecimal(micros);
        this.spellings = spellings;
    }

    public static Optional<TimeUnitName> spelt(String word) {
        return Stream.of(values())
                .filter(unit -> word.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst();
    }

    /**
     * The microseconds in a number of these units, or of a unit written after it; empty for any other text. Rounding to
     * microseconds puts 0.30000000000000004 and 0.29999999999999999 in the same step.
     */
    public OptionalLong micros(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        if (!parts.matches()) {
            return OptionalLong.empty();
        }
        return (parts.group(2).isEmpty() ? Optional.of(this) : spelt(parts.group(2)))
                .stream()
                        .map(unit -> new BigDecimal(parts.group(1).replace(',', '.')).multiply(unit.micros))
                        .filter(exact -> exact.abs().compareTo(MOST_MICROS) < 0)
                        .mapToLong(exact ->
                                exact.setScale(0, RoundingMode.HALF_EVEN).longValueExact())
                        .findFirst();
    }

    /** A length of time in the largest unit that it has two of, such as "90 s" or "2.5 h". */
    static String describe(long micros) {
        TimeUnitName unit = Stream.of(D, H, MIN)
                .filter(large -> micros >= 2 * large.micros.longValue())
                .findFirst()
                .orElse(S);
        BigDecimal count = BigDecimal.valueOf(micros).divide(unit.micros, new MathContext(3));
        return count.stripTrailingZeros().toPlainString() + " " + unit.symbol();
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }
}
