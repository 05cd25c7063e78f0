package org.relayauctioneer.measurement;

import java.util.List;
import java.util.Optional;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.text.Row;

/** The row of a table that a value came from. It gives the other fields of that row, such as its time. */
public abstract sealed class TableRow permits Reading, Place {

    private final Row row;
    private final ColumnNames columns;

    TableRow(Row row, ColumnNames columns) {
        this.row = row;
        this.columns = columns;
    }

    /** The line of its file, from 1. */
    public long line() {
        return row.line();
    }

    /** Its table's headers, or their positions if it has none. All the rows of a table share this one list. */
    public List<String> columns() {
        return columns.names();
    }

    /** The text under a column, named as a parameter would name it. Empty unless the table has one such column. */
    public Optional<String> field(String column) {
        return position(column).map(row::field);
    }

    /** The whole header of that column, with any unit in it. */
    public Optional<String> header(String column) {
        return position(column).map(columns()::get);
    }

    private Optional<Integer> position(String column) {
        List<Integer> found = columns.find(column);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
