package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.Database.Lock;
import org.relayauctioneer.storage.GroupQueue.Overlap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.stereotype.Component;

/**
 * Commits {@link Change}s. Those that come at the same time share a transaction, and on PostgreSQL their statements too.
 *
 * <p>So that one cell holds up no other, a shared transaction does not wait for a cell's lock, and hardly for any other.
 * A change that finds its cell busy is made alone afterwards. So is each in a transaction that fails, unless the database
 * is away.
 */
@Component
public final class Changes {
    private static final Logger LOG = LoggerFactory.getLogger(Changes.class);

    /** Transactions overlap, so that one can run while another syncs. But small ones would each pay for their statements. */
    private static final Overlap ONCE_AS_MANY_WAIT = (jobsWaiting, jobsUnderWay) -> jobsWaiting >= jobsUnderWay;

    /** After this long, those under way are taken to be stuck. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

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

    @Autowired
    Changes(Database database) {
        this(database, ONCE_AS_MANY_WAIT, PATIENCE);
    }

    Changes(Database database, Overlap overlap, Duration patience) {
        this.database = database;
        this.queue = new GroupQueue<>(overlap, patience, this::tryTogether);
    }

    /** Returns once the change is on disk, or empty if it is out of date. Inside a transaction, it joins that one. */
    public <T> Optional<T> commit(Change<T> change) {
        if (change.large() || !database.gainsFromSharing()) {
            return commitAlone(change);
        }
        Share<T> share = new Share<>(change);
        if (!queue.serve(share)) {
            queue.serveOutOfTurn(share);
        }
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
        return database.write(
                () -> {
                    database.batch()
                            .lock(Lock.CELL, change.cell())
                            .then(change.checks())
                            .send();
                    Batch writes = database.batch();
                    Optional<T> made = change.addIfCurrent(writes);
                    writes.send();
                    return made;
                },
                Optional::isPresent);
    }

    private void tryTogether(List<Share<?>> group) {
        try {
            transact(group);
            group.forEach(share -> share.committed = true);
        } catch (DatabaseAwayException e) {
            group.forEach(share -> share.outage = e);
        } catch (RuntimeException | Error e) {
            // A refusal is everyday, but a fault in shared statements would otherwise show only as slowness.
            LOG.atLevel(e instanceof DataAccessException || e instanceof Error ? Level.WARN : Level.DEBUG)
                    .setCause(e)
                    .log("A shared transaction failed, so its changes are made one by one");
        }
    }

    private void transact(List<? extends Share<?>> shares) {
        database.write(
                () -> {
                    rounds(shares).forEach(this::send);
                    return shares;
                },
                all -> all.stream().anyMatch(share -> share.made.isPresent()));
    }

    private void send(List<Share<?>> round) {
        try {
            database.sendTogether(round.stream().map(Share::checks).toList());
            database.sendTogether(round.stream().map(Share::writes).toList());
        } catch (UncategorizedSQLException e) {
            // After so short a wait, this is no outage.
            throw Postgresql.isLockTimeOut(e) ? new IllegalStateException("a lock is held elsewhere") : e;
        }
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
