package org.relayauctioneer.matching;

import static org.relayauctioneer.matching.Matching.NONE;

/** What each winning relay is worth to a matching, read from the lightest chains instead of solving again without it. */
public final class Prices {

    private final Matching matching;
    private final Rivalries rivalries;
    private final Frontier frontier;
    private final double[] replacement;

    Prices(Matching matching) {
        this.matching = matching;
        this.rivalries = new Rivalries(matching);
        this.frontier = new Frontier(matching.shortlists.length);
        this.replacement = rivalries.exit.clone();
        findReplacements();
    }

    /**
     * T(−i) − T + w, for the relay i that serves this destination over a link of weight w: the heaviest that link could
     * be with i still winning. It is +∞ when some destination without an outside option cannot do without i. If i is {@link
     * Choices#discounted discounted}, this is scaled back, as are its margins.
     */
    public double replacementWeight(int destination) {
        return matching.isServed(destination)
                ? matching.shortlists[destination].choices.scaleBack(
                        matching.linkOf(destination), replacement[destination])
                : replacement[destination];
    }

    /** Prepares threshold payments, for link weights that are a cost divided by these rates. */
    public Thresholds thresholds(Thresholds.Rates rates) {
        return thresholds(rates, (destination, link) -> 0);
    }

    /** The same, where each cost includes a fee. */
    public Thresholds thresholds(Thresholds.Rates rates, Thresholds.Fees fees) {
        return new Thresholds(matching, this, rates, fees);
    }

    /** Prepares to price the links that winners do not use. */
    public Margins margins() {
        return new Margins(matching, rivalries, frontier, replacement);
    }

    /** One search backwards from the exits prices every winner. */
    private void findReplacements() {
        for (int destination = 0; destination < replacement.length; destination++) {
            if (matching.isServed(destination)) {
                frontier.offer(destination, replacement[destination] - matching.potential(destination));
            }
        }
        double unbounded = Double.POSITIVE_INFINITY;
        for (int holder = frontier.takeBelow(unbounded); holder != NONE; holder = frontier.takeBelow(unbounded)) {
            double costOfMoving = replacement[holder] - matching.own[holder];
            for (int arc = rivalries.firstIn[holder]; arc != NONE; arc = rivalries.nextIn[arc]) {
                int taker = rivalries.taker[arc];
                double weight = rivalries.weight[arc] + costOfMoving;
                if (weight < replacement[taker] && matching.isServed(taker)) {
                    replacement[taker] = weight;
                    frontier.offer(taker, weight - matching.potential(taker));
                }
            }
        }
        frontier.clear();
    }
}
