package org.relayauctioneer.matching;

import static org.relayauctioneer.matching.Matching.NONE;

/**
 * What a winning relay's other links are worth, which payments need when a relay could be moved as its bid rises.
 *
 * <p>Call T(−i) − T(−i,−k) the <em>margin</em> of destination k: what serving k adds to the total once relay i is gone.
 * Relay i lowers the total by taking k just when its link to k is lighter than that. The margin of the destination that i
 * serves is its {@link Prices#replacementWeight}. Not for use by two threads at once.
 */
public final class Margins {
    /** Lets a caller spare the search for margins that it has no use for. */
    @FunctionalInterface
    public interface Interest {
        /** The margin below which this link does not matter, or +∞. It is known to be at most the ceiling. */
        double leastMargin(int destination, int link, double ceiling);
    }

    /** Takes a link, and its destination's margin. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int destination, int link, double margin);
    }

    private final Matching matching;
    private final Rivalries rivalries;
    private final Frontier frontier;

    /** By destination: a bound on its margin, whichever relay is gone. */
    private final double[] ceiling;

    /** By destination: its margin with no relay gone, which losing one can only raise. */
    private final double[] base;

    /** Equal to base, except while one winner is being priced. */
    private final double[] margin;

    Margins(Matching matching, Rivalries rivalries, Frontier frontier, double[] replacement) {
        this.matching = matching;
        this.rivalries = rivalries;
        this.frontier = frontier;

        this.ceiling = replacement;
        this.margin = matching.own.clone();
        for (int destination = 0; destination < margin.length; destination++) {
            relax(destination);
        }
        spread(Double.POSITIVE_INFINITY);
        frontier.clear();
        this.base = margin.clone();
    }

    /**
     * Visits the other links of the relay that serves this destination, if they weigh no more than their margins. A link
     * that does not matter may be left out, or be given too low a margin.
     */
    public void visitOtherLinks(int destination, Interest interest, Visitor visitor) {
        double radius = searchRadius(destination, interest);
        if (radius == Double.NEGATIVE_INFINITY) {
            return;
        }
        raise(destination, ceiling[destination]);
        spread(radius);
        for (int arc = rivalries.firstIn[destination]; arc != NONE; arc = rivalries.nextIn[arc]) {
            double rivalMargin = margin[rivalries.taker[arc]];
            if (Rivalries.atMost(rivalries.weight[arc], rivalMargin)) {
                Choices choices = matching.shortlists[rivalries.taker[arc]].choices;
                visitor.visit(
                        rivalries.taker[arc], rivalries.link[arc], choices.scaleBack(rivalries.link[arc], rivalMargin));
            }
        }
        for (int at = 0; at < frontier.touchedCount(); at++) {
            margin[frontier.touched(at)] = base[frontier.touched(at)];
        }
        frontier.clear();
    }

    /** How far a search must go to find every margin that matters; −∞ if none can. */
    private double searchRadius(int destination, Interest interest) {
        double radius = Double.NEGATIVE_INFINITY;
        for (int arc = rivalries.firstIn[destination]; arc != NONE; arc = rivalries.nextIn[arc]) {
            int rival = rivalries.taker[arc];
            if (Rivalries.atMost(rivalries.weight[arc], ceiling[rival])) {
                double needed = Math.max(rivalries.weight[arc], leastMargin(interest, rival, rivalries.link[arc]));
                if (Rivalries.atMost(needed, ceiling[rival])) {
                    double potential = matching.potential(rival);
                    double rounding = 2 * Shortlist.TIE * Math.max(Math.abs(potential), Math.abs(needed));
                    radius = Math.max(
                            radius, matching.isServed(rival) ? potential - needed + rounding : -Double.MAX_VALUE);
                }
            }
        }
        return radius;
    }

    private double leastMargin(Interest interest, int destination, int link) {
        Choices choices = matching.shortlists[destination].choices;
        return choices.discount(
                link, interest.leastMargin(destination, link, choices.scaleBack(link, ceiling[destination])));
    }

    private void spread(double radius) {
        double limit = Math.nextUp(radius);
        for (int from = frontier.takeBelow(limit); from != NONE; from = frontier.takeBelow(limit)) {
            relax(from);
        }
    }

    /** Were a holder gone, this destination could take its relay: that saving counts in the holder's margin. */
    private void relax(int from) {
        double saving = margin[from];
        int end = rivalries.firstOut[from + 1];
        for (int arc = rivalries.firstOut[from]; arc < end; arc++) {
            int holder = rivalries.holder[arc];
            raise(holder, saving - rivalries.weight[arc] + matching.own[holder]);
        }
    }

    private void raise(int destination, double to) {
        if (to > margin[destination]) {
            margin[destination] = to;
            frontier.offer(destination, matching.potential(destination) - to);
        }
    }
}
