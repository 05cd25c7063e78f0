package org.relayauctioneer.slot;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the winners of a slot with {@link SettlementTerms} were paid.
 *
 * @param reported false if the time-out paid them
 * @param payments one for each assignment, in the outcome's order
 */
public record Settlement(Instant settledAt, boolean reported, List<Payment> payments) {
    public Settlement {
        payments = List.copyOf(payments);
    }

    /**
     * What one winner was paid.
     *
     * @param share of the assignment's payment
     * @param delivery null if the time-out paid it
     */
    public record Payment(
            String destination,
            String relay,
            double promisedMbps,
            @Nullable Delivery delivery,
            double share,
            long amountMicros) {}

    /** The report, in the outcome's order; empty after a time-out. */
    public List<Delivery> deliveries() {
        return payments.stream().map(Payment::delivery).filter(Objects::nonNull).toList();
    }
}
