package org.relayauctioneer.web.ledger;

import static org.relayauctioneer.web.security.Scope.AUDIT;
import static org.relayauctioneer.web.security.Scope.BID;
import static org.relayauctioneer.web.security.Scope.CONTROL;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.ledger.Balance;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.CsvReply;
import org.relayauctioneer.web.request.Parameters;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Caller;
import org.relayauctioneer.web.security.RouteAccess;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Ledger", description = "What the operator owes relays, in millionths of a unit.")
@FailsWith(ProblemCode.DATABASE_UNAVAILABLE)
class LedgerController {

    @Schema(name = "LedgerEntry", description = "One payment owed. Entries never change.")
    record EntryView(
            @Schema(description = "Rises from entry to entry, with gaps.")
            long id,

            @Schema(description = "The cell's id.") String cell,
            @Schema(description = "The slot's number.") long slot,
            @Schema(description = "The relay that is owed.") String relay,

            @Schema(description = "The destination that it served.")
            String destination,

            @Schema(description = "The payment, rounded up to millionths of a unit.")
            long amountMicros,

            @Schema(description = "When the slot closed, or under settlement terms, when it was settled.")
            Instant at) {

        static EntryView of(Entry entry) {
            return new EntryView(
                    entry.id(),
                    entry.cell(),
                    entry.slot(),
                    entry.relay(),
                    entry.destination(),
                    entry.amountMicros(),
                    entry.at());
        }
    }

    @Schema(description = "Entries in order of id.")
    record LedgerPage(
            @Schema(description = "This page's entries.") List<EntryView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            Long next) {}

    @Schema(name = "Balance", description = "All that a relay has earned.")
    record BalanceView(
            @Schema(description = "The relay's id.") String relay,

            @Schema(description = "The sum of its entries, in millionths of a unit.", format = "int64")
            BigInteger earnedMicros,

            @Schema(description = "The number of its entries.")
            long slotsWon) {}

    private final Ledger ledger;

    LedgerController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(
            summary = "Read the ledger",
            description = "No entry ever appears below an id that has been listed, so paging skips none. With"
                    + " `Accept: text/csv` it streams all that match, whatever `limit` is.")
    @ApiResponse(
            responseCode = "200",
            description = "A page of entries, or all of them as CSV.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = LedgerPage.class)),
                @Content(mediaType = CsvReply.TYPE, schema = @Schema(implementation = String.class))
            })
    @Allow({CONTROL, AUDIT})
    @GetMapping(
            path = "/api/v1/ledger",
            produces = {APPLICATION_JSON_VALUE, CsvReply.TYPE})
    @Nullable
    LedgerPage listLedger(
            Caller caller,
            @Parameter(description = "Only this cell's entries.")
                    @RequestParam(required = false)
                    @Id(orEmpty = true)
                    @Nullable
                    String cell,
            @Parameter(description = "Only this relay's entries.")
                    @RequestParam(required = false)
                    @Id(orEmpty = true)
                    @Nullable
                    String relay,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) int limit,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Ledger.Filter filter = new Ledger.Filter(caller.cells(), nullIfEmpty(cell), nullIfEmpty(relay));
        if (filter.cell() != null) {
            RouteAccess.requireCell(caller, filter.cell());
        }
        long settledId = ledger.settledId(filter);
        if (CsvReply.isWanted(request)) {
            LedgerCsv.write(ledger, filter, after, settledId, CsvReply.start(response, "ledger.csv"));
            return null;
        }
        // CSV ignores the limit, so it is checked here and not by a constraint.
        Page<Entry, Long> page = ledger.page(filter, after, settledId, Parameters.limit(limit));
        return new LedgerPage(page.items().stream().map(EntryView::of).toList(), page.next());
    }

    @Operation(
            summary = "Read a relay's balance",
            description = "A token confined to some cells sees what was earned in those.")
    @ApiResponse(responseCode = "200", description = "The balance; 0 for a relay that has never won.")
    @Allow({BID, CONTROL, AUDIT})
    @GetMapping(path = "/api/v1/relays/{relay}/balance", produces = APPLICATION_JSON_VALUE)
    BalanceView getBalance(Caller caller, @PathVariable @Id String relay) {
        Balance balance = ledger.balance(relay, caller.cells());
        return new BalanceView(balance.relay(), balance.earnedMicros(), balance.slotsWon());
    }

    private static @Nullable String nullIfEmpty(@Nullable String id) {
        return id == null || id.isEmpty() ? null : id;
    }
}
