package org.relayauctioneer.measurement.internal.values;

import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.radio.Units;

/**
 * How a column's numbers are meant.
 *
 * @param kind what they measure, which their sign may show to differ from the header
 * @param linear whether they are ratios or powers rather than decibels
 * @param offsetDb what to add for dB or dBm: 30 for watts, or the foot of an index's scale
 */
public record Measure(Column kind, boolean linear, double offsetDb) {

    /** Bluetooth's and Android's "not available", and the top of NR's indexes, which has no bin. */
    static final double UNAVAILABLE = 127;

    /** What a modem's AT commands report for an unknown index. */
    private static final double UNKNOWN_INDEX = 255;

    /** Whether a value is a real one. That depends on its kind: 127 is a placeholder for a power, but a real path loss. */
    public static boolean isMeasured(Column kind, double value) {
        return Levels.isMeasured(value)
                && switch (kind) {
                    case RX_POWER -> value != UNAVAILABLE;
                    case RSRP_INDEX -> value != UNAVAILABLE && value != UNKNOWN_INDEX;
                    default -> true;
                };
    }

    boolean needsReference() {
        return kind == Column.RX_POWER || kind == Column.RSRP_INDEX;
    }

    /** A gain in dB, or a received power in dBm. */
    double level(double value) {
        double decibels = (linear ? Units.db(value) : value) + offsetDb;
        return kind == Column.PATH_LOSS ? -decibels : decibels;
    }
}
