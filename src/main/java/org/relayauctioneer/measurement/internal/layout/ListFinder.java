package org.relayauctioneer.measurement.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.nodes.NamedNodes;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;

/** Recognises the line at which a list of links starts. */
final class ListFinder {

    private static final int ROWS_SAMPLED = 20;

    /** In an aligned header, "path loss" is one name. */
    private static final List<Delimiter> FOR_HEADERS = List.of(
            Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB, Delimiter.BAR, Delimiter.GAPS, Delimiter.SPACES);

    private final Lines lines;
    private final Selection selection;
    private final NamedNodes namedNodes;

    /** Whether the parameters place all that a link needs by number, so that the table needs no header. */
    private final boolean byPosition;

    ListFinder(Lines lines, Selection selection, NamedNodes namedNodes) {
        this.lines = lines;
        this.selection = selection;
        this.namedNodes = namedNodes;
        byPosition = placesAll(selection);
    }

    private static boolean placesAll(Selection selection) {
        Predicate<Column> placed =
                column -> ColumnNames.isPosition(selection.columnNames().getOrDefault(column, ""));
        return Columns.ENDS.stream().allMatch(placed)
                && Columns.MEASURED.stream().anyMatch(placed);
    }

    /** Column positions apply to the first table alone, since with them any later line would pass for a header. */
    static Map<Column, String> forFurtherTables(Selection selection) {
        return placesAll(selection) ? Map.of() : selection.columnNames();
    }

    /** The file's first table, if it starts at this line. */
    @Nullable
    ListLayout first(Line line, int offset) throws IOException {
        return byPosition ? placed(line, offset) : headed(line, offset, selection.columnNames(), false);
    }

    /** A further table, if it starts at this line. */
    @Nullable
    ListLayout further(Line line, int offset) throws IOException {
        ListLayout list = headed(line, offset, forFurtherTables(selection), line.mayBeComment());
        // A file with no last line end leaves its last row joined to the next file's header.
        return list != null && list.header().columns().names().stream().anyMatch(Fields::isLevelRatherThanId)
                ? null
                : list;
    }

    private Header header(ColumnNames names) {
        return new Header(names, selection.columnNames(), selection.txPowerDbm() != null);
    }

    /** Whether the fields count up from 0 or 1, as the header that pandas gives to unnamed columns does. */
    static boolean countsUp(List<String> fields) {
        List<String> numbers = fields.stream().dropWhile(String::isEmpty).toList();
        int start = numbers.indexOf("0") == 0 ? 0 : 1;
        return !numbers.isEmpty()
                && IntStream.range(0, numbers.size())
                        .allMatch(at -> numbers.get(at).equals(String.valueOf(start + at)));
    }

    /** Prose can hold "from", "to" and "gain" too, so a doubtful line is a header only if a good row follows. */
    private @Nullable ListLayout headed(Line line, int offset, Map<Column, String> named, boolean doubtful)
            throws IOException {
        ListLayout unproven = null;
        for (Delimiter delimiter : FOR_HEADERS) {
            List<String> names = delimiter.splitHeader(line.text());
            if (!hasRoomForALink(names) || !mayHaveAMeasurement(names, named)) {
                continue;
            }
            Function<List<String>, Header> reader =
                    fields -> new Header(new ColumnNames(fields, line.number()), named, selection.txPowerDbm() != null);
            ListLayout layout = new ListLayout(reader.apply(names), delimiter, line);
            if (layout.header().isComplete() && !isProse(layout.header(), delimiter)) {
                List<Line> rows = lines.peekContent(offset + 1, ROWS_SAMPLED);
                boolean trusted = !doubtful && !delimiter.isWhitespace();
                if (trusted
                        && (rows.isEmpty()
                                || layout.fitsWidth(delimiter.split(rows.get(0).text())))) {
                    return layout;
                }
                ListLayout proven = rows.isEmpty() ? null : provenBy(rows, layout, reader);
                if (proven != null) {
                    return proven;
                }
                unproven = unproven == null && trusted ? layout : unproven;
            }
        }
        return unproven;
    }

    /** Whether the header is really a sentence, such as "gain from mast to phones". */
    static boolean isProse(Header header, Delimiter delimiter) {
        return delimiter == Delimiter.SPACES
                && header.key(Column.SENDER).equals("from")
                && Math.abs(header.positionOf(Column.RECEIVER) - header.positionOf(Column.SENDER)) > 1;
    }

    /** NumPy writes a header as it was typed, whatever it puts between the fields of the rows. */
    private static @Nullable ListLayout provenBy(
            List<Line> rows, ListLayout layout, Function<List<String>, Header> reader) {
        for (Delimiter delimiter : Delimiter.values()) {
            ListLayout other = new ListLayout(layout.header(), delimiter, layout.headerLine());
            if (other.isBorneOutBy(rows.get(0))) {
                return other;
            }
        }
        List<String> names = new ArrayList<>(layout.header().columns().names());
        names.add(0, "");
        ListLayout numbered = new ListLayout(reader.apply(names), layout.delimiter(), layout.headerLine());
        return numbered.header().isComplete() && areNumbered(rows, numbered) ? numbered : null;
    }

    /** R and pandas print each row's number first, under no name. A decimal comma also adds a field. */
    private static boolean areNumbered(List<Line> rows, ListLayout layout) {
        List<Long> numbers = rows.stream()
                .takeWhile(layout::isBorneOutBy)
                .filter(row ->
                        layout.delimiter() != Delimiter.COMMA || row.text().startsWith("\""))
                .map(row -> layout.delimiter().split(row.text()).get(0))
                .takeWhile(number -> number.matches("\\d{1,15}"))
                .map(Long::valueOf)
                .toList();
        return numbers.size() > 1
                && IntStream.range(1, numbers.size()).allMatch(at -> numbers.get(at) > numbers.get(at - 1));
    }

    private @Nullable ListLayout placed(Line line, int offset) throws IOException {
        for (Delimiter delimiter : Delimiter.values()) {
            List<String> fields = delimiter.splitHeader(line.text());
            if (!hasRoomForALink(fields)) {
                continue;
            }
            Header positions = header(ColumnNames.positions(fields.size(), line.number()));
            ListLayout layout = new ListLayout(positions, delimiter, null);
            if (countsUp(fields) || namedNodes.couldBeAHeader(fields)) {
                // If the header counts 0, 1, 2 ..., the parameters name its columns when all of them occur in it.
                // Otherwise they are positions.
                boolean keepsNames = !countsUp(fields)
                        || fields.containsAll(selection.columnNames().values());
                Header header = keepsNames ? header(new ColumnNames(fields, line.number())) : positions;
                layout = new ListLayout(header, delimiter, line);
            }
            if (layout.header().isComplete() && startsAt(layout, line, offset)) {
                return layout;
            }
        }
        return null;
    }

    /** A faulty first row still starts the table if the second is good, so that it is refused rather than skipped. */
    private boolean startsAt(ListLayout layout, Line line, int offset) throws IOException {
        boolean nextIsGood = lines.peekContent(offset + 1, 1).stream().anyMatch(layout::isBorneOutBy);
        return layout.headerLine() != null
                ? nextIsGood
                : !line.mayBeComment() && (nextIsGood || layout.isBorneOutBy(line));
    }

    /** A quick first test, which saves time because every comment in a file is tried as a header. */
    private static boolean mayHaveAMeasurement(List<String> names, Map<Column, String> named) {
        return Columns.MEASURED.stream().anyMatch(named::containsKey)
                || names.stream()
                        .anyMatch(name ->
                                HeaderWords.measure(HeaderWords.key(name)).isPresent());
    }

    static boolean hasRoomForALink(List<String> fields) {
        return fields.size() >= 3 && fields.size() <= ColumnNames.MOST_IN_A_LIST;
    }
}
