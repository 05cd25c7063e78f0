package org.relayauctioneer.slot.internal.sql;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.relayauctioneer.slot.Reliability;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** The SQL of what cells have learnt of their relays. */
@Component
public final class ReliabilityRows {
    private static final String OF_CELL = "SELECT relay, reliability, set_at FROM reliability WHERE cell = ?";
    private static final RowMapper<Reliability> ROW =
            (row, number) -> new Reliability(row.getString(1), row.getDouble(2), Times.instant(row.getLong(3)));

    private final Database database;

    ReliabilityRows(Database database) {
        this.database = database;
    }

    /** By relay, for those of these relays that have been reported. */
    public Supplier<Map<String, Reliability>> of(Batch batch, String cell, List<String> relays) {
        if (relays.isEmpty()) {
            return Map::of;
        }
        Supplier<List<Reliability>> rows = batch.query(
                OF_CELL + " AND relay IN " + Database.placeholders(relays.size()),
                ROW,
                CellKeys.parameters(cell, relays));
        return () -> rows.get().stream().collect(Collectors.toMap(Reliability::relay, row -> row));
    }

    public Page<Reliability, String> page(String cell, String after, int limit) {
        return Page.of(
                database.sql(OF_CELL + " AND relay > ? ORDER BY relay LIMIT ?", cell, after, limit + 1)
                        .query(ROW)
                        .list(),
                limit,
                Reliability::relay);
    }

    public void save(Batch batch, String cell, List<Reliability> reliabilities) {
        batch.insertAll("""
            INSERT INTO reliability (cell, relay, reliability, set_at) VALUES %s
            ON CONFLICT (cell, relay) DO UPDATE SET reliability = excluded.reliability, set_at = excluded.set_at""", reliabilities, each -> List.of(cell, each.relay(), each.value(), Times.micros(each.at())));
    }
}
