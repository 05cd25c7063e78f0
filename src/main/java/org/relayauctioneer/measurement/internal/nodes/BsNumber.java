package org.relayauctioneer.measurement.internal.nodes;

import java.util.List;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.Reading;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;

/** Tells the base station from a phone that has the same number, across all the tables. */
public final class BsNumber {

    private final String bs;
    private final boolean isNumber;
    private final Warnings warnings;
    private boolean cellsAreNumberedApart;
    private boolean phonesAreNumberedApart;
    private long firstReadAsBs;

    public BsNumber(String bs, Warnings warnings) {
        this.bs = bs;
        this.isNumber = Fields.number(bs) != null;
        this.warnings = warnings;
    }

    /** The kind of node at one end. Opposite a column of cells it is a phone; otherwise it may be the base station too. */
    public NodeKind kindAt(Header header, Column end) {
        NodeKind own = header.kind(end);
        NodeKind other = header.kind(Columns.opposite(end));
        if (own == NodeKind.CELL) {
            cellsAreNumberedApart = true;
            return own;
        } else if (other == NodeKind.CELL || (isNumber && own == NodeKind.PHONE && other == NodeKind.PHONE)) {
            phonesAreNumberedApart = true;
            return NodeKind.PHONE;
        }
        return NodeKind.ANY;
    }

    /** The same for a column of ids in a table of positions, whose header shows this kind. */
    public NodeKind kindOfPlaces(NodeKind shown) {
        phonesAreNumberedApart |= isNumber && shown == NodeKind.PHONE;
        return shown == NodeKind.PHONE && !isNumber ? NodeKind.ANY : shown;
    }

    /** The id, or {@link Reading#BASE_STATION} where that is what it names. */
    public String resolve(String id, NodeKind kind, Row row) {
        if (!id.equals(bs)) {
            return id;
        } else if (kind == NodeKind.PHONE) {
            if (firstReadAsBs > 0) {
                throw row.fault("has a phone with the base station's number, so '" + id + "' on line " + firstReadAsBs
                        + " could be either; put the table of cells first if that is the phone, or else renumber one");
            }
            return id;
        } else if (kind == NodeKind.ANY && isNumber && cellsAreNumberedApart) {
            warnings.add("Took '" + id + "' for a phone outside the columns of cell ids, as cells are numbered apart.");
            return id;
        } else if (kind == NodeKind.ANY && firstReadAsBs == 0) {
            firstReadAsBs = row.line();
        }
        return Reading.BASE_STATION;
    }

    /** A destination may have the base station's number only if some table numbers phones apart from cells. */
    public void requireNotAmong(List<String> destinations) {
        if (!phonesAreNumberedApart && destinations.contains(bs)) {
            throw new InvalidInputException(
                    "destinations",
                    "includes the base station; if a phone has its number, name the column of cell ids with cellColumn");
        }
    }
}
