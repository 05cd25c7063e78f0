package org.relayauctioneer.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.Database.Lock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Commits {@link Change}s. Those that come at the same time share a transaction, and on PostgreSQL their statements too.
 *
 * <p>A shared transaction never waits for a cell's lock, so a busy cell holds up no other. A change that finds its cell
 * busy is made alone afterwards, and so is each in a transaction that fails.
 */
@Component
public final class Changes {
    private static final Logger LOG = LoggerFactory.getLogger(Changes.class);

    /** One change's part in a shared transaction. */
    private final class Share<T> {
        final Change<T> change;
        BooleanSupplier locked = () -> false;
        Optional<T> made = Optional.empty();
        boolean committed;

        @Nullable
        DatabaseAwayException outage;

        Share(Change<T> change) {
            this.change = change;
        }

        Batch checks() {
            Batch lock = database.batch();
            locked = lock.tryLock(Lock.CELL, change.cell());
            return lock.then(change.checks());
        }

        Batch writes() {
            Batch writes = database.batch();
            made = locked.getAsBoolean() ? change.addIfCurrent(writes) : Optional.empty();
            return writes;
        }
    }

    private final Database database;
    private final GroupQueue<Share<?>> queue;

    Changes(Database database) {
        this.database = database;
        // More transactions at once would only take turns on the cores, each paying for its own round trips.
        this.queue = new GroupQueue<>(Runtime.getRuntime().availableProcessors(), this::tryTogether);
    }

    /** Returns once the change is on disk, or empty if it is out of date. Inside a transaction, it joins that one. */
    public <T> Optional<T> commit(Change<T> change) {
        if (change.large() || !database.gainsFromSharing()) {
            return commitAlone(change);
        }
        Share<T> share = new Share<>(change);
        queue.serve(share);
        if (share.outage != null) {
            throw share.outage;
        }
        return share.committed && share.locked.getAsBoolean() ? share.made : commitAlone(change);
    }

    /** Commits changes in one transaction. The answer is empty for each that is out of date, or whose cell is busy. */
    public <T> List<Optional<T>> commitTogether(List<Change<T>> changes) {
        List<Share<T>> shares = changes.stream().map(Share::new).toList();
        transact(shares);
        return shares.stream().map(share -> share.made).toList();
    }

    private <T> Optional<T> commitAlone(Change<T> change) {
        return database.write(() -> {
            database.batch()
                    .lock(Lock.CELL, change.cell())
                    .then(change.checks())
                    .send();
            Batch writes = database.batch();
            Optional<T> made = change.addIfCurrent(writes);
            writes.send();
            return made;
        });
    }

    private void tryTogether(List<Share<?>> group) {
        try {
            transact(group);
            group.forEach(share -> share.committed = true);
        } catch (DatabaseAwayException e) {
            group.forEach(share -> share.outage = e);
        } catch (RuntimeException | Error e) {
            LOG.debug("A group of {} changes must be made one by one", group.size(), e);
        }
    }

    private void transact(List<? extends Share<?>> shares) {
        database.write(() -> {
            for (List<Share<?>> round : rounds(shares)) {
                database.sendTogether(round.stream().map(Share::checks).toList());
                database.sendTogether(round.stream().map(Share::writes).toList());
            }
            return shares;
        });
    }

    /** A change must see what an earlier one did to its cell, so a round has at most one for each. */
    private static List<List<Share<?>>> rounds(List<? extends Share<?>> shares) {
        List<List<Share<?>>> rounds = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Share<?> share : shares) {
            int round = seen.merge(share.change.cell(), 1, Integer::sum) - 1;
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(round).add(share);
        }
        return rounds;
    }
}
