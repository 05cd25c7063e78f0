package org.relayauctioneer.measurement.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.relayauctioneer.auction.InvalidInputException;

/** A line of a file, counted from 1. */
public record Line(String text, long number) {

    /** Room for a matrix row with every node, at NumPy's 26 characters for each. */
    public static final int LONGEST = 4_000_000;

    /** The longest row of any table but a matrix. */
    public static final int LONGEST_IN_A_LIST = 100_000;

    private static final Pattern EMPTY = Pattern.compile("[\\s\\h\\p{Cntrl}\\p{Cf},;|\"]*+");
    private static final Pattern COMMENT = Pattern.compile("[\\s\\h\\p{Cf}]*+\"?[\\s\\h]*+(?:#|```)");
    private static final Pattern REMARK = Pattern.compile("\\s*+(?:%|//)");

    /** Whether it has nothing but delimiters. */
    public boolean isEmpty() {
        return EMPTY.matcher(text).matches();
    }

    public boolean isComment() {
        return COMMENT.matcher(text).lookingAt();
    }

    /** Whether this is a comment, or starts with % or //, which could also be the start of an id. */
    public boolean mayBeComment() {
        return isComment() || REMARK.matcher(text).lookingAt();
    }

    public InvalidInputException fault(String message) {
        return new InvalidInputException("line " + number, message);
    }

    static InvalidInputException tooLong(long number, int limit) {
        return new InvalidInputException(
                "line " + number,
                String.format(Locale.ROOT, "starts a row of more than %,d characters; is a quote left open?", limit));
    }
}
