package org.relayauctioneer.measurement.internal.layout;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;

/** A table with a node for each row and each column, and a link in each entry. */
final class MatrixLayout implements Layout {

    /** The margins of pivot tables, which would otherwise become relays. */
    private static final Set<String> SUMMARIES = Set.of("total", "grand total", "sum", "mean", "average", "all");

    private final Line headerLine;
    private final Delimiter delimiter;
    private final Corner corner;
    private final List<String> labels;
    private final Map<String, Integer> columnOf = new HashMap<>();
    private final MatrixShape shape;
    private final Header header;

    /** The first rows decide whether the matrix is full or a triangle. */
    MatrixLayout(
            Line headerLine,
            Delimiter delimiter,
            Corner corner,
            List<String> labels,
            List<List<String>> firstRows,
            boolean hasTxPowerDbm) {
        this.headerLine = headerLine;
        this.delimiter = delimiter;
        this.corner = corner;
        this.labels = labels;
        for (int at = 0; at < labels.size(); at++) {
            columnOf.putIfAbsent(Fields.id(labels.get(at)), at);
        }
        boolean steps = firstRows.size() > 1 && countValues(firstRows.get(0)) != countValues(firstRows.get(1));
        this.shape = Stream.of(MatrixShape.LOWER, MatrixShape.UPPER)
                .filter(triangle -> steps && firstRows.stream().allMatch(row -> fits(triangle, row)))
                .findFirst()
                .orElse(MatrixShape.FULL);
        this.header = corner.header(headerLine.number(), hasTxPowerDbm);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Delimiter delimiter() {
        return delimiter;
    }

    @Override
    public int longestRow() {
        return Line.LONGEST;
    }

    @Override
    public Line headerLine() {
        return headerLine;
    }

    @Override
    public boolean isOfHeader(Line line, List<String> fields) {
        return line.text().equals(headerLine.text())
                || (Corner.isLoneLabel(fields) && fields.get(0).equals(corner.rowsName()));
    }

    @Override
    public boolean isOrdinary(List<String> fields) {
        return fits(fields)
                && isRowLabel(fields.get(0), corner.text())
                && fields.stream().skip(1).allMatch(Levels::isLevel);
    }

    /** Whether a first field labels a row. A corner, which starts another matrix, does not. */
    static boolean isRowLabel(String field, String corner) {
        return !field.isEmpty() && !field.equals(corner) && !field.contains("\\") && !field.contains("/");
    }

    boolean fits(List<String> fields) {
        return !fields.isEmpty() && fits(shape, fields);
    }

    boolean hasColumn(String label) {
        return columnOf.containsKey(Fields.id(label));
    }

    @Override
    public Iterator<Row> unfold(Row row, Warnings warnings) {
        int values = countValues(row.fields());
        if (!fits(row.fields())) {
            throw row.fault("has " + values + (values == 1 ? " value" : " values") + " where the matrix has "
                    + labels.size() + " columns; give each row a value for each column, with NaN for no link");
        } else if (Fields.isLevelRatherThanId(row.field(0))) {
            throw row.fault(
                    "starts with " + Fields.quote(row.field(0)) + ", but a row of a matrix starts with its node's id");
        }
        int first = shape.firstColumn(values, labels.size());
        return IntStream.range(0, values)
                .mapToObj(at -> new Row(List.of(row.field(0), labels.get(first + at), row.field(at + 1)), row.line()))
                .filter(entry -> isALink(entry, warnings))
                .iterator();
    }

    private static boolean isALink(Row entry, Warnings warnings) {
        boolean summary = isSummary(entry.field(0)) || isSummary(entry.field(1));
        if (summary) {
            warnings.note(Note.SUMMARY, entry.line(), true);
        }
        return !summary;
    }

    private static boolean isSummary(String label) {
        return SUMMARIES.contains(label.toLowerCase(Locale.ROOT));
    }

    private boolean fits(MatrixShape candidate, List<String> fields) {
        return candidate.fits(countValues(fields), columnOf.getOrDefault(Fields.id(fields.get(0)), -1), labels.size());
    }

    /** Empty fields past the last column are harmless. */
    private int countValues(List<String> fields) {
        int count = fields.size() - 1;
        while (count > labels.size() && fields.get(count).isEmpty()) {
            count--;
        }
        return count;
    }
}
