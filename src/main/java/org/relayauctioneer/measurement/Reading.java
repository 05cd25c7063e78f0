package org.relayauctioneer.measurement;

import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.text.Row;

/** One measurement of one link, with the row that it came from. */
public final class Reading extends TableRow {

    /** The sender or receiver that is the base station. It is not a valid id, so that it differs from every phone's. */
    public static final String BASE_STATION = "(bs)";

    private final String sender;
    private final String receiver;
    private final double gainDb;

    Reading(String sender, String receiver, double gainDb, Row row, ColumnNames columns) {
        super(row, columns);
        this.sender = sender;
        this.receiver = receiver;
        this.gainDb = gainDb;
    }

    /** A phone's id, or {@link #BASE_STATION}. */
    public String sender() {
        return sender;
    }

    /** A phone's id, or {@link #BASE_STATION}. */
    public String receiver() {
        return receiver;
    }

    /** From -300 to just below 0, or −∞ if the link {@link #isLost is lost}. */
    public double gainDb() {
        return gainDb;
    }

    /** Whether the row reports that nothing was heard. Only {@link Readings#nextOrLost} gives such readings. */
    public boolean isLost() {
        return gainDb == Double.NEGATIVE_INFINITY;
    }
}
