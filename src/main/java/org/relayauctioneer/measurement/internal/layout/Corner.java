package org.relayauctioneer.measurement.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;

/**
 * What a matrix's corner says: what the rows are, then the columns, then the values, as in cell/ue/rsrp. Any may be left
 * out.
 *
 * @param rowsName the rows' name, if pandas wrote it alone on a second line; {@code text} then names only the columns. Otherwise empty.
 */
record Corner(String text, String rowsName) {

    /** The header of the list that the matrix unfolds into. */
    Header header(long line, boolean hasTxPowerDbm) {
        List<String> parts =
                new ArrayList<>(measureIn(text).isPresent() ? List.of(text) : List.of(text.split("[\\\\/]", 3)));
        Optional<Column> measure = measureIn(parts.get(parts.size() - 1));
        String values = measure.isPresent() ? parts.remove(parts.size() - 1) : "";
        if (!rowsName.isEmpty()) {
            parts.add(0, rowsName);
        }
        parts.addAll(List.of("", ""));
        ColumnNames names = new ColumnNames(List.of(parts.get(0), parts.get(1), values), line);
        boolean rowsReceive = HeaderWords.means(Column.RECEIVER, names.keys().get(0))
                || HeaderWords.means(Column.SENDER, names.keys().get(1));
        return Header.ofMatrix(names, !rowsReceive, measure.orElse(hasTxPowerDbm ? Column.RX_POWER : Column.GAIN));
    }

    /** Whether the rows are moments or places rather than nodes. */
    boolean namesTimeOrPlace() {
        return HeaderWords.isTimeOrPlace(HeaderWords.key(rowsName.isEmpty() ? text : rowsName));
    }

    static boolean isLoneLabel(List<String> fields) {
        return !fields.isEmpty()
                && !fields.get(0).isEmpty()
                && fields.stream().skip(1).allMatch(String::isEmpty);
    }

    private static Optional<Column> measureIn(String name) {
        return HeaderWords.measure(HeaderWords.key(name));
    }
}
