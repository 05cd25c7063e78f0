package org.relayauctioneer.auction;

/** The names of relays, destinations and cells. They are compared exactly, character by character. */
public final class Ids {

    public static final int MAX_LENGTH = 64;
    public static final String RULE = "must be 1 to " + MAX_LENGTH + " letters, digits or ._:- characters";

    private Ids() {}

    public static boolean isValid(String id) {
        int length = 0;
        for (int at = 0; at < id.length(); length++) {
            int character = id.codePointAt(at);
            // Scripts such as Devanagari and Thai write parts of their letters as combining marks.
            if (!Character.isLetterOrDigit(character)
                    && "._:-".indexOf(character) < 0
                    && !(at > 0 && isMark(character))) {
                return false;
            }
            at += Character.charCount(character);
        }
        return length >= 1 && length <= MAX_LENGTH;
    }

    /** Returns the id, or throws {@link InvalidInputException} naming the field. */
    public static String require(String field, String id) {
        if (!isValid(id)) {
            throw new InvalidInputException(field, RULE);
        }
        return id;
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
