package org.relayauctioneer.simulation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/**
 * How random cells are drawn.
 *
 * @param radiusM from the base station to a corner of the hexagon
 * @param shadowingDb the standard deviation of log-normal shadowing
 * @param indoorLossDb an extra loss on every link that ends at a destination
 * @param bsInterferenceDbm what every phone hears while the base station sends; null for nothing
 * @param requiredRateMbps what every destination requires; null for no requirement
 * @param countDirectRates false states every direct rate as 0, as the paper assumes
 */
public record CellModel(
        double radiusM,
        double pathLossExponent,
        double lossAt1mDb,
        double shadowingDb,
        boolean rayleighFading,
        double uplinkPowerDbm,
        double indoorLossDb,
        @Nullable Double bsInterferenceDbm,
        @Nullable Double requiredRateMbps,
        boolean countDirectRates) {

    /** The paper's section 7, with assumed values where it gives none. */
    public static final CellModel DEFAULT = new CellModel(300, 3.3, 38.5, 8, true, 24, 0, null, null, true);

    /** The rate required in a constant-rate cell that names none. */
    public static final double DEFAULT_REQUIRED_RATE_MBPS = 10;

    public CellModel {
        requireWithin("radiusM", radiusM, 1, 100_000);
        requireWithin("pathLossExponent", pathLossExponent, 1, 8);
        requireWithin("lossAt1mDb", lossAt1mDb, 0, 200);
        requireWithin("shadowingDb", shadowingDb, 0, 30);
        requireWithin("uplinkPowerDbm", uplinkPowerDbm, -90, 100);
        requireWithin("indoorLossDb", indoorLossDb, 0, 200);
    }

    /** The same model, with a required rate if it had none. */
    public CellModel requiringARate() {
        return new CellModel(
                radiusM,
                pathLossExponent,
                lossAt1mDb,
                shadowingDb,
                rayleighFading,
                uplinkPowerDbm,
                indoorLossDb,
                bsInterferenceDbm,
                requireNonNullElse(requiredRateMbps, DEFAULT_REQUIRED_RATE_MBPS),
                countDirectRates);
    }

    private static void requireWithin(String field, double value, int min, int max) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException("cell." + field, "must be from " + min + " to " + max);
        }
    }
}
