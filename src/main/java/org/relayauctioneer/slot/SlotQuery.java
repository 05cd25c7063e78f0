package org.relayauctioneer.slot;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.Period;

/**
 * Which of a cell's slots to list. They come in order of number, or with a period or the newest first, of opening.
 *
 * @param state null for any
 * @param period in which they opened
 */
public record SlotQuery(Slot.@Nullable State state, Period period, boolean newestFirst) {
    public static final SlotQuery ALL = new SlotQuery(null, Period.ALWAYS, false);

    public boolean isByTime() {
        return newestFirst || period.isBounded();
    }
}
