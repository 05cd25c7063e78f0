package org.relayauctioneer.radio;

/** Channel capacity and its inverse. */
public final class Shannon {

    static final double LN_2 = Math.log(2);

    private Shannon() {}

    /** The rate of a hop that has the channel for half of each slot: (W/2)·log2(1 + SINR). */
    public static double halfSlotMbps(double bandwidthMhz, double sinr) {
        return mbpsPerNat(bandwidthMhz) * log1p(sinr);
    }

    /** The SINR at which such a hop carries this rate. */
    public static double sinrFor(double bandwidthMhz, double halfSlotMbps) {
        return Math.expm1(halfSlotMbps / mbpsPerNat(bandwidthMhz));
    }

    static double mbpsPerNat(double bandwidthMhz) {
        return bandwidthMhz * (0.5 / LN_2);
    }

    /** As {@link Math#log1p}, which is a slow native call on JDK 17. The second term restores what 1 + x rounds off. */
    static double log1p(double x) {
        double sum = 1 + x;
        return Math.log(sum) + (x - (sum - 1)) / sum;
    }
}
