package org.relayauctioneer.measurement.internal.layout;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;

/** A table with one link in each row. */
record ListLayout(
        Header header, Delimiter delimiter, @Nullable Line headerLine) implements Layout {

    @Override
    public int longestRow() {
        return Line.LONGEST_IN_A_LIST;
    }

    @Override
    public boolean isOfHeader(Line line, List<String> fields) {
        return headerLine != null
                && (line.text().equals(headerLine.text())
                        || fields.equals(header.columns().names()));
    }

    @Override
    public boolean isOrdinary(List<String> fields) {
        return fitsWithLevels(fields)
                && !new Row(fields, 0).field(header.positionOf(Column.SENDER)).isEmpty();
    }

    boolean fitsWithLevels(List<String> fields) {
        return fitsWidth(fields) && hasLevels(new Row(fields, 0));
    }

    /** Whether a line is a perfect row of this table, which confirms a header that was in doubt. */
    boolean isBorneOutBy(Line line) {
        Row row = new Row(delimiter.split(line.text()), line.number());
        return row.fields().size() == width()
                && hasLevels(row)
                && !hasLevelForNode(row)
                && Columns.ENDS.stream()
                        .noneMatch(end -> row.field(header.positionOf(end)).isEmpty());
    }

    /** With a field too many or too few, the others may have shifted; only empty fields at the end are harmless. */
    boolean fitsWidth(List<String> fields) {
        List<String> surplus = fields.size() > width()
                ? fields.subList(width(), fields.size())
                : header.columns().names().subList(fields.size(), width());
        return fields.size() == width()
                || (!hasSplitNumber(fields) && surplus.stream().allMatch(String::isEmpty));
    }

    @Override
    public Iterator<Row> unfold(Row row, Warnings warnings) {
        int count = row.fields().size();
        if (headerLine == null && hasLevelForNode(row) && !hasSplitNumber(row.fields())) {
            warnings.note(Note.NOT_A_LINK, row.line());
            return Collections.emptyIterator();
        } else if (!fitsWidth(row.fields())) {
            throw row.fault("has " + count + (count == 1 ? " field" : " fields") + " where the "
                    + (headerLine == null ? "first row" : "header") + " has " + width() + widthAdvice(row));
        }
        return List.of(row).iterator();
    }

    private String widthAdvice(Row row) {
        if (hasSplitNumber(row.fields())) {
            return "; a decimal comma needs quotes around it, or semicolons between fields";
        }
        return delimiter.isWhitespace()
                ? "; between spaces, write NA for an empty field, and quotes around a name or value that holds a space"
                : "; mend the row, or start it with # to skip it";
    }

    private int width() {
        return header.columns().names().size();
    }

    private boolean hasLevels(Row row) {
        for (Column column : header.measured()) {
            if (!Levels.isLevel(row.field(header.positionOf(column)))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasLevelForNode(Row row) {
        return Columns.ENDS.stream().anyMatch(end -> Fields.isLevelRatherThanId(row.field(header.positionOf(end))));
    }

    private boolean hasSplitNumber(List<String> fields) {
        return delimiter == Delimiter.COMMA
                && fields.size() > width()
                && header.measured().stream()
                        .map(header::positionOf)
                        .anyMatch(at -> !fields.get(at).contains(".")
                                && fields.get(at + 1).matches("\\d+"));
    }
}
