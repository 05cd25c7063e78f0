package org.relayauctioneer.storage;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Writes to a cell that were worked out without its lock. They are made under it, if what they rest on still holds.
 *
 * @param large whether others would have to wait noticeably for it, if they shared its transaction
 * @param checks reads again what the change rests on
 * @param premises whether each of those is still as it was
 * @param write adds the statements to a batch, and returns what they store; it may be called more than once
 */
public record Change<T>(
        String cell, boolean large, Batch checks, List<BooleanSupplier> premises, Function<Batch, T> write) {

    /** Call it once the checks have been sent. Empty, with nothing added, if the change is out of date. */
    Optional<T> addIfCurrent(Batch writes) {
        return premises.stream().allMatch(BooleanSupplier::getAsBoolean)
                ? Optional.of(write.apply(writes))
                : Optional.empty();
    }
}
