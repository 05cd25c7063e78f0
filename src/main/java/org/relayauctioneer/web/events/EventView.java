package org.relayauctioneer.web.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.web.auction.OutcomeView;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.security.Caller;
import org.relayauctioneer.web.slot.RelayResult;
import org.relayauctioneer.web.slot.SlotView;

@Schema(name = "SlotEvent", description = "The data of a `slot-opened` or `slot-closed` event.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record EventView(
        @Schema(description = "The cell's id.") String cell,
        @Schema(description = "The slot's number.") long slot,

        @Schema(description = "The state that the event left the slot in.")
        Slot.State state,

        @Schema(description = "The slot's deadline, if it has one.") @Nullable
        Instant closesAt,

        @Schema(description = "On closing, except to relays: the bids counted.") @Nullable
        Integer bidCount,

        @Schema(description = "On closing, except to relays: the outcome.") @Nullable
        OutcomeView outcome,

        @Schema(description = "On failing, except to relays: why.") @Nullable
        Problem problem,

        @Schema(description = "On closing, to a relay: its own result.") @Nullable
        RelayResult result) {

    static String nameOf(SlotEvent.Kind kind) {
        return switch (kind) {
            case OPENED -> "slot-opened";
            case CLOSED -> "slot-closed";
        };
    }

    static EventView of(SlotEvent event, Caller caller) {
        return switch (event.kind()) {
            case OPENED -> opened(event.slot());
            case CLOSED -> closed(event.slot(), caller);
        };
    }

    private static EventView opened(Slot slot) {
        return new EventView(
                slot.id().cell(), slot.id().number(), Slot.State.OPEN, slot.closesAt(), null, null, null, null);
    }

    private static EventView closed(Slot slot, Caller caller) {
        String cell = slot.id().cell();
        long number = slot.id().number();
        if (caller.seesOutcomes()) {
            SlotView whole = SlotView.of(slot);
            return new EventView(
                    cell,
                    number,
                    slot.state(),
                    slot.closesAt(),
                    slot.bidCount(),
                    whole.outcome(),
                    whole.problem(),
                    null);
        }
        RelayResult own = RelayResult.of(slot, Objects.requireNonNull(caller.subject()));
        return new EventView(cell, number, slot.state(), slot.closesAt(), null, null, null, own);
    }
}
