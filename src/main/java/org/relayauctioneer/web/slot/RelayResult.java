package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Loss;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.web.auction.OutcomeView.AssignmentView;

@Schema(description = "How a slot ended for one relay.")
public record RelayResult(
        @Schema(description = "Whether it was hired.") boolean won,

        @Schema(description = "Whom it serves, if hired.") @Nullable
        String destination,

        @Schema(description = "The power at which it must send, in watts.")
        double powerW,

        @Schema(description = "The same in dBm; `null` at 0 W.") @Nullable
        Double powerDbm,

        @Schema(description = "The rate that it is to deliver, in Mbps.")
        double rateMbps,

        @Schema(description = "What it is paid for delivering that, in money.")
        double payment,

        @Schema(
                description =
                        "The payment, rounded up to millionths. Under settlement terms, the ledger gets the `settlement`'s amount instead.")
        long amountMicros,

        @Schema(
                description =
                        "Why it was not hired. `NO_BID`: no bid of its own counted. `NO_USABLE_LINK`: no bid could have won."
                                + " `TOO_DEAR`: going without a relay was better than its bid. `OUTBID`: other relays were better. `null` for a winner,"
                                + " in a failed slot, in events, and once retention has dropped the bids.")
        @Nullable
        Loss reason) {

    private static final RelayResult NOT_HIRED = new RelayResult(false, null, 0, null, 0, 0, 0);

    /** Makes a result without a reason for losing. */
    public RelayResult(
            boolean won,
            @Nullable String destination,
            double powerW,
            @Nullable Double powerDbm,
            double rateMbps,
            double payment,
            long amountMicros) {
        this(won, destination, powerW, powerDbm, rateMbps, payment, amountMicros, null);
    }

    static RelayResult lost(Loss reason) {
        return new RelayResult(false, null, 0, null, 0, 0, 0, reason);
    }

    /** Returns a relay's result in a slot, or null while the slot is open. */
    public static @Nullable RelayResult of(Slot slot, String relay) {
        Outcome outcome = slot.outcome();
        if (outcome == null) {
            return slot.result() == null ? null : NOT_HIRED;
        }
        return outcome.assignments().stream()
                .filter(won -> won.relay().equals(relay))
                .map(AssignmentView::of)
                .map(won -> new RelayResult(
                        true,
                        won.destination(),
                        won.powerW(),
                        won.powerDbm(),
                        won.rateMbps(),
                        won.payment(),
                        Credit.of(relay, won.destination(), won.payment()).amountMicros()))
                .findFirst()
                .orElse(NOT_HIRED);
    }
}
