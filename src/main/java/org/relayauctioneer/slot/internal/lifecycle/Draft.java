package org.relayauctioneer.slot.internal.lifecycle;

import java.util.function.Function;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.storage.Change;

/** What a request would do to a slot, worked out without its cell's lock from what was stored at the time. */
sealed interface Draft {
    /** An earlier or a concurrent request has done it already. */
    record AlreadyDone(Slot slot) implements Draft {}

    /**
     * What remains to be done under the lock.
     *
     * @param slot the slot as it is to be stored
     * @param changeTo gives the change that stores that slot, or a failed one in its place
     * @param afterCommit runs once that slot is on disk
     */
    record Pending(Slot slot, Function<Slot, Change<Slot>> changeTo, Runnable afterCommit) implements Draft {}
}
