package org.relayauctioneer.web.slot;

import static org.relayauctioneer.web.security.Scope.AUDIT;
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
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.slot.Cell;
import org.relayauctioneer.slot.Cells;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Caller;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/cells", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Cells", description = "A cell holds the policy under which its slots open.")
@FailsWith(ProblemCode.DATABASE_UNAVAILABLE)
class CellController {
    static final int MOST_WARNINGS = 100;

    @Schema(name = "CellRequest", description = "A cell's settings.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record CellForm(
            @Schema(description = "The auction rules for slots that open from now on. Default: the paper's Table 1.")
            @Valid
            @Nullable
            PolicyForm policy,

            @Schema(
                    description =
                            "Pays winners only for what they deliver. Use it wherever real money is paid. Default: winners are paid in full at the close.")
            @Valid
            @Nullable
            SettlementTermsForm settlement,

            @Schema(
                    description =
                            "Ignored, because the path names the cell. It is accepted so that you can send back what `GET` returned.")
            @Nullable
            String cell,

            @Schema(description = "Ignored. It is accepted so that you can send back what `GET` returned.")
            @AtMost(MOST_WARNINGS)
            @Nullable
            List<String> warnings) {}

    @Schema(name = "Cell", description = "A base station's cell.")
    record CellView(
            @Schema(description = "The cell's id.") String cell,

            @Schema(
                    description =
                            "Its policy. A setting that is absent here, such as `mechanism`, is chosen anew for each slot.")
            PolicyForm policy,

            @Schema(description = "Its settlement terms; `null` if it pays at the close.") @Nullable
            SettlementTermsForm settlement,

            @Schema(
                    description =
                            "Names any setting that will have no effect, and says how to mend it. The wording may change.")
            List<String> warnings) {

        static CellView of(Cell cell) {
            return new CellView(
                    cell.id(),
                    PolicyForm.of(cell.policy()),
                    SettlementTermsForm.of(cell.settlementTerms()),
                    warningsOf(cell.policy()));
        }

        private static List<String> warningsOf(Policy policy) {
            return policy.alphaQuantiles() == null || policy.rules().needsPrior()
                    ? List.of()
                    : List.of(
                            "The " + policy.rules()
                                    + " rules do not use alphaQuantiles. To use the prior, set rules to OPTIMAL, or leave rules out.");
        }
    }

    @Schema(description = "Cells in order of id.")
    record CellPage(
            @Schema(description = "This page's cells.") List<CellView> items,

            @Schema(description = "Pass as `after` for the next page; `null` on the last.") @Nullable
            String next) {}

    private final Cells cells;

    CellController(Cells cells) {
        this.cells = cells;
    }

    @Operation(
            summary = "Create a cell, or replace its settings",
            description = "Slots that are already open keep their policy and settlement terms.")
    @ApiResponse(responseCode = "201", description = "The cell was created.")
    @ApiResponse(responseCode = "200", description = "The cell existed, and its settings were replaced.")
    @Examples({
        @Example(file = "unhurried-cell.json", summary = "Pays for what is delivered, and waits a week for the report"),
        @Example(file = "cell.json", summary = "Pays in full at the close, and so takes no report"),
        @Example(
                file = "settling-cell.json",
                summary = "Pays for what is delivered, and waits ten minutes for the report")
    })
    @Allow(CONTROL)
    @PutMapping(path = "/{cell}", consumes = APPLICATION_JSON_VALUE)
    ResponseEntity<CellView> saveCell(@PathVariable @Id String cell, @Valid @RequestBody CellForm form) {
        Saved<Cell> saved = cells.save(new Cell(
                cell,
                PolicyForm.toPolicy(form.policy()),
                form.settlement() == null ? null : form.settlement().toTerms()));
        return ResponseEntity.status(saved.created() ? 201 : 200).body(CellView.of(saved.value()));
    }

    @Operation(summary = "Read a cell")
    @ApiResponse(responseCode = "200", description = "The cell.")
    @FailsWith(ProblemCode.UNKNOWN_CELL)
    @Allow({CONTROL, AUDIT})
    @GetMapping("/{cell}")
    CellView getCell(@PathVariable @Id String cell) {
        return CellView.of(cells.get(cell));
    }

    @Operation(summary = "List cells", description = "A token confined to some cells sees only those.")
    @ApiResponse(responseCode = "200", description = "A page of cells.")
    @Allow({CONTROL, AUDIT})
    @GetMapping
    CellPage listCells(
            Caller caller,
            @RequestParam(required = false) @Id(orEmpty = true) @Nullable String after,
            @RequestParam(defaultValue = PageLimit.DEFAULT) @PageLimit int limit) {
        String start = Objects.requireNonNullElse(after, "");
        Page<Cell, String> page = cells.page(caller.cells(), start, limit);
        return new CellPage(page.items().stream().map(CellView::of).toList(), page.next());
    }
}
