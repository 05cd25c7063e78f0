package org.relayauctioneer.web.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.Slots;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Counts the slots that this replica ends, and those open anywhere. */
@Component
final class SlotMetrics {

    private final MeterRegistry meters;

    SlotMetrics(MeterRegistry meters, Slots slots) {
        this.meters = meters;
        Gauge.builder("auctioneer.slots.open", () -> countOpen(slots))
                .description("Slots open in the database, on all replicas")
                .register(meters);
    }

    @EventListener
    void count(SlotChanged change) {
        if (change.slot().result() != null) {
            meters.counter(
                            "auctioneer.slots.ended",
                            "state",
                            change.slot().state().name())
                    .increment();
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
