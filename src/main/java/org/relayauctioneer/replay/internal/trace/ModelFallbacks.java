package org.relayauctioneer.replay.internal.trace;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.relayauctioneer.measurement.LinkAverages;
import org.relayauctioneer.measurement.Reading;

/** Notices a link that is measured in one step and modelled in a later one, since its gain then jumps between the two. */
final class ModelFallbacks {
    private record Link(String sender, String receiver) {}

    private final Set<Link> measuredOnce = new HashSet<>();
    private boolean any;

    /** Takes a reading that is already among these averages, which keep only the links that an auction can use. */
    void add(Reading reading, LinkAverages measured) {
        Link link = new Link(reading.sender(), reading.receiver());
        if (measured.isMeasured(link.sender, link.receiver)) {
            measuredOnce.add(link);
        } else {
            measuredOnce.remove(link);
        }
    }

    void endStep(LinkAverages measured, Positions positions) {
        any = any
                || measuredOnce.stream()
                        .anyMatch(link -> !measured.isMeasured(link.sender, link.receiver)
                                && positions.gainDb(link.sender, link.receiver) != null);
    }

    Optional<String> warning() {
        return Optional.of(
                        "Some links are measured in one step and modelled in a later one, so their gains jump; to keep"
                                + " each measurement until the next, set --hold to the time between them.")
                .filter(warning -> any);
    }
}
