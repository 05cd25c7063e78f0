package org.relayauctioneer.internal;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Helps to word warnings and errors. */
public final class Messages {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private static final int MOST_NAMED = 20;

    private Messages() {}

    /** Spells out control characters, so that text quoted from a file can neither break the line nor steer the terminal. */
    public static String oneLine(String message) {
        return CONTROL.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\u%04x".formatted(found.group().codePointAt(0))));
    }

    /** Such as "1 step" or "2 steps". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A sentence that ends in the first few of these ids, or nothing if there are none. */
    public static Optional<String> naming(String sentence, Collection<String> ids) {
        String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(sentence + ": " + ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + more
                        + ".");
    }
}
