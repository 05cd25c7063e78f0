package org.relayauctioneer.replay.internal.lanes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.internal.InputFiles;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.BidTable;

/** What each relay bids at the start of a replay. Without batteries, it bids the same throughout. */
public final class RelayBids {
    /** Null if every relay bids 1. */
    private final @Nullable Map<String, Bid> listed;

    private final double highest;
    private final Set<String> relaysSeen = new HashSet<>();

    private RelayBids(@Nullable Map<String, Bid> listed) {
        this.listed = listed;
        this.highest = listed == null
                ? 1
                : listed.values().stream().mapToDouble(Bid::alpha).max().orElseThrow();
    }

    public static RelayBids allOne() {
        return new RelayBids(null);
    }

    public static RelayBids read(Path file) throws IOException {
        return InputFiles.read(file, () -> {
            Map<String, Bid> listed = new TreeMap<>();
            BidTable.read(file, (bid, line) -> {
                if (listed.put(bid.relay(), bid) != null) {
                    throw new InvalidInputException("line " + line, "gives relay " + bid.relay() + " a second bid");
                }
            });
            if (listed.isEmpty()) {
                throw new InvalidInputException("the file", "has no bid");
            }
            return new RelayBids(listed);
        });
    }

    /** The relay's bid, or NaN if it has none. */
    double of(String relay) {
        if (listed == null) {
            return 1;
        }
        Bid bid = listed.get(relay);
        return bid == null ? Double.NaN : bid.alpha();
    }

    double highest() {
        return highest;
    }

    /** The different bids, from the lowest up. */
    List<Double> distinct() {
        return listed == null
                ? List.of(1.0)
                : listed.values().stream().map(Bid::alpha).distinct().sorted().toList();
    }

    void see(Snapshot snapshot) {
        snapshot.relays().forEach(relay -> relaysSeen.add(relay.id()));
    }

    /** The relays that took part in some step, in the order of their ids. */
    public List<String> bidders() {
        return relaysSeen.stream()
                .filter(relay -> !Double.isNaN(of(relay)))
                .sorted()
                .toList();
    }

    List<String> warnings(Policy policy, boolean batteries) {
        Map<String, Bid> bids = listed != null
                ? listed
                : relaysSeen.stream().collect(Collectors.toMap(relay -> relay, relay -> new Bid(relay, 1)));
        double top =
                policy.alphaQuantiles() == null ? Double.POSITIVE_INFINITY : Collections.max(policy.alphaQuantiles());
        boolean strayIsHighest =
                bids.values().stream().noneMatch(bid -> bid.alpha() == highest && relaysSeen.contains(bid.relay()));
        return Stream.of(
                        Optional.of(
                                        batteries
                                                ? "Without --bids every battery starts full."
                                                : "Without --bids every relay bids 1, so STRONGEST and POSTED pay exactly their costs.")
                                .filter(note -> listed == null),
                        naming(
                                "These relays have no bid, and took no part",
                                relaysSeen.stream().filter(relay -> !bids.containsKey(relay))),
                        naming(
                                "These bids are of no relay in the trace"
                                        + (strayIsHighest ? ", yet the highest of them sets STRONGEST's price" : ""),
                                bids.keySet().stream().filter(relay -> !relaysSeen.contains(relay))),
                        naming(
                                "These relays bid above the prior, and took no part under OPTIMAL",
                                bids.values().stream()
                                        .filter(bid -> bid.alpha() > top)
                                        .map(Bid::relay)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> naming(String sentence, Stream<String> relays) {
        return Messages.naming(sentence, relays.sorted().toList());
    }
}
