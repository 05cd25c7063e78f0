package org.relayauctioneer.measurement.internal.layout;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.UnusedOptions;
import org.relayauctioneer.measurement.internal.nodes.NamedNodes;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;

/** Walks through a file's tables, and through each one's rows. */
public final class Tables {

    public static final int LINES_SEARCHED = 100;

    private static final int MOST_TITLE_LINES = 10;
    private static final int ROWS_CHECKED = 10;
    private static final int MOST_TABLES = 100_000;

    private final Lines lines;
    private final NamedNodes namedNodes;
    private final Warnings warnings;
    private final ListFinder lists;
    private final MatrixFinder matrices;
    private final Diagnosis diagnosis;

    private Layout layout;
    private @Nullable Layout following;
    private Iterator<Row> unfolded = Collections.emptyIterator();
    private int count = 1;

    /** Finds the first table, and moves to its first row. */
    public Tables(Lines lines, Selection selection, UnusedOptions unused, Warnings warnings) throws IOException {
        this.lines = lines;
        this.warnings = warnings;
        namedNodes = NamedNodes.of(selection);
        lists = new ListFinder(lines, selection, namedNodes);
        matrices =
                new MatrixFinder(lines, namedNodes, selection.txPowerDbm() != null || selection.bsTxPowerDbm() != null);
        diagnosis = new Diagnosis(lines, selection, unused);
        layout = findFirst();
        skipToRows(layout);
    }

    public Header header() {
        return layout.header();
    }

    /** The next link of this table, or null at its end. */
    public @Nullable Row nextRow() throws IOException {
        while (!unfolded.hasNext()) {
            Line line = following == null ? lines.peek(0) : null;
            if (line == null) {
                return null;
            }
            read(line);
        }
        return unfolded.next();
    }

    /** Moves on from the end of one table to the next, if there is one. */
    public boolean nextTable() {
        if (following == null) {
            return false;
        } else if (++count > MOST_TABLES) {
            throw new LimitExceededException("the file", MOST_TABLES, "tables");
        }
        layout = following;
        following = null;
        skipToRows(layout);
        warnings.note(Note.FURTHER_TABLE, header().columns().line());
        return true;
    }

    private void read(Line line) throws IOException {
        boolean fitsLimit = line.text().length() <= layout.longestRow();
        List<String> fields = layout.delimiter().split(line.text());
        if ((fitsLimit && line.isEmpty()) || layout.isOfHeader(line, fields)) {
            skipLine();
        } else if (fitsLimit && !line.isComment() && layout.isOrdinary(fields)) {
            unfolded = layout.unfold(new Row(fields, lines.take().number()), warnings);
        } else {
            readUnusual(line, fields);
        }
    }

    /** Reads a line that starts a further table, is a comment, or is a row that is faulty or spans several lines. */
    private void readUnusual(Line line, List<String> fields) throws IOException {
        following = isAFaultyRow(fields) ? lists.further(line, 0) : findFurther(line);
        if (following != null) {
            return;
        }
        if (line.mayBeComment()) {
            diagnosis.refuseCommentedHeader(line, layout);
            skipLine();
        } else {
            diagnosis.refuseUnknownTable(line, layout);
            unfolded = layout.unfold(lines.takeRow(layout.delimiter(), layout.longestRow()), warnings);
        }
    }

    private void skipLine() {
        warnings.note(Note.NOT_DATA, lines.take().number());
    }

    /** Whether this is a list's row with an empty field, and not a new matrix's header. It is a row if good rows of the list follow. */
    private boolean isAFaultyRow(List<String> fields) throws IOException {
        return layout instanceof ListLayout list
                && list.fitsWidth(fields)
                && (list.fitsWithLevels(fields) || !new Row(fields, 0).field(0).isEmpty())
                && lines.peekContent(1, ROWS_CHECKED).stream().anyMatch(list::isBorneOutBy);
    }

    private Layout findFirst() throws IOException {
        for (int offset = 0; offset < LINES_SEARCHED; offset++) {
            Line line = lines.peek(offset);
            Layout found = line == null ? null : choose(lists.first(line, offset), line, offset);
            if (found != null) {
                return found;
            }
        }
        return diagnosis.nearestList();
    }

    /** A table that starts at the next line, or below a title there. If the next line is a comment, look no further: the caller skips it and asks again. */
    private @Nullable Layout findFurther(Line next) throws IOException {
        int mostTitleLines = next.mayBeComment() ? 0 : MOST_TITLE_LINES;
        for (int offset = 0; offset <= mostTitleLines; offset++) {
            Line line = lines.peek(offset);
            Layout found = line == null ? null : furtherAt(line, offset);
            if (line == null || found != null || !couldBeATitle(line)) {
                return found;
            }
        }
        return null;
    }

    /** A comment may head a further list, but not a further matrix. */
    private @Nullable Layout furtherAt(Line line, int offset) throws IOException {
        ListLayout list = lists.further(line, offset);
        return line.mayBeComment() ? list : choose(list, line, offset);
    }

    /** A matrix's labels can read like a list's header, as in rsrp,gnb,ue1; the first row tells them apart. */
    private @Nullable Layout choose(@Nullable ListLayout list, Line line, int offset) throws IOException {
        if (list != null
                && (list.headerLine() == null
                        || lines.peekContent(offset + 1, 1).stream().allMatch(list::isBorneOutBy))) {
            return list;
        }
        MatrixLayout matrix = matrices.at(line, offset);
        return matrix != null ? matrix : list;
    }

    private boolean couldBeATitle(Line line) {
        if (line.isEmpty() || line.mayBeComment() || line.text().startsWith("{")) {
            return true;
        }
        List<String> fields = layout.delimiter().split(line.text());
        boolean hasData =
                fields.stream().anyMatch(field -> namedNodes.includes(field) || Fields.isLevelRatherThanId(field));
        return !hasData
                && !fields.isEmpty()
                && fields.size() != header().columns().names().size();
    }

    private void skipToRows(Layout table) {
        table.header().check();
        long start = table.header().columns().line();
        while (lines.nextNumber() < start) {
            warnings.note(Note.ABOVE_HEADER, lines.take().number());
        }
        if (table.headerLine() != null) {
            lines.take();
        }
    }
}
