package org.relayauctioneer.auction;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The channels of one cell in one time slot (CSI). Immutable, and valid once constructed. */
public final class Snapshot {

    private final List<Relay> relays;
    private final List<Destination> destinations;
    private final Links[] links;
    private final Map<LinkValue, Integer> firstListedWith = new EnumMap<>(LinkValue.class);

    final Nodes relayIds;
    final Nodes destinationIds;

    private Snapshot(List<Relay> relays, List<Destination> destinations, BiFunction<Nodes, Nodes, Links[]> linker) {
        Limits.requireWithin(relays.size(), destinations.size());
        this.relays = List.copyOf(relays);
        this.destinations = List.copyOf(destinations);
        Violations violations = new Violations();
        relayIds = new Nodes("csi.relays", relays.stream().map(Relay::id).toList(), violations);
        destinationIds = new Nodes(
                "csi.destinations", destinations.stream().map(Destination::id).toList(), violations);
        for (int at = 0; at < destinations.size(); at++) {
            String id = destinations.get(at).id();
            if (relayIds.indexOf(id) >= 0) {
                violations.add("csi.destinations[" + at + "].id", "is '" + id + "', which is also a relay's id");
            }
        }
        violations.throwIfAny();
        links = linker.apply(relayIds, destinationIds);
    }

    /** From a matrix of gains with a row for each relay, a column for each destination, and NaN for no link. */
    public static Snapshot dense(List<Relay> relays, List<Destination> destinations, double[][] gainsDb) {
        return new Snapshot(relays, destinations, (from, to) -> DenseLinks.byDestination(gainsDb, from, to));
    }

    /** From a list of the links that exist. */
    public static Snapshot sparse(List<Relay> relays, List<Destination> destinations, LinkList list) {
        Snapshot snapshot = new Snapshot(relays, destinations, (from, to) -> SparseLinks.byDestination(list, from, to));
        for (LinkValue value : LinkValue.ALL) {
            if (list.has(value)) {
                int link = 0;
                while (Double.isNaN(list.value(value, link))) {
                    link++;
                }
                snapshot.firstListedWith.put(value, link);
            }
        }
        return snapshot;
    }

    /** The same channels with each destination changed, as to name its current relay. Ids must stay as they are. */
    public Snapshot withDestinations(UnaryOperator<Destination> change) {
        List<Destination> changed = destinations.stream().map(change).toList();
        if (!changed.stream()
                .map(Destination::id)
                .toList()
                .equals(destinations.stream().map(Destination::id).toList())) {
            throw new IllegalArgumentException("a destination's id cannot be changed");
        }
        return withNodes(relays, changed);
    }

    /** The same channels with each relay's reliability replaced; null leaves it unstated. */
    public Snapshot withReliabilities(Function<Relay, @Nullable Double> reliability) {
        return withNodes(
                relays.stream()
                        .map(relay -> relay.withReliability(reliability.apply(relay)))
                        .toList(),
                destinations);
    }

    private Snapshot withNodes(List<Relay> newRelays, List<Destination> newDestinations) {
        Snapshot copy = new Snapshot(newRelays, newDestinations, (from, to) -> links);
        copy.firstListedWith.putAll(firstListedWith);
        return copy;
    }

    public List<Relay> relays() {
        return relays;
    }

    public List<Destination> destinations() {
        return destinations;
    }

    /** The links of the destination at this position in {@link #destinations}. */
    public Links linksTo(int destination) {
        return links[destination];
    }

    /** Lists the links, destination by destination, of the relays whose positions pass the test. */
    public LinkList listLinks(IntPredicate relayFilter) {
        LinkList list = new LinkList();
        for (int destination = 0; destination < links.length; destination++) {
            Links row = links[destination];
            for (int link = 0; link < row.size(); link++) {
                if (relayFilter.test(row.relay(link))) {
                    list.add(
                            relays.get(row.relay(link)).id(),
                            destinations.get(destination).id(),
                            row.value(LinkValue.GAIN_DB, link),
                            row.value(LinkValue.RATE_MBPS, link),
                            row.value(LinkValue.POWER_W, link),
                            row.value(LinkValue.INTERFERENCE_COST, link));
                }
            }
        }
        return list;
    }

    /** The position of a relay in {@link #relays}, or −1 if it is not in this snapshot. */
    public int indexOfRelay(String id) {
        return relayIds.indexOf(id);
    }

    /** Where in the request's list of links this value first appears, or −1; for pointing at it in an error. */
    int firstListedWith(LinkValue value) {
        return firstListedWith.getOrDefault(value, -1);
    }
}
