package org.relayauctioneer.slot.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Settlement.Payment;
import org.relayauctioneer.storage.Times;

/** A settlement as it is stored, with the report that made it. The names of its components never change. */
record StoredSettlement(@Nullable Integer format, long settledAt, boolean reported, List<StoredPayment> payments) {
    private static final int FORMAT = 1;

    record StoredPayment(
            String destination,
            String relay,
            double promisedMbps,
            @Nullable Double deliveredMbps,
            @Nullable Double offeredMbps,
            double share,
            long amountMicros) {
        static StoredPayment of(Payment paid) {
            Delivery delivery = paid.delivery();
            return new StoredPayment(
                    paid.destination(),
                    paid.relay(),
                    paid.promisedMbps(),
                    delivery == null ? null : delivery.deliveredMbps(),
                    delivery == null ? null : delivery.offeredMbps(),
                    paid.share(),
                    paid.amountMicros());
        }

        Payment toPayment() {
            Delivery delivery = deliveredMbps == null ? null : new Delivery(destination, deliveredMbps, offeredMbps);
            return new Payment(destination, relay, promisedMbps, delivery, share, amountMicros);
        }
    }

    static StoredSettlement of(Settlement settlement) {
        return new StoredSettlement(
                FORMAT,
                Times.micros(settlement.settledAt()),
                settlement.reported(),
                settlement.payments().stream().map(StoredPayment::of).toList());
    }

    Settlement toSettlement() {
        StoredJson.requireKnown("settlement", format, FORMAT);
        return new Settlement(
                Times.instant(settledAt),
                reported,
                payments.stream().map(StoredPayment::toPayment).toList());
    }
}
