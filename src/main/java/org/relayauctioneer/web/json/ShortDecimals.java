package org.relayauctioneer.web.json;

/** Reads numbers such as {@code -104.25}, which most of a request is, in half the time of a general parser. */
final class ShortDecimals {

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
    };

    private ShortDecimals() {}

    /**
     * The value of a well-formed JSON number, or NaN if it is long or has an exponent. Up to 15 digits and their power of
     * ten are both exact as doubles, so one division rounds correctly.
     */
    static double parse(char[] text, int start, int length) {
        if (length > POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        int end = start + length;
        boolean negative = text[start] == '-';
        long digits = 0;
        int decimals = 0;
        for (int at = negative ? start + 1 : start; at < end; at++) {
            char character = text[at];
            if (character == '.') {
                decimals = end - at - 1;
            } else if (character > '9') {
                return Double.NaN;
            } else {
                digits = 10 * digits + (character - '0');
            }
        }
        return (double) (negative ? -digits : digits) / POWERS_OF_TEN[decimals];
    }
}
