package org.relayauctioneer.storage;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** SQLite. It has one writer at a time, and so needs no locks. Syncs and compiling cost the most, so writers share their commits and statements are cached. */
final class Sqlite extends Vendor {
    private final GroupCommit writers = new GroupCommit(this::inTransaction, this::execute);
    private final Map<Connection, StatementCache> caches = new ConcurrentHashMap<>();

    Sqlite(DataSource source) {
        super(source);
    }

    @Override
    <T> T transact(Supplier<T> statements) {
        return writers.write(statements);
    }

    @Override
    void addLock(Batch batch, int kind, int key, boolean shared) {}

    @Override
    void addBriefWaits(Batch batch) {}

    @Override
    Set<String> holders(JdbcClient jdbc, int kind, int key) {
        return Set.of();
    }

    @Override
    void beforeStatement() {}

    @Override
    void send(List<Statement<?>> statements) {
        withConnection(pooled -> {
            // The pool would close any statement that was prepared through it.
            StatementCache cache = cacheOf(pooled.unwrap(Connection.class));
            for (Statement<?> statement : statements) {
                cache.run(statement);
            }
        });
    }

    private StatementCache cacheOf(Connection connection) {
        if (!caches.containsKey(connection)) {
            // A new connection may have replaced an old one.
            caches.values().removeIf(StatementCache::isClosed);
        }
        return caches.computeIfAbsent(connection, StatementCache::new);
    }

    private void inTransaction(Runnable statements) {
        transactions.executeWithoutResult(status -> {
            // A transaction that read first could later fail to get the lock instead of waiting for it. The
            // driver's IMMEDIATE mode is no cure: after one failed BEGIN, it commits every statement by itself.
            execute(Database.WRITE_NOTHING);
            statements.run();
        });
    }

    private void execute(String sql) {
        send(List.of(Statement.of(sql)));
    }
}
