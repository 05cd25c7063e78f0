package org.relayauctioneer.slot.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Outcome.Totals;

/** Lists how a stored outcome differs from a re-run. */
public final class OutcomeComparison {

    /** Logarithms can differ in their last digit from one processor or JVM to another. */
    private static final double TOLERANCE = 1e-9;

    private OutcomeComparison() {}

    public static List<String> differences(Outcome stored, Outcome rerun) {
        List<String> findings = new ArrayList<>();
        if (!stored.policy().equals(rerun.policy()) || stored.truthful() != rerun.truthful()) {
            findings.add("the outcome's policy is not the slot's");
        }
        if (!pairs(stored).equals(pairs(rerun)) || !reasons(stored).equals(reasons(rerun))) {
            findings.add("a re-run assigns relays differently");
            return findings;
        }
        for (int at = 0; at < stored.assignments().size(); at++) {
            Assignment assignment = stored.assignments().get(at);
            if (!agree(figures(assignment), figures(rerun.assignments().get(at)))) {
                findings.add("a re-run gives other figures for destination " + assignment.destination());
            }
        }
        double[] directRates = directRates(stored);
        // A slot that was closed before direct rates were stored has none.
        if (directRates.length > 0 && !agree(directRates, directRates(rerun))) {
            findings.add("a re-run gives other direct rates");
        }
        if (!agree(figures(stored.totals()), figures(rerun.totals()))) {
            findings.add("a re-run gives other totals");
        }
        return findings;
    }

    private static List<String> pairs(Outcome outcome) {
        return outcome.assignments().stream()
                .map(won -> won.destination() + " " + won.relay() + " " + won.newLink())
                .toList();
    }

    /** The wording of a detail may change between releases, so it is not compared. */
    private static List<String> reasons(Outcome outcome) {
        return outcome.unassigned().stream()
                .map(left -> left.destination() + " " + left.reason())
                .toList();
    }

    private static double[] directRates(Outcome outcome) {
        return Stream.concat(
                        outcome.assignments().stream().map(Assignment::directRateMbps),
                        outcome.unassigned().stream().map(Outcome.Unassigned::directRateMbps))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static double[] figures(Assignment won) {
        return new double[] {won.powerW(), won.rateMbps(), won.interferenceCost(), won.payment(), won.bsUtility()};
    }

    private static double[] figures(Totals totals) {
        return new double[] {
            totals.rateMbps(), totals.interferenceCost(), totals.payment(), totals.bsUtility(), totals.switchCost()
        };
    }

    private static boolean agree(double[] stored, double[] rerun) {
        for (int at = 0; at < stored.length; at++) {
            if (!(Math.abs(stored[at] - rerun[at]) <= TOLERANCE * Math.max(1, Math.abs(rerun[at])))) {
                return false;
            }
        }
        return stored.length == rerun.length;
    }
}
