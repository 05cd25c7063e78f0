package org.relayauctioneer.auction;

/** The largest auction accepted. */
public final class Limits {

    public static final int RELAYS = 10_000;
    public static final int DESTINATIONS = 1_000;

    /** Relays × destinations. */
    public static final int PAIRS = 2_500_000;

    private Limits() {}

    /** Throws {@link LimitExceededException} if a cell of this size is too large. */
    public static void requireWithin(int relays, int destinations) {
        if (relays > RELAYS) {
            throw new LimitExceededException("csi.relays", RELAYS, "relays");
        }
        if (destinations > DESTINATIONS) {
            throw new LimitExceededException("csi.destinations", DESTINATIONS, "destinations");
        }
        if ((long) relays * destinations > PAIRS) {
            throw new LimitExceededException("csi", PAIRS, "pairs (relays × destinations)");
        }
    }
}
