package org.relayauctioneer.measurement.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.columns.RowFilter;
import org.relayauctioneer.measurement.internal.layout.Refusals;
import org.relayauctioneer.measurement.internal.layout.Tables;
import org.relayauctioneer.measurement.internal.places.PlaceColumns;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;

/** Reads the rows of a table of positions. Its ids follow the same rules as those of the measurements. */
public final class PlaceRows {

    private static final String NEEDS = "positions need a header such as time,id,x,y for metres or time,id,lat,lon for"
            + " degrees, with each column once; leave out the time if no node moves";
    private static final long MOST_METRES = 100_000_000;
    private static final Pattern METRES = Pattern.compile("|m|meters?|metres?");
    private static final Pattern DEGREES = Pattern.compile("|°|deg|degrees?|wgs84");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

    /** One node's coordinates, in the order of {@link PlaceColumns}. */
    public record Found(String node, double first, double second, boolean inDegrees, Row row) {}

    private record Heading(Delimiter delimiter, ColumnNames names, List<PlaceColumns> sets) {}

    private final Lines lines;
    private final Survey survey;
    private final Heading heading;
    private final RowFilter filter;
    private final Map<Integer, NodeKind> kinds = new HashMap<>();
    private final Deque<Found> ofThisRow = new ArrayDeque<>();

    public PlaceRows(Lines lines, Survey survey, boolean bsIsPlaced) throws IOException {
        this.lines = lines;
        this.survey = survey;
        if (bsIsPlaced) {
            survey.nodes.see(survey.selection.bs(), NodeKind.CELL);
        }
        heading = findHeading();
        checkHeading();
        while (lines.nextNumber() < columns().line()) {
            survey.warnings.note(Note.ABOVE_HEADER, lines.take().number());
        }
        lines.take();
        filter = new RowFilter(
                survey.selection.where(), new Header(columns(), Map.of(), true), survey.unused, survey.warnings);
    }

    public ColumnNames columns() {
        return heading.names();
    }

    /** Null at the end. */
    public @Nullable Found next() throws IOException {
        while (ofThisRow.isEmpty()) {
            Line line = lines.peek(0);
            if (line == null) {
                return null;
            } else if (line.isEmpty() || line.mayBeComment()) {
                survey.warnings.note(Note.NOT_DATA, lines.take().number());
            } else {
                read(lines.takeRow(heading.delimiter(), Line.LONGEST_IN_A_LIST));
            }
        }
        return ofThisRow.removeFirst();
    }

    private Heading findHeading() throws IOException {
        for (int offset = 0; offset < Tables.LINES_SEARCHED && lines.peek(offset) != null; offset++) {
            Line line = requireNonNull(lines.peek(offset));
            for (Delimiter delimiter : Delimiter.values()) {
                ColumnNames names = new ColumnNames(delimiter.splitHeader(line.text()), line.number());
                List<PlaceColumns> sets = PlaceColumns.in(names);
                if (!sets.isEmpty()) {
                    return new Heading(delimiter, names, sets);
                }
            }
        }
        List<Line> first = lines.peekContent(0, 2);
        String what = Refusals.otherFormat(first)
                .map(format -> "is " + format + ", not a table")
                .orElse(
                        first.isEmpty()
                                ? "is empty"
                                : "has no header of coordinates, and starts "
                                        + Fields.quote(first.get(0).text()));
        throw new InvalidInputException("body", what + "; " + NEEDS);
    }

    private void checkHeading() {
        Row header = new Row(columns().names(), columns().line());
        Set<Integer> ids = new HashSet<>();
        for (PlaceColumns set : heading.sets()) {
            if (set.id() < 0 || !ids.add(set.id())) {
                throw header.fault("does not show one column of ids for each pair of coordinates; it has "
                        + Fields.quote(header.fields()) + "; " + NEEDS);
            }
            for (int column : List.of(set.first(), set.second())) {
                if (!(set.inDegrees() ? DEGREES : METRES)
                        .matcher(HeaderWords.unit(header.field(column)))
                        .matches()) {
                    throw header.fault("has " + columns().quote(column) + ", whose unit does not suit; " + NEEDS);
                }
            }
        }
    }

    private void read(Row row) {
        int width = columns().names().size();
        if (row.fields().equals(columns().names())) {
            survey.warnings.note(Note.NOT_DATA, row.line());
        } else if (row.fields().size() < width
                || row.fields().stream().skip(width).anyMatch(field -> !field.isEmpty())) {
            throw row.fault("has " + Messages.count(row.fields().size(), "field") + " where the header has " + width
                    + "; mend the row, or start it with # to skip it");
        } else if (!filter.passes(row)) {
            survey.warnings.note(Note.FILTERED, row.line());
        } else if (heading.sets().stream().allMatch(set -> Fields.namesNoNode(row.field(set.id())))) {
            survey.warnings.note(Note.NO_POSITION, row.line());
        } else {
            heading.sets().forEach(set -> place(row, set));
        }
    }

    private void place(Row row, PlaceColumns set) {
        String id = Fields.id(row.field(set.id()));
        if (Fields.namesNoNode(id)) {
            return;
        }
        NodeKind kind = kinds.computeIfAbsent(
                set.id(),
                column -> survey.bsNumber.kindOfPlaces(
                        HeaderWords.kind(columns().keys().get(column))));
        survey.nodes.see(id, kind);
        if (survey.nodes.leavesOut(id)) {
            survey.warnings.note(Note.LEFT_OUT, row.line());
            return;
        } else if (kind == NodeKind.CELL && !id.equals(survey.selection.bs())) {
            survey.warnings.note(Note.OTHER_CELL, row.line());
            return;
        }
        double first = coordinate(row, set.first(), set.inDegrees() ? 90 : MOST_METRES);
        double second = coordinate(row, set.second(), set.inDegrees() ? 360 : MOST_METRES);
        // A GPS receiver that has no fix reports 0°, 0°.
        if (Double.isNaN(first + second) || (set.inDegrees() && first == 0 && second == 0)) {
            survey.warnings.note(Note.NO_POSITION, row.line());
        } else {
            String node = survey.bsNumber.resolve(survey.nodes.meet(id, row), kind, row);
            ofThisRow.add(new Found(node, first, second, set.inDegrees(), row));
        }
    }

    /** NaN if the field is blank. */
    private double coordinate(Row row, int column, long greatest) {
        String text = row.field(column);
        if (Fields.isBlank(text)) {
            return Double.NaN;
        }
        BigDecimal number = Fields.number(text);
        boolean unclear = heading.delimiter() == Delimiter.COMMA
                && THOUSANDS_OR_DECIMALS.matcher(text).matches();
        if (number == null || unclear || Math.abs(number.doubleValue()) > greatest) {
            throw row.fault("has " + Fields.quote(text) + " under " + columns().quote(column)
                    + "; write a plain number from -" + greatest + " to " + greatest + ", with a decimal point");
        }
        return number.doubleValue();
    }
}
