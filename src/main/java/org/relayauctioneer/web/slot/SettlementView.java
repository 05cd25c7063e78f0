package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Slot;

@Schema(name = "Settlement", description = "How the winners of a slot with settlement terms were paid.")
public record SettlementView(
        @Schema(description = "When they were paid.") Instant settledAt,

        @Schema(description = "False if no report came in time, so that all were paid in full.")
        boolean reported,

        @Schema(description = "One for each assignment, in the outcome's order. A relay sees only its own.")
        List<PaymentView> payments) {

    @Schema(name = "SettledPayment", description = "What one winner was paid.")
    public record PaymentView(
            @Schema(description = "The destination's id.") String destination,
            @Schema(description = "The relay's id.") String relay,

            @Schema(description = "The assignment's rate, in Mbps.")
            double promisedMbps,

            @Schema(description = "As reported; `null` after a time-out.") @Nullable
            Double deliveredMbps,

            @Schema(description = "As reported; `null` if it was not.") @Nullable
            Double offeredMbps,

            @Schema(description = "The share of the assignment's payment that it earned, from 0 to 1.")
            double share,

            @Schema(description = "That share of the payment as the ledger has it, rounded up to millionths.")
            long amountMicros) {

        static PaymentView of(Settlement.Payment paid) {
            Delivery delivery = paid.delivery();
            return new PaymentView(
                    paid.destination(),
                    paid.relay(),
                    paid.promisedMbps(),
                    delivery == null ? null : delivery.deliveredMbps(),
                    delivery == null ? null : delivery.offeredMbps(),
                    paid.share(),
                    paid.amountMicros());
        }
    }

    /**
     * Returns a slot's settlement with only the payments of {@code shownRelays}, or null if the slot has not been
     * settled.
     */
    public static @Nullable SettlementView of(Slot slot, Predicate<String> shownRelays) {
        Settlement settlement = slot.settlement();
        return settlement == null
                ? null
                : new SettlementView(
                        settlement.settledAt(),
                        settlement.reported(),
                        settlement.payments().stream()
                                .filter(paid -> shownRelays.test(paid.relay()))
                                .map(PaymentView::of)
                                .toList());
    }
}
