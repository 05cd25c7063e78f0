package org.relayauctioneer.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
    private final Vendor vendor;
    private final List<Statement<?>> statements = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();

    Batch(Vendor vendor) {
        this.vendor = vendor;
    }

    /** Adds a query, and returns where its rows will be. */
    public <T> Supplier<List<T>> query(String sql, RowMapper<T> mapper, @Nullable Object... parameters) {
        return add(new Statement<>(sql, Collections.singletonList(parameters), mapper))::found;
    }

    /** Adds a query for one row at most. */
    public <T> Supplier<Optional<T>> queryOne(String sql, RowMapper<T> mapper, @Nullable Object... parameters) {
        Supplier<List<T>> rows = query(sql, mapper, parameters);
        return () -> rows.get().stream().findFirst();
    }

    /** Adds a statement that needs no answer. */
    public void update(String sql, @Nullable Object... parameters) {
        add(new Statement<>(sql, Collections.singletonList(parameters), null));
    }

    /**
     * Inserts rows in the order given, and returns where the number written will be. In a {@link Change} that number may fall short
     * through the fault of another change, so only a {@link #check} may use it.
     *
     * @param sql with {@code VALUES %s} where the rows go
     */
    public <T> IntSupplier insertAll(String sql, List<T> items, Function<T, List<Object>> row) {
        if (items.isEmpty()) {
            return () -> 0;
        }
        List<@Nullable Object[]> rows = new ArrayList<>(items.size());
        items.forEach(item -> rows.add(row.apply(item).toArray()));
        return add(new Statement<>(sql, rows, null))::changed;
    }

    /** As {@link Database#lock}. */
    public Batch lock(Lock lock, String key) {
        vendor.addLock(this, lock.number, key.hashCode(), false);
        return this;
    }

    /**
     * Takes a lock only if that needs no wait, and returns where it will say whether it did. From then on, the transaction
     * fails rather than wait more than a moment for any lock.
     */
    BooleanSupplier tryLock(Lock lock, String key) {
        return vendor.addTryLock(this, lock.number, key.hashCode());
    }

    /** As {@link Database#share}. */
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
        sendTogether(vendor, List.of(this));
    }

    /** Sends batches that do not depend on each other in one round trip. Each keeps its own order. */
    static void sendTogether(Vendor vendor, List<Batch> batches) {
        List<List<Statement<?>>> statements = batches.stream()
                .map(batch -> batch.statements)
                .filter(some -> !some.isEmpty())
                .toList();
        if (!statements.isEmpty()) {
            statements.forEach(some -> some.forEach(Statement::forgetAnswer));
            vendor.send(statements);
        }
        batches.forEach(batch -> batch.checks.forEach(Runnable::run));
    }

    private <T> Statement<T> add(Statement<T> statement) {
        statements.add(statement);
        return statement;
    }
}
