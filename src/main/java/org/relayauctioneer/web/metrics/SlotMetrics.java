package org.relayauctioneer.web.metrics;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.Slots;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Counts the slots that this replica ends or settles, and those open anywhere. */
@Component
final class SlotMetrics {

    /** In percent, because Micrometer rounds a value up to a whole number before it finds its bucket. */
    private static final double[] SHARE_BUCKETS = {10, 25, 50, 70, 80, 90, 95, 100, 110, 125, 150, 200};

    private final MeterRegistry meters;

    SlotMetrics(MeterRegistry meters, Slots slots) {
        this.meters = meters;
        Gauge.builder("auctioneer.slots.open", () -> countOpen(slots))
                .description("Slots open in the database, on all replicas")
                .register(meters);
    }

    @EventListener
    void count(SlotChanged change) {
        Settlement settlement = change.slot().settlement();
        if (settlement != null) {
            meters.counter("auctioneer.slots.settled", "by", settlement.reported() ? "REPORT" : "TIME_OUT")
                    .increment();
            settlement.payments().forEach(this::recordDeliveredShare);
        } else if (change.slot().result() != null) {
            meters.counter(
                            "auctioneer.slots.ended",
                            "state",
                            change.slot().state().name())
                    .increment();
        }
    }

    /** Unlike the share of pay, this ignores the tolerance and can pass 1, so it also shows promises that are too low. */
    private void recordDeliveredShare(Settlement.Payment paid) {
        Delivery delivery = paid.delivery();
        if (delivery != null && delivery.dueMbps(paid.promisedMbps()) > 0) {
            DistributionSummary.builder("auctioneer.delivered.share")
                    .description("The rate that a winner delivered, over the rate that it had to")
                    .baseUnit("percent")
                    .serviceLevelObjectives(SHARE_BUCKETS)
                    .register(meters)
                    // One absurd report must not make the sum infinite for good.
                    .record(100 * Math.min(100, delivery.deliveredMbps() / delivery.dueMbps(paid.promisedMbps())));
        }
    }

    private static double countOpen(Slots slots) {
        try {
            return (double) slots.countOpen();
        } catch (DatabaseAwayException e) {
            return Double.NaN;
        }
    }
}
