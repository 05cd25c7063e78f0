package org.relayauctioneer.slot;

import java.util.List;
import org.relayauctioneer.slot.SlotEvent.Kind;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;

/** Each cell's events, kept in the database so that any replica can serve them and a subscriber can resume. */
@Component
public final class EventLog {

    private final Database database;

    EventLog(Database database) {
        this.database = database;
    }

    /** The id of a cell's latest event, or 0. */
    public long latestId(String cell) {
        return database.read(() -> database.sql("SELECT coalesce(max(id), 0) FROM slot_event WHERE cell = ?", cell)
                .query(Long.class)
                .single());
    }

    public List<SlotEvent> after(String cell, long id, int limit) {
        return database.read(() -> database.sql(
                        "SELECT e.id AS event_id, e.kind, " + SlotRows.COLUMNS
                                + " FROM slot_event e JOIN slot s ON s.cell = e.cell AND s.slot = e.slot"
                                + " WHERE e.cell = ? AND e.id > ? ORDER BY e.id LIMIT ?",
                        cell,
                        id,
                        limit)
                .query((row, number) ->
                        new SlotEvent(row.getLong("event_id"), Kind.valueOf(row.getString("kind")), SlotRows.slot(row)))
                .list());
    }

    /** The caller holds the cell's lock, so ids are committed in order and without gaps. */
    void append(SlotId id, Kind kind) {
        database.sql(
                        "INSERT INTO slot_event (cell, id, slot, kind)"
                                + " VALUES (?, (SELECT coalesce(max(id), 0) + 1 FROM slot_event WHERE cell = ?), ?, ?)",
                        id.cell(),
                        id.cell(),
                        id.number(),
                        kind.name())
                .update();
    }
}
