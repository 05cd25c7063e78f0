package org.relayauctioneer.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Runs SQL on either database. Every statement belongs inside {@link #read} or {@link #write}. */
@Component
@SuppressWarnings("InlineMeSuggester") // The deprecated methods are not worth a dependency on its annotation.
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
    private final BusyCells busyCells = new BusyCells();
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

    /**
     * Follows a table's name in a query, to say which index to read it by. SQLite keeps no statistics here, and would
     * prefer any index that matches an equality, even if it must then sort a cell's whole history.
     */
    public String indexedBy(String index) {
        return vendor instanceof Sqlite ? " INDEXED BY " + index : "";
    }

    /** Runs queries, each on the latest committed data. */
    public <T> T read(Supplier<T> queries) {
        return outages.guard(queries);
    }

    /** Sends a batch of queries, as {@link #read} would. */
    public void fetch(Batch queries) {
        read(() -> {
            queries.send();
            return queries;
        });
    }

    /**
     * Runs a transaction, which is on disk when this returns. The statements may run on another thread, and may run
     * again after a rollback, so they must have no effect outside the database.
     */
    public <T> T write(Supplier<T> statements) {
        return write(statements, any -> true);
    }

    /** The same, for statements that may find nothing to write. Their success then says nothing of the database's health. */
    public <T> T write(Supplier<T> statements, Predicate<T> wrote) {
        return recentWrites.note(() -> transact(statements), wrote);
    }

    /**
     * The same, for statements that take a cell's lock after {@link Batch#waitBriefly}. While the cell is busy they are
     * run again after a pause, during which they hold no connection. They can also say that it is busy themselves, by
     * throwing {@link CannotAcquireLockException}. A cell that stays busy does not count against the database's health.
     */
    public <T> T writeInCell(String cell, Supplier<T> statements, Predicate<T> wrote) {
        return busyCells.write(
                cell,
                () -> write(
                        () -> {
                            try {
                                return statements.get();
                            } catch (DataAccessException e) {
                                // The SQL cause is left out, so that Outages does not take a busy lock for an outage.
                                throw Postgresql.isLockTimeOut(e)
                                        ? new CannotAcquireLockException("cell " + cell + " is locked")
                                        : e;
                            }
                        },
                        wrote));
    }

    /** Waits until every transaction that shares this lock now has ended. It takes no lock, so it holds up nobody. */
    public void awaitSharers(Lock lock, String key) {
        Supplier<Set<String>> sharers = () -> read(() -> vendor.holders(jdbc, lock.number, key.hashCode()));
        Set<String> underWay = sharers.get();
        Waiting.FOR_COMMITS.until(() -> {
            if (!underWay.isEmpty() && !Collections.disjoint(underWay, sharers.get())) {
                throw new CannotAcquireLockException("a transaction that shares the " + lock + " lock has not ended");
            }
            return underWay;
        });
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

    /** A bracketed list of this many parameters, such as {@code (?,?,?)}. */
    public static String placeholders(int count) {
        return "(" + String.join(",", Collections.nCopies(count, "?")) + ")";
    }

    /**
     * Sends batches of queries.
     *
     * @deprecated Join them with {@link Batch#then}.
     */
    @Deprecated(since = "1.2")
    public void fetch(List<Batch> queries) {
        queries.forEach(this::fetch);
    }

    /**
     * Takes a lock at once.
     *
     * @deprecated Use {@link Batch#lock}.
     */
    @Deprecated(since = "1.2")
    public void lock(Lock lock, String key) {
        batch().lock(lock, key).send();
    }

    /**
     * Shares a lock at once.
     *
     * @deprecated Use {@link Batch#share}.
     */
    @Deprecated(since = "1.2")
    public void share(Lock lock, String key) {
        batch().share(lock, key).send();
    }

    /**
     * Runs a query at a moment when no transaction shares the lock.
     *
     * @deprecated While it waits for one sharer, it holds up all the others. Use {@link #awaitSharers}.
     */
    @Deprecated(since = "1.2")
    public <T> T readBetweenSharers(Lock lock, String key, Supplier<T> query) {
        return transact(() -> {
            lock(lock, key);
            return query.get();
        });
    }

    /**
     * Inserts rows at once, and returns how many were written.
     *
     * @deprecated Use {@link Batch#insertAll}.
     */
    @Deprecated(since = "1.2")
    public <T> int insertAll(String statement, List<T> items, Function<T, List<Object>> row) {
        Batch batch = batch();
        IntSupplier written = batch.insertAll(statement, items, row);
        batch.send();
        return written.getAsInt();
    }

    private <T> T transact(Supplier<T> statements) {
        return outages.guard(() -> vendor.transact(statements));
    }
}
