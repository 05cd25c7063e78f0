package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.OrNoLink;
import org.relayauctioneer.web.json.Within;

@Schema(name = "Destination", description = "A phone that asks for a relay.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DestinationForm(
        @Schema(description = "Letters, digits and `._:-`; unique among relays and destinations.") @Id
        String id,

        @Schema(description = "Gain from the base station, in dB. Default: no direct path.")
        @Within(Quantity.GAIN_DB)
        @OrNoLink
        @Nullable
        Double bsGainDb,

        @Schema(description = "Interference it hears while the base station sends, in dBm. Default: none.")
        @Within(Quantity.RECEIVED_DBM)
        @Nullable
        Double bsInterferenceDbm,

        @Schema(description = "Interference it hears while its relay sends, in dBm. Default: none.")
        @Within(Quantity.RECEIVED_DBM)
        @Nullable
        Double interferenceDbm,

        @Schema(description = "Power at the base station of the uplink user on its channel, in dBm. Default: no user.")
        @Within(Quantity.RECEIVED_DBM)
        @Nullable
        Double uplinkRxDbm,

        @Schema(description = "The rate it needs, in Mbps. Required under `CONSTANT_RATE`, and unused otherwise.")
        @Within(Quantity.REQUIRED_RATE_MBPS)
        @Nullable
        Double requiredRateMbps,

        @Schema(
                description =
                        "Its rate without a relay, in Mbps. Default: what its direct path carries in `policy.directShare` of the slot."
                                + " 0 gives the paper's behaviour.")
        @Within(Quantity.RATE_MBPS)
        @Nullable
        Double directRateMbps,

        @Schema(
                description =
                        "The relay that serves it now, which need not be in `relays`. Any other costs `policy.switchCost`. Default: none.")
        @Id
        @Nullable
        String currentRelay) {

    /** Makes a destination with no current relay. */
    public DestinationForm(
            String id,
            @Nullable Double bsGainDb,
            @Nullable Double bsInterferenceDbm,
            @Nullable Double interferenceDbm,
            @Nullable Double uplinkRxDbm,
            @Nullable Double requiredRateMbps,
            @Nullable Double directRateMbps) {
        this(id, bsGainDb, bsInterferenceDbm, interferenceDbm, uplinkRxDbm, requiredRateMbps, directRateMbps, null);
    }

    static DestinationForm of(Destination destination) {
        return new DestinationForm(
                destination.id(),
                destination.bsGainDb(),
                destination.bsInterferenceDbm(),
                destination.interferenceDbm(),
                destination.uplinkRxDbm(),
                destination.requiredRateMbps(),
                destination.directRateMbps(),
                destination.currentRelay());
    }

    Destination toDestination() {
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
