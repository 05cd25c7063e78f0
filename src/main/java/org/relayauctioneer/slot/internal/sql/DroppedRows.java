package org.relayauctioneer.slot.internal.sql;

import java.time.Instant;
import java.util.List;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** The SQL with which retention drops whole slots. */
@Component
public final class DroppedRows {
    /** Events have no index by slot, so those of dropped slots are looked for among this many of the cell's oldest. */
    private static final int OLDEST_EVENTS = 2000;

    private final Database database;

    DroppedRows(Database database) {
        this.database = database;
    }

    /** Some of a cell's slots that ended before this time, and wait for no report. Nothing changes such a slot. */
    public List<Long> endedBefore(String cell, Instant time, int limit) {
        return database.sql("""
            SELECT slot FROM slot WHERE cell = ? AND opened_at < ? AND closed_at < ? AND report_due_at IS NULL
            ORDER BY opened_at LIMIT ?""", cell, Times.micros(time), Times.micros(time), limit)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** Drops those slots with their inputs and events, and keeps their numbers. */
    public void drop(Batch batch, String cell, List<Long> numbers) {
        batch.insertAll(
                "INSERT INTO dropped_slot (cell, slot) VALUES %s ON CONFLICT DO NOTHING",
                numbers, number -> List.of(cell, number));
        for (long number : numbers) {
            batch.update("DELETE FROM slot_input WHERE cell = ? AND slot = ?", cell, number);
            batch.update("DELETE FROM slot WHERE cell = ? AND slot = ?", cell, number);
        }
        // The cell's latest event stays even if its slot is gone, because the next one's id counts on from it.
        batch.update("""
            DELETE FROM slot_event WHERE cell = ? AND id IN (
                SELECT id FROM (SELECT cell, id, slot FROM slot_event WHERE cell = ? ORDER BY id LIMIT ?) oldest
                WHERE EXISTS (SELECT 1 FROM dropped_slot WHERE cell = oldest.cell AND slot = oldest.slot)
            ) AND id < (SELECT max(id) FROM slot_event WHERE cell = ?)""", cell, cell, OLDEST_EVENTS, cell);
    }
}
