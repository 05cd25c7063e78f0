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
import java.io.Writer;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.ledger.Balance;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.slot.Cells;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Period;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.CsvReply;
import org.relayauctioneer.web.request.Parameters;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.relayauctioneer.web.request.internal.Periods;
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
            @Schema(description = "The entry's id. Later entries have higher ids, and some numbers are skipped.")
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

    @Schema(description = "Entries in order of id, or for a period, in order of time.")
    record LedgerPage(
            @Schema(description = "This page's entries.") List<EntryView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            Long next,

            @Schema(
                    description =
                            "True once no more entries can appear in the period, which is two minutes after `to`.")
            boolean periodFinal) {}

    @Schema(name = "Statement", description = "What each relay earned in a period, in order of relay.")
    record StatementPage(
            @Schema(description = "This page's relays. One that has no entry in the period is left out.")
            List<BalanceView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            String next,

            @Schema(
                    description =
                            "True once no more entries can appear in the period, which is two minutes after `to`.")
            boolean periodFinal) {}

    @Schema(name = "Balance", description = "What a relay has earned.")
    record BalanceView(
            @Schema(description = "The relay's id.") String relay,

            @Schema(description = "The sum of its entries, in millionths of a unit.", format = "int64")
            BigInteger earnedMicros,

            @Schema(description = "The number of its entries.")
            long slotsWon) {
        static BalanceView of(Balance balance) {
            return new BalanceView(balance.relay(), balance.earnedMicros(), balance.slotsWon());
        }
    }

    private final Ledger ledger;
    private final Cells cells;
    private final Clock clock;

    LedgerController(Ledger ledger, Cells cells, Clock clock) {
        this.cells = cells;
        this.clock = clock;
        this.ledger = ledger;
    }

    @Operation(
            summary = "Read the ledger",
            description =
                    "Lists payments by id. A new entry always has a higher id than those already listed, so paging misses none. With `from` or `to`, entries are listed by time instead, and paging can miss some until `periodFinal` is true."
                            + " With `Accept: text/csv`, the reply has every matching entry and `limit` is ignored.")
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
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        return list(filter(caller, cell, relay, Periods.parse(from, to)), after, limit, request, response);
    }

    @Operation(
            summary = "Read one relay's ledger entries",
            description = "Works like `/ledger`, but the relay itself may call it too.")
    @ApiResponse(
            responseCode = "200",
            description = "A page of entries, or all of them as CSV.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = LedgerPage.class)),
                @Content(mediaType = CsvReply.TYPE, schema = @Schema(implementation = String.class))
            })
    @Allow({BID, CONTROL, AUDIT})
    @GetMapping(
            path = "/api/v1/relays/{relay}/ledger",
            produces = {APPLICATION_JSON_VALUE, CsvReply.TYPE})
    @Nullable
    LedgerPage listRelayLedger(
            Caller caller,
            @PathVariable @Id String relay,
            @Parameter(description = "Only this cell's entries.")
                    @RequestParam(required = false)
                    @Id(orEmpty = true)
                    @Nullable
                    String cell,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) int limit,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        return list(filter(caller, cell, relay, Periods.parse(from, to)), after, limit, request, response);
    }

    @Operation(
            summary = "Read what each relay earned in a period",
            description =
                    "Adds up each relay's entries from `from` to `to`, or all of them if you give neither. If one period ends where the next starts, no entry is counted twice. The service adds up the whole period again for each page, so with many relays ask for `text/csv`, which lists them all at once. That reply gives `periodFinal` in the header `Period-Final`.")
    @ApiResponse(
            responseCode = "200",
            description = "A page of relays, or all of them as CSV.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = StatementPage.class)),
                @Content(mediaType = CsvReply.TYPE, schema = @Schema(implementation = String.class))
            })
    @FailsWith(ProblemCode.UNKNOWN_CELL)
    @Allow({CONTROL, AUDIT})
    @GetMapping(
            path = "/api/v1/statement",
            produces = {APPLICATION_JSON_VALUE, CsvReply.TYPE})
    @Nullable
    StatementPage getStatement(
            Caller caller,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            @Parameter(description = "Only this cell's entries.")
                    @RequestParam(required = false)
                    @Id(orEmpty = true)
                    @Nullable
                    String cell,
            @RequestParam(required = false) @Id(orEmpty = true) @Nullable String after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) int limit,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Ledger.Filter filter = filter(caller, cell, null, Periods.parse(from, to));
        if (filter.cell() != null) {
            // Answer 404 for a mistyped cell, since an empty statement would suggest that nothing is owed.
            cells.get(filter.cell());
        }
        String start = Objects.requireNonNullElse(after, "");
        boolean periodFinal = Ledger.isFinal(filter.period(), clock.instant());
        if (CsvReply.isWanted(request)) {
            List<Balance> all =
                    ledger.statement(filter, start, Integer.MAX_VALUE).items();
            LedgerCsv.writeStatement(all, startCsv(response, "statement.csv", periodFinal));
            return null;
        }
        Page<Balance, String> page = ledger.statement(filter, start, Parameters.limit(limit));
        return new StatementPage(page.items().stream().map(BalanceView::of).toList(), page.next(), periodFinal);
    }

    @Operation(
            summary = "Read a relay's balance",
            description = "A token confined to some cells sees what was earned in those.")
    @ApiResponse(responseCode = "200", description = "The balance; 0 for a relay that has never won.")
    @Allow({BID, CONTROL, AUDIT})
    @GetMapping(path = "/api/v1/relays/{relay}/balance", produces = APPLICATION_JSON_VALUE)
    BalanceView getBalance(Caller caller, @PathVariable @Id String relay) {
        return BalanceView.of(ledger.balance(relay, caller.cells()));
    }

    private @Nullable LedgerPage list(
            Ledger.Filter filter, long after, int limit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (filter.period().isBounded()
                && after != 0
                && ledger.find(after).filter(filter::matches).isEmpty()) {
            throw new InvalidInputException(
                    "after", "must be the id of an entry when from or to is given; pass the previous page's next");
        }
        boolean periodFinal = Ledger.isFinal(filter.period(), clock.instant());
        long settledId = ledger.settledId(filter);
        if (CsvReply.isWanted(request)) {
            LedgerCsv.write(ledger, filter, after, settledId, startCsv(response, "ledger.csv", periodFinal));
            return null;
        }
        // CSV ignores the limit, so it is checked here and not by a constraint.
        Page<Entry, Long> page = ledger.page(filter, after, settledId, Parameters.limit(limit));
        return new LedgerPage(page.items().stream().map(EntryView::of).toList(), page.next(), periodFinal);
    }

    private static Writer startCsv(HttpServletResponse response, String fileName, boolean periodFinal)
            throws IOException {
        response.setHeader("Period-Final", String.valueOf(periodFinal));
        return CsvReply.start(response, fileName);
    }

    private static Ledger.Filter filter(Caller caller, @Nullable String cell, @Nullable String relay, Period period) {
        Ledger.Filter filter = new Ledger.Filter(caller.cells(), nullIfEmpty(cell), nullIfEmpty(relay), period);
        if (filter.cell() != null) {
            RouteAccess.requireCell(caller, filter.cell());
        }
        return filter;
    }

    private static @Nullable String nullIfEmpty(@Nullable String id) {
        return id == null || id.isEmpty() ? null : id;
    }
}
