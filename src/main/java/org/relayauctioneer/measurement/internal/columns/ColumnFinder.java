package org.relayauctioneer.measurement.internal.columns;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relayauctioneer.measurement.Column;

/** Decides which of a header's columns mean what: by the parameters, then by the plainest words, then by the others. */
final class ColumnFinder {

    private final ColumnNames names;
    private final Map<Column, List<Integer>> positions = new EnumMap<>(Column.class);
    private final Set<Integer> taken = new HashSet<>();

    private ColumnFinder(ColumnNames names) {
        this.names = names;
    }

    /** Every candidate for each column that has any. */
    static Map<Column, List<Integer>> find(ColumnNames names, Map<Column, String> named, boolean hasTxPowerDbm) {
        ColumnFinder finder = new ColumnFinder(names);
        named.forEach((column, name) -> finder.put(column, names.find(name)));
        finder.findMeasurement();
        finder.findEnds();
        finder.offer(Column.TX_POWER, key -> HeaderWords.isPlainest(Column.TX_POWER, key));
        if (!hasTxPowerDbm) {
            finder.offer(Column.TX_POWER, key -> HeaderWords.means(Column.TX_POWER, key));
        }
        return finder.positions;
    }

    private void findMeasurement() {
        if (Columns.MEASURED.stream().noneMatch(positions::containsKey)) {
            Columns.MEASURED.forEach(column -> offer(column, key -> HeaderWords.isPlainest(column, key)));
        }
        if (Columns.MEASURED.stream().noneMatch(positions::containsKey)) {
            Columns.MEASURED.forEach(column -> offer(column, key -> HeaderWords.means(column, key)));
        }
    }

    private void findEnds() {
        Columns.ENDS.forEach(end -> offer(end, key -> HeaderWords.isPlainest(end, key)));
        Columns.ENDS.forEach(end -> offer(end, key -> HeaderWords.means(end, key)));
        List<Column> missing =
                Columns.ENDS.stream().filter(end -> !positions.containsKey(end)).toList();
        if (missing.size() == 2) {
            // Traffic flows from the base station to the phone, so the cell is the sender.
            put(Column.SENDER, cells());
            put(Column.RECEIVER, nodesOfNoDirection());
        } else if (missing.size() == 1) {
            // Beside an IMSI, an RNTI is the same phone again.
            List<Integer> nodes = anEndIsAPhoneOfNoDirection() ? List.of() : nodesOfNoDirection();
            put(
                    missing.get(0),
                    Stream.concat(cells().stream(), nodes.stream()).distinct().toList());
        }
    }

    /** The columns of cell ids, unless one of them already has a meaning. */
    private List<Integer> cells() {
        List<Integer> cells = positions.getOrDefault(Column.CELL, free(key -> HeaderWords.means(Column.CELL, key)));
        return cells.stream().anyMatch(taken::contains) ? List.of() : cells;
    }

    /** The unused id columns, such as mac, that could be sender or receiver. Only those of the first kind in OTHER_END that occurs. */
    private List<Integer> nodesOfNoDirection() {
        return HeaderWords.OTHER_END.stream()
                .map(words -> free(words.asMatchPredicate()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean anEndIsAPhoneOfNoDirection() {
        return Columns.ENDS.stream()
                .flatMap(end -> positions.getOrDefault(end, List.of()).stream())
                .map(names.keys()::get)
                .anyMatch(key -> HeaderWords.OTHER_END.stream()
                        .anyMatch(words -> words.matcher(key).matches()));
    }

    private void offer(Column column, Predicate<String> test) {
        if (!positions.containsKey(column)) {
            put(column, free(test));
        }
    }

    private List<Integer> free(Predicate<String> test) {
        return names.withKey(test).stream().filter(at -> !taken.contains(at)).toList();
    }

    private void put(Column column, List<Integer> found) {
        if (!found.isEmpty()) {
            positions.put(column, found);
            if (column != Column.CELL) {
                taken.addAll(found);
            }
        }
    }
}
