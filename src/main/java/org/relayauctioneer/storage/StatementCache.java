package org.relayauctioneer.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.jdbc.support.JdbcUtils;

/** One SQLite connection's compiled statements, which its driver does not keep. Only the thread that holds the connection may use it. */
final class StatementCache {
    private static final int MOST = 64;

    private final Connection connection;
    private final Map<String, PreparedStatement> leastRecentFirst = new LinkedHashMap<>();

    StatementCache(Connection connection) {
        this.connection = connection;
    }

    void run(Statement<?> statement) throws SQLException {
        String sql = statement.sql;
        PreparedStatement cached = leastRecentFirst.remove(sql);
        PreparedStatement compiled = cached != null ? cached : connection.prepareStatement(sql);
        boolean reusable = false;
        try {
            statement.bind(compiled, 1);
            statement.takeAnswer(compiled, compiled.execute());
            // A parameter may be a snapshot of many megabytes.
            compiled.clearParameters();
            reusable = true;
        } finally {
            if (!reusable) {
                JdbcUtils.closeStatement(compiled);
            }
        }
        leastRecentFirst.put(sql, compiled);
        if (leastRecentFirst.size() > MOST) {
            JdbcUtils.closeStatement(
                    leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next()));
        }
    }

    boolean isClosed() {
        try {
            return connection.isClosed();
        } catch (SQLException e) {
            return true;
        }
    }
}
