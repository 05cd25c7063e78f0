package org.relayauctioneer.slot;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.slot.internal.sql.ReliabilityRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.CellScope;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** Keeps cells. They are never removed, since the ledger refers to them. */
@Component
public final class Cells {
    private final Database database;
    private final CellRows rows;
    private final ReliabilityRows reliabilities;
    private final Clock clock;

    Cells(Database database, CellRows rows, ReliabilityRows reliabilities, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.reliabilities = reliabilities;
        this.clock = clock;
    }

    /** Creates a cell, or replaces its policy and settlement terms. */
    public Saved<Cell> save(Cell cell) {
        return new Saved<>(cell, database.write(() -> rows.save(cell)));
    }

    public Cell get(String id) {
        return database.read(() -> rows.load(id));
    }

    public Page<Cell, String> page(CellScope scope, String after, int limit) {
        return database.read(() -> rows.page(scope, after, limit));
    }

    /** What a slot that opened now would take for each relay that has been reported. A cell that does not settle has none. */
    public Page<Reliability, String> reliabilities(String cell, String after, int limit) {
        SettlementTerms terms = get(cell).settlementTerms();
        if (terms == null) {
            return new Page<>(List.of(), null);
        }
        Instant now = Times.now(clock);
        Page<Reliability, String> stored = database.read(() -> reliabilities.page(cell, after, limit));
        return new Page<>(
                stored.items().stream()
                        .map(each -> each.recoveredBy(now, terms))
                        .toList(),
                stored.next());
    }

    /** What a slot that opened now would take for this relay. */
    public Reliability reliability(String cell, String relay) {
        SettlementTerms terms = get(cell).settlementTerms();
        if (terms == null) {
            return Reliability.initial(relay, Times.now(clock));
        }
        Batch reads = database.batch();
        Supplier<Map<String, Reliability>> stored = reliabilities.of(reads, cell, List.of(relay));
        database.fetch(reads);
        Reliability known = stored.get().get(relay);
        Instant now = Times.now(clock);
        return known == null ? Reliability.initial(relay, now) : known.recoveredBy(now, terms);
    }
}
