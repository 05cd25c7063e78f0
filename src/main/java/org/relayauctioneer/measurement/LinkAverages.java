package org.relayauctioneer.measurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.internal.warnings.Warnings;
import org.relayauctioneer.radio.Units;

/** Averages the readings that touch the base station or a destination, and makes a snapshot of them. */
public final class LinkAverages {

    /** About as many links as fit in a request. */
    private static final int MOST_PAIRS = 1_000_000;

    private record Pair(String from, String to) implements Comparable<Pair> {

        /** Many pairs of ids such as r12 and d7 have the same hash. HashMap finds those quickly if they can be ordered. */
        @Override
        public int compareTo(Pair other) {
            return from.equals(other.from) ? to.compareTo(other.to) : from.compareTo(other.from);
        }
    }

    private static final class Mean {
        double sum;
        int count;

        /** The period that these readings are from. */
        long period;

        /** Whether the last of them reported the link as lost, so that the mean must not outlast its period. */
        boolean lost;
    }

    private final List<String> destinationIds;
    private final Set<String> anchors;
    private final Set<String> others = new HashSet<>();
    private final Map<Pair, Mean> means = new HashMap<>();
    private int reversed;
    private long period;

    /** Starts with no readings. */
    public LinkAverages(List<String> destinations) {
        destinationIds = List.copyOf(destinations);
        anchors = new HashSet<>(destinations);
        anchors.add(Reading.BASE_STATION);
    }

    public void add(Reading reading) {
        expect(reading.sender());
        expect(reading.receiver());
        if (anchors.contains(reading.sender()) || anchors.contains(reading.receiver())) {
            Mean mean = means.computeIfAbsent(new Pair(reading.sender(), reading.receiver()), pair -> new Mean());
            if (mean.period != period) {
                mean.sum = 0;
                mean.count = 0;
                mean.period = period;
            }
            mean.lost = reading.isLost();
            mean.sum += Units.linear(reading.gainDb());
            mean.count += mean.lost ? 0 : 1;
            if (means.size() > MOST_PAIRS) {
                throw new LimitExceededException("the table", MOST_PAIRS, "measured pairs");
            }
        }
    }

    /**
     * Starts a later period of a trace. A pair keeps its mean until it is measured again or reported lost. A mean from
     * before the oldest period to be kept is forgotten.
     */
    public void startPeriod(long number, long oldestKept) {
        period = number;
        means.values().removeIf(mean -> mean.period < oldestKept);
    }

    /** Whether no pair has a mean. */
    public boolean isEmpty() {
        return means.values().stream().noneMatch(this::hasValue);
    }

    /** Whether this link has a mean, in either direction. */
    public boolean isMeasured(String from, String to) {
        Mean mean = meanFor(from, to);
        return mean != null && hasValue(mean);
    }

    /** Notes a phone, so that it is reported if it is left out. */
    void expect(String id) {
        if (!anchors.contains(id)) {
            others.add(id);
        }
    }

    /** The snapshot of the readings so far, with warnings of what it leaves out. */
    public Measurements.Conversion conversion() {
        return conversion(Set.of(), (from, to) -> null);
    }

    /**
     * The same, with a model for the links that are neither measured nor reported lost.
     *
     * @param phones further phones, which only the model knows
     * @param model the gain in dB from a sender to a receiver, or null if it has none for them
     */
    public Measurements.Conversion conversion(Set<String> phones, BiFunction<String, String, @Nullable Double> model) {
        reversed = 0;
        Set<String> candidates = new TreeSet<>(others);
        phones.stream().filter(id -> !anchors.contains(id)).forEach(candidates::add);
        List<Relay> relays = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (String id : candidates) {
            Double bsGainDb = gainDb(Reading.BASE_STATION, id, model);
            if (bsGainDb != null) {
                relays.add(new Relay(id, bsGainDb, null, null));
            } else {
                leftOut.add(id);
            }
        }
        Limits.requireWithin(relays.size(), destinationIds.size());
        List<Destination> destinations = new ArrayList<>();
        List<String> unreached = new ArrayList<>();
        LinkList links = new LinkList();
        for (String id : destinationIds) {
            destinations.add(
                    new Destination(id, gainDb(Reading.BASE_STATION, id, model), null, null, null, null, null));
            int before = links.size();
            for (Relay relay : relays) {
                Double gainDb = gainDb(relay.id(), id, model);
                if (gainDb != null) {
                    links.add(relay.id(), id, gainDb);
                }
            }
            if (links.size() == before) {
                unreached.add(id);
            }
        }
        Warnings warnings = new Warnings();
        warnings.add("Left out nodes with no link to the base station", leftOut);
        warnings.add("No relay has a link to these destinations", unreached);
        if (reversed > 0) {
            warnings.add(
                    "Used the reverse direction, the only one measured, for " + Messages.count(reversed, "link") + ".");
        }
        return new Measurements.Conversion(Snapshot.sparse(relays, destinations, links), warnings.all());
    }

    private @Nullable Double gainDb(String from, String to, BiFunction<String, String, @Nullable Double> model) {
        Mean mean = meanFor(from, to);
        if (mean == null) {
            return model.apply(from, to);
        } else if (!hasValue(mean)) {
            return null;
        }
        reversed += mean == means.get(new Pair(from, to)) ? 0 : 1;
        // Rounded, so that a single measurement comes back as it was written.
        return Math.round(Units.db(mean.sum / mean.count) * 1e9) / 1e9;
    }

    /** The mean that counts for a link. The reverse direction stands in, and a loss at either end cancels older values. */
    private @Nullable Mean meanFor(String from, String to) {
        Mean forward = means.get(new Pair(from, to));
        Mean reverse = means.get(new Pair(to, from));
        if (forward == null || reverse == null) {
            return forward == null ? reverse : forward;
        }
        boolean useReverse =
                hasValue(forward) ? reverse.lost && reverse.period > forward.period : reverse.period >= forward.period;
        return useReverse ? reverse : forward;
    }

    private boolean hasValue(Mean mean) {
        return mean.count > 0 && (mean.period == period || !mean.lost);
    }
}
