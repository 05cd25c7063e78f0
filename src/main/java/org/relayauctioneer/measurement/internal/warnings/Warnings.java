package org.relayauctioneer.measurement.internal.warnings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relayauctioneer.internal.Messages;

/** Collects a warning for everything that was skipped or assumed. */
public final class Warnings {

    /** A file of many tables, each with headers of its own, could otherwise add sentences without end. */
    private static final int MOST_SENTENCES = 100;

    /** What can be said of a row, or of an entry of a matrix. */
    public enum Note {
        ABOVE_HEADER("Skipped %s above the header"),
        NOT_DATA("Skipped %s with no data: blank, a comment or the header again"),
        FURTHER_TABLE("Read %s as the header of a further table, in which an id means the same phone"),
        NOT_A_LINK("Skipped %s with a level where a node should be, such as a noise floor"),
        FILTERED("Skipped %s not matching 'where'"),
        OTHER_CELL("Skipped %s of other cells"),
        NO_NODE("Skipped %s without two different nodes"),
        LEFT_OUT("Skipped %s with a node that is left out"),
        NO_POSITION("Skipped %s with no position"),
        DIAGONAL("Skipped %s on the diagonal"),
        SUMMARY("Skipped %s in a row or column of totals or means"),
        NOT_MEASURED("Skipped %s with no measured value"),
        NO_REFERENCE("Skipped %s with no reference power, which txPowerDbm would give"),
        IMPOSSIBLE("Skipped %s with an impossible value"),
        RESPELT_ID("Read an id in its plain form, such as 11 for 11.0, in %s"),
        OWN_TX_POWER("Used the table's reference power, not txPowerDbm, in %s");

        private final String sentence;

        Note(String sentence) {
            this.sentence = sentence;
        }
    }

    private static final class Count {
        long times;
        long firstLine = Long.MAX_VALUE;
    }

    private final Map<Note, Count> ofRows = new EnumMap<>(Note.class);
    private final Map<Note, Count> ofEntries = new EnumMap<>(Note.class);
    private final Set<String> sentences = new LinkedHashSet<>();

    public void note(Note note, long line) {
        note(note, line, false);
    }

    public void note(Note note, long line, boolean inMatrix) {
        Count count = (inMatrix ? ofEntries : ofRows).computeIfAbsent(note, key -> new Count());
        count.times++;
        count.firstLine = Math.min(count.firstLine, line);
    }

    /** Says a thing once, however often it is added. */
    public void add(String sentence) {
        sentences.add(sentences.size() < MOST_SENTENCES ? sentence : "Further warnings are left out.");
    }

    /** Says something of these nodes, if there are any. */
    public void add(String sentence, Collection<String> ids) {
        Messages.naming(sentence, ids).ifPresent(this::add);
    }

    public List<String> all() {
        List<String> all = new ArrayList<>();
        ofRows.forEach((note, count) -> all.add(say(note, count, "row", "rows")));
        ofEntries.forEach((note, count) -> all.add(say(note, count, "matrix entry", "matrix entries")));
        all.addAll(sentences);
        return all;
    }

    private static String say(Note note, Count count, String one, String several) {
        return count.times == 1
                ? note.sentence.replace("%s", "1 " + one) + " (line " + count.firstLine + ")."
                : note.sentence.replace("%s", count.times + " " + several) + " (from line " + count.firstLine + ").";
    }
}
