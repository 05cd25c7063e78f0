package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.relayauctioneer.slot.Background;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.sql.SlotRows;
import org.relayauctioneer.storage.Database;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Closes slots at their deadlines. Every replica sweeps the database for those coming up and sets a timer for each, so
 * a deadline does not depend on the replica that opened the slot. A cell's slots close one at a time, so that a cell
 * which is stalled, or has many slots due, takes only one thread.
 */
@Component
final class Deadlines {

    private static final Duration SWEEP = Duration.ofMillis(200);
    private static final Duration HORIZON = SWEEP.multipliedBy(2);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final int MOST_PER_SWEEP = 2000;

    /** More than the cells that a dead replica can leave locked, which is one for each of its ten connections. */
    private static final int THREADS = 16;

    private final Database database;
    private final SlotRows rows;
    private final SlotCloser closer;
    private final Clock clock;
    private final Background background = new Background("deadline", THREADS);
    private final Set<SlotId> timed = ConcurrentHashMap.newKeySet();
    /** By cell, the slots that are due. The first of each is being closed. */
    private final Map<String, Queue<SlotId>> due = new HashMap<>();

    Deadlines(Database database, SlotRows rows, SlotCloser closer, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.closer = closer;
        this.clock = clock;
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        background.every(
                SWEEP,
                () -> database.read(() -> rows.dueBy(clock.instant().plus(HORIZON), MOST_PER_SWEEP))
                        .forEach(soon -> setTimer(soon.id(), soon.closesAt())));
    }

    /** A deadline sooner than the next sweep cannot wait for it. */
    @EventListener
    void notice(SlotChanged change) {
        Slot slot = change.slot();
        Instant closesAt = slot.closesAt();
        if (slot.result() == null
                && closesAt != null
                && closesAt.isBefore(clock.instant().plus(HORIZON))) {
            setTimer(slot.id(), closesAt);
        }
    }

    @PreDestroy
    void stop() {
        background.close();
    }

    private void setTimer(SlotId id, Instant closesAt) {
        if (timed.add(id)) {
            Instant now = clock.instant();
            background.after(closesAt.isAfter(now) ? Duration.between(now, closesAt) : Duration.ZERO, () -> {
                if (joinQueue(id)) {
                    close(id);
                }
            });
        }
    }

    private void close(SlotId id) {
        try {
            closer.close(id);
            timed.remove(id);
        } catch (RuntimeException | Error e) {
            // A later sweep finds the slot again.
            background.after(RETRY, () -> timed.remove(id));
            throw e;
        } finally {
            leaveQueue(id).ifPresent(next -> background.after(Duration.ZERO, () -> close(next)));
        }
    }

    /** Returns whether the slot is first in its cell's queue. */
    private synchronized boolean joinQueue(SlotId id) {
        Queue<SlotId> queue = due.computeIfAbsent(id.cell(), cell -> new ArrayDeque<>());
        queue.add(id);
        return queue.size() == 1;
    }

    /** Returns the slot whose turn it is now. */
    private synchronized Optional<SlotId> leaveQueue(SlotId id) {
        Queue<SlotId> queue = requireNonNull(due.get(id.cell()));
        queue.remove();
        if (queue.isEmpty()) {
            due.remove(id.cell());
        }
        return Optional.ofNullable(queue.peek());
    }
}
