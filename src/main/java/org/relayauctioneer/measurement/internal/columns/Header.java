package org.relayauctioneer.measurement.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Row;

/** Which of a table's columns hold what. A matrix has the header of the list that it unfolds into. */
public final class Header {

    private static final Set<String> LINEAR_UNITS = Set.of("lin", "linear", "ratio", "mw", "w", "watt", "watts");

    private final ColumnNames names;
    private final boolean isMatrix;
    private final List<Column> measured;
    private final Map<Column, String> named;
    private final Map<Column, List<Integer>> positions;

    public Header(ColumnNames names, Map<Column, String> named, boolean hasTxPowerDbm) {
        this(names, named, ColumnFinder.find(names, named, hasTxPowerDbm), false);
    }

    private Header(
            ColumnNames names, Map<Column, String> named, Map<Column, List<Integer>> positions, boolean isMatrix) {
        this.names = names;
        this.named = named;
        this.positions = positions;
        this.isMatrix = isMatrix;
        this.measured = Columns.MEASURED.stream().filter(positions::containsKey).toList();
    }

    /** The header for a matrix's entries, each as three fields: its row's label, its column's label and its value. */
    public static Header ofMatrix(ColumnNames names, boolean rowsSend, Column measure) {
        return new Header(
                names,
                Map.of(),
                Map.of(
                        Column.SENDER,
                        List.of(rowsSend ? 0 : 1),
                        Column.RECEIVER,
                        List.of(rowsSend ? 1 : 0),
                        measure,
                        List.of(2)),
                true);
    }

    public ColumnNames columns() {
        return names;
    }

    public boolean isMatrix() {
        return isMatrix;
    }

    /** The columns of measurements that it has. */
    public List<Column> measured() {
        return measured;
    }

    /** How many of sender, receiver and measurement it has. */
    public int score() {
        return (int) Columns.ENDS.stream().filter(this::has).count() + (measured.isEmpty() ? 0 : 1);
    }

    public boolean isComplete() {
        return score() == 3;
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** Whether a parameter picked this column. */
    public boolean isNamed(Column column) {
        String name = named.get(column);
        return name != null && !names.find(name).isEmpty();
    }

    /** The position of a column that it has. */
    public int positionOf(Column column) {
        return positions.getOrDefault(column, List.of()).get(0);
    }

    public String key(Column column) {
        return names.keys().get(positionOf(column));
    }

    public String quote(Column column) {
        return names.quote(positionOf(column));
    }

    public String unit(Column column) {
        return HeaderWords.unit(names.names().get(positionOf(column)));
    }

    public boolean hasLinearUnit(Column column) {
        return LINEAR_UNITS.contains(unit(column));
    }

    /** What the ids at one end of the links name. */
    public NodeKind kind(Column end) {
        boolean named = has(Column.CELL) && positionOf(Column.CELL) == positionOf(end);
        // If both headers mention cells, as siteA and siteB do, both ends share one numbering.
        boolean mentioned = HeaderWords.mentionsCell(key(end)) && !HeaderWords.mentionsCell(key(Columns.opposite(end)));
        return named || mentioned ? NodeKind.CELL : HeaderWords.kind(key(end));
    }

    /** Whether an end was taken from a column such as "mac", which does not say which end it is. */
    public boolean hasInferredDirection() {
        boolean cellToPhone =
                HeaderWords.means(Column.CELL, key(Column.SENDER)) && kind(Column.RECEIVER) == NodeKind.PHONE;
        return !isMatrix
                && !cellToPhone
                && Columns.ENDS.stream().anyMatch(end -> !isNamed(end) && !HeaderWords.means(end, key(end)));
    }

    /** A row's field and where it stands, for a message. */
    public String describe(Row row, Column column) {
        return Fields.quote(row.field(positionOf(column))) + " under "
                + (isMatrix ? Fields.quote(row.field(1)) : quote(column));
    }

    /** The parameter that names a column here, and keeps whatever it names in other tables. */
    public String parameterFor(Column column, int position) {
        String others = named.containsKey(column) && !isNamed(column) ? named.get(column) + "," : "";
        return column.parameter() + "=" + others + names.valueFor(position);
    }

    /** Throws unless each column found is there once, has one meaning, and is in a unit that can be read. */
    public void check() {
        Map<Integer, Column> meanings = new HashMap<>();
        positions.forEach((column, found) -> {
            if (found.size() > 1) {
                throw isNamed(column)
                        ? names.notOne(column.parameter(), named.getOrDefault(column, ""))
                        : fault("has both " + quote(column) + " and " + names.quote(found.get(1)) + " for "
                                + column.meaning() + "; choose with " + parameterFor(column, found.get(0)) + " or "
                                + parameterFor(column, found.get(1)));
            }
            Column other = column == Column.CELL ? null : meanings.put(found.get(0), column);
            if (other != null) {
                throw new InvalidInputException(
                        column.parameter(),
                        "names the same column as " + other.parameter() + "; leave one of them out");
            }
            if (measured.contains(column) && HeaderWords.isSignalQuality(key(column))) {
                throw signalQualityFault(names.names().get(found.get(0)));
            }
            if (!isNamed(column) && !unitSuits(column)) {
                throw fault("has " + quote(column) + ", whose unit does not suit " + column.meaning()
                        + "; convert it, or confirm it with " + parameterFor(column, found.get(0)));
            }
        });
        if (has(Column.CELL) && Columns.ENDS.stream().noneMatch(end -> positionOf(end) == positionOf(Column.CELL))) {
            throw new InvalidInputException(
                    Column.CELL.parameter(),
                    "names neither the sender nor the receiver; leave it out, and keep one cell's rows with where");
        }
    }

    public InvalidInputException fault(String message) {
        return new InvalidInputException("line " + names.line(), "is taken for the header, but " + message);
    }

    public InvalidInputException signalQualityFault(String name) {
        return fault(Fields.quote(name) + " is an SINR or a like measure of quality, which is no gain, as it depends on"
                + " noise and interference too; export a path loss, a gain or a received power such as RSRP instead");
    }

    private boolean unitSuits(Column column) {
        String unit = unit(column);
        return unit.isEmpty()
                || switch (column) {
                    case GAIN, PATH_LOSS -> unit.equals("db") || (hasLinearUnit(column) && !unit.contains("w"));
                    case RX_POWER -> unit.startsWith("dbm") || hasLinearUnit(column);
                    case TX_POWER -> unit.startsWith("dbm") || (hasLinearUnit(column) && unit.contains("w"));
                    case SENDER, RECEIVER, RSRP_INDEX, CELL -> !unit.startsWith("db");
                };
    }
}
