package org.relayauctioneer.storage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * PostgreSQL. Round trips cost the most, so a batch travels in one. The server itself lets commits share a sync.
 *
 * <p>Each transaction has its own settings, since a pooler such as PgBouncer does not keep a connection's. They travel
 * with its first batch.
 */
final class Postgresql extends Vendor {

    /** The driver refuses more than this. */
    private static final int MOST_PARAMETERS_IN_A_TRIP = 65_535;

    /** At this isolation level, a statement after a lock sees all that was committed before it. */
    private static final List<String> SETTINGS = List.of("SET TRANSACTION ISOLATION LEVEL READ COMMITTED", """
            SELECT set_config('lock_timeout', '5s', true), set_config('idle_in_transaction_session_timeout', '30s', true),
                CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END""");

    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<Boolean> settingsUnsent = ThreadLocal.withInitial(() -> false);

    Postgresql(DataSource source) {
        super(source);
    }

    @Override
    <T> T transact(Supplier<T> statements) {
        return transactions.execute(status -> {
            if (!status.isNewTransaction()) {
                return statements.get();
            }
            settingsUnsent.set(true);
            try {
                return statements.get();
            } finally {
                settingsUnsent.remove();
            }
        });
    }

    /** Unlike row locks these queue fairly, so a stream of bids cannot starve a close. */
    @Override
    void addLock(Batch batch, int kind, int key, boolean shared) {
        batch.update(
                shared ? "SELECT pg_advisory_xact_lock_shared(?, ?)" : "SELECT pg_advisory_xact_lock(?, ?)", kind, key);
    }

    @Override
    void addBriefWaits(Batch batch) {
        batch.update("SET LOCAL lock_timeout = '50ms'");
    }

    @Override
    Set<String> holders(JdbcClient jdbc, int kind, int key) {
        return Set.copyOf(jdbc.sql("""
                SELECT virtualtransaction FROM pg_locks
                WHERE locktype = 'advisory' AND granted AND classid = ? AND objid = ? AND objsubid = 2
                AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
                """)
                .params(kind, key)
                .query((row, number) -> row.getString(1))
                .list());
    }

    /** Sends the transaction's settings, if no batch has yet. */
    @Override
    void beforeStatement() {
        send(List.of());
    }

    @Override
    void send(List<Statement<?>> statements) {
        List<Statement<?>> trip = new ArrayList<>();
        if (settingsUnsent.get()) {
            settingsUnsent.set(false);
            SETTINGS.forEach(setting -> trip.add(Statement.of(setting)));
        }
        int parameters = 0;
        for (Statement<?> statement : statements) {
            parameters += statement.parameters.length;
            if (parameters > MOST_PARAMETERS_IN_A_TRIP) {
                sendInOneTrip(trip);
                trip.clear();
                parameters = statement.parameters.length;
            }
            trip.add(statement);
        }
        sendInOneTrip(trip);
    }

    /** The driver splits the text at its semicolons, and sends the parts without waiting for their answers. */
    private void sendInOneTrip(List<Statement<?>> trip) {
        if (trip.isEmpty()) {
            return;
        }
        String sql = trip.stream().map(statement -> statement.sql).collect(Collectors.joining(";"));
        withConnection(connection -> {
            try (PreparedStatement all = connection.prepareStatement(sql)) {
                int position = 1;
                for (Statement<?> statement : trip) {
                    position = statement.bind(all, position);
                }
                boolean hasRows = all.execute();
                for (Statement<?> statement : trip) {
                    statement.takeAnswer(all, hasRows);
                    hasRows = all.getMoreResults();
                }
            }
        });
    }

    static boolean isLockTimeOut(DataAccessException failure) {
        return failure.getCause() instanceof SQLException cause && "55P03".equals(cause.getSQLState());
    }
}
