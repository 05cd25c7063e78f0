package org.relayauctioneer.storage;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.relayauctioneer.storage.Database.Lock;
import org.springframework.stereotype.Component;

/** Commits {@link Change}s, each in a transaction of its own under its cell's lock. */
@Component
public final class Changes {
    private final Database database;

    Changes(Database database) {
        this.database = database;
    }

    /** Returns once the change is on disk, or empty if it is out of date. Inside a transaction, it joins that one. */
    public <T> Optional<T> commit(Change<T> change) {
        return database.writeInCell(change.cell(), () -> writeIfCurrent(change), Optional::isPresent);
    }

    /**
     * Commits changes in one transaction. The answer is empty for each that is out of date.
     *
     * @deprecated One stalled cell holds up all the others. Use {@link #commit} for each.
     */
    @Deprecated(since = "1.2")
    public <T> List<Optional<T>> commitTogether(List<Change<T>> changes) {
        return database.write(() -> changes.stream().map(this::writeIfCurrent).toList());
    }

    private <T> Optional<T> writeIfCurrent(Change<T> change) {
        database.batch()
                .waitBriefly()
                .lock(Lock.CELL, change.cell())
                .then(change.checks())
                .send();
        if (!change.premises().stream().allMatch(BooleanSupplier::getAsBoolean)) {
            return Optional.empty();
        }
        Batch writes = database.batch();
        T stored = change.write().apply(writes);
        writes.send();
        return Optional.of(stored);
    }
}
