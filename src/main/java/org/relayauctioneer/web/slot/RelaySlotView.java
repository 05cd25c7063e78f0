package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.RelayViews;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.web.auction.LinkForm;
import org.relayauctioneer.web.auction.LinkForms;
import org.relayauctioneer.web.auction.PolicyForm;

@Schema(name = "RelaySlot", description = "What one relay may know of a slot.")
record RelaySlotView(
        @Schema(description = "The cell's id.") String cell,
        @Schema(description = "The slot's number.") long slot,
        @Schema(description = "The relay's id.") String relay,
        @Schema(description = "The slot's state.") Slot.State state,

        @Schema(description = "The slot's deadline, if it has one.") @Nullable
        Instant closesAt,

        @Schema(description = "The slot's terms.") PolicyForm policy,

        @Schema(description = "The relay's links; `null` once retention has dropped them.") @Nullable
        List<LinkForm> links,

        @Schema(description = "Its bid that counted, or would if the slot closed now; `null` if none is kept.")
        @Nullable
        OwnBid bid,

        @Schema(description = "Its result; `null` while the slot is open.") @Nullable
        RelayResult result,

        @Schema(
                description =
                        "The reliability that the slot took for it; `null` once retention has dropped the snapshot.")
        @Nullable
        Double reliability,

        @Schema(description = "The slot's settlement terms; `null` if it pays at its close.") @Nullable
        SettlementTermsForm settlementTerms,

        @Schema(description = "Once the slot is settled, with the relay's own payment alone.") @Nullable
        SettlementView settlement) {

    @Schema(description = "A relay's own bid.")
    record OwnBid(
            @Schema(description = "α, in money per watt for one slot.")
            double alpha,

            @Schema(description = "Whether it is the relay's standing bid.")
            boolean standing,

            @Schema(description = "The receipt that was given for it.")
            Receipt receipt) {

        /** Leaves the amount out, because Spring logs response bodies at debug level. */
        @Override
        public String toString() {
            return "OwnBid";
        }
    }

    static RelaySlotView of(RelayViews.Part part, String relay) {
        Slot slot = part.slot();
        String cell = slot.id().cell();
        SealedBid bid = part.bid();
        return new RelaySlotView(
                cell,
                slot.id().number(),
                relay,
                slot.state(),
                slot.closesAt(),
                PolicyForm.of(slot.policy()),
                part.links() == null ? null : new LinkForms(part.links()),
                bid == null
                        ? null
                        : new OwnBid(
                                bid.bid().alpha(),
                                bid.standing(),
                                Receipt.of(cell, slot.id().number(), bid)),
                part.loss() == null ? RelayResult.of(slot, relay) : RelayResult.lost(part.loss()),
                part.reliability(),
                SettlementTermsForm.of(slot.settlementTerms()),
                SettlementView.of(slot, relay::equals));
    }
}
