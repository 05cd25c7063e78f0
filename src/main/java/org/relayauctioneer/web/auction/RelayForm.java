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
        Double interferencePrice) {

    public static RelayForm of(Relay relay) {
        return new RelayForm(relay.id(), relay.bsGainDb(), relay.bsInterferenceDbm(), relay.interferencePrice());
    }

    Relay toRelay() {
        return new Relay(id, bsGainDb, bsInterferenceDbm, interferencePrice);
    }
}
