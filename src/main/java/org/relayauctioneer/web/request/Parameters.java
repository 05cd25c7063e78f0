package org.relayauctioneer.web.request;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.slot.SlotId;

/** Checks parameters, naming the one at fault. */
public final class Parameters {

    static final int MOST_PER_PAGE = 1000;

    private Parameters() {}

    public static String cell(String cell) {
        return Ids.require("cell", cell);
    }

    public static String relay(String relay) {
        return Ids.require("relay", relay);
    }

    /** An id in a query, where empty means absent. */
    public static @Nullable String optionalId(String name, @Nullable String id) {
        return id == null || id.isEmpty() ? null : Ids.require(name, id);
    }

    public static SlotId slot(String cell, long slot) {
        return new SlotId(cell(cell), within("slot", slot, 0, SlotId.MAX_NUMBER));
    }

    public static int limit(int limit) {
        return (int) within("limit", limit, 1, MOST_PER_PAGE);
    }

    public static long within(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InvalidInputException(name, "must be from " + min + " to " + max);
        }
        return value;
    }
}
