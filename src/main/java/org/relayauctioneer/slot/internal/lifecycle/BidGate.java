package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Database.Lock;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.stereotype.Component;

/**
 * Lets a close make one cell's bids wait, on every replica, so that a stream of them cannot overtake it for ever. The gate
 * is a time in the cell's row. Nobody holds a lock or a connection while it is shut.
 */
@Component
public final class BidGate {
    /** If the replica that shut the gate dies, it opens after this long, which is before a waiting bid gives up. */
    private static final Duration LONGEST_SHUT = Duration.ofSeconds(3);

    private final Database database;
    private final CellRows cells;
    private final Clock clock;

    BidGate(Database database, CellRows cells, Clock clock) {
        this.database = database;
        this.cells = cells;
        this.clock = clock;
    }

    /**
     * Starts the first batch of a write that changes a bid. It shares the cell's lock, and while the gate is shut it makes
     * {@link Database#writeInCell} try again later.
     */
    public Batch enter(String cell) {
        Batch batch = database.batch().waitBriefly().share(Lock.CELL, cell);
        Supplier<Optional<Instant>> pausedUntil = cells.bidsPausedUntil(batch, cell);
        batch.check(() -> {
            if (pausedUntil.get().filter(clock.instant()::isBefore).isPresent()) {
                throw new CannotAcquireLockException("a close is holding back the bids of cell " + cell);
            }
        });
        return batch;
    }

    /** Returns once the bids that were under way have been committed. */
    void shut(String cell) {
        set(cell, clock.instant().plus(LONGEST_SHUT));
    }

    void open(String cell) {
        set(cell, null);
    }

    private void set(String cell, @Nullable Instant pausedUntil) {
        database.writeInCell(
                cell,
                () -> {
                    database.batch().waitBriefly().lock(Lock.CELL, cell).send();
                    return cells.pauseBidsUntil(cell, pausedUntil);
                },
                rows -> rows > 0);
    }
}
