package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.relayauctioneer.slot.Background;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotChanged;
import org.relayauctioneer.slot.internal.format.UnreadableDataException;
import org.relayauctioneer.slot.internal.sql.SlotSearchRows;
import org.relayauctioneer.slot.internal.sql.SlotSearchRows.Deadline;
import org.relayauctioneer.storage.Database;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Closes slots at their deadlines, and pays in full those whose report is overdue. Every replica sweeps the database for
 * deadlines coming up and sets a timer for each, so none depends on the replica that opened the slot. A cell's deadlines
 * are met one at a time, so that a cell which is stalled, or has many slots due, takes only one thread.
 */
@Component
final class Deadlines {

    private static final Duration SWEEP = Duration.ofMillis(200);
    private static final Duration HORIZON = SWEEP.multipliedBy(2);
    private static final Duration RETRY = Duration.ofSeconds(1);
    /** A time-out cannot pay a damaged slot. It is tried again seldom, in case someone has repaired it. */
    private static final Duration RETRY_IF_DAMAGED = Duration.ofMinutes(10);

    private static final int MOST_PER_SWEEP = 2000;
    private static final int BACKLOG = 50;

    /** More than the cells that a dead replica can leave locked, which is one for each of its ten connections. */
    private static final int THREADS = 16;

    private final Database database;
    private final SlotSearchRows rows;
    private final SlotCloser closer;
    private final SlotSettler settler;
    private final Clock clock;
    private final Background background = new Background("deadline", THREADS);
    private final Set<Deadline> timed = ConcurrentHashMap.newKeySet();
    /** By cell, the deadlines that have come. The first of each is being met. */
    private final Map<String, Queue<Deadline>> due = new HashMap<>();

    Deadlines(Database database, SlotSearchRows rows, SlotCloser closer, SlotSettler settler, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.closer = closer;
        this.settler = settler;
        this.clock = clock;
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        background.every(
                SWEEP,
                () -> database.read(
                                () -> rows.dueBy(clock.instant().plus(HORIZON), cellsWithABacklog(), MOST_PER_SWEEP))
                        .forEach(this::setTimer));
    }

    /** Sets a timer now for a close that is due before the next sweep. Time-outs are left to the sweep. */
    @EventListener
    void notice(SlotChanged change) {
        Slot slot = change.slot();
        Instant closesAt = slot.closesAt();
        if (slot.result() == null
                && closesAt != null
                && closesAt.isBefore(clock.instant().plus(HORIZON))) {
            setTimer(new Deadline(slot.id(), false, closesAt));
        }
    }

    @PreDestroy
    void stop() {
        background.close();
    }

    private void setTimer(Deadline deadline) {
        if (timed.add(deadline)) {
            Instant now = clock.instant();
            background.after(
                    deadline.time().isAfter(now) ? Duration.between(now, deadline.time()) : Duration.ZERO, () -> {
                        if (joinQueue(deadline)) {
                            meet(deadline);
                        }
                    });
        }
    }

    private void meet(Deadline deadline) {
        try {
            if (deadline.forReport()) {
                settler.timeOut(deadline.id());
            } else {
                closer.close(deadline.id());
            }
            timed.remove(deadline);
        } catch (RuntimeException | Error e) {
            // A later sweep finds the slot again.
            background.after(
                    e instanceof UnreadableDataException ? RETRY_IF_DAMAGED : RETRY, () -> timed.remove(deadline));
            throw e;
        } finally {
            leaveQueue(deadline.id().cell()).ifPresent(next -> background.after(Duration.ZERO, () -> meet(next)));
        }
    }

    /** A sweep leaves these out, or the backlog of one stalled cell could fill it and hide the deadlines of all others. */
    private synchronized List<String> cellsWithABacklog() {
        return due.entrySet().stream()
                .filter(cell -> cell.getValue().size() >= BACKLOG)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns whether the deadline is first in its cell's queue. */
    private synchronized boolean joinQueue(Deadline deadline) {
        Queue<Deadline> queue = due.computeIfAbsent(deadline.id().cell(), cell -> new ArrayDeque<>());
        queue.add(deadline);
        return queue.size() == 1;
    }

    /** Returns the deadline whose turn it is now. */
    private synchronized Optional<Deadline> leaveQueue(String cell) {
        Queue<Deadline> queue = requireNonNull(due.get(cell));
        queue.remove();
        if (queue.isEmpty()) {
            due.remove(cell);
        }
        return Optional.ofNullable(queue.peek());
    }
}
