package org.relayauctioneer.storage;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes to a cell that were worked out without its lock. They are made under it, if what they rest on still holds.
 *
 * @param large has no effect; leave it out
 * @param checks reads again what the change rests on
 * @param premises whether each of those is still as it was
 * @param write adds the statements to a batch, and returns what they store; it may be called more than once
 */
public record Change<T>(
        String cell, boolean large, Batch checks, List<BooleanSupplier> premises, Function<Batch, T> write) {
    public Change(String cell, Batch checks, List<BooleanSupplier> premises, Function<Batch, T> write) {
        this(cell, false, checks, premises, write);
    }

    /** The same change with one more premise. */
    public Change<T> requiring(BooleanSupplier premise) {
        return new Change<>(
                cell,
                checks,
                Stream.concat(premises.stream(), Stream.of(premise)).toList(),
                write);
    }

    /**
     * Has no effect.
     *
     * @deprecated Large and small changes are committed in the same way.
     */
    @Deprecated(since = "1.2")
    @Override
    public boolean large() {
        return large;
    }
}
