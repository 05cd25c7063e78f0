package org.relayauctioneer.simulation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.radio.Units;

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
    public static final CellModel DEFAULT = builder().build();

    /** The rate required in a constant-rate cell that names none. */
    public static final double DEFAULT_REQUIRED_RATE_MBPS = 10;

    public static final int MIN_RADIUS_M = 1;
    public static final int MAX_RADIUS_M = 100_000;
    public static final int MIN_PATH_LOSS_EXPONENT = 1;
    public static final int MAX_PATH_LOSS_EXPONENT = 8;
    public static final int MIN_LOSS_DB = 0;
    public static final int MAX_LOSS_DB = 200;
    public static final int MIN_SHADOWING_DB = 0;
    public static final int MAX_SHADOWING_DB = 30;
    public static final int MIN_UPLINK_POWER_DBM = -90;
    public static final int MAX_UPLINK_POWER_DBM = 100;

    public CellModel {
        requireWithin("radiusM", radiusM, MIN_RADIUS_M, MAX_RADIUS_M);
        requireWithin("pathLossExponent", pathLossExponent, MIN_PATH_LOSS_EXPONENT, MAX_PATH_LOSS_EXPONENT);
        requireWithin("lossAt1mDb", lossAt1mDb, MIN_LOSS_DB, MAX_LOSS_DB);
        requireWithin("shadowingDb", shadowingDb, MIN_SHADOWING_DB, MAX_SHADOWING_DB);
        requireWithin("uplinkPowerDbm", uplinkPowerDbm, MIN_UPLINK_POWER_DBM, MAX_UPLINK_POWER_DBM);
        requireWithin("indoorLossDb", indoorLossDb, MIN_LOSS_DB, MAX_LOSS_DB);
    }

    /** The loss over this distance, before shadowing, fading and walls. Anything nearer than 1 m counts as 1 m. */
    public double pathLossDb(double distanceM) {
        return lossAt1mDb + pathLossExponent * Units.db(Math.max(1, distanceM));
    }

    /** The same model, with a required rate if it had none. */
    public CellModel requiringARate() {
        return toBuilder()
                .requiredRateMbps(requireNonNullElse(requiredRateMbps, DEFAULT_REQUIRED_RATE_MBPS))
                .build();
    }

    /** A builder that starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .radiusM(radiusM)
                .pathLossExponent(pathLossExponent)
                .lossAt1mDb(lossAt1mDb)
                .shadowingDb(shadowingDb)
                .rayleighFading(rayleighFading)
                .uplinkPowerDbm(uplinkPowerDbm)
                .indoorLossDb(indoorLossDb)
                .bsInterferenceDbm(bsInterferenceDbm)
                .requiredRateMbps(requiredRateMbps)
                .countDirectRates(countDirectRates);
    }

    private static void requireWithin(String field, double value, int min, int max) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException("cell." + field, "must be from " + min + " to " + max);
        }
    }

    /** Makes a {@link CellModel} one value at a time. */
    public static final class Builder {
        private double radiusM = 300;
        private double pathLossExponent = 3.3;
        private double lossAt1mDb = 38.5;
        private double shadowingDb = 8;
        private boolean rayleighFading = true;
        private double uplinkPowerDbm = 24;
        private double indoorLossDb = 0;
        private @Nullable Double bsInterferenceDbm;
        private @Nullable Double requiredRateMbps;
        private boolean countDirectRates = true;

        private Builder() {}

        public Builder radiusM(double value) {
            radiusM = value;
            return this;
        }

        public Builder pathLossExponent(double value) {
            pathLossExponent = value;
            return this;
        }

        public Builder lossAt1mDb(double value) {
            lossAt1mDb = value;
            return this;
        }

        public Builder shadowingDb(double value) {
            shadowingDb = value;
            return this;
        }

        public Builder rayleighFading(boolean value) {
            rayleighFading = value;
            return this;
        }

        public Builder uplinkPowerDbm(double value) {
            uplinkPowerDbm = value;
            return this;
        }

        public Builder indoorLossDb(double value) {
            indoorLossDb = value;
            return this;
        }

        public Builder bsInterferenceDbm(@Nullable Double value) {
            bsInterferenceDbm = value;
            return this;
        }

        public Builder requiredRateMbps(@Nullable Double value) {
            requiredRateMbps = value;
            return this;
        }

        public Builder countDirectRates(boolean value) {
            countDirectRates = value;
            return this;
        }

        public CellModel build() {
            return new CellModel(
                    radiusM,
                    pathLossExponent,
                    lossAt1mDb,
                    shadowingDb,
                    rayleighFading,
                    uplinkPowerDbm,
                    indoorLossDb,
                    bsInterferenceDbm,
                    requiredRateMbps,
                    countDirectRates);
        }
    }
}
