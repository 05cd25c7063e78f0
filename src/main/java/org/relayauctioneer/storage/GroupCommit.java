package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Lets writers that are waiting share one transaction, and so one sync.
 *
 * <p>Each writer runs within a savepoint, so that its failure undoes only its own writes. No writer gets its answer before
 * the commit. That includes a refusal, because it may rest on what another writer in the group wrote.
 */
final class GroupCommit {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final class Writer<T> {
        final Supplier<T> statements;
        boolean tried;

        @Nullable
        T result;

        @Nullable
        Throwable failure;

        Writer(Supplier<T> statements) {
            this.statements = statements;
        }

        void run() {
            failure = null;
            result = statements.get();
        }

        @SuppressWarnings("NullAway") // The result is null only if the statements gave null.
        T outcome() {
            if (failure != null) {
                ReflectionUtils.rethrowRuntimeException(failure);
            }
            return result;
        }
    }

    private final Consumer<Runnable> transaction;
    private final Consumer<String> sql;
    private final GroupQueue<Writer<?>> queue = new GroupQueue<>(LONGEST_WAIT, this::lead);
    private volatile @Nullable Thread leader;

    /**
     * Takes the means to reach the database.
     *
     * @param transaction runs code and commits; or if that throws, rolls back
     * @param sql runs one statement in that transaction
     */
    GroupCommit(Consumer<Runnable> transaction, Consumer<String> sql) {
        this.transaction = transaction;
        this.sql = sql;
    }

    /** The statements may run on another thread, and run again if a transaction that they were part of is lost. */
    <T> T write(Supplier<T> statements) {
        if (Thread.currentThread().equals(leader)) {
            return statements.get();
        }
        Writer<T> writer = new Writer<>(statements);
        // A writer is untried if its leader failed before reaching the database, for instance by running out of memory.
        if (!queue.serve(writer) || !writer.tried) {
            throw new DatabaseAwayException();
        }
        return writer.outcome();
    }

    private void lead(List<Writer<?>> group) {
        leader = Thread.currentThread();
        try {
            commit(group);
            for (Writer<?> writer : group) {
                writer.tried = true;
            }
        } finally {
            leader = null;
        }
    }

    private void commit(List<Writer<?>> group) {
        AtomicBoolean begun = new AtomicBoolean();
        try {
            transaction.accept(() -> {
                begun.set(true);
                group.forEach(group.size() == 1 ? Writer::run : this::runInSavepoint);
            });
        } catch (Throwable lost) {
            group.forEach(writer -> writer.failure = lost);
            if (begun.get() && group.size() > 1) {
                // One writer can fail the whole transaction, for instance by filling the disk.
                // Retry each writer in its own transaction, so that one failure affects no other.
                group.forEach(writer -> commit(List.of(writer)));
            }
        }
    }

    private void runInSavepoint(Writer<?> writer) {
        sql.accept("SAVEPOINT writer");
        try {
            writer.run();
        } catch (Throwable failure) {
            writer.failure = failure;
            // This throws if SQLite has given up the transaction, which keeps the next writer from running outside one.
            sql.accept("ROLLBACK TO writer");
        }
        sql.accept("RELEASE writer");
    }
}
