package org.relayauctioneer.slot;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** The SQL of the slot table. */
@Component
final class SlotRows {

    /** Outcomes can be large, so a page ends early once it holds this much. */
    private static final int PAGE_BYTES = 4 << 20;

    static final String COLUMNS = """
            s.*, coalesce(s.bid_count, (SELECT count(*) FROM slot_bid b WHERE b.cell = s.cell AND b.slot = s.slot)) AS bids
            """;

    /**
     * What opening a slot has to know.
     *
     * @param digest of the request that already opened it, if one did
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Prospect(Policy cellPolicy, byte @Nullable [] digest) {}

    /** An open slot and when it is to close. */
    record Deadline(SlotId id, Instant closesAt) {}

    private final Database database;

    SlotRows(Database database) {
        this.database = database;
    }

    Prospect prospect(SlotId id) {
        return database.sql(
                        "SELECT c.policy, s.request_digest FROM cell c LEFT JOIN slot s ON s.cell = c.id AND s.slot = ? WHERE c.id = ?",
                        id.number(),
                        id.cell())
                .query((row, number) -> new Prospect(StoredJson.read(row.getString(1), Policy.class), row.getBytes(2)))
                .optional()
                .orElseThrow(() -> SlotException.unknownCell(id.cell()));
    }

    Slot load(SlotId id) {
        return database.sql("SELECT " + COLUMNS + " FROM slot s WHERE cell = ? AND slot = ?", id.cell(), id.number())
                .query((row, number) -> slot(row))
                .optional()
                .orElseThrow(() -> SlotException.unknownSlot(id));
    }

    boolean takesBids(SlotId id, Instant now) {
        return database.sql(
                        "SELECT state = 'OPEN' AND (closes_at IS NULL OR closes_at > ?) FROM slot WHERE cell = ? AND slot = ?",
                        Times.micros(now),
                        id.cell(),
                        id.number())
                .query(Boolean.class)
                .optional()
                .orElseThrow(() -> SlotException.unknownSlot(id));
    }

    /** Writes a new slot, or the result of one that was open, whose digest and other opening columns then stay. */
    void save(Slot slot, byte[] requestDigest) {
        Optional<Result> result = Optional.ofNullable(slot.result());
        Optional<Failure> failure = result.map(Result::failure);
        database.sql(
                        """
                        INSERT INTO slot (cell, slot, request_digest, policy, opened_at, closes_at,
                            state, closed_at, bid_count, engine_version, outcome, failure, failure_detail)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                        ON CONFLICT (cell, slot) DO UPDATE SET state = excluded.state, closed_at = excluded.closed_at,
                            bid_count = excluded.bid_count, engine_version = excluded.engine_version,
                            outcome = excluded.outcome, failure = excluded.failure, failure_detail = excluded.failure_detail""",
                        slot.id().cell(),
                        slot.id().number(),
                        requestDigest,
                        StoredJson.write(slot.policy()),
                        Times.micros(slot.openedAt()),
                        Times.microsOrNull(slot.closesAt()),
                        slot.state().name(),
                        result.map(Result::closedAt).map(Times::micros).orElse(null),
                        result.isPresent() ? slot.bidCount() : null,
                        result.map(Result::engineVersion).orElse(null),
                        result.map(Result::outcome).map(StoredJson::write).orElse(null),
                        failure.map(why -> why.kind().name()).orElse(null),
                        failure.map(Failure::detail).orElse(null))
                .update();
    }

    Page<Slot, Long> page(String cell, long after, int limit) {
        List<Map.Entry<Long, Long>> sizes = database.sql(
                        "SELECT slot, coalesce(octet_length(outcome), 0) FROM slot WHERE cell = ? AND slot > ? ORDER BY slot LIMIT ?",
                        cell,
                        after,
                        limit + 1)
                .query((row, number) -> Map.entry(row.getLong(1), row.getLong(2)))
                .list();
        int count = 0;
        for (long bytes = 0; count < Math.min(limit, sizes.size()) && bytes < PAGE_BYTES; count++) {
            bytes += sizes.get(count).getValue();
        }
        List<Slot> slots = database.sql(
                        "SELECT " + COLUMNS + " FROM slot s WHERE cell = ? AND slot > ? ORDER BY slot LIMIT ?",
                        cell,
                        after,
                        count)
                .query((row, number) -> slot(row))
                .list();
        return new Page<>(
                slots,
                count < sizes.size() ? Long.valueOf(slots.get(count - 1).id().number()) : null);
    }

    List<Deadline> dueBy(Instant time, int limit) {
        return database.sql(
                        "SELECT cell, slot, closes_at FROM slot WHERE state = 'OPEN' AND closes_at <= ? ORDER BY closes_at LIMIT ?",
                        Times.micros(time),
                        limit)
                .query((row, number) -> new Deadline(id(row), Times.instant(row.getLong("closes_at"))))
                .list();
    }

    long countOpen() {
        return database.sql("SELECT count(*) FROM slot WHERE state = 'OPEN'")
                .query(Long.class)
                .single();
    }

    /** Reads a row selected with {@link #COLUMNS}. */
    static Slot slot(ResultSet row) throws SQLException {
        return new Slot(
                id(row),
                StoredJson.read(row.getString("policy"), Policy.class),
                Times.instant(row.getLong("opened_at")),
                Times.instantOrNull(row, "closes_at"),
                row.getInt("bids"),
                result(row));
    }

    private static SlotId id(ResultSet row) throws SQLException {
        return new SlotId(row.getString("cell"), row.getLong("slot"));
    }

    private static @Nullable Result result(ResultSet row) throws SQLException {
        Instant closedAt = Times.instantOrNull(row, "closed_at");
        if (closedAt == null) {
            return null;
        }
        String outcome = row.getString("outcome");
        String failure = row.getString("failure");
        return new Result(
                closedAt,
                row.getInt("engine_version"),
                outcome == null ? null : StoredJson.read(outcome, Outcome.class),
                failure == null ? null : new Failure(Failure.Kind.valueOf(failure), row.getString("failure_detail")));
    }
}
