package org.relayauctioneer.replay.internal.lanes;

import java.util.Map;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.PostedPrice;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.auction.StrongestFirst;
import org.relayauctioneer.replay.internal.trace.Step;

/** One step, with what the lanes would otherwise each work out for themselves. */
final class Round {
    final Step step;
    final Snapshot snapshot;
    final Map<String, Double> directRatesMbps;
    final PostedPrice postedPrice;
    private final StrongestFirst strongest;

    Round(Step step, Settings settings) {
        this.step = step;
        snapshot = step.snapshot()
                .withDestinations(each -> each.toBuilder()
                        .requiredRateMbps(settings.requiredRateMbps())
                        .build());
        strongest = new StrongestFirst(settings.policy(), snapshot);
        directRatesMbps = strongest.directRatesMbps();
        postedPrice = new PostedPrice(strongest);
    }

    /** The snapshot in which the destinations have these current relays. */
    Snapshot continuing(Map<String, String> currentRelays) {
        return snapshot.withDestinations(each ->
                each.toBuilder().currentRelay(currentRelays.get(each.id())).build());
    }

    /** The watts that a hired relay spends, which do not depend on how it was chosen. */
    double energyW(Assignment won) {
        return strongest.energyW(won);
    }
}
