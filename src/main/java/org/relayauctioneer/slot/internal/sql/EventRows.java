package org.relayauctioneer.slot.internal.sql;

import java.util.List;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotEvent.Kind;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;

/** The SQL of the event table. */
@Component
public final class EventRows {
    private final Database database;

    EventRows(Database database) {
        this.database = database;
    }

    public long latestId(String cell) {
        return database.sql("SELECT coalesce(max(id), 0) FROM slot_event WHERE cell = ?", cell)
                .query(Long.class)
                .single();
    }

    public List<SlotEvent> after(String cell, long id, int limit) {
        return database.sql(
                        "SELECT e.id AS event_id, e.kind, " + SlotRows.COLUMNS
                                + " FROM slot_event e JOIN slot s ON s.cell = e.cell AND s.slot = e.slot"
                                + " WHERE e.cell = ? AND e.id > ? ORDER BY e.id LIMIT ?",
                        cell,
                        id,
                        limit)
                .query((row, number) ->
                        new SlotEvent(row.getLong("event_id"), Kind.valueOf(row.getString("kind")), SlotRows.slot(row)))
                .list();
    }

    /** The caller holds the cell's lock, so ids are committed in order and without gaps. */
    public void append(Batch batch, SlotId id, Kind kind) {
        batch.update("""
                INSERT INTO slot_event (cell, id, slot, kind)
                VALUES (?, (SELECT coalesce(max(id), 0) + 1 FROM slot_event WHERE cell = ?), ?, ?)""", id.cell(), id.cell(), id.number(), kind.name());
    }
}
