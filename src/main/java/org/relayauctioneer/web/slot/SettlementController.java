package org.relayauctioneer.web.slot;

import static org.relayauctioneer.web.security.Scope.AUDIT;
import static org.relayauctioneer.web.security.Scope.BID;
import static org.relayauctioneer.web.security.Scope.CONTROL;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.slot.Cells;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Reliability;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.Slots;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.relayauctioneer.web.request.internal.SlotNumber;
import org.relayauctioneer.web.security.Allow;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/cells/{cell}", produces = APPLICATION_JSON_VALUE)
@Tag(
        name = "Settlement",
        description =
                "In a cell with `settlement`: report what relays delivered, and see what the cell has learnt of them.")
@FailsWith(ProblemCode.DATABASE_UNAVAILABLE)
class SettlementController {
    @Schema(name = "Delivery", description = "What one destination got through its relay.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record DeliveryForm(
            @Schema(description = "The destination's id.") @Id
            String destination,

            @Schema(description = "The mean rate that reached it through its relay, in Mbps.")
            @Within(Quantity.RATE_MBPS)
            double deliveredMbps,

            @Schema(
                    description =
                            "The rate of the traffic that was sent to it, in Mbps. Give it if it was below the promised rate, so that the relay is not blamed for the difference.")
            @Within(Quantity.RATE_MBPS)
            @Nullable
            Double offeredMbps) {}

    @Schema(name = "DeliveryReport", description = "What a closed slot's winners delivered.")
    record ReportForm(
            @Schema(description = "One for each assignment, in any order.") @AtMost(Limits.DESTINATIONS)
            List<DeliveryForm> deliveries) {}

    @Schema(name = "Reliability", description = "What a cell has learnt of a relay.")
    record ReliabilityView(
            @Schema(description = "The relay's id.") String relay,

            @Schema(
                    description =
                            "How far the cell trusts the relay to deliver, from 0.01 to 1. A slot that opened now would use this value.")
            double reliability) {
        static ReliabilityView of(Reliability learnt) {
            return new ReliabilityView(learnt.relay(), learnt.value());
        }
    }

    @Schema(description = "Reliabilities in order of relay.")
    record ReliabilityPage(
            @Schema(description = "This page's relays.") List<ReliabilityView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            String next) {}

    private final Slots slots;
    private final Cells cells;

    SettlementController(Slots slots, Cells cells) {
        this.slots = slots;
        this.cells = cells;
    }

    @Operation(
            summary = "Report what a closed slot delivered",
            description =
                    "Pays the winners. With a tolerance of 0.2, a relay that promised 10 Mbps is paid in full for 8 Mbps, and half for 4. In general its share is min(1, delivered ÷ ((1 − tolerance) × min(promised, offered))). Repeating a report gets the same reply, and pays nobody twice. A slot with no winner needs no report.")
    @ApiResponse(responseCode = "200", description = "The slot, with its `settlement`.")
    @Examples(@Example(file = "delivery.json", summary = "One relay delivered its rate, and the other half of it"))
    @FailsWith({
        ProblemCode.UNKNOWN_SLOT,
        ProblemCode.SLOT_DROPPED,
        ProblemCode.SLOT_OPEN,
        ProblemCode.SLOT_SETTLED,
        ProblemCode.NO_SETTLEMENT
    })
    @Allow(CONTROL)
    @PutMapping(path = "/slots/{slot}/delivery", consumes = APPLICATION_JSON_VALUE)
    SlotView reportDelivery(
            @PathVariable @Id String cell, @PathVariable @SlotNumber long slot, @Valid @RequestBody ReportForm form) {
        List<Delivery> deliveries = form.deliveries().stream()
                .map(each -> new Delivery(each.destination(), each.deliveredMbps(), each.offeredMbps()))
                .toList();
        return SlotView.of(slots.report(new SlotId(cell, slot), deliveries));
    }

    @Operation(
            summary = "List a cell's reliabilities",
            description =
                    "Lists the relays that have been in a delivery report. Every other relay has a reliability of 1.")
    @ApiResponse(responseCode = "200", description = "A page of reliabilities; empty if the cell has no `settlement`.")
    @FailsWith(ProblemCode.UNKNOWN_CELL)
    @Allow({CONTROL, AUDIT})
    @GetMapping("/reliabilities")
    ReliabilityPage listReliabilities(
            @PathVariable @Id String cell,
            @RequestParam(required = false) @Id(orEmpty = true) @Nullable String after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) @PageLimit int limit) {
        Page<Reliability, String> page = cells.reliabilities(cell, Objects.requireNonNullElse(after, ""), limit);
        return new ReliabilityPage(
                page.items().stream().map(ReliabilityView::of).toList(), page.next());
    }

    @Operation(summary = "Read a relay's reliability in a cell")
    @ApiResponse(responseCode = "200", description = "The reliability; 1 for a relay that has never been in a report.")
    @FailsWith(ProblemCode.UNKNOWN_CELL)
    @Allow({BID, CONTROL, AUDIT})
    @GetMapping("/reliabilities/{relay}")
    ReliabilityView getReliability(@PathVariable @Id String cell, @PathVariable @Id String relay) {
        return ReliabilityView.of(cells.reliability(cell, relay));
    }
}
