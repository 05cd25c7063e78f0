package org.relayauctioneer.storage;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** One statement of a {@link Batch}, and its answer once it has been sent. */
final class Statement<T> {

    private static final int ROWS_AT_ONCE = 500;

    final String sql;

    /** The parameters: one row of them, or any number where the SQL has {@code VALUES %s}. */
    final List<@Nullable Object[]> rows;

    private final @Nullable RowMapper<T> mapper;
    private List<T> found = List.of();
    private int changed;

    Statement(String sql, List<@Nullable Object[]> rows, @Nullable RowMapper<T> mapper) {
        this.sql = sql;
        this.rows = rows;
        this.mapper = mapper;
    }

    static Statement<?> of(String sql) {
        return new Statement<>(sql, Collections.singletonList(new Object[0]), null);
    }

    /** The SQL with a place for each parameter of this many rows. */
    static String withRows(String sql, int rows, int columns) {
        return sql.contains("%s")
                ? sql.replace("%s", String.join(",", Collections.nCopies(rows, Database.placeholders(columns))))
                : sql;
    }

    /** Splits rows so that no statement has too many parameters. */
    static <R> List<List<R>> chunks(List<R> rows) {
        List<List<R>> chunks = new ArrayList<>();
        for (int start = 0; start < rows.size(); start += ROWS_AT_ONCE) {
            chunks.add(rows.subList(start, Math.min(rows.size(), start + ROWS_AT_ONCE)));
        }
        return chunks;
    }

    void forgetAnswer() {
        found = new ArrayList<>();
        changed = 0;
    }

    void addFound(ResultSet row) throws SQLException {
        if (mapper != null) {
            found.add(mapper.mapRow(row, found.size()));
        }
    }

    void addChanged(int count) {
        changed += count;
    }

    /** Adds the driver's current result to the answer. */
    void addResult(PreparedStatement from, boolean hasRows) throws SQLException {
        if (!hasRows) {
            addChanged(from.getUpdateCount());
            return;
        }
        try (ResultSet row = from.getResultSet()) {
            while (row.next()) {
                addFound(row);
            }
        }
    }

    List<T> found() {
        return found;
    }

    int changed() {
        return changed;
    }
}
