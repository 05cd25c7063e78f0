package org.relayauctioneer.storage;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cells that a query may see.
 *
 * @param only these cells; null for all
 */
public record CellScope(@Nullable Set<String> only) {

    public static final CellScope ALL = new CellScope(null);

    public boolean includes(String cell) {
        return only == null || only.contains(cell);
    }

    /** Returns a condition on this column to append to a WHERE clause, and adds its parameters. */
    public String condition(String column, List<Object> parameters) {
        if (only == null) {
            return "";
        }
        parameters.addAll(only);
        return only.isEmpty() ? " AND 1 = 0" : " AND " + column + " IN " + Database.placeholders(only.size());
    }
}
