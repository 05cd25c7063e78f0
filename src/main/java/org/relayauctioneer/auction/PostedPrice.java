package org.relayauctioneer.auction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.StrongestFirst.Candidate;
import org.relayauctioneer.auction.internal.valuation.Valuation;
import org.relayauctioneer.auction.internal.valuation.Verdict.Offer;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;

/**
 * What an operator would do without an auction: post one price for a watt, and take the strongest links among the relays
 * that accept it. A destination keeps its relay until another is more than 3 dB stronger. No relay is hired at a loss,
 * that is, for more than it adds to the direct link's revenue.
 *
 * <p>The links are those of {@link StrongestFirst}. They are ranked once, so that trying many prices costs little.
 */
public final class PostedPrice {
    /** The usual hysteresis of a handover. */
    private static final double HYSTERESIS_DB = 3;

    private record Link(String destination, String relay, Candidate candidate, double strengthDb) {}

    private final Policy policy;
    private final int relayCount;
    private final List<Valuation> valuations;
    private final List<Link> strongestFirst = new ArrayList<>();
    private final Map<String, Map<String, Link>> byDestinationAndRelay = new HashMap<>();

    /** Chooses among these links, under their policy. */
    public PostedPrice(StrongestFirst links) {
        Snapshot snapshot = links.auction.snapshot();
        this.policy = links.auction.policy();
        this.relayCount = snapshot.relays().size();
        // Whether a link beats the direct one does not depend on the bid, so any bid will do.
        this.valuations = links.auction.valuations(
                snapshot.relays().stream().map(relay -> new Bid(relay.id(), 1)).toList());
        for (Candidate candidate : links.candidates(valuations)) {
            Relay relay = snapshot.relays().get(candidate.relay());
            String destination = valuations.get(candidate.destination()).destinationId();
            Link link = new Link(destination, relay.id(), candidate, strengthDb(candidate, relay));
            strongestFirst.add(link);
            byDestinationAndRelay
                    .computeIfAbsent(destination, any -> new HashMap<>())
                    .put(relay.id(), link);
        }
        strongestFirst.sort(Comparator.comparingDouble(Link::strengthDb).reversed());
    }

    /**
     * Hires at this price, and lists the hires in the order of their destinations' ids.
     *
     * @param accepts whether the relay with this id works at that price
     * @param currentRelays the relay that serves each destination now, by the destination's id
     */
    public List<Assignment> hire(double pricePerWatt, Predicate<String> accepts, Map<String, String> currentRelays) {
        Deque<Link> current = currentRelays.entrySet().stream()
                .map(pair -> byDestinationAndRelay
                        .getOrDefault(pair.getKey(), Map.of())
                        .get(pair.getValue()))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Link::strengthDb).reversed())
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Link> chosen = new ArrayList<>();
        boolean[] served = new boolean[valuations.size()];
        boolean[] hired = new boolean[relayCount];
        for (int at = 0; at < strongestFirst.size() && chosen.size() < served.length; ) {
            // A current link takes its turn as if it were 3 dB stronger.
            boolean currentIsNext = !current.isEmpty()
                    && current.getFirst().strengthDb() + HYSTERESIS_DB
                            >= strongestFirst.get(at).strengthDb();
            Link link = currentIsNext ? current.removeFirst() : strongestFirst.get(at++);
            Candidate candidate = link.candidate();
            if (!served[candidate.destination()]
                    && !hired[candidate.relay()]
                    && addsAtLeastItsCost(candidate, pricePerWatt)
                    && accepts.test(link.relay())) {
                chosen.add(link);
                served[candidate.destination()] = true;
                hired[candidate.relay()] = true;
            }
        }
        return chosen.stream()
                .sorted(Comparator.comparing(Link::destination))
                .map(link ->
                        assignment(link, pricePerWatt, !link.relay().equals(currentRelays.get(link.destination()))))
                .toList();
    }

    private boolean addsAtLeastItsCost(Candidate candidate, double pricePerWatt) {
        Offer offer = candidate.offer();
        double addedMbps =
                offer.rateMbps() - valuations.get(candidate.destination()).directRateMbps();
        return policy.revenuePerMbps() * addedMbps >= pricePerWatt * offer.energyW() + offer.interferenceCost();
    }

    /** The gain of the second hop. A path that is stored and forwarded is only as strong as its weaker hop. */
    private double strengthDb(Candidate candidate, Relay relay) {
        Double bsGainDb = relay.bsGainDb();
        return policy.scheme() == Scheme.STORE_AND_FORWARD && bsGainDb != null
                ? Math.min(
                        candidate.gainDb(),
                        bsGainDb
                                + Units.db(policy.bsPowerW() / candidate.offer().powerW()))
                : candidate.gainDb();
    }

    private Assignment assignment(Link link, double pricePerWatt, boolean isNew) {
        Offer offer = link.candidate().offer();
        double payment = pricePerWatt * offer.energyW();
        double utility = policy.revenuePerMbps() * offer.rateMbps()
                - payment
                - offer.interferenceCost()
                - (isNew ? policy.switchCost() : 0);
        return new Assignment(
                link.destination(),
                link.relay(),
                offer.powerW(),
                offer.rateMbps(),
                offer.interferenceCost(),
                payment,
                utility,
                isNew,
                valuations.get(link.candidate().destination()).directRateMbps());
    }
}
