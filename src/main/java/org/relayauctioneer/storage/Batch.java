package org.relayauctioneer.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.Database.Lock;
import org.springframework.jdbc.core.RowMapper;

/**
 * Statements that are put together first and sent later, in order, in one round trip. That lets a caller do the work of
 * preparing them before it takes a lock. A batch can be sent again, and its answers are those of the last time.
 */
public final class Batch {
    /** Keeps a statement well within either database's limit on parameters. */
    private static final int MOST_ROWS_IN_A_STATEMENT = 500;

    private final Vendor vendor;
    private final List<Statement<?>> statements = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();

    Batch(Vendor vendor) {
        this.vendor = vendor;
    }

    /** Adds a query, and returns where its rows will be. */
    public <T> Supplier<List<T>> query(String sql, RowMapper<T> mapper, @Nullable Object... parameters) {
        return add(new Statement<>(sql, parameters, mapper))::found;
    }

    /** Adds a query for one row at most. */
    public <T> Supplier<Optional<T>> queryOne(String sql, RowMapper<T> mapper, @Nullable Object... parameters) {
        Supplier<List<T>> rows = query(sql, mapper, parameters);
        return () -> rows.get().stream().findFirst();
    }

    /** Adds a statement that needs no answer. */
    public void update(String sql, @Nullable Object... parameters) {
        add(Statement.of(sql, parameters));
    }

    /**
     * Inserts rows in the order given, and returns where the number written will be.
     *
     * @param sql with {@code VALUES %s} where the rows go; each becomes a list of parameters such as {@code (?,?,?)}
     */
    public <T> IntSupplier insertAll(String sql, List<T> items, Function<T, List<Object>> row) {
        List<Statement<?>> inserts = new ArrayList<>();
        for (int start = 0; start < items.size(); start += MOST_ROWS_IN_A_STATEMENT) {
            List<T> some = items.subList(start, Math.min(items.size(), start + MOST_ROWS_IN_A_STATEMENT));
            List<Object> values = new ArrayList<>();
            some.forEach(item -> values.addAll(row.apply(item)));
            String places = String.join(
                    ",", Collections.nCopies(some.size(), Database.placeholders(values.size() / some.size())));
            inserts.add(add(Statement.of(sql.replace("%s", places), values.toArray())));
        }
        return () -> inserts.stream().mapToInt(Statement::changed).sum();
    }

    /**
     * Makes the rest of the transaction wait only a moment for any lock. If one stays taken, {@link Database#writeInCell} gives
     * the connection back and tries again later, so that callers of a stalled cell do not use up the pool.
     */
    public Batch waitBriefly() {
        vendor.addBriefWaits(this);
        return this;
    }

    /** Waits until no other transaction, on any replica, holds this lock, and holds it to the end of this one. */
    public Batch lock(Lock lock, String key) {
        vendor.addLock(this, lock.number, key.hashCode(), false);
        return this;
    }

    /** As {@link #lock}, but alongside others that share it. */
    public Batch share(Lock lock, String key) {
        vendor.addLock(this, lock.number, key.hashCode(), true);
        return this;
    }

    /** Adds a check on the answers. It runs once the batch has been sent, and may throw. */
    public void check(Runnable check) {
        checks.add(check);
    }

    /** Adds all that another batch has. */
    public Batch then(Batch more) {
        statements.addAll(more.statements);
        checks.addAll(more.checks);
        return this;
    }

    /** Call it inside {@link Database#read} or {@link Database#write}. */
    public void send() {
        if (!statements.isEmpty()) {
            vendor.send(statements);
        }
        checks.forEach(Runnable::run);
    }

    private <T> Statement<T> add(Statement<T> statement) {
        statements.add(statement);
        return statement;
    }
}
