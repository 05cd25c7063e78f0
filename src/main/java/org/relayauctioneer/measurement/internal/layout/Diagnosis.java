package org.relayauctioneer.measurement.internal.layout;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.UnusedOptions;
import org.relayauctioneer.measurement.internal.nodes.NamedNodes;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;
import org.relayauctioneer.measurement.internal.text.Row;

/** Finds the lines that were most likely meant as a table, when none was recognised, so that the refusal names them. */
final class Diagnosis {

    private static final int ROWS_SAMPLED = 10;

    /** Rows of one width, and the line above them that names their columns, if any. */
    private record Block(@Nullable Line headerLine, ColumnNames names, Delimiter delimiter, List<List<String>> rows) {}

    private final Lines lines;
    private final Selection selection;
    private final NamedNodes namedNodes;
    private final UnusedOptions unused;

    Diagnosis(Lines lines, Selection selection, UnusedOptions unused) {
        this.lines = lines;
        this.selection = selection;
        this.namedNodes = NamedNodes.of(selection);
        this.unused = unused;
    }

    /** Refuses a file with no known table. If its header is good, this returns it, so that the faulty row is named. */
    ListLayout nearestList() throws IOException {
        Block best = null;
        for (int offset = 0; offset < Tables.LINES_SEARCHED; offset++) {
            Line line = lines.peek(offset);
            Block block = line == null ? null : blockAt(line, offset);
            if (block != null && (best == null || merit(block) > merit(best))) {
                best = block;
            }
        }
        Optional<String> format = Refusals.otherFormat(lines.peekContent(0, 2));
        if (format.isPresent()) {
            throw Refusals.ofFormat(format.get());
        } else if (best == null) {
            throw new InvalidInputException(
                    "body", "has no header such as from,to,rsrp in its first " + Tables.LINES_SEARCHED + " lines");
        } else if (!header(best).isComplete()) {
            throw refusal(best);
        }
        return new ListLayout(header(best), best.delimiter(), best.headerLine());
    }

    /** Throws if the next line, which is no row of this table, starts another whose columns are not recognised. */
    void refuseUnknownTable(Line line, Layout current) throws IOException {
        Block block = blockAt(line, 0);
        if (block == null || block.rows().isEmpty()) {
            return;
        }
        List<String> names = block.names().names();
        if (block.headerLine() == null) {
            if (names.size() > 2 && current.delimiter().split(line.text()).size() == 1) {
                throw line.fault("has another delimiter than the rows above; give it theirs, or if it starts a further"
                        + " table, give that a header such as from,to,gain");
            }
            return;
        }
        Header header = header(block);
        boolean otherWidth = current.header().isMatrix()
                || names.size() != current.header().columns().names().size();
        boolean allWords = names.stream().skip(1).allMatch(name -> name.chars().anyMatch(Character::isLetter));
        if (!header.isComplete()
                && allWords
                && namedNodes.couldBeAHeader(names)
                && (otherWidth
                        || header.score() > 0
                        || block.rows().get(0).stream().allMatch(Levels::isLevel))) {
            throw refusal(block);
        }
    }

    /** Throws if a comment is really the header of another table, whose rows would be misread as more of this one. */
    void refuseCommentedHeader(Line line, Layout current) throws IOException {
        Line above = current.headerLine();
        boolean headersAreComments = above != null && above.mayBeComment();
        if (above != null && !headersAreComments && line.number() == above.number() + 1) {
            // A comment right below the header only explains the columns.
            return;
        }
        for (Delimiter delimiter : Delimiter.values()) {
            if (namesBothEnds(delimiter, line, current)) {
                // NumPy writes a header as it was typed, whatever it puts between the fields of the rows.
                Block block = split(line, 0, delimiter, headersAreComments ? current.delimiter() : delimiter);
                if (!block.rows().isEmpty()) {
                    throw header(block).isComplete()
                            ? line.fault("seems to head a further table that cannot be read; give it a header such as"
                                    + " from,to,gain with no comment mark, or remove the line if it is only a remark")
                            : refusal(block);
                }
            }
        }
    }

    private boolean namesBothEnds(Delimiter delimiter, Line line, Layout current) {
        List<String> fields = delimiter.splitHeader(line.text());
        if (!ListFinder.hasRoomForALink(fields) || hasNumber(fields)) {
            return false;
        }
        ColumnNames names = new ColumnNames(fields, line.number());
        Header header = new Header(names, ListFinder.forFurtherTables(selection), true);
        return Columns.ENDS.stream().allMatch(header::has)
                && !ListFinder.isProse(header, delimiter)
                && !names.keys().equals(current.header().columns().keys());
    }

    /** Ranks the candidates for a header. Having rows below it counts most, so that a title with "gain" in it loses. */
    private int merit(Block block) {
        int score = block.headerLine() == null ? 0 : new Header(block.names(), Map.of(), true).score();
        return (block.rows().isEmpty() ? 0 : 2) + (block.names().names().size() > 2 ? 2 : 0) + score;
    }

    private @Nullable Block blockAt(Line line, int offset) throws IOException {
        Block best = null;
        for (Delimiter delimiter : Delimiter.values()) {
            Block block = split(line, offset, delimiter, delimiter);
            if (isCredible(block, line) && (best == null || merit(block) > merit(best))) {
                best = block;
            }
        }
        return best;
    }

    private Block split(Line line, int offset, Delimiter ofHeader, Delimiter delimiter) throws IOException {
        List<String> fields = ofHeader.splitHeader(line.text());
        boolean isHeader = ListFinder.countsUp(fields) || !hasNumber(fields);
        int most = fields.size() > ColumnNames.MOST_IN_A_LIST ? 2 : ROWS_SAMPLED;
        List<List<String>> rows = lines.peekContent(isHeader ? offset + 1 : offset, most).stream()
                .map(row -> delimiter.split(row.text()))
                .takeWhile(row -> row.size() == fields.size() && hasNumber(row))
                .toList();
        int width = Math.min(fields.size(), ColumnNames.MOST_IN_A_LIST);
        return isHeader
                ? new Block(line, new ColumnNames(fields.subList(0, width), line.number()), delimiter, rows)
                : new Block(null, ColumnNames.positions(width, line.number()), delimiter, rows);
    }

    /** Rules out prose and titles, which also split into fields at their spaces and may hold a number. */
    private boolean isCredible(Block block, Line line) {
        if (line.isEmpty()
                || line.text().startsWith("{")
                || block.names().names().size() < 2) {
            return false;
        } else if (block.headerLine() == null) {
            return !line.mayBeComment()
                    && block.rows().stream()
                            .flatMap(List::stream)
                            .map(Levels::measured)
                            .anyMatch(Levels::isRealistic);
        }
        return !block.rows().isEmpty()
                || !block.delimiter().isWhitespace()
                || header(block).isComplete();
    }

    private static boolean hasNumber(List<String> fields) {
        return fields.stream().anyMatch(field -> Fields.number(field) != null);
    }

    private Header header(Block block) {
        return new Header(block.names(), selection.columnNames(), selection.txPowerDbm() != null);
    }

    private InvalidInputException refusal(Block block) {
        Header header = header(block);
        unused.refuseNamesMissingFrom(header);
        return block.headerLine() == null
                ? Refusals.ofNoHeader(new Row(block.rows().get(0), block.names().line()))
                : Refusals.ofIncomplete(header);
    }
}
