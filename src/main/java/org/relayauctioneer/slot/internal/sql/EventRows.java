package org.relayauctioneer.slot.internal.sql;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.slot.SlotEvent.Kind;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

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

    /** It leaves out the events of slots that retention has dropped. */
    public List<SlotEvent> after(String cell, long id, int limit) {
        return database.sql(
                        "SELECT e.id AS event_id, e.kind, i.relay_ids, " + SlotRows.COLUMNS
                                + " FROM slot_event e JOIN slot s ON s.cell = e.cell AND s.slot = e.slot"
                                + " LEFT JOIN slot_input i ON i.cell = e.cell AND i.slot = e.slot AND e.kind = 'OPENED'"
                                + " WHERE e.cell = ? AND e.id > ? ORDER BY e.id LIMIT ?",
                        cell,
                        id,
                        limit)
                .query((row, number) -> new SlotEvent(
                        row.getLong("event_id"),
                        Kind.valueOf(row.getString("kind")),
                        SlotRows.slot(row),
                        relays(row.getString("relay_ids"))))
                .list();
    }

    /** The caller holds the cell's lock, so ids are committed in order and without gaps. */
    public void append(Batch batch, SlotId id, Kind kind) {
        batch.update("""
                INSERT INTO slot_event (cell, id, slot, kind)
                VALUES (?, (SELECT coalesce(max(id), 0) + 1 FROM slot_event WHERE cell = ?), ?, ?)""", id.cell(), id.cell(), id.number(), kind.name());
    }

    private static @Nullable Set<String> relays(@Nullable String ids) {
        return ids == null ? null : Set.copyOf(List.of(StringUtils.tokenizeToStringArray(ids, " ")));
    }
}
