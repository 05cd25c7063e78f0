package org.relayauctioneer.slot.internal.lifecycle;

import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.storage.Change;

/** A change to a slot that was worked out without its cell's lock, from what was stored at the time. */
sealed interface Draft {
    /** The change had been made already. */
    record Needless(Slot slot) implements Draft {}

    /**
     * What remains to be done under the lock.
     *
     * @param afterCommit runs once the change is on disk
     */
    record Pending(Change<Slot> change, Runnable afterCommit) implements Draft {}
}
