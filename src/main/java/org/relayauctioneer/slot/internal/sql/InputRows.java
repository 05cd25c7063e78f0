package org.relayauctioneer.slot.internal.sql;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.format.BidsFormat;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** The SQL of what slots are cleared from: their snapshots and, once closed, the bids counted. */
@Component
public final class InputRows {

    /** Heap needed to load and clear a snapshot, for each byte stored. */
    private static final long HEAP_PER_BYTE = 9;

    /** SQLite keeps the larger snapshot of an open slot in a table of its own, so that closing does not rewrite it. */
    private static final long MOST_BYTES_IN_ROW = 256 << 10;

    /**
     * A slot's inputs.
     *
     * @param countedBids null while the slot is open
     */
    public record Inputs(Snapshot snapshot, @Nullable List<SealedBid> countedBids) {}

    /** The SQL that finds a snapshot. */
    private record Source(String tables, String snapshot, String length) {}

    private static final Source IN_ROW = new Source("slot_input", "snapshot", "length(snapshot)");
    private static final Source IN_ROW_OR_APART = new Source(
            "slot_input i LEFT JOIN large_snapshot l USING (cell, slot)",
            "coalesce(l.snapshot, i.snapshot)",
            "coalesce(length(l.snapshot), length(i.snapshot))");

    private final Database database;

    InputRows(Database database) {
        this.database = database;
    }

    /** Stores a new slot's snapshot, and the bids counted if it has closed already. */
    public void insert(Batch batch, Slot slot, Snapshot snapshot, byte[] storedSnapshot, List<SealedBid> counted) {
        Slot.Result result = slot.result();
        boolean apart = result == null && storedSnapshot.length > MOST_BYTES_IN_ROW && database.rewritesWholeRows();
        if (apart) {
            batch.update(
                    "INSERT INTO large_snapshot (cell, slot, snapshot) VALUES (?, ?, ?)",
                    slot.id().cell(),
                    slot.id().number(),
                    storedSnapshot);
        }
        batch.update(
                "INSERT INTO slot_input (cell, slot, closed_at, relay_ids, counted_bids, snapshot) VALUES (?, ?, ?, ?, ?, ?)",
                slot.id().cell(),
                slot.id().number(),
                result == null ? null : Times.micros(result.closedAt()),
                snapshot.relays().stream().map(Relay::id).collect(Collectors.joining(" ", " ", " ")),
                result == null ? null : BidsFormat.write(counted),
                apart ? new byte[0] : storedSnapshot);
    }

    public void recordCounted(Batch batch, SlotId id, List<SealedBid> counted, Instant closedAt) {
        batch.update(
                "UPDATE slot_input SET counted_bids = ?, closed_at = ? WHERE cell = ? AND slot = ?",
                BidsFormat.write(counted),
                Times.micros(closedAt),
                id.cell(),
                id.number());
    }

    /** Answers from the list of ids, so that a bid does not load the snapshot. */
    public BooleanSupplier hasRelay(Batch batch, SlotId id, String relay) {
        Supplier<Optional<String>> ids = batch.queryOne(
                "SELECT relay_ids FROM slot_input WHERE cell = ? AND slot = ?",
                (row, number) -> row.getString(1),
                id.cell(),
                id.number());
        return () -> ids.get().filter(all -> all.contains(" " + relay + " ")).isPresent();
    }

    /** Empty once retention has dropped them. Call it outside any read or write, as it may wait for memory. */
    public Optional<Inputs> load(SlotId id, MemoryBudget.Reservation memory) {
        Source source = database.rewritesWholeRows() ? IN_ROW_OR_APART : IN_ROW;
        String where = " FROM " + source.tables() + " WHERE cell = ? AND slot = ?";
        long bytes = database.read(() -> database.sql(
                        "SELECT " + source.length() + " + coalesce(length(counted_bids), 0)" + where,
                        id.cell(),
                        id.number())
                .query(Long.class)
                .optional()
                .orElse(0L));
        memory.growTo(bytes * HEAP_PER_BYTE);
        return database.read(() -> database.sql(
                        "SELECT counted_bids, " + source.snapshot() + where, id.cell(), id.number())
                .query((row, number) -> {
                    byte[] counted = row.getBytes(1);
                    return new Inputs(
                            StoredSnapshot.read(row.getBytes(2)), counted == null ? null : BidsFormat.read(counted));
                })
                .optional());
    }

    /** Spares slots that are waiting for a report. */
    public int dropClosedBefore(Instant time, int limit) {
        return database.sql("""
 DELETE FROM slot_input WHERE (cell, slot) IN (
     SELECT cell, slot FROM slot_input JOIN slot s USING (cell, slot)
     WHERE slot_input.closed_at < ? AND s.report_due_at IS NULL LIMIT ?)""", Times.micros(time), limit).update();
    }
}
