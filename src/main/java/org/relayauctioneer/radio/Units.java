package org.relayauctioneer.radio;

/** Conversions between the logarithmic units of the API and the linear ones of the engine. */
public final class Units {

    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private static final double OCTAVES_PER_DB = NEPERS_PER_DB / Math.log(2);

    private Units() {}

    /** A ratio in dB as a factor. */
    public static double linear(double db) {
        return Math.exp(db * NEPERS_PER_DB);
    }

    /**
     * At least {@link #linear} and at most 7% more, several times faster. A double's bits, read as a number, run along
     * the chords of 2^x, which lie above the curve.
     */
    public static double linearAtMost(double db) {
        return Double.longBitsToDouble((long) ((db * OCTAVES_PER_DB + (Double.MAX_EXPONENT + 1e-9)) * 0x1p52));
    }

    /** A factor as a ratio in dB. */
    public static double db(double linear) {
        return 10 * Math.log10(linear);
    }

    /** A power in dBm as watts; exact at whole powers of ten, so that 30 dBm meets a limit of 1 W. */
    public static double watts(double dbm) {
        return Math.pow(10, (dbm - 30) / 10);
    }

    /** A power in watts as dBm. */
    public static double dbm(double watts) {
        return db(watts) + 30;
    }
}
