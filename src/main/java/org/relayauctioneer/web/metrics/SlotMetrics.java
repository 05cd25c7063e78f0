package org.relayauctioneer.web.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.Slots;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Counts the slots that this replica ends or settles, and the money that it credits. It also reports the open slots in
 * the whole database.
 */
@Component
final class SlotMetrics {
    /** The buckets are in percent, because Micrometer rounds a value up to a whole number before it picks a bucket. */
    private static final double[] SHARE_BUCKETS = {10, 25, 50, 70, 80, 90, 95, 100, 110, 125, 150, 200};

    private final MeterRegistry meters;

    SlotMetrics(MeterRegistry meters, Slots slots, Clock clock) {
        this.meters = meters;
        Gauge.builder("auctioneer.slots.open", () -> orNan(slots::countOpen))
                .description("Slots open in the database, on all replicas")
                .register(meters);
        Gauge.builder("auctioneer.slots.overdue", () -> orNan(() -> secondsOverdue(slots, clock.instant())))
                .description("How long the oldest slot has been waiting past its deadline for a close or a time-out")
                .baseUnit("seconds")
                .register(meters);
        // Create these counters at 0 now. An alert on an increase would miss the first event of a counter that did not
        // exist before.
        ended(Slot.State.FAILED);
        settled(false);
        credited();
    }

    @EventListener
    void count(SlotChanged change) {
        Slot slot = change.slot();
        Settlement settlement = slot.settlement();
        Outcome outcome = slot.outcome();
        if (settlement != null) {
            settled(settlement.reported()).increment();
            settlement.payments().forEach(this::recordDeliveredShare);
            settlement.payments().forEach(paid -> credited().increment((double) paid.amountMicros()));
        } else if (slot.result() != null) {
            ended(slot.state()).increment();
        }
        if (outcome != null && slot.settlementTerms() == null) {
            outcome.assignments()
                    .forEach(won -> credited()
                            .increment((double) Credit.of(won.relay(), won.destination(), won.payment())
                                    .amountMicros()));
        }
    }

    private Counter ended(Slot.State state) {
        return meters.counter("auctioneer.slots.ended", "state", state.name());
    }

    private Counter settled(boolean reported) {
        return meters.counter("auctioneer.slots.settled", "by", reported ? "REPORT" : "TIME_OUT");
    }

    private Counter credited() {
        return meters.counter("auctioneer.credited.micros");
    }

    /**
     * Records how much of its due rate a winner delivered. Unlike the winner's share of pay, this ignores the tolerance
     * and can exceed 100%, so it also reveals promises that are too low.
     */
    private void recordDeliveredShare(Settlement.Payment paid) {
        Delivery delivery = paid.delivery();
        if (delivery != null && delivery.dueMbps(paid.promisedMbps()) > 0) {
            DistributionSummary.builder("auctioneer.delivered.share")
                    .description("The rate that a winner delivered, over the rate that it had to")
                    .baseUnit("percent")
                    .serviceLevelObjectives(SHARE_BUCKETS)
                    .register(meters)
                    // Cap the value, so that one absurd report cannot make the sum infinite for ever.
                    .record(100 * Math.min(100, delivery.deliveredMbps() / delivery.dueMbps(paid.promisedMbps())));
        }
    }

    private static double secondsOverdue(Slots slots, Instant now) {
        return Duration.between(slots.overdueSince(now).orElse(now), now).toMillis() / 1e3;
    }

    private static Number orNan(Supplier<Number> read) {
        try {
            return read.get();
        } catch (DatabaseAwayException e) {
            return Double.NaN;
        }
    }
}
