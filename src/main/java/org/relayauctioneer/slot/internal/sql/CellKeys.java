package org.relayauctioneer.slot.internal.sql;

import java.util.List;
import java.util.stream.Stream;

/** For statements that pick several of a cell's rows, as in {@code WHERE cell = ? AND relay IN (?,?,?)}. */
final class CellKeys {
    private CellKeys() {}

    static Object[] parameters(String cell, List<?> keys) {
        return Stream.concat(Stream.of(cell), keys.stream()).toArray();
    }
}
