package org.relayauctioneer.web.events;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.relayauctioneer.slot.EventLog;
import org.relayauctioneer.slot.SlotEvent;

/** One cell's events, for its subscribers on this replica. Those that keep up share a single read of each. */
final class Feed {

    private static final int BATCH = 16;

    final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();

    private final String cell;
    private final EventLog log;
    private final AtomicLong latestId = new AtomicLong();
    private List<SlotEvent> newest = List.of();
    private long newestAfterId;

    Feed(String cell, EventLog log) {
        this.cell = cell;
        this.log = log;
    }

    /** Looks for new events. */
    void refresh() {
        latestId.accumulateAndGet(log.latestId(cell), Math::max);
    }

    long latestId() {
        return latestId.get();
    }

    /** Some of the events that follow this id. Nothing is sent under the lock, so no subscriber waits for another's client. */
    List<SlotEvent> after(long id) {
        if (id + BATCH < latestId()) {
            return log.after(cell, id, BATCH);
        }
        synchronized (this) {
            // Retention leaves gaps in the ids, so what was read last is searched and not counted into.
            if (id >= newestAfterId
                    && !newest.isEmpty()
                    && id < newest.get(newest.size() - 1).id()) {
                return newest.stream().filter(event -> event.id() > id).toList();
            }
            newest = log.after(cell, id, BATCH);
            newestAfterId = id;
            return newest;
        }
    }
}
