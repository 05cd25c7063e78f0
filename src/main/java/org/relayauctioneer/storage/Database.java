package org.relayauctioneer.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Runs SQL on either database. Every statement belongs inside {@link #read} or {@link #write}. */
@Component
public final class Database {
    static final String WRITE_NOTHING = "DELETE FROM cell WHERE false";

    /** The things that are locked. Their numbers are shared with other replicas, so they never change. */
    public enum Lock {
        CELL(0x52410001),
        LEDGER(0x52410002);

        final int number;

        Lock(int number) {
            this.number = number;
        }
    }

    private final JdbcClient jdbc;
    private final Vendor vendor;
    private final Outages outages;
    private final RecentWrites recentWrites = new RecentWrites();

    Database(HikariDataSource source) {
        Migrations.apply(source);
        vendor = StorageConfiguration.isPostgresql(source) ? new Postgresql(source) : new Sqlite(source);
        outages = new Outages(() -> source.getHikariPoolMXBean().softEvictConnections());
        jdbc = JdbcClient.create(source);
    }

    public JdbcClient.StatementSpec sql(String statement, @Nullable Object... parameters) {
        vendor.beforeStatement();
        return jdbc.sql(statement).params(parameters);
    }

    /** An empty batch, for the statements whose speed matters. */
    public Batch batch() {
        return new Batch(vendor);
    }

    /** Whether a change to a row costs as much as writing all of it, large values included. */
    public boolean rewritesWholeRows() {
        return vendor instanceof Sqlite;
    }

    /** Runs queries, each on the latest committed data. */
    public <T> T read(Supplier<T> queries) {
        return outages.guard(queries);
    }

    /** Sends a batch of queries, as {@link #read} would. */
    public void fetch(Batch queries) {
        fetch(List.of(queries));
    }

    /** Sends batches of queries in one round trip. */
    public void fetch(List<Batch> queries) {
        read(() -> {
            sendTogether(queries);
            return queries;
        });
    }

    /**
     * Runs a transaction, which is on disk when this returns. On SQLite it may share its commit with others, so the
     * statements may run on another thread, and again if that commit is lost.
     */
    public <T> T write(Supplier<T> statements) {
        return write(statements, any -> true);
    }

    /** The same, for statements that may find nothing to write. Their success then says nothing of the database's health. */
    public <T> T write(Supplier<T> statements, Predicate<T> wrote) {
        return recentWrites.note(() -> transact(statements), wrote);
    }

    void sendTogether(List<Batch> batches) {
        Batch.sendTogether(vendor, batches);
    }

    /** Not on SQLite, where every write shares its commit anyway, nor where this thread has a transaction to join. */
    boolean gainsFromSharing() {
        return vendor instanceof Postgresql && !TransactionSynchronizationManager.isActualTransactionActive();
    }

    /** Whether the database takes a write now, and took the latest one. */
    boolean takesWrites() {
        try {
            transact(() -> sql(WRITE_NOTHING).update());
            return !recentWrites.haveFailed();
        } catch (DatabaseAwayException e) {
            return false;
        }
    }

    /** Waits until no other transaction, on any replica, holds this lock, and holds it to the end of this one. */
    public void lock(Lock lock, String key) {
        batch().lock(lock, key).send();
    }

    /** As {@link #lock}, but alongside others that share it. */
    public void share(Lock lock, String key) {
        batch().share(lock, key).send();
    }

    /** Runs a query at a moment when no transaction shares the lock. */
    public <T> T readBetweenSharers(Lock lock, String key, Supplier<T> query) {
        if (vendor instanceof Sqlite) {
            return read(query);
        }
        return transact(() -> {
            lock(lock, key);
            return query.get();
        });
    }

    /**
     * Inserts many rows in few statements, in the order given, and returns how many were written.
     *
     * @param statement SQL with {@code %s} where the rows go
     */
    public <T> int insertAll(String statement, List<T> items, Function<T, List<Object>> row) {
        int written = 0;
        for (List<T> chunk : Statement.chunks(items)) {
            Object[] values = chunk.stream().map(row).flatMap(List::stream).toArray();
            written += sql(Statement.withRows(statement, chunk.size(), values.length / chunk.size()), values)
                    .update();
        }
        return written;
    }

    /** A bracketed list of this many parameters, such as {@code (?,?,?)}. */
    public static String placeholders(int count) {
        return "(" + String.join(",", Collections.nCopies(count, "?")) + ")";
    }

    private <T> T transact(Supplier<T> statements) {
        return outages.guard(() -> vendor.transact(statements));
    }
}
