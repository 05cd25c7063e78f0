package org.relayauctioneer.auction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.internal.clearing.Allocation;
import org.relayauctioneer.auction.internal.clearing.Clearing;
import org.relayauctioneer.auction.internal.clearing.Design;
import org.relayauctioneer.auction.internal.clearing.Designs;
import org.relayauctioneer.auction.internal.prior.VirtualCost;
import org.relayauctioneer.auction.internal.valuation.Channel;
import org.relayauctioneer.auction.internal.valuation.Losses;
import org.relayauctioneer.auction.internal.valuation.RelayTable;
import org.relayauctioneer.auction.internal.valuation.Terms;
import org.relayauctioneer.auction.internal.valuation.Valuation;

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

    private final Snapshot snapshot;
    private final Design design;
    private final Terms terms;
    private final RelayTable relays;
    private final List<Channel> channels;

    private Auction(Policy resolved, Snapshot snapshot, Design design) {
        this.snapshot = snapshot;
        this.design = design;
        this.terms = Terms.of(resolved, design.weighing());
        RelayTable table = new RelayTable(terms, snapshot.relays());
        this.relays = table;
        this.channels = Arrays.stream(snapshot.destinationIds.inIdOrder)
                .mapToObj(at -> channel(table, snapshot, at))
                .toList();
    }

    /**
     * Picks whatever the policy leaves open.
     *
     * @throws InvalidInputException if the snapshot and the policy do not fit together
     */
    public static Auction of(Policy policy, Snapshot snapshot) {
        Policy resolved = PolicyResolution.resolve(policy, snapshot);
        Requirements.check(resolved, snapshot);
        return new Auction(
                resolved,
                snapshot,
                Designs.find(resolved.rules(), Objects.requireNonNull(resolved.mechanism()))
                        .orElseThrow());
    }

    /**
     * The yardstick for every rule set: what the base station could do within the cap if it knew each relay's cost, and
     * paid no more. It ignores the policy's rules, and relays would lie to it.
     */
    public Auction withFullInformation() {
        return new Auction(policy(), snapshot, Designs.fullInformation(Objects.requireNonNull(policy().mechanism())));
    }

    /** The policy with every value resolved. */
    public Policy policy() {
        return terms.policy();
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
        return new Clearing(design, allocate(bids), snapshot.relays()).outcome(snapshot.destinationIds.inIdOrder);
    }

    /** Throws {@link InvalidInputException} if {@link #clear} would refuse these bids. */
    public void check(List<Bid> bids) {
        alphasByRelay(bids);
    }

    /** Why a relay that {@link #clear} did not hire under these bids lost. The answer does not depend on how much any rival bid. */
    public Loss whyNotHired(String relay, List<Bid> bids) {
        double[] alphas = alphasByRelay(bids);
        int position = snapshot.indexOfRelay(relay);
        return position < 0 || Double.isNaN(alphas[position])
                ? Loss.NO_BID
                : Losses.of(position, Valuation.ofAll(terms, channels, alphas));
    }

    /** How many of these bids take no part because they are above the prior; 0 under rules that use none. */
    public int countAbovePrior(List<Bid> bids) {
        VirtualCost prior = terms.virtualCost();
        return prior == null
                ? 0
                : (int) bids.stream()
                        .filter(bid -> bid.alpha() > prior.highestBid())
                        .count();
    }

    /** The watts that a winner spends on sending and processing. Its cost is its α times this. */
    public double energyW(Assignment assignment) {
        return relays.energyW(snapshot.indexOfRelay(assignment.relay()), assignment.powerW());
    }

    List<Valuation> valuations(List<Bid> bids) {
        return Valuation.ofAll(terms, channels, alphasByRelay(bids));
    }

    Map<String, Double> directRatesMbps() {
        return channels.stream()
                .collect(Collectors.toMap(channel -> channel.destination.id(), channel -> channel.directRateMbps));
    }

    Allocation allocate(List<Bid> bids) {
        return Allocation.of(terms, channels, alphasByRelay(bids));
    }

    private static Channel channel(RelayTable relays, Snapshot snapshot, int position) {
        Destination destination = snapshot.destinations().get(position);
        String current = destination.currentRelay();
        return new Channel(
                relays,
                destination,
                snapshot.linksTo(position).forValuation(),
                current == null ? -1 : snapshot.indexOfRelay(current));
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
