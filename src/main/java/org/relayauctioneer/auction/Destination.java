package org.relayauctioneer.auction;

import org.jspecify.annotations.Nullable;

/**
 * A phone that asks for a relay.
 *
 * @param bsGainDb gain between it and the base station; absent if there is no direct path
 * @param bsInterferenceDbm interference it hears while the base station sends
 * @param interferenceDbm interference it hears while its relay sends
 * @param uplinkRxDbm power at the base station of the uplink user on its channel
 * @param requiredRateMbps the rate it needs from a constant-rate auction
 * @param directRateMbps the rate it gets without a relay; by default, what its direct path carries in the policy's share of a slot
 * @param currentRelay the relay that serves it now, which need not be in the snapshot
 */
public record Destination(
        String id,
        @Nullable Double bsGainDb,
        @Nullable Double bsInterferenceDbm,
        @Nullable Double interferenceDbm,
        @Nullable Double uplinkRxDbm,
        @Nullable Double requiredRateMbps,
        @Nullable Double directRateMbps,
        @Nullable String currentRelay) {

    public Destination {
        Ids.require("id", id);
        Quantity.GAIN_DB.require("bsGainDb", bsGainDb);
        Quantity.RECEIVED_DBM.require("bsInterferenceDbm", bsInterferenceDbm);
        Quantity.RECEIVED_DBM.require("interferenceDbm", interferenceDbm);
        Quantity.RECEIVED_DBM.require("uplinkRxDbm", uplinkRxDbm);
        Quantity.REQUIRED_RATE_MBPS.require("requiredRateMbps", requiredRateMbps);
        Quantity.RATE_MBPS.require("directRateMbps", directRateMbps);
        if (currentRelay != null) {
            Ids.require("currentRelay", currentRelay);
        }
    }

    /** A destination with no current relay. */
    public Destination(
            String id,
            @Nullable Double bsGainDb,
            @Nullable Double bsInterferenceDbm,
            @Nullable Double interferenceDbm,
            @Nullable Double uplinkRxDbm,
            @Nullable Double requiredRateMbps,
            @Nullable Double directRateMbps) {
        this(id, bsGainDb, bsInterferenceDbm, interferenceDbm, uplinkRxDbm, requiredRateMbps, directRateMbps, null);
    }

    /** A builder with every optional value absent. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .bsGainDb(bsGainDb)
                .bsInterferenceDbm(bsInterferenceDbm)
                .interferenceDbm(interferenceDbm)
                .uplinkRxDbm(uplinkRxDbm)
                .requiredRateMbps(requiredRateMbps)
                .directRateMbps(directRateMbps)
                .currentRelay(currentRelay);
    }

    /** Makes a {@link Destination} one value at a time. */
    public static final class Builder {
        private final String id;
        private @Nullable Double bsGainDb;
        private @Nullable Double bsInterferenceDbm;
        private @Nullable Double interferenceDbm;
        private @Nullable Double uplinkRxDbm;
        private @Nullable Double requiredRateMbps;
        private @Nullable Double directRateMbps;
        private @Nullable String currentRelay;

        private Builder(String id) {
            this.id = id;
        }

        public Builder bsGainDb(@Nullable Double value) {
            bsGainDb = value;
            return this;
        }

        public Builder bsInterferenceDbm(@Nullable Double value) {
            bsInterferenceDbm = value;
            return this;
        }

        public Builder interferenceDbm(@Nullable Double value) {
            interferenceDbm = value;
            return this;
        }

        public Builder uplinkRxDbm(@Nullable Double value) {
            uplinkRxDbm = value;
            return this;
        }

        public Builder requiredRateMbps(@Nullable Double value) {
            requiredRateMbps = value;
            return this;
        }

        public Builder directRateMbps(@Nullable Double value) {
            directRateMbps = value;
            return this;
        }

        public Builder currentRelay(@Nullable String value) {
            currentRelay = value;
            return this;
        }

        public Destination build() {
            return new Destination(
                    id,
                    bsGainDb,
                    bsInterferenceDbm,
                    interferenceDbm,
                    uplinkRxDbm,
                    requiredRateMbps,
                    directRateMbps,
                    currentRelay);
        }
    }
}
