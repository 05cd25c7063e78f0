package org.relayauctioneer.slot.internal.lifecycle;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.relayauctioneer.slot.Background;
import org.relayauctioneer.slot.internal.sql.BidRows;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.storage.Database;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Drops the snapshots and bids of slots that closed long ago, if so set. Outcomes and the ledger stay. */
@Component
final class Retention {

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    /** Small, so that slots being closed never wait long for SQLite's one writer. */
    private static final int BATCH = 50;

    private final Database database;
    private final InputRows inputs;
    private final BidRows bids;
    private final SlotSettings settings;
    private final Clock clock;
    private final Background background = new Background("retention", 1);

    Retention(Database database, InputRows inputs, BidRows bids, SlotSettings settings, Clock clock) {
        this.database = database;
        this.inputs = inputs;
        this.bids = bids;
        this.settings = settings;
        this.clock = clock;
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        Duration kept = settings.retention();
        if (kept != null) {
            background.every(
                    Collections.min(List.of(kept, LONGEST_PAUSE)),
                    () -> dropBefore(clock.instant().minus(kept)));
        }
    }

    @PreDestroy
    void stop() {
        background.close();
    }

    private void dropBefore(Instant time) {
        int dropped = BATCH;
        while (dropped == BATCH && !background.isClosing()) {
            dropped = database.write(() -> inputs.dropClosedBefore(time, BATCH), rows -> rows > 0);
        }
        database.write(() -> bids.dropExpiredBefore(time), rows -> rows > 0);
    }
}
