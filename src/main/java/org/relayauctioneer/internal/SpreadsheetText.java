package org.relayauctioneer.internal;

import java.util.regex.Pattern;

/**
 * Keeps ids as text when a CSV file is opened in a spreadsheet, by putting an apostrophe before them. No id contains an
 * apostrophe, so a program can safely strip it again.
 */
public final class SpreadsheetText {
    /** What a spreadsheet would take for a formula, a time, a date or a truth value, and any number that it would rewrite. */
    private static final Pattern CHANGED = Pattern.compile(
            "(?i)(?!(0|[1-9]\\d{0,10})$)(-.*|[\\d.:]+(e-?\\d+|[ap]m?)?|\\d+(-\\w+){1,2}|true|false|\\d*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[-.]?\\d.*)");

    private SpreadsheetText() {}

    /** Escapes an id that a spreadsheet would change, such as 007 or mar1, and leaves 12 as it is. */
    public static String escape(String id) {
        return CHANGED.matcher(id).matches() ? "'" + id : id;
    }

    /** Also escapes every id that does not start with a letter, so that no id is ever summed as an amount. */
    public static String escapeNumbersToo(String id) {
        return Character.isLetter(id.codePointAt(0)) ? escape(id) : "'" + id;
    }
}
