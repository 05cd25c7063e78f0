package org.relayauctioneer.web.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a user meant by a misspelt name. */
public final class Spelling {

    private static final int LONGEST_QUOTED = 64;

    private Spelling() {}

    /** Suggests the nearest known name, or lists them all if none is near. */
    public static String hint(String unknown, Collection<String> known) {
        return nearest(unknown, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "expected one of " + String.join(", ", known));
    }

    /** Shortens a user's text for a message. */
    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTED
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "…";
    }

    private static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = plain(shorten(unknown));
        return known.stream()
                .filter(name -> distance(typed, name) <= Math.max(2, typed.length() / 3)
                        || (typed.length() >= 3 && plain(name).startsWith(typed)))
                .min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    private static int distance(String typed, String name) {
        return LevenshteinDistance.getDefaultInstance().apply(typed, plain(name));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
