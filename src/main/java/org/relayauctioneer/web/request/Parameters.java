package org.relayauctioneer.web.request;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.web.request.internal.Faults;
import org.relayauctioneer.web.request.internal.PageLimit;

/**
 * Checks a parameter that only some calls of a route use. For any other parameter, put a constraint on it and let the
 * validator check that.
 */
@SuppressWarnings("InlineMeSuggester")
public final class Parameters {

    private Parameters() {}

    public static int limit(int limit) {
        return (int) within("limit", limit, PageLimit.LEAST, PageLimit.MOST);
    }

    public static long within(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InvalidInputException(name, Faults.outside(min, max, false));
        }
        return value;
    }

    /**
     * Checks a cell's id.
     *
     * @deprecated Put {@code @Id} on the parameter.
     */
    @Deprecated
    public static String cell(String cell) {
        return Ids.require("cell", cell);
    }

    /**
     * Checks a relay's id.
     *
     * @deprecated Put {@code @Id} on the parameter.
     */
    @Deprecated
    public static String relay(String relay) {
        return Ids.require("relay", relay);
    }

    /**
     * Checks an id in a query, where empty means absent.
     *
     * @deprecated Put {@code @Id(orEmpty = true)} on the parameter.
     */
    @Deprecated
    public static @Nullable String optionalId(String name, @Nullable String id) {
        return id == null || id.isEmpty() ? null : Ids.require(name, id);
    }

    /**
     * Checks a slot's name.
     *
     * @deprecated Put constraints on the two parameters.
     */
    @Deprecated
    public static SlotId slot(String cell, long slot) {
        return new SlotId(cell(cell), within("slot", slot, 0, SlotId.MAX_NUMBER));
    }
}
