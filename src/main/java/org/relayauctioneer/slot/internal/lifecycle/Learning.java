package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Reliability;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Settlement.Payment;
import org.relayauctioneer.slot.SettlementTerms;
import org.relayauctioneer.slot.internal.sql.ReliabilityRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;

/** Carries a cell's reliabilities from its reports into its later slots. */
@Component
final class Learning {
    private final Database database;
    private final ReliabilityRows rows;

    Learning(Database database, ReliabilityRows rows) {
        this.database = database;
        this.rows = rows;
    }

    /** The snapshot with what the cell has learnt of each relay that states no reliability. */
    Snapshot applyTo(Snapshot snapshot, String cell, SettlementTerms terms, Instant now) {
        Batch reads = database.batch();
        Supplier<Map<String, Reliability>> stored =
                rows.of(reads, cell, snapshot.relays().stream().map(Relay::id).toList());
        database.fetch(reads);
        Map<String, Reliability> learnt = stored.get();
        return snapshot.withReliabilities(relay -> {
            Reliability known = learnt.get(relay.id());
            if (relay.reliability() != null || known == null) {
                return relay.reliability();
            }
            return known.recoveredBy(now, terms).value();
        });
    }

    /**
     * Prepares to learn from a settlement, and returns what adds the writes. The old values are read with the checks,
     * under the cell's lock, so that reports of different slots build on each other.
     */
    Consumer<Batch> learnFrom(Settlement settlement, String cell, SettlementTerms terms, Batch checks) {
        List<Payment> counted = settlement.payments().stream()
                .filter(Learning::changesReliability)
                .toList();
        Supplier<Map<String, Reliability>> stored =
                rows.of(checks, cell, counted.stream().map(Payment::relay).toList());
        Instant now = settlement.settledAt();
        return writes -> {
            Map<String, Reliability> before = stored.get();
            rows.save(
                    writes,
                    cell,
                    counted.stream()
                            .map(paid -> before.getOrDefault(paid.relay(), Reliability.initial(paid.relay(), now))
                                    .recoveredBy(now, terms)
                                    .afterEarning(paid.share()))
                            .toList());
        };
    }

    /** A reliability does not change after a time-out, or if the destination was offered nothing. */
    private static boolean changesReliability(Payment paid) {
        Delivery delivery = paid.delivery();
        return delivery != null && delivery.dueMbps(paid.promisedMbps()) > 0;
    }
}
