package org.relayauctioneer.slot.internal.sql;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.StandingBid;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** The SQL of bids that can still change: those in open slots, and standing ones. */
@Component
public final class BidRows {

    private static final String REPLACE = """
            alpha = excluded.alpha, placed_by = excluded.placed_by, placed_at = excluded.placed_at,
            salt = excluded.salt, commitment = excluded.commitment
            """;
    private static final String COLUMNS = "relay, alpha, placed_by, placed_at, salt, commitment";
    private static final String OF_SLOT = "SELECT " + COLUMNS + " FROM slot_bid WHERE cell = ? AND slot = ?";
    private static final String IN_FORCE =
            "SELECT " + COLUMNS + " FROM standing_bid WHERE cell = ? AND (valid_until IS NULL OR valid_until > ?)";

    private final Database database;

    BidRows(Database database) {
        this.database = database;
    }

    /** Places or replaces bids. The answer is false if a controller's would have replaced a relay's own. */
    public BooleanSupplier place(Batch batch, SlotId id, List<SealedBid> bids) {
        IntSupplier placed = batch.insertAll(
                "INSERT INTO slot_bid (cell, slot, relay, alpha, placed_by, placed_at, salt, commitment) VALUES %s"
                        + " ON CONFLICT (cell, slot, relay) DO UPDATE SET " + REPLACE
                        + " WHERE excluded.placed_by = 'RELAY' OR slot_bid.placed_by <> 'RELAY'",
                bids,
                bid -> List.of(
                        id.cell(),
                        id.number(),
                        bid.relay(),
                        bid.bid().alpha(),
                        bid.placedBy().name(),
                        Times.micros(bid.placedAt()),
                        bid.salt(),
                        bid.commitment()));
        return () -> placed.getAsInt() == bids.size();
    }

    /** As {@link #place}, except that a controller may also replace a relay's own bid once that has run out. */
    public boolean placeStanding(String cell, SealedBid bid, @Nullable Instant validUntil) {
        int placed = database.sql(
                        "INSERT INTO standing_bid (cell, valid_until, relay, alpha, placed_by, placed_at, salt, commitment)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
                                + " ON CONFLICT (cell, relay) DO UPDATE SET valid_until = excluded.valid_until, "
                                + REPLACE
                                + " WHERE excluded.placed_by = 'RELAY' OR standing_bid.placed_by <> 'RELAY'"
                                + " OR standing_bid.valid_until <= excluded.placed_at",
                        cell,
                        Times.microsOrNull(validUntil),
                        bid.relay(),
                        bid.bid().alpha(),
                        bid.placedBy().name(),
                        Times.micros(bid.placedAt()),
                        bid.salt(),
                        bid.commitment())
                .update();
        return placed == 1;
    }

    public int withdrawStanding(String cell, String relay) {
        return database.sql("DELETE FROM standing_bid WHERE cell = ? AND relay = ?", cell, relay)
                .update();
    }

    /**
     * The open slots that are past their deadline and would count a standing bid of this relay. It does not ask whether
     * the relay has one, since that bid may not have been committed yet.
     */
    public List<SlotId> overdueSlotsCountingOn(String cell, String relay, Instant now) {
        return database.sql("""
                SELECT slot FROM slot s WHERE state = 'OPEN' AND cell = ? AND closes_at <= ?
                AND NOT EXISTS (SELECT 1 FROM slot_bid WHERE cell = s.cell AND slot = s.slot AND relay = ?)
                ORDER BY closes_at""", cell, Times.micros(now), relay)
                .query((row, number) -> new SlotId(cell, row.getLong(1)))
                .list();
    }

    public int withdraw(SlotId id, String relay) {
        return database.sql(
                        "DELETE FROM slot_bid WHERE cell = ? AND slot = ? AND relay = ?", id.cell(), id.number(), relay)
                .update();
    }

    public void removeAll(Batch batch, SlotId id) {
        batch.update("DELETE FROM slot_bid WHERE cell = ? AND slot = ?", id.cell(), id.number());
    }

    public Supplier<List<SealedBid>> placed(Batch batch, SlotId id) {
        return batch.query(OF_SLOT + " ORDER BY relay", mapper(false), id.cell(), id.number());
    }

    /** These relays' standing bids in a cell, including those that have run out. */
    public Supplier<List<StandingBid>> standing(Batch batch, String cell, List<String> relays) {
        if (relays.isEmpty()) {
            return List::of;
        }
        RowMapper<SealedBid> sealed = mapper(true);
        return batch.query(
                "SELECT " + COLUMNS + ", valid_until FROM " + standingOf(relays) + " ORDER BY relay",
                (row, number) -> new StandingBid(sealed.mapRow(row, number), Times.instantOrNull(row, "valid_until")),
                CellKeys.parameters(cell, relays));
    }

    /** Whether a slot's bids are still these, as {@link #placed} gave them. */
    public BooleanSupplier areStillPlaced(Batch batch, SlotId id, List<SealedBid> seen) {
        return haveSalts(batch, seen, "slot_bid WHERE cell = ? AND slot = ?", id.cell(), id.number());
    }

    /** Whether these relays' standing bids are still these, as {@link #standing} gave them. */
    public BooleanSupplier areStillStanding(Batch batch, String cell, List<String> relays, List<StandingBid> seen) {
        return relays.isEmpty()
                ? () -> true
                : haveSalts(
                        batch,
                        seen.stream().map(StandingBid::sealed).toList(),
                        standingOf(relays),
                        CellKeys.parameters(cell, relays));
    }

    /** The bid that a relay has for one slot. */
    public Optional<SealedBid> placed(SlotId id, String relay) {
        return database.sql(OF_SLOT + " AND relay = ?", id.cell(), id.number(), relay)
                .query(mapper(false))
                .optional();
    }

    /** A relay's standing bid, unless it has run out by this time. */
    public Optional<SealedBid> standing(String cell, String relay, Instant time) {
        return database.sql(IN_FORCE + " AND relay = ?", cell, Times.micros(time), relay)
                .query(mapper(true))
                .optional();
    }

    /** Drops standing bids that have run out, except in cells where an overdue slot may still count them. */
    public int dropExpiredBefore(Instant time) {
        return database.sql("""
                        DELETE FROM standing_bid WHERE valid_until < ?
                        AND cell NOT IN (SELECT cell FROM slot WHERE state = 'OPEN' AND closes_at < ?)
                        """, Times.micros(time), Times.micros(time)).update();
    }

    /** Every bid gets a new random salt, so the salts tell whether anything has changed. */
    private static BooleanSupplier haveSalts(Batch batch, List<SealedBid> seen, String rows, Object... parameters) {
        String expected = seen.stream().map(SealedBid::salt).collect(Collectors.joining());
        Supplier<Optional<String>> salts = batch.queryOne(
                "SELECT coalesce(string_agg(salt, '' ORDER BY relay), '') FROM " + rows,
                (row, number) -> row.getString(1),
                parameters);
        return () -> salts.get().orElseThrow().equals(expected);
    }

    private static String standingOf(List<String> relays) {
        return "standing_bid WHERE cell = ? AND relay IN " + Database.placeholders(relays.size());
    }

    private static RowMapper<SealedBid> mapper(boolean standing) {
        return (row, number) -> new SealedBid(
                new Bid(row.getString(1), row.getDouble(2)),
                standing,
                Placer.valueOf(row.getString(3)),
                Times.instant(row.getLong(4)),
                row.getString(5),
                row.getString(6));
    }
}
