package org.relayauctioneer.web.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.radio.Units;

@Schema(name = "Outcome", description = "The result of an auction. It never contains a bid.")
public record OutcomeView(
        @Schema(description = "The policy with every value as resolved; valid as input.")
        PolicyForm policy,

        @Schema(
                description = "Whether an honest bid is every relay's best strategy. False for `PUBLISHED`"
                        + " constant-rate and utility auctions.")
        boolean truthful,

        @Schema(description = "The relays hired, in the request's order of destinations.")
        List<AssignmentView> assignments,

        @Schema(description = "The other destinations, in the request's order.")
        List<UnassignedView> unassigned,

        @Schema(description = "Sums over the assignments.") TotalsView totals,

        @Schema(
                description =
                        "What looks wrong with this result, and how to mend it, such as a relay that adds under 5% to the direct rate. For people; the wording may change.")
        List<String> warnings) {

    /** Makes an outcome without warnings. */
    public OutcomeView(
            PolicyForm policy,
            boolean truthful,
            List<AssignmentView> assignments,
            List<UnassignedView> unassigned,
            TotalsView totals) {
        this(policy, truthful, assignments, unassigned, totals, List.of());
    }

    @Schema(name = "Assignment", description = "A relay hired for a destination.")
    public record AssignmentView(
            @Schema(description = "The destination's id.") String destination,
            @Schema(description = "The relay's id.") String relay,

            @Schema(description = "The power at which the relay must send, in watts.")
            double powerW,

            @Schema(description = "The same in dBm; `null` at 0 W.") @Nullable
            Double powerDbm,

            @Schema(description = "The destination's rate, in Mbps.")
            double rateMbps,

            @Schema(description = "What the relay's interference costs the base station, in money.")
            double interferenceCost,

            @Schema(
                    description =
                            "What the relay is paid for this slot, in money, if it delivers. Never less than its declared cost.")
            double payment,

            @Schema(description = "Revenue less payment, interference cost and any switch cost, in money.")
            double bsUtility,

            @Schema(
                    description =
                            "Whether the relay is another than the destination's `currentRelay`, so that a path must be set up.")
            boolean newLink,

            @Schema(
                    description =
                            "The rate that the destination would get without a relay, in Mbps. `null` in a slot that an earlier release closed.")
            @Nullable
            Double directRateMbps) {

        /** Makes an assignment without a direct rate. */
        public AssignmentView(
                String destination,
                String relay,
                double powerW,
                @Nullable Double powerDbm,
                double rateMbps,
                double interferenceCost,
                double payment,
                double bsUtility,
                boolean newLink) {
            this(destination, relay, powerW, powerDbm, rateMbps, interferenceCost, payment, bsUtility, newLink, null);
        }

        /** Makes an assignment to a destination that had no current relay. */
        public AssignmentView(
                String destination,
                String relay,
                double powerW,
                @Nullable Double powerDbm,
                double rateMbps,
                double interferenceCost,
                double payment,
                double bsUtility) {
            this(destination, relay, powerW, powerDbm, rateMbps, interferenceCost, payment, bsUtility, true);
        }

        public static AssignmentView of(Outcome.Assignment assignment) {
            return new AssignmentView(
                    assignment.destination(),
                    assignment.relay(),
                    assignment.powerW(),
                    assignment.powerW() == 0 ? null : Units.dbm(assignment.powerW()),
                    assignment.rateMbps(),
                    assignment.interferenceCost(),
                    assignment.payment(),
                    assignment.bsUtility(),
                    assignment.newLink(),
                    assignment.directRateMbps());
        }
    }

    @Schema(name = "Unassigned", description = "A destination left without a relay.")
    public record UnassignedView(
            @Schema(description = "The destination's id.") String destination,

            @Schema(
                    description = "`DIRECT_LINK`: its direct link is good enough, or no relay improves on it."
                            + " `NO_USABLE_LINK`: no relay can serve it within the limits."
                            + " `PRICED_OUT`: its usable relays are too dear or better used elsewhere.")
            Outcome.Reason reason,

            @Schema(
                    description = "The same in words, for people.",
                    example = "3 links: 2 over the interference cap, 1 needs more than 24 dBm")
            String detail,

            @Schema(
                    description =
                            "The rate that it gets without a relay, in Mbps. `null` in a slot that an earlier release closed.")
            @Nullable
            Double directRateMbps) {

        /** Makes an unassigned destination without a direct rate. */
        public UnassignedView(String destination, Outcome.Reason reason, String detail) {
            this(destination, reason, detail, null);
        }
    }

    @Schema(name = "Totals", description = "Sums over the assignments.")
    public record TotalsView(
            @Schema(description = "In Mbps.") double rateMbps,
            @Schema(description = "In money.") double interferenceCost,
            @Schema(description = "In money.") double payment,
            @Schema(description = "In money.") double bsUtility,

            @Schema(description = "How many assignments are a `newLink`.")
            int newLinks,

            @Schema(description = "What those cost the base station, in money.")
            double switchCost) {
        /** Makes totals with no new links. */
        public TotalsView(double rateMbps, double interferenceCost, double payment, double bsUtility) {
            this(rateMbps, interferenceCost, payment, bsUtility, 0, 0);
        }
    }

    public static OutcomeView of(Outcome outcome) {
        Outcome.Totals totals = outcome.totals();
        return new OutcomeView(
                PolicyForm.of(outcome.policy()),
                outcome.truthful(),
                outcome.assignments().stream().map(AssignmentView::of).toList(),
                outcome.unassigned().stream()
                        .map(left -> new UnassignedView(
                                left.destination(), left.reason(), left.detail(), left.directRateMbps()))
                        .toList(),
                new TotalsView(
                        totals.rateMbps(),
                        totals.interferenceCost(),
                        totals.payment(),
                        totals.bsUtility(),
                        totals.newLinks(),
                        totals.switchCost()),
                OutcomeWarnings.of(outcome));
    }
}
