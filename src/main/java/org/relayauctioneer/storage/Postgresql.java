package org.relayauctioneer.storage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.springframework.jdbc.UncategorizedSQLException;

/**
 * PostgreSQL, where round trips are what costs. Each transaction has its own settings, since a pooler such as PgBouncer
 * does not keep a connection's, and they travel with its first batch.
 */
final class Postgresql extends Vendor {

    /** At this isolation level, a statement after a lock sees all that was committed before it. */
    private static final List<String> SETTINGS = List.of("SET TRANSACTION ISOLATION LEVEL READ COMMITTED", """
            SELECT set_config('lock_timeout', '5s', true), set_config('idle_in_transaction_session_timeout', '30s', true),
                CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END""");

    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<Boolean> settingsUnsent = ThreadLocal.withInitial(() -> false);

    Postgresql(DataSource source) {
        super(source);
    }

    static boolean isLockTimeOut(UncategorizedSQLException failure) {
        return failure.getCause() instanceof SQLException cause && "55P03".equals(cause.getSQLState());
    }

    @Override
    <T> T transact(Supplier<T> statements) {
        return transactions.execute(status -> {
            if (status.isNewTransaction()) {
                settingsUnsent.set(true);
            }
            try {
                return statements.get();
            } finally {
                if (status.isNewTransaction()) {
                    settingsUnsent.remove();
                }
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
    BooleanSupplier addTryLock(Batch batch, int kind, int key) {
        Supplier<List<Boolean>> taken = batch.query(
                "SELECT pg_try_advisory_xact_lock(?, ?), set_config('lock_timeout', '100ms', true)",
                (row, number) -> row.getBoolean(1),
                kind,
                key);
        return () -> taken.get().get(0);
    }

    /** Sends the transaction's settings, if no batch has yet. */
    @Override
    void beforeStatement() {
        send(List.of());
    }

    @Override
    void send(List<List<Statement<?>>> batches) {
        List<List<Statement<?>>> all = new ArrayList<>(batches);
        if (settingsUnsent.get()) {
            settingsUnsent.set(false);
            all.add(0, SETTINGS.stream().<Statement<?>>map(Statement::of).toList());
        }
        if (!all.isEmpty()) {
            sendTogether(merge(all));
        }
    }

    /** Batches with the same statements in the same order share them. */
    private static List<MergedStatement> merge(List<List<Statement<?>>> batches) {
        Map<List<String>, List<List<Statement<?>>>> alike = new LinkedHashMap<>();
        for (List<Statement<?>> batch : batches) {
            alike.computeIfAbsent(batch.stream().map(statement -> statement.sql).toList(), sql -> new ArrayList<>())
                    .add(batch);
        }
        return alike.values().stream()
                .flatMap(same -> IntStream.range(0, same.get(0).size())
                        .mapToObj(at -> new MergedStatement(same.stream()
                                .<Statement<?>>map(batch -> batch.get(at))
                                .toList())))
                .toList();
    }

    /** The driver splits the text at its semicolons, and sends the parts without waiting for their answers. */
    private void sendTogether(List<MergedStatement> trip) {
        String sql = trip.stream().map(MergedStatement::sql).collect(Collectors.joining(";"));
        withConnection(connection -> {
            try (PreparedStatement all = connection.prepareStatement(sql)) {
                int position = 1;
                for (MergedStatement statement : trip) {
                    position = statement.bind(all, position);
                }
                boolean hasRows = all.execute();
                for (MergedStatement statement : trip) {
                    statement.takeResult(all, hasRows);
                    hasRows = all.getMoreResults();
                }
            }
        });
    }
}
