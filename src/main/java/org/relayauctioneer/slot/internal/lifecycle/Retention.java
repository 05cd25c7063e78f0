package org.relayauctioneer.slot.internal.lifecycle;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Background;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.CellRows;
import org.relayauctioneer.slot.internal.sql.DroppedRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Drops the snapshots and bids of slots that closed long ago, and then the slots themselves, if so set. The ledger stays. */
@Component
final class Retention {

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    /** Small, so that slots being closed never wait long for SQLite's one writer. */
    private static final int BATCH = 50;

    private final Database database;
    private final InputRows inputs;
    private final BidRows bids;
    private final CellRows cells;
    private final DroppedRows dropped;
    private final SlotSettings settings;
    private final Clock clock;
    private final Background background = new Background("retention", 1);

    Retention(
            Database database,
            InputRows inputs,
            BidRows bids,
            CellRows cells,
            DroppedRows dropped,
            SlotSettings settings,
            Clock clock) {
        this.database = database;
        this.inputs = inputs;
        this.bids = bids;
        this.cells = cells;
        this.dropped = dropped;
        this.settings = settings;
        this.clock = clock;
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        schedule(settings.retention(), this::dropInputsBefore);
        schedule(
                settings.outcomeRetention(),
                time -> database.read(cells::ids).forEach(cell -> dropSlotsBefore(cell, time)));
    }

    @PreDestroy
    void stop() {
        background.close();
    }

    private void schedule(@Nullable Duration kept, Consumer<Instant> dropBefore) {
        if (kept != null) {
            background.every(
                    Collections.min(List.of(kept, LONGEST_PAUSE)),
                    () -> dropBefore.accept(clock.instant().minus(kept)));
        }
    }

    private void dropInputsBefore(Instant time) {
        int count = BATCH;
        while (count == BATCH && !background.isClosing()) {
            count = database.write(() -> inputs.dropClosedBefore(time, BATCH), rows -> rows > 0);
        }
        database.write(() -> bids.dropExpiredBefore(time), rows -> rows > 0);
    }

    private void dropSlotsBefore(String cell, Instant time) {
        while (!background.isClosing()) {
            List<Long> old = database.read(() -> dropped.endedBefore(cell, time, BATCH));
            if (old.isEmpty()) {
                return;
            }
            Batch writes = database.batch();
            dropped.drop(writes, cell, old);
            database.write(() -> {
                writes.send();
                return old;
            });
        }
    }
}
