package org.relayauctioneer.measurement.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.Reading;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.columns.RowFilter;
import org.relayauctioneer.measurement.internal.layout.Tables;
import org.relayauctioneer.measurement.internal.nodes.TwoNumberings;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.values.GainReader;
import org.relayauctioneer.measurement.internal.values.Measure;
import org.relayauctioneer.measurement.internal.values.MeasureChooser;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;

/** Turns one table's rows into readings, looking a little ahead to settle what each column's numbers mean. */
public final class TableReadings {

    private static final int VALUES_AHEAD = 200;

    /** Rows of lost links are buffered too while the first values are sampled, so the look-ahead needs its own limit. */
    private static final int MOST_ROWS_AHEAD = 20_000;

    /** A link's gain, which is −∞ if the link is lost, and the row that it came from. */
    public record Gain(String from, String to, double db, Row row) {}

    /** A row with two nodes and a number that is yet to be interpreted, or NaN for a lost link. */
    private record Link(Row row, String from, String to, Column column, double value) {}

    private final Tables tables;
    private final Header header;
    private final Survey survey;
    private final RowFilter filter;
    private final NodeKind senders;
    private final NodeKind receivers;
    private final TwoNumberings numberings;
    private final Deque<Link> ahead = new ArrayDeque<>();
    private final Map<Column, GainReader> gains = new EnumMap<>(Column.class);
    private final List<Integer> clocks;
    private int valuesAhead;
    private @Nullable Row firstRow;

    public TableReadings(Tables tables, Survey survey) {
        this.tables = tables;
        this.header = tables.header();
        this.survey = survey;
        survey.unused.lookUpColumns(header);
        filter = new RowFilter(survey.selection.where(), header, survey.unused, survey.warnings);
        senders = survey.bsNumber.kindAt(header, Column.SENDER);
        receivers = survey.bsNumber.kindAt(header, Column.RECEIVER);
        clocks = header.columns().withKey(HeaderWords::isClock);
        numberings = new TwoNumberings(header, survey.selection.bs());
        if (header.hasInferredDirection()) {
            survey.warnings.add("Took " + header.quote(Column.SENDER) + " for the sender and "
                    + header.quote(Column.RECEIVER) + " for the receiver; fromColumn and toColumn name others.");
        }
    }

    /** Null at the table's end, once it has passed the checks that need all of it. */
    public @Nullable Gain next() throws IOException {
        for (lookAhead(); !ahead.isEmpty(); lookAhead()) {
            if (Double.isNaN(ahead.getFirst().value())) {
                Link lost = ahead.removeFirst();
                return new Gain(lost.from(), lost.to(), Double.NEGATIVE_INFINITY, lost.row());
            }
            GainReader gainReader = gains.computeIfAbsent(ahead.getFirst().column(), this::newGainReader);
            Link link = ahead.removeFirst();
            valuesAhead--;
            boolean fromBs = link.from().equals(Reading.BASE_STATION);
            Double ownDbm = fromBs ? survey.selection.bsTxPowerDbm() : null;
            OptionalDouble gainDb = gainReader.gainDb(
                    link.row(), link.value(), ownDbm != null ? ownDbm : survey.selection.txPowerDbm());
            if (gainDb.isPresent()) {
                survey.anyRead = true;
                survey.bsUsedReference |= fromBs && gainReader.needsDefaultReference();
                survey.phoneUsedReference |= !fromBs && gainReader.needsDefaultReference();
                survey.spansTime = survey.spansTime || differsInTime(link.row());
                return new Gain(link.from(), link.to(), gainDb.getAsDouble(), link.row());
            }
        }
        gains.values().forEach(GainReader::requireFewImpossible);
        numberings.check();
        return null;
    }

    private boolean differsInTime(Row row) {
        Row first = firstRow == null ? row : firstRow;
        firstRow = first;
        return clocks.stream().anyMatch(column -> !row.field(column).equals(first.field(column)));
    }

    private void lookAhead() throws IOException {
        while (valuesAhead < VALUES_AHEAD && ahead.size() < MOST_ROWS_AHEAD) {
            Row row = tables.nextRow();
            if (row == null) {
                return;
            }
            take(row);
        }
    }

    private GainReader newGainReader(Column column) {
        List<Link> links = ahead.stream()
                .filter(link -> link.column() == column && !Double.isNaN(link.value()))
                .toList();
        double[] sample = links.stream().mapToDouble(Link::value).toArray();
        Measure measure = new MeasureChooser(header, survey.selection, survey.unused, survey.warnings)
                .choose(column, links.stream().map(Link::row).toList(), sample);
        return new GainReader(header, column, measure, sample, survey.selection, survey.warnings);
    }

    private void take(Row row) {
        String sender = row.field(header.positionOf(Column.SENDER));
        String receiver = row.field(header.positionOf(Column.RECEIVER));
        String from = Fields.id(sender);
        String to = Fields.id(receiver);
        survey.nodes.see(from, senders);
        survey.nodes.see(to, receivers);
        if (!filter.passes(row)) {
            note(Note.FILTERED, row);
        } else if (Fields.namesNoNode(from) || Fields.namesNoNode(to)) {
            note(Note.NO_NODE, row);
        } else if (survey.nodes.leavesOut(from) || survey.nodes.leavesOut(to)) {
            note(Note.LEFT_OUT, row);
        } else if (isOtherCell(from, senders, row) || isOtherCell(to, receivers, row)) {
            // Parse the value before skipping this row, so that a header that we failed to recognise is refused and not
            // skipped.
            header.measured().forEach(column -> GainReader.number(header, row, column));
            note(Note.OTHER_CELL, row);
        } else if (from.equals(to) && senders == receivers) {
            numberings.selfLink(from, row);
            note(header.isMatrix() ? Note.DIAGONAL : Note.NO_NODE, row);
        } else {
            if (!from.equals(sender) || !to.equals(receiver)) {
                note(Note.RESPELT_ID, row);
            }
            measure(row, node(from, senders, row), node(to, receivers, row));
        }
    }

    private void measure(Row row, String from, String to) {
        Link link = null;
        for (Column column : header.measured()) {
            double value = GainReader.number(header, row, column);
            // We do not know yet whether a matrix holds powers or losses, so keep 127: it means 'unavailable' only as a
            // power or an index.
            if (header.isMatrix() ? Levels.isMeasured(value) : Measure.isMeasured(column, value)) {
                if (link != null) {
                    throw twoMeasurements(row, link.column(), column);
                }
                link = new Link(row, from, to, column, value);
            }
        }
        if (link == null) {
            note(Note.NOT_MEASURED, row);
            header.measured().stream()
                    .filter(column -> Levels.meansLost(row.field(header.positionOf(column))))
                    .findFirst()
                    .ifPresent(column -> ahead.addLast(new Link(row, from, to, column, Double.NaN)));
        } else {
            numberings.link(from, to, link.value());
            ahead.addLast(link);
            valuesAhead++;
        }
    }

    private InvalidInputException twoMeasurements(Row row, Column one, Column other) {
        String remedy = header.isNamed(one)
                ? "leave out " + one.parameter() + " or " + other.parameter()
                : "choose with " + header.parameterFor(one, header.positionOf(one)) + " or "
                        + header.parameterFor(other, header.positionOf(other));
        return row.fault(
                "has both " + header.describe(row, one) + " and " + header.describe(row, other) + "; " + remedy);
    }

    private boolean isOtherCell(String id, NodeKind kind, Row row) {
        if (kind != NodeKind.CELL || id.equals(survey.selection.bs())) {
            return false;
        } else if (id.equalsIgnoreCase(survey.selection.bs())) {
            survey.nodes.refuseNearMiss(id, row);
        }
        return true;
    }

    private String node(String id, NodeKind kind, Row row) {
        return survey.bsNumber.resolve(survey.nodes.meet(id, row), kind, row);
    }

    private void note(Note note, Row row) {
        survey.warnings.note(note, row.line(), header.isMatrix());
    }
}
