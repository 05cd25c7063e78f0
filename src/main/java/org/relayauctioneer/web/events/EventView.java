package org.relayauctioneer.web.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.web.auction.OutcomeView;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.security.Caller;
import org.relayauctioneer.web.slot.RelayResult;
import org.relayauctioneer.web.slot.SettlementTermsForm;
import org.relayauctioneer.web.slot.SettlementView;
import org.relayauctioneer.web.slot.SlotView;

@Schema(name = "SlotEvent", description = "The data of a `slot-opened`, `slot-closed` or `slot-settled` event.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record EventView(
        @Schema(description = "The cell's id.") String cell,
        @Schema(description = "The slot's number.") long slot,

        @Schema(description = "The state that the event left the slot in.")
        Slot.State state,

        @Schema(description = "The slot's deadline, if it has one.") @Nullable
        Instant closesAt,

        @Schema(description = "On closing and settling, except to relays: when the slot closed.") @Nullable
        Instant closedAt,

        @Schema(description = "On closing and settling, except to relays: the bids counted.") @Nullable
        Integer bidCount,

        @Schema(description = "On closing and settling, except to relays: the outcome.") @Nullable
        OutcomeView outcome,

        @Schema(description = "On failing, except to relays: why.") @Nullable
        Problem problem,

        @Schema(description = "On closing and settling, to a relay: its own result.") @Nullable
        RelayResult result,

        @Schema(description = "The slot's settlement terms, if it has any.") @Nullable
        SettlementTermsForm settlementTerms,

        @Schema(description = "On settling: the payments. A relay gets only its own.") @Nullable
        SettlementView settlement,

        @Schema(
                description =
                        "On opening, to a relay: whether it is in the snapshot, and so can bid. Absent once retention has dropped the snapshot.")
        @Nullable
        Boolean inSnapshot) {

    static String nameOf(SlotEvent.Kind kind) {
        return switch (kind) {
            case OPENED -> "slot-opened";
            case CLOSED -> "slot-closed";
            case SETTLED -> "slot-settled";
        };
    }

    static EventView of(SlotEvent event, Caller caller) {
        return switch (event.kind()) {
            case OPENED -> opened(event.slot(), event.relays(), caller);
            case CLOSED -> ended(event.slot(), caller, false);
            case SETTLED -> ended(event.slot(), caller, true);
        };
    }

    private static EventView opened(Slot slot, @Nullable Set<String> relays, Caller caller) {
        return new EventView(
                slot.id().cell(),
                slot.id().number(),
                Slot.State.OPEN,
                slot.closesAt(),
                null,
                null,
                null,
                null,
                null,
                SettlementTermsForm.of(slot.settlementTerms()),
                null,
                (relays == null || caller.seesOutcomes()) ? null : relays.contains(caller.subject()));
    }

    private static EventView ended(Slot slot, Caller caller, boolean withSettlement) {
        String cell = slot.id().cell();
        long number = slot.id().number();
        if (caller.seesOutcomes()) {
            SlotView whole = SlotView.of(slot);
            return new EventView(
                    cell,
                    number,
                    slot.state(),
                    slot.closesAt(),
                    whole.closedAt(),
                    slot.bidCount(),
                    whole.outcome(),
                    whole.problem(),
                    null,
                    whole.settlementTerms(),
                    withSettlement ? whole.settlement() : null,
                    null);
        }
        RelayResult own = RelayResult.of(slot, Objects.requireNonNull(caller.subject()));
        return new EventView(
                cell,
                number,
                slot.state(),
                slot.closesAt(),
                null,
                null,
                null,
                null,
                own,
                SettlementTermsForm.of(slot.settlementTerms()),
                withSettlement ? SettlementView.of(slot, caller::isRelay) : null,
                null);
    }
}
