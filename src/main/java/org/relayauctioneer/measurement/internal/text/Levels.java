package org.relayauctioneer.measurement.internal.text;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fields that hold a gain, a loss or a power, and what tools write there when they have none. */
public final class Levels {

    /** Infinities and missing values, as C, Go, Python, R, Julia and spreadsheets spell them. */
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)[-+]?(?:inf|infinity|∞|nan(?:\\(\\w*+\\))?|1\\.#(?:inf|ind|qnan)0*+)"
                    + "|#(?:num!|div/0!|value!)|nil|missing|undefined|unavailable|unknown");

    /** Among placeholders, those that mean a lost link: an infinity, or any number but 2147483647, 127 and 255. */
    private static final Pattern LOST =
            Pattern.compile("(?i)(?!2147483647|127|255)[-+]?(?:inf|∞|1\\.#inf|(?!1\\.#)\\d).*");

    private static final Set<Double> SENTINELS = Set.of(999.0, 999.9, 999.99, 9999.0, 99999.0, 32767.0, 32768.0);

    /** The largest int, float and double, which are often printed to six digits. */
    private static final double[] LARGEST = {Integer.MAX_VALUE, Float.MAX_VALUE, Double.MAX_VALUE};

    private static final double SIX_DIGITS = 2e-6;

    /** Some tools write this value when they heard nothing, and others write 0. */
    private static final double NOTHING_HEARD = -200;

    private Levels() {}

    /** The number before an optional unit. NaN if it is blank or a placeholder of any measure, and null if text. */
    public static @Nullable Double parse(String field, String unit) {
        if (Fields.isBlank(field)) {
            return Double.NaN;
        }
        String bare = endsWith(field, unit) ? Fields.trim(field.substring(0, field.length() - unit.length())) : field;
        BigDecimal number = Fields.number(bare);
        if (number == null) {
            return NO_VALUE.matcher(Fields.plainMinus(bare)).matches() ? Double.valueOf(Double.NaN) : null;
        }
        double value = number.doubleValue();
        return isSentinel(Math.abs(value)) ? Double.NaN : value;
    }

    /** Whether it is a number in dB or dBm, or stands for the lack of one. */
    public static boolean isLevel(String field) {
        return parseAnyUnit(field) != null;
    }

    /** The value that a link was measured at, or NaN. */
    public static double measured(String field) {
        Double value = parseAnyUnit(field);
        return value != null && isMeasured(value) ? value : Double.NaN;
    }

    public static boolean isMeasured(double value) {
        return !Double.isNaN(value) && value != 0 && value != NOTHING_HEARD;
    }

    /** Whether a field with no measured value says that nothing was heard, as -inf does, rather than that nobody knows. */
    public static boolean meansLost(String field) {
        return LOST.matcher(Fields.plainMinus(field)).matches();
    }

    /** How many dB a value of unknown sign and scale lies from a lossless link. */
    public static double roughLossDb(double value) {
        double size = Math.abs(value);
        return size < 1 || size > 1e4 ? Math.abs(10 * Math.log10(size)) : size;
    }

    /** Whether a link between two radios could have this value, under some sign and scale. */
    public static boolean isRealistic(double value) {
        return roughLossDb(value) > 30 && roughLossDb(value) <= 300;
    }

    private static @Nullable Double parseAnyUnit(String field) {
        return parse(field, endsWith(field, "dbm") ? "dbm" : "db");
    }

    private static boolean endsWith(String field, String unit) {
        return field.regionMatches(true, field.length() - unit.length(), unit, 0, unit.length());
    }

    private static boolean isSentinel(double size) {
        for (double largest : LARGEST) {
            if (Math.abs(size / largest - 1) < SIX_DIGITS) {
                return true;
            }
        }
        return SENTINELS.contains(size);
    }
}
