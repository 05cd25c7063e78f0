package org.relayauctioneer.replay.internal.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.Reading;

/** Counts, for each phone, the steps in which it has a sidelink but no link to the base station. */
final class BsLinkGaps {
    private final Set<String> destinations;
    private final Map<String, Long> lastHeard = new HashMap<>();
    private final Map<String, Long> gaps = new HashMap<>();
    private final Set<String> everLinked = new HashSet<>();

    /** Whether each phone's link to the base station was last reported as lost, which no hold would change. */
    private final Map<String, Boolean> lostTheBs = new HashMap<>();

    BsLinkGaps(List<String> destinations) {
        this.destinations = Set.copyOf(destinations);
    }

    void add(Reading reading, long step) {
        if (reading.sender().equals(Reading.BASE_STATION) || reading.receiver().equals(Reading.BASE_STATION)) {
            lostTheBs.put(
                    reading.sender().equals(Reading.BASE_STATION) ? reading.receiver() : reading.sender(),
                    reading.isLost());
        } else if (destinations.contains(reading.sender()) || destinations.contains(reading.receiver())) {
            lastHeard.put(reading.sender(), step);
            lastHeard.put(reading.receiver(), step);
        }
    }

    void endStep(Snapshot snapshot, long oldestKept) {
        Set<String> linked = new HashSet<>();
        snapshot.relays().forEach(relay -> linked.add(relay.id()));
        everLinked.addAll(linked);
        lastHeard.forEach((phone, step) -> {
            if (step >= oldestKept && !linked.contains(phone) && !lostTheBs.getOrDefault(phone, false)) {
                gaps.merge(phone, 1L, Long::sum);
            }
        });
    }

    /** Speaks only of phones that are relays in some step, since no hold would help the others. */
    Optional<String> warning(long steps) {
        LongSummaryStatistics missed = everLinked.stream()
                .mapToLong(phone -> gaps.getOrDefault(phone, 0L))
                .filter(count -> count > 0)
                .summaryStatistics();
        return missed.getCount() == 0
                ? Optional.empty()
                : Optional.of(
                        "Left " + Messages.count(missed.getCount(), "relay") + " out of up to " + missed.getMax()
                                + " of " + steps
                                + " steps, for lack of a link to the base station that other steps have;"
                                + " if it is reported less often than the sidelinks, set --hold to the time between its reports.");
    }
}
