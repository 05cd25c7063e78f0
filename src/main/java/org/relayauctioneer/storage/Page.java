package org.relayauctioneer.storage;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of a list.
 *
 * @param next the key to continue after; null if nothing follows yet
 */
public record Page<T, K>(List<T> items, @Nullable K next) {

    /** From a query that asked for one row more than the limit, to learn whether any follow. */
    public static <T, K> Page<T, K> of(List<T> rows, int limit, Function<T, K> key) {
        return rows.size() > limit
                ? new Page<>(rows.subList(0, limit), key.apply(rows.get(limit - 1)))
                : new Page<>(rows, null);
    }
}
