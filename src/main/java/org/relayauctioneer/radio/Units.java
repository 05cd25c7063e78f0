package org.relayauctioneer.radio;

/** Conversions between the logarithmic units of the API and the linear ones of the engine. */
public final class Units {

    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Units() {}

    /** A ratio in dB as a factor. */
    public static double linear(double db) {
        return Math.exp(db * NEPERS_PER_DB);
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
