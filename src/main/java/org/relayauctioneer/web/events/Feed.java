package org.relayauctioneer.web.events;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.relayauctioneer.slot.EventLog;
import org.relayauctioneer.slot.SlotEvent;

/**
 * Reads one cell's events for its subscribers on this replica. Subscribers that are up to date share one database read
 * of each event.
 */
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

    /**
     * Returns the next few events after this id. The caller sends them outside the lock, so a slow client holds up no
     * other subscriber.
     */
    List<SlotEvent> after(long id) {
        if (id + BATCH < latestId()) {
            return log.after(cell, id, BATCH);
        }
        synchronized (this) {
            // Filter the last batch by id. An id does not give a position in it, because retention leaves gaps in the
            // ids.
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
