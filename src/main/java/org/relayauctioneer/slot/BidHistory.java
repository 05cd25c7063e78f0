package org.relayauctioneer.slot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.format.BidsFormat;
import org.relayauctioneer.storage.ExistingDatabase;
import org.relayauctioneer.storage.Times;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads a cell's bids back, for the operator. No route may use this, since it unseals them. */
public final class BidHistory {
    private static final int SLOTS_PER_QUERY = 20;

    private record DatedAlpha(double alpha, long placedAt) {}

    private final JdbcClient sql;
    private final String cell;
    private final Map<String, DatedAlpha> byRelay = new HashMap<>();

    private BidHistory(JdbcClient sql, String cell) {
        this.sql = sql;
        this.cell = cell;
    }

    /** Each relay's latest bid: standing, in an open slot, or counted in one of the last so many closed slots. */
    public static List<Double> latestAlphas(ExistingDatabase database, String cell, long mostSlots) {
        return database.read(sql -> new BidHistory(sql, cell).read(mostSlots));
    }

    private List<Double> read(long mostSlots) {
        if (sql.sql("SELECT id FROM cell WHERE id = ?")
                .param(cell)
                .query(String.class)
                .optional()
                .isEmpty()) {
            throw Refusals.unknownCell(cell);
        }
        for (String table : List.of("standing_bid", "slot_bid")) {
            sql.sql("SELECT relay, alpha, placed_at FROM " + table + " WHERE cell = ?")
                    .param(cell)
                    .query(row -> {
                        note(row.getString(1), row.getDouble(2), row.getLong(3));
                    });
        }
        long before = Long.MAX_VALUE;
        for (long left = mostSlots; left > 0; left -= SLOTS_PER_QUERY) {
            List<Long> slots = noteClosedSlots(before, Math.min(left, SLOTS_PER_QUERY));
            if (slots.isEmpty()) {
                break;
            }
            before = slots.get(slots.size() - 1);
        }
        return byRelay.values().stream().map(DatedAlpha::alpha).toList();
    }

    /** Returns the numbers of the slots read, newest first. */
    private List<Long> noteClosedSlots(long before, long limit) {
        return sql.sql(
                        "SELECT slot, counted_bids FROM slot_input WHERE cell = ? AND slot < ? AND closed_at IS NOT NULL ORDER BY slot DESC LIMIT ?")
                .params(cell, before, limit)
                .query((row, number) -> {
                    BidsFormat.read(row.getBytes(2))
                            .forEach(counted ->
                                    note(counted.relay(), counted.bid().alpha(), Times.micros(counted.placedAt())));
                    return row.getLong(1);
                })
                .list();
    }

    private void note(String relay, double alpha, long placedAt) {
        byRelay.merge(
                relay, new DatedAlpha(alpha, placedAt), (one, other) -> other.placedAt > one.placedAt ? other : one);
    }
}
