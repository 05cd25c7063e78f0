package org.relayauctioneer.measurement.internal.nodes;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.Reading;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.values.Measure;

/** Watches for a table in which cell 1 and phone 1 are different nodes, though its header does not say so. */
public final class TwoNumberings {

    private final Header header;
    private final String bs;
    private final Set<String> senders = new HashSet<>();
    private final Set<String> receivers = new HashSet<>();
    private final Set<String> selfLinked = new HashSet<>();
    private final DoubleSummaryStatistics selfLosses = new DoubleSummaryStatistics();
    private double leastOtherLoss = Double.POSITIVE_INFINITY;
    private @Nullable Row firstSelfLink;

    public TwoNumberings(Header header, String bs) {
        this.header = header;
        this.bs = bs;
    }

    public void link(String from, String to, double value) {
        senders.add(from.equals(Reading.BASE_STATION) ? bs : from);
        receivers.add(to.equals(Reading.BASE_STATION) ? bs : to);
        leastOtherLoss = Math.min(leastOtherLoss, Levels.roughLossDb(value));
    }

    public void selfLink(String id, Row row) {
        for (Column column : header.measured()) {
            double value = Levels.measured(row.field(header.positionOf(column)));
            boolean real = column == Column.RSRP_INDEX || Levels.isRealistic(value);
            if (real && Measure.isMeasured(column, value) && Fields.number(id) != null) {
                firstSelfLink = firstSelfLink == null ? row : firstSelfLink;
                selfLosses.accept(Levels.roughLossDb(value));
                if (selfLinked.size() < Nodes.MOST_NODES) {
                    selfLinked.add(id);
                }
            }
        }
    }

    /** Refuses the table if it shows two numberings. Cells that have names cannot be mistaken for numbered phones. */
    public void check() {
        if (Fields.number(bs) == null) {
            return;
        }
        String remedy = header.isMatrix()
                ? "write cell/ue in the matrix's corner if the rows are cells, or ue/cell if the columns are"
                : "name the column of cell ids with cellColumn";
        if (firstSelfLink != null && !selfLinksAreHarmless()) {
            throw firstSelfLink.fault("has a link from a number to itself, so the table seems to number cells and"
                    + " phones apart, in two numberings; " + remedy
                    + "; if it has one numbering, leave such values empty");
        }
        for (Column end : Columns.ENDS) {
            if (mayHoldCellsBesideSubscribers(end)) {
                throw header.fault("has " + header.quote(Columns.opposite(end)) + " opposite the base station's number"
                        + " and others, which may be cells or phones; " + remedy + "; if they are phones, "
                        + (header.isMatrix()
                                ? "write tx/rx there"
                                : "rename that column " + (end == Column.SENDER ? "'from'" : "'to'")));
            }
        }
    }

    private boolean selfLinksAreHarmless() {
        boolean everyNode = selfLinked.containsAll(senders) && selfLinked.containsAll(receivers);
        // In a table of all pairs, the links from nodes to themselves all have one dummy value, or are stronger than
        // every real link.
        boolean filler = selfLosses.getMin() == selfLosses.getMax() && (everyNode || selfLinked.size() > 2);
        boolean strongest = everyNode && selfLosses.getMax() < leastOtherLoss;
        // Where the nodes both send and receive, a stray link to itself is a corrupt row.
        boolean stray = nearlyAllSendAndReceive() && 2 * selfLinked.size() < senders.size();
        return stray || (selfLinked.size() > 1 && (filler || strongest));
    }

    private boolean mayHoldCellsBesideSubscribers(Column end) {
        return HeaderWords.mentionsSubscriber(header.key(Columns.opposite(end)))
                && Columns.ENDS.stream().noneMatch(either -> header.kind(either) == NodeKind.CELL)
                && header.kind(end) == NodeKind.ANY
                && !HeaderWords.meansAnEnd(header.key(end))
                && ids(end).contains(bs)
                && ids(end).size() > 1
                && !(header.isMatrix() && senders.equals(receivers));
    }

    private boolean nearlyAllSendAndReceive() {
        long both = senders.stream().filter(receivers::contains).count();
        return 10 * both >= 9L * Math.max(senders.size(), receivers.size());
    }

    private Set<String> ids(Column end) {
        return end == Column.SENDER ? senders : receivers;
    }
}
