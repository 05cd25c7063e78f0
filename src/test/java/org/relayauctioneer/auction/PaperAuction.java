package org.relayauctioneer.auction;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import org.relayauctioneer.matching.Reference;

/** An auction weighed link by link from the table of mechanisms, to be priced by solving again. */
final class PaperAuction {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final Reference matching;
    final double[][] powers;
    final double[][] rates;
    final double[][] interference;
    final double[][] switchCosts;
    private final double[][] costs;
    private final double[] reliabilities;
    private final Policy policy;
    private final boolean perMbps;

    PaperAuction(TestAuction drawn, Reference.Method method) {
        int destinations = drawn.destinations().size();
        int relays = drawn.relays().size();
        policy = drawn.policy();
        reliabilities = drawn.relays().stream()
                .mapToDouble(relay -> requireNonNullElse(relay.reliability(), 1.0))
                .toArray();
        perMbps = switch (policy.rules()) {
            case TRUTHFUL -> policy.mechanism() == Mechanism.CONSTANT_POWER;
            case PUBLISHED -> policy.mechanism() != Mechanism.UTILITY_MAX;
            case VCG, OPTIMAL -> false;
        };
        matching = new Reference(new double[destinations][relays], new double[destinations], relays, method);
        powers = new double[destinations][relays];
        rates = new double[destinations][relays];
        interference = new double[destinations][relays];
        switchCosts = new double[destinations][relays];
        costs = new double[destinations][relays];
        for (int to = 0; to < destinations; to++) {
            Destination destination = drawn.destinations().get(to);
            Arrays.fill(matching.weights()[to], INFINITY);
            for (Bid bid : drawn.bids()) {
                int from = TestAuction.position(bid.relay());
                PaperLink link =
                        new PaperLink(policy, drawn.relays().get(from), destination, drawn.gainsDb()[from][to]);
                if (!Double.isNaN(drawn.gainsDb()[from][to]) && !link.barred() && countedAs(bid) < INFINITY) {
                    weigh(link, destination, countedAs(bid), to, from);
                }
            }
            double directRate = PaperLink.directRate(policy, destination);
            matching.outside()[to] = policy.serveAll() ? INFINITY : outside(destination, directRate, rates[to]);
            for (int from = 0; from < relays; from++) {
                if (reliabilities[from] < 1) {
                    matching.weights()[to][from] = matching.outside()[to]
                            + reliabilities[from] * (matching.weights()[to][from] - matching.outside()[to]);
                }
            }
        }
    }

    double payment(int destination, int relay) {
        double p = reliabilities[relay];
        if (!perMbps) {
            return matching.surplus(relay) / p + costs[destination][relay];
        }
        // Scaling a margin m back to o + (m − o)/p is the same as dividing the rate by p, and adding to the fee.
        double[][] scaledRates = new double[rates.length][reliabilities.length];
        double[][] fees = new double[rates.length][reliabilities.length];
        for (int to = 0; to < rates.length; to++) {
            scaledRates[to][relay] = rates[to][relay] / p;
            fees[to][relay] =
                    switchCosts[to][relay] + (p == 1 ? 0 : rates[to][relay] * matching.outside()[to] * (1 / p - 1));
        }
        return matching.thresholdPayment(relay, scaledRates, fees);
    }

    boolean hasFiniteAnswer() {
        for (int relay = Reference.NOBODY; relay < matching.relays(); relay++) {
            if (matching.leastWithout(relay, Reference.NOBODY) == INFINITY) {
                return false;
            }
        }
        return true;
    }

    private double countedAs(Bid bid) {
        if (policy.rules() != Rules.OPTIMAL) {
            return bid.alpha();
        }
        return bid.alpha() > Collections.max(policy.alphaQuantiles())
                ? INFINITY
                : Priors.virtualCost(policy.alphaQuantiles(), bid.alpha());
    }

    private void weigh(PaperLink link, Destination destination, double alpha, int to, int from) {
        double powerW = switch (policy.mechanism()) {
            case CONSTANT_POWER -> Policy.DEFAULT_RELAY_POWER_W;
            case CONSTANT_RATE -> link.powerForRequiredRate();
            case UTILITY_MAX -> link.bestPower(alpha);
        };
        double rate =
                policy.mechanism() == Mechanism.CONSTANT_RATE ? destination.requiredRateMbps() : link.rate(powerW);
        boolean capped = switch (policy.rules()) {
            case TRUTHFUL, PUBLISHED, OPTIMAL -> true;
            case VCG -> false;
        };
        boolean overCap =
                capped && link.interference(powerW) > policy.interference().cap();
        boolean carriesNothing = rate == 0 && policy.mechanism() == Mechanism.CONSTANT_POWER;
        if (Double.isNaN(powerW) || overCap || carriesNothing || (rate <= link.directRate() && !policy.serveAll())) {
            return;
        }
        powers[to][from] = powerW;
        rates[to][from] = rate;
        interference[to][from] = link.interference(powerW);
        costs[to][from] = alpha * link.energy(powerW);
        switchCosts[to][from] = link.switchCost();
        double cost = costs[to][from] + link.switchCost();
        matching.weights()[to][from] = policy.mechanism() == Mechanism.UTILITY_MAX || policy.rules() == Rules.OPTIMAL
                ? cost + interference[to][from] - policy.revenuePerMbps() * rate
                : cost / (perMbps ? rate : 1);
    }

    private double outside(Destination destination, double directRate, double[] usableRates) {
        if (policy.rules() == Rules.OPTIMAL) {
            return policy.mechanism() == Mechanism.CONSTANT_RATE ? 0 : -policy.revenuePerMbps() * directRate;
        }
        double reserve = requireNonNullElse(policy.reservePricePerMbps(), policy.revenuePerMbps());
        return switch (policy.mechanism()) {
            case CONSTANT_POWER ->
                perMbps ? reserve : reserve * Arrays.stream(usableRates).max().orElse(0);
            case CONSTANT_RATE -> perMbps ? reserve : reserve * destination.requiredRateMbps();
            case UTILITY_MAX -> -policy.revenuePerMbps() * directRate;
        };
    }
}
