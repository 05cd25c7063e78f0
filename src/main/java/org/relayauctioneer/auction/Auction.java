package org.relayauctioneer.auction;

import java.util.Arrays;
import java.util.List;
import org.relayauctioneer.auction.Outcome.Assignment;

/**
 * A policy applied to a snapshot, ready to take bids. Immutable, so it can be cleared many times and from any thread.
 *
 * <pre>{@code
 * Outcome outcome = Auction.of(Policy.DEFAULT, snapshot).clear(List.of(new Bid("r1", 1.25)));
 * }</pre>
 */
public final class Auction {

    /** Goes up whenever a change could alter the outcome of the same input. */
    public static final int ENGINE_VERSION = 1;

    private final Terms terms;
    private final Policy policy;
    private final Snapshot snapshot;
    private final Cell cell;
    private final List<Channel> channels;

    private Auction(Terms terms, Snapshot snapshot) {
        this.terms = terms;
        this.policy = terms.resolved();
        this.snapshot = snapshot;
        Requirements.check(terms, snapshot);
        Cell shared = new Cell(terms, snapshot.relays());
        this.cell = shared;
        this.channels = Arrays.stream(snapshot.destinationIds.inIdOrder)
                .mapToObj(at -> new Channel(shared, snapshot.destinations().get(at), snapshot.linksTo(at)))
                .toList();
    }

    /**
     * Picks whatever the policy leaves open.
     *
     * @throws InvalidInputException if the snapshot and the policy do not fit together
     */
    public static Auction of(Policy policy, Snapshot snapshot) {
        return new Auction(Terms.pick(policy, snapshot), snapshot);
    }

    /** The policy with every value resolved. */
    public Policy policy() {
        return policy;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /**
     * Matches relays to destinations and works out the payments. A relay without a bid takes no part.
     *
     * @throws InvalidInputException if a bid is repeated or its relay unknown
     * @throws NoOutcomeException if the policy is {@code serveAll} and that has no finite answer
     */
    public Outcome clear(List<Bid> bids) {
        double[] alphas = alphasByRelay(bids);
        List<Valuation> valuations = channels.stream()
                .map(channel -> Valuation.of(terms, channel, alphas))
                .toList();
        return new Clearing(terms, snapshot, valuations).outcome(policy);
    }

    /** Throws {@link InvalidInputException} if {@link #clear} would refuse these bids. */
    public void check(List<Bid> bids) {
        alphasByRelay(bids);
    }

    /** The watts that a winner spends on sending and processing. Its cost is its α times this. */
    public double energyW(Assignment assignment) {
        return assignment.powerW() + cell.processingW[snapshot.indexOfRelay(assignment.relay())];
    }

    private double[] alphasByRelay(List<Bid> bids) {
        double[] alphas = new double[snapshot.relays().size()];
        Arrays.fill(alphas, Double.NaN);
        Violations violations = new Violations();
        int at = 0;
        for (Bid bid : bids) {
            int relay = snapshot.indexOfRelay(bid.relay());
            if (relay < 0) {
                violations.add("bids[" + at + "].relay", SparseLinks.unknown(bid.relay(), "csi.relays"));
            } else if (Double.isNaN(alphas[relay])) {
                alphas[relay] = bid.alpha();
            } else {
                violations.add("bids[" + at + "].relay", "is '" + bid.relay() + "', which has already bid");
            }
            at++;
        }
        violations.throwIfAny();
        return alphas;
    }
}
