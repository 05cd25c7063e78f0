package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;

@Schema(name = "Relay", description = "A phone that could forward for another.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RelayForm(
        @Schema(description = "Letters, digits and `._:-`; unique among relays and destinations.") @Id
        String id,

        @Schema(
                description = "Gain to the base station, in dB. Required by every scheme but `NORMAL`, by processing"
                        + " power and by `UPLINK_RATE_LOSS`, except where stated values replace those formulas.")
        @Within(Quantity.GAIN_DB)
        @Nullable
        Double bsGainDb,

        @Schema(description = "Interference it hears while the base station sends, in dBm. Default: none.")
        @Within(Quantity.RECEIVED_DBM)
        @Nullable
        Double bsInterferenceDbm,

        @Schema(description = "The price of this relay's interference. Default: `policy.interference.price`.")
        @Within(Quantity.MONEY)
        @Nullable
        Double interferencePrice,

        @Schema(
                description =
                        "The share of its promised work that it is expected to deliver. The matching counts what it would save by that"
                                + " share; its rate and payment are still those of full delivery. Default: 1, or what a cell with `settlement` has learnt.")
        @Within(Quantity.RELIABILITY)
        @Nullable
        Double reliability) {

    /** Makes a relay that states no reliability. */
    public RelayForm(
            String id,
            @Nullable Double bsGainDb,
            @Nullable Double bsInterferenceDbm,
            @Nullable Double interferencePrice) {
        this(id, bsGainDb, bsInterferenceDbm, interferencePrice, null);
    }

    public static RelayForm of(Relay relay) {
        return new RelayForm(
                relay.id(),
                relay.bsGainDb(),
                relay.bsInterferenceDbm(),
                relay.interferencePrice(),
                relay.reliability());
    }

    Relay toRelay() {
        return new Relay(id, bsGainDb, bsInterferenceDbm, interferencePrice, reliability);
    }
}
