package org.relayauctioneer.measurement.internal.columns;

import java.util.List;
import org.relayauctioneer.measurement.Column;

/** Groups of the roles that a column can have. */
public final class Columns {

    /** Those that hold the measurement itself. */
    public static final List<Column> MEASURED =
            List.of(Column.GAIN, Column.PATH_LOSS, Column.RX_POWER, Column.RSRP_INDEX);

    /** The two ends of a link. */
    public static final List<Column> ENDS = List.of(Column.SENDER, Column.RECEIVER);

    private Columns() {}

    public static Column opposite(Column end) {
        return end == Column.SENDER ? Column.RECEIVER : Column.SENDER;
    }
}
