package org.relayauctioneer.web.slot;

import static org.relayauctioneer.web.security.Scope.BID;
import static org.relayauctioneer.web.security.Scope.CONTROL;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.slot.Bids;
import org.relayauctioneer.slot.RelayViews;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.relayauctioneer.web.request.internal.SlotNumber;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Caller;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/cells/{cell}")
@Tag(name = "Bids", description = "Sealed bids, which only their own relay can read back.")
@FailsWith(ProblemCode.DATABASE_UNAVAILABLE)
class BidController {

    @Schema(name = "SlotBid", description = "A bid for one slot.")
    record SlotBidForm(
            @Schema(description = "α, in money per watt for one slot.") @Within(Quantity.ALPHA)
            double alpha) {

        /** Spring logs request bodies at debug level, so this leaves the amount out. */
        @Override
        public String toString() {
            return "SlotBidForm";
        }
    }

    @Schema(name = "StandingBid", description = "A bid for every slot of a cell.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StandingBidForm(
            @Schema(description = "α, in money per watt for one slot.") @Within(Quantity.ALPHA)
            double alpha,

            @Schema(
                    description =
                            "The bid is used in slots that close before this time. Default: it lasts until it is withdrawn.")
            @Nullable
            Instant validUntil) {

        @Override
        public String toString() {
            return "StandingBidForm";
        }
    }

    @Schema(name = "OwnStandingBid", description = "A relay's own standing bid.")
    record StandingBidView(
            @Schema(description = "α, in money per watt for one slot.")
            double alpha,

            @Schema(description = "When it runs out; `null` if it does not.") @Nullable
            Instant validUntil,

            @Schema(description = "The receipt that was given for it.")
            Receipt receipt) {
        /** Spring logs response bodies at debug level, so this leaves the amount out. */
        @Override
        public String toString() {
            return "StandingBidView";
        }
    }

    private final Bids bids;
    private final RelayViews views;

    BidController(Bids bids, RelayViews views) {
        this.bids = bids;
        this.views = views;
    }

    @Operation(
            summary = "Place or replace a bid for one slot",
            description =
                    "Once you have the receipt, the bid is sure to count in the slot, unless it is replaced or withdrawn.")
    @ApiResponse(responseCode = "200", description = "The receipt.")
    @Examples(@Example(file = "bid.json", summary = "A relay at 80% battery"))
    @FailsWith({
        ProblemCode.UNKNOWN_SLOT,
        ProblemCode.SLOT_DROPPED,
        ProblemCode.UNKNOWN_RELAY,
        ProblemCode.SLOT_CLOSED,
        ProblemCode.BID_PLACED_BY_RELAY,
        ProblemCode.TOO_MANY_REQUESTS
    })
    @Allow({BID, CONTROL})
    @PutMapping(
            path = "/slots/{slot}/bids/{relay}",
            consumes = APPLICATION_JSON_VALUE,
            produces = APPLICATION_JSON_VALUE)
    Receipt placeBid(
            Caller caller,
            @PathVariable @Id String cell,
            @PathVariable @SlotNumber long slot,
            @PathVariable @Id String relay,
            @Valid @RequestBody SlotBidForm form) {
        SealedBid sealed = bids.place(new SlotId(cell, slot), new Bid(relay, form.alpha()), placer(caller, relay));
        return Receipt.of(cell, slot, sealed);
    }

    @Operation(
            summary = "Place or replace a standing bid",
            description =
                    "A standing bid is used in every slot whose snapshot includes the relay. A bid placed for that slot overrides it.")
    @ApiResponse(responseCode = "200", description = "The receipt.")
    @Examples(@Example(file = "bid.json", summary = "A relay at 80% battery"))
    @FailsWith({ProblemCode.UNKNOWN_CELL, ProblemCode.BID_PLACED_BY_RELAY, ProblemCode.TOO_MANY_REQUESTS})
    @Allow({BID, CONTROL})
    @PutMapping(path = "/bids/{relay}", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Receipt placeStandingBid(
            Caller caller,
            @PathVariable @Id String cell,
            @PathVariable @Id String relay,
            @Valid @RequestBody StandingBidForm form) {
        UnsetTimes.refuse("validUntil", form.validUntil());
        SealedBid sealed =
                bids.placeStanding(cell, new Bid(relay, form.alpha()), form.validUntil(), placer(caller, relay));
        return Receipt.of(cell, null, sealed);
    }

    @Operation(
            summary = "Withdraw a bid for one slot",
            description = "Only the relay itself may do this. If it has a standing bid, the slot then uses that one.")
    @ApiResponse(responseCode = "204", description = "The relay has no bid for the slot now.")
    @FailsWith({
        ProblemCode.UNKNOWN_SLOT,
        ProblemCode.SLOT_DROPPED,
        ProblemCode.SLOT_CLOSED,
        ProblemCode.TOO_MANY_REQUESTS
    })
    @Allow(BID)
    @DeleteMapping("/slots/{slot}/bids/{relay}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdrawBid(
            @PathVariable @Id String cell, @PathVariable @SlotNumber long slot, @PathVariable @Id String relay) {
        bids.withdraw(new SlotId(cell, slot), relay);
    }

    @Operation(
            summary = "Read a relay's own standing bid",
            description = "Bids are sealed, so only the relay itself may read this.")
    @ApiResponse(responseCode = "200", description = "The bid, with its amount.")
    @FailsWith({ProblemCode.UNKNOWN_CELL, ProblemCode.NOT_FOUND})
    @Allow(BID)
    @GetMapping(path = "/bids/{relay}", produces = APPLICATION_JSON_VALUE)
    StandingBidView getStandingBid(@PathVariable @Id String cell, @PathVariable @Id String relay) {
        return bids.standing(cell, relay)
                .map(bid -> new StandingBidView(
                        bid.sealed().bid().alpha(), bid.validUntil(), Receipt.of(cell, null, bid.sealed())))
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.NOT_FOUND, "relay " + relay + " has no standing bid in force in cell " + cell));
    }

    @Operation(summary = "Withdraw a standing bid")
    @ApiResponse(responseCode = "204", description = "The relay has no standing bid now.")
    @FailsWith({ProblemCode.UNKNOWN_CELL, ProblemCode.TOO_MANY_REQUESTS, ProblemCode.OVERLOADED})
    @Allow({BID, CONTROL})
    @DeleteMapping("/bids/{relay}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdrawStandingBid(@PathVariable @Id String cell, @PathVariable @Id String relay) {
        bids.withdrawStanding(cell, relay);
    }

    @Operation(summary = "Read a relay's own part in a slot")
    @ApiResponse(responseCode = "200", description = "The policy, the deadline, and the relay's links, bid and result.")
    @FailsWith({ProblemCode.UNKNOWN_SLOT, ProblemCode.SLOT_DROPPED, ProblemCode.UNKNOWN_RELAY, ProblemCode.OVERLOADED})
    @Allow(BID)
    @GetMapping(path = "/slots/{slot}/relays/{relay}", produces = APPLICATION_JSON_VALUE)
    RelaySlotView getRelaySlot(
            @PathVariable @Id String cell, @PathVariable @SlotNumber long slot, @PathVariable @Id String relay) {
        return RelaySlotView.of(views.of(new SlotId(cell, slot), relay), relay);
    }

    private static Placer placer(Caller caller, String relay) {
        return caller.isRelay(relay) ? Placer.RELAY : Placer.CONTROLLER;
    }
}
