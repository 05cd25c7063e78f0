package org.relayauctioneer.measurement.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of single fields, as people and spreadsheets write it. */
public final class Fields {

    private static final int LONGEST_QUOTED = 40;
    private static final int MOST_LISTED = 30;
    private static final Set<String> BLANKS =
            Set.of("", "-", "--", "—", "n/a", "#n/a", "na", "<na>", "<nil>", "nan", "null", "none");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(\\d++)(?:\\.0*+|,0++)");

    /** An id in scientific notation. It needs a point or a plus, since 12e3 is as likely a hexadecimal name. */
    private static final Pattern WITH_EXPONENT = Pattern.compile("\\d(?:[.,]\\d{1,30}[eE][-+]?|[eE]\\+)\\d{1,3}");

    /** C++ and spreadsheets keep six digits of a float, so a longer id may have lost some. */
    private static final int DIGITS_ALWAYS_KEPT = 6;

    private Fields() {}

    /** Also drops no-break and zero-width spaces, and control characters such as DOS's end-of-file mark. */
    public static String trim(String field) {
        int start = 0;
        int end = field.length();
        while (start < end && isInvisible(field.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(field.charAt(end - 1))) {
            end--;
        }
        return field.substring(start, end);
    }

    public static boolean isBlank(String field) {
        return field.length() <= 5 && BLANKS.contains(plainMinus(field).toLowerCase(Locale.ROOT));
    }

    /** Of the marks for a missing value, only "NA" could well be a node's name. */
    public static boolean namesNoNode(String id) {
        return isBlank(id) && !id.equalsIgnoreCase("na");
    }

    /** Null if it is no number. A comma is a decimal comma, since no level in decibels runs to thousands. */
    public static @Nullable BigDecimal number(String field) {
        String plain = plainMinus(plainForms(field)).replace(',', '.');
        return NUMBER.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }

    /** Data tools write node 11 as 11.0 once its column has a gap, and NumPy as 1.1e+01. */
    public static String id(String field) {
        String id = plainForms(field);
        if (id.isEmpty() || !Character.isDigit(id.charAt(0))) {
            return id;
        }
        Matcher whole = WHOLE_WITH_DECIMALS.matcher(id);
        if (whole.matches()) {
            return whole.group(1);
        }
        BigDecimal number = WITH_EXPONENT.matcher(id).matches() ? number(id) : null;
        return number != null && isExactlyWhole(number) ? number.toBigInteger().toString() : id;
    }

    /** Whether it is a negative or fractional number, which a measurement can be and an id cannot. */
    public static boolean isLevelRatherThanId(String field) {
        BigDecimal number = number(field);
        return number != null
                && (number.signum() < 0 || number.stripTrailingZeros().scale() > 0);
    }

    /** Joins accents to their letters, and narrows the full-width forms of East Asian keyboards. */
    public static String plainForms(String field) {
        for (int at = 0; at < field.length(); at++) {
            if (field.charAt(at) > '~') {
                return Normalizer.normalize(field, Normalizer.Form.NFKC);
            }
        }
        return field;
    }

    public static String quote(String field) {
        boolean fits = field.codePointCount(0, field.length()) <= LONGEST_QUOTED;
        return "'" + (fits ? field : field.substring(0, field.offsetByCodePoints(0, LONGEST_QUOTED)) + "…") + "'";
    }

    public static String quote(List<String> fields) {
        return fields.stream().limit(MOST_LISTED).map(Fields::quote).collect(Collectors.joining(", "));
    }

    static String plainMinus(String field) {
        return field.replace('−', '-').replace('–', '-').replace('‐', '-').replace('‑', '-');
    }

    private static boolean isExactlyWhole(BigDecimal number) {
        int digits = number.precision() - number.scale();
        boolean noneLost = number.scale() >= 0 || digits <= DIGITS_ALWAYS_KEPT || number.precision() == 1;
        return noneLost
                && number.doubleValue() < 0x1p53
                && number.stripTrailingZeros().scale() <= 0;
    }

    private static boolean isInvisible(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT;
    }
}
