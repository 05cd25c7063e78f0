package org.relayauctioneer.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.support.TransactionTemplate;

/** What SQLite and PostgreSQL do differently. */
abstract sealed class Vendor permits Sqlite, Postgresql {
    /** Code that uses a connection. */
    interface Work {
        void on(Connection connection) throws SQLException;
    }

    final TransactionTemplate transactions;
    private final DataSource source;

    Vendor(DataSource source) {
        this.source = source;
        this.transactions = new TransactionTemplate(new DataSourceTransactionManager(source));
    }

    /** Runs statements in a transaction, which is on disk when this returns. One inside another joins it. */
    abstract <T> T transact(Supplier<T> statements);

    abstract void addLock(Batch batch, int kind, int key, boolean shared);

    abstract void addBriefWaits(Batch batch);

    /** Names the transactions that hold a lock now. A name is never used again. */
    abstract Set<String> holders(JdbcClient jdbc, int kind, int key);

    /** Runs statements in order, and gives each its answer. */
    abstract void send(List<Statement<?>> statements);

    /** Called before each statement that is not part of a batch. */
    abstract void beforeStatement();

    /** Uses the transaction's connection, or outside one, any. */
    final void withConnection(Work work) {
        Connection connection = DataSourceUtils.getConnection(source);
        try {
            work.on(connection);
        } catch (SQLException e) {
            throw new UncategorizedSQLException("a batch of statements", null, e);
        } finally {
            DataSourceUtils.releaseConnection(connection, source);
        }
    }
}
