package org.relayauctioneer.measurement;

import org.relayauctioneer.measurement.internal.PlaceRows;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;

/** Where a node is, with the row that says so. */
public final class Place extends TableRow {

    private final PlaceRows.Found found;

    Place(PlaceRows.Found found, ColumnNames columns) {
        super(found.row(), columns);
        this.found = found;
    }

    /** A phone's id, or {@link Reading#BASE_STATION}. */
    public String node() {
        return found.node();
    }

    /** Whether the coordinates are a latitude and a longitude in degrees, rather than x and y in metres. */
    public boolean isInDegrees() {
        return found.inDegrees();
    }

    /** The x, or the latitude. */
    public double first() {
        return found.first();
    }

    /** The y, or the longitude. */
    public double second() {
        return found.second();
    }
}
