package org.relayauctioneer.web.slot;

import static org.relayauctioneer.web.security.Scope.AUDIT;
import static org.relayauctioneer.web.security.Scope.CONTROL;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.slot.Auditor;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.SlotQuery;
import org.relayauctioneer.slot.Slots;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.web.auction.CsiForm;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.relayauctioneer.web.request.internal.Periods;
import org.relayauctioneer.web.request.internal.SlotNumber;
import org.relayauctioneer.web.security.Allow;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(path = "/api/v1/cells/{cell}/slots", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Slots", description = "Stored auctions: open one with a snapshot, let relays bid, close it.")
@FailsWith(ProblemCode.DATABASE_UNAVAILABLE)
class SlotController {

    @Schema(description = "Slots in the order asked for.")
    record SlotPage(
            @Schema(description = "This page's slots; fewer than `limit` if their outcomes are large.")
            List<SlotView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            Long next) {}

    private final Slots slots;
    private final Auditor auditor;
    private final JsonMapper json;

    SlotController(Slots slots, Auditor auditor, JsonMapper json) {
        this.json = json;
        this.slots = slots;
        this.auditor = auditor;
    }

    @Operation(
            summary = "Open a slot",
            description =
                    "The slot keeps the policy that the cell has now. It is safe to repeat the call with the same body.")
    @ApiResponse(
            responseCode = "201",
            description = "The slot was opened. If the body has `close: true`, it was closed too.")
    @ApiResponse(
            responseCode = "200",
            description = "An earlier call with the same body opened the slot. The reply shows the slot as it is now.")
    @Examples(@Example(file = "slot.json", summary = "Three relays, two of them with bids from the controller"))
    @FailsWith({ProblemCode.UNKNOWN_CELL, ProblemCode.SLOT_EXISTS, ProblemCode.SLOT_DROPPED})
    @Allow(CONTROL)
    @PutMapping(path = "/{slot}", consumes = APPLICATION_JSON_VALUE)
    ResponseEntity<SlotView> openSlot(
            @PathVariable @Id String cell, @PathVariable @SlotNumber long slot, @Valid @RequestBody SlotForm form) {
        SlotId id = new SlotId(cell, slot);
        Opening opening = form.toOpening();
        try {
            form.refuseUnsetValues();
        } catch (InvalidInputException e) {
            // The first release took such values, and a retry of a slot that it stored must still be recognised.
            return ResponseEntity.ok(SlotView.of(slots.findOpenedBy(id, opening).orElseThrow(() -> e)));
        }
        Saved<Slot> saved = slots.open(id, opening);
        return ResponseEntity.status(saved.created() ? 201 : 200).body(SlotView.of(saved.value()));
    }

    @Operation(
            summary = "Close a slot",
            description =
                    "Runs the auction on the slot's bids, and pays the winners in the ledger. If the slot has settlement terms, they are paid after the delivery report instead. Repeating the call returns the same slot, and pays nobody twice.")
    @ApiResponse(responseCode = "200", description = "The slot, `CLOSED` or `FAILED`.")
    @FailsWith({ProblemCode.UNKNOWN_SLOT, ProblemCode.SLOT_DROPPED, ProblemCode.OVERLOADED})
    @Allow(CONTROL)
    @PostMapping("/{slot}/close")
    SlotView closeSlot(@PathVariable @Id String cell, @PathVariable @SlotNumber long slot) {
        return SlotView.of(slots.close(new SlotId(cell, slot)));
    }

    @Operation(
            summary = "Cancel an open slot",
            description =
                    "The slot ends as `FAILED`, no bid counts, and nobody is paid. Its number cannot be used again. It is safe to repeat the call.")
    @ApiResponse(responseCode = "200", description = "The slot, `FAILED`.")
    @FailsWith({ProblemCode.UNKNOWN_SLOT, ProblemCode.SLOT_DROPPED, ProblemCode.SLOT_CLOSED})
    @Allow(CONTROL)
    @PostMapping("/{slot}/cancel")
    SlotView cancelSlot(
            @PathVariable @Id String cell,
            @Parameter(description = "The number of a slot that is still open.", example = "99")
                    @PathVariable
                    @SlotNumber
                    long slot) {
        return SlotView.of(slots.cancel(new SlotId(cell, slot)));
    }

    @Operation(
            summary = "Read a slot's snapshot",
            description =
                    "Returns the channels that the slot opened with, and any reliabilities that the cell added. You can send the reply as the `csi` of an auction.")
    @ApiResponse(
            responseCode = "200",
            description = "The snapshot, with its links listed.",
            content = @Content(schema = @Schema(implementation = CsiForm.class)))
    @FailsWith({ProblemCode.UNKNOWN_SLOT, ProblemCode.SLOT_DROPPED, ProblemCode.INPUTS_DROPPED, ProblemCode.OVERLOADED})
    @Allow({CONTROL, AUDIT})
    @GetMapping("/{slot}/csi")
    void getSnapshot(@PathVariable @Id String cell, @PathVariable @SlotNumber long slot, HttpServletResponse response) {
        // The reply is written here, so that the memory for a large snapshot stays reserved until it has been sent.
        slots.readSnapshot(new SlotId(cell, slot), snapshot -> {
            response.setContentType(APPLICATION_JSON_VALUE);
            try {
                json.writeValue(response.getOutputStream(), CsiForm.sparse(snapshot));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Operation(summary = "Read a slot")
    @ApiResponse(responseCode = "200", description = "The slot.")
    @FailsWith({ProblemCode.UNKNOWN_SLOT, ProblemCode.SLOT_DROPPED})
    @Allow({CONTROL, AUDIT})
    @GetMapping("/{slot}")
    SlotView getSlot(@PathVariable @Id String cell, @PathVariable @SlotNumber long slot) {
        return SlotView.of(slots.get(new SlotId(cell, slot)));
    }

    @Operation(
            summary = "List a cell's slots",
            description =
                    "Slots are listed by number. With `from`, `to` or `newestFirst`, they are listed by `openedAt` instead.")
    @ApiResponse(responseCode = "200", description = "A page of slots.")
    @FailsWith(ProblemCode.UNKNOWN_CELL)
    @Allow({CONTROL, AUDIT})
    @GetMapping
    SlotPage listSlots(
            @PathVariable @Id String cell,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) @PageLimit int limit,
            @Parameter(description = "Only slots in this state: `OPEN`, `CLOSED` or `FAILED`.")
                    @RequestParam(required = false)
                    @Nullable
                    String state,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            @Parameter(description = "Whether to start with the slot that opened last.")
                    @RequestParam(defaultValue = "false")
                    boolean newestFirst) {
        Page<Slot, Long> page =
                slots.page(cell, new SlotQuery(stateNamed(state), Periods.parse(from, to), newestFirst), after, limit);
        return new SlotPage(page.items().stream().map(SlotView::of).toList(), page.next());
    }

    @Operation(
            summary = "Audit a closed slot",
            description =
                    "Runs the slot's auction again from what was stored, and checks the outcome, the receipts and the ledger.")
    @ApiResponse(responseCode = "200", description = "What the audit found.")
    @FailsWith({
        ProblemCode.UNKNOWN_SLOT,
        ProblemCode.SLOT_DROPPED,
        ProblemCode.SLOT_OPEN,
        ProblemCode.INPUTS_DROPPED,
        ProblemCode.OVERLOADED
    })
    @Allow(AUDIT)
    @GetMapping("/{slot}/audit")
    AuditView auditSlot(@PathVariable @Id String cell, @PathVariable @SlotNumber long slot) {
        SlotId id = new SlotId(cell, slot);
        return AuditView.of(id, auditor.audit(id));
    }

    private static Slot.@Nullable State stateNamed(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return null;
        }
        return Stream.of(Slot.State.values())
                .filter(state -> state.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("state", "must be OPEN, CLOSED or FAILED"));
    }
}
