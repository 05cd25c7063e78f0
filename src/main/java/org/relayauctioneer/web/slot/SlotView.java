package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.web.auction.OutcomeView;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;

@Schema(name = "Slot", description = "One auction in a cell's sequence. It never shows a bid.")
public record SlotView(
        @Schema(description = "The cell's id.") String cell,
        @Schema(description = "The slot's number.") long slot,

        @Schema(description = "A `FAILED` slot has a `problem` instead of an outcome, and pays nobody.")
        Slot.State state,

        @Schema(description = "When it was opened.") Instant openedAt,

        @Schema(description = "Its deadline, if it has one.") @Nullable
        Instant closesAt,

        @Schema(description = "When it closed or failed.") @Nullable
        Instant closedAt,

        @Schema(description = "While open, the bids placed for it; then the bids counted, standing ones included.")
        int bidCount,

        @Schema(description = "The version of the engine that closed it.") @Nullable
        Integer engineVersion,

        @Schema(description = "The result, once `CLOSED`.") @Nullable
        OutcomeView outcome,

        @Schema(description = "Why it `FAILED`.") @Nullable Problem problem,

        @Schema(description = "The terms that it opened with; `null` if it pays at its close.") @Nullable
        SettlementTermsForm settlementTerms,

        @Schema(description = "While its winners wait for a report: when they will be paid in full without one.")
        @Nullable
        Instant reportDueAt,

        @Schema(description = "What they were paid, once a report or the time-out has come.") @Nullable
        SettlementView settlement) {

    /** Makes the view of a slot without settlement terms, which pays at its close. */
    public SlotView(
            String cell,
            long slot,
            Slot.State state,
            Instant openedAt,
            @Nullable Instant closesAt,
            @Nullable Instant closedAt,
            int bidCount,
            @Nullable Integer engineVersion,
            @Nullable OutcomeView outcome,
            @Nullable Problem problem) {
        this(
                cell,
                slot,
                state,
                openedAt,
                closesAt,
                closedAt,
                bidCount,
                engineVersion,
                outcome,
                problem,
                null,
                null,
                null);
    }

    public static SlotView of(Slot slot) {
        Optional<Result> result = Optional.ofNullable(slot.result());
        return new SlotView(
                slot.id().cell(),
                slot.id().number(),
                slot.state(),
                slot.openedAt(),
                slot.closesAt(),
                result.map(Result::closedAt).orElse(null),
                slot.bidCount(),
                result.map(Result::engineVersion).orElse(null),
                result.map(Result::outcome).map(OutcomeView::of).orElse(null),
                result.map(Result::failure)
                        .map(failure -> Problem.of(ProblemCode.named(failure.kind()), failure.detail()))
                        .orElse(null),
                SettlementTermsForm.of(slot.settlementTerms()),
                slot.reportDueAt(),
                SettlementView.of(slot, relay -> true));
    }
}
