package org.relayauctioneer.measurement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Everything that was skipped or assumed, so that nothing is silently so. */
final class Warnings {

    private static final int MOST_NAMED = 20;

    /** What can be said of a row. */
    enum Note {
        ABOVE_HEADER("Skipped %s above the header"),
        NOT_DATA("Skipped %s with no data: blank, a comment or the header again"),
        FILTERED("Skipped %s not matching 'where'"),
        NO_NODE("Skipped %s without two different nodes"),
        NOT_MEASURED("Skipped %s with no measured value"),
        RESPELT_ID("Read an id in its plain form, such as 11 for 11.0, in %s"),
        OWN_TX_POWER("Used the table's reference power, not txPowerDbm, in %s");

        private final String sentence;

        Note(String sentence) {
            this.sentence = sentence;
        }
    }

    private record Count(long rows, long firstLine) {}

    private final Map<Note, Count> counts = new EnumMap<>(Note.class);
    private final List<String> others = new ArrayList<>();

    void note(Note note, long line) {
        counts.merge(note, new Count(1, line), (sofar, one) -> new Count(sofar.rows() + 1, sofar.firstLine()));
    }

    void add(String sentence) {
        others.add(sentence);
    }

    /** Says something of these nodes, if there are any. */
    void add(String sentence, Collection<String> ids) {
        if (!ids.isEmpty()) {
            String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
            add(sentence + ": " + ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + more + ".");
        }
    }

    List<String> all() {
        List<String> all = new ArrayList<>();
        counts.forEach((note, count) -> all.add(
                count.rows() == 1
                        ? note.sentence.replace("%s", "1 row") + " (line " + count.firstLine() + ")."
                        : note.sentence.replace("%s", count.rows() + " rows") + " (from line " + count.firstLine()
                                + ")."));
        all.addAll(others);
        return all;
    }
}
