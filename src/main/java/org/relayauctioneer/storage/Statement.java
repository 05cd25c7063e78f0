package org.relayauctioneer.storage;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** One statement of a {@link Batch}, and its answer once it has been sent. */
final class Statement<T> {
    final String sql;
    final @Nullable Object[] parameters;
    private final @Nullable RowMapper<T> mapper;
    private List<T> found = List.of();
    private int changed;

    /** The mapper is null if nobody wants the rows. */
    Statement(String sql, @Nullable Object[] parameters, @Nullable RowMapper<T> mapper) {
        this.sql = sql;
        this.parameters = parameters;
        this.mapper = mapper;
    }

    static Statement<?> of(String sql, @Nullable Object... parameters) {
        return new Statement<>(sql, parameters, null);
    }

    /** Sets its parameters from this position on, and returns the position after them. */
    int bind(PreparedStatement to, int first) throws SQLException {
        for (int at = 0; at < parameters.length; at++) {
            to.setObject(first + at, parameters[at]);
        }
        return first + parameters.length;
    }

    /** Takes the driver's current result as its answer. */
    void takeAnswer(PreparedStatement from, boolean hasRows) throws SQLException {
        if (!hasRows) {
            changed = from.getUpdateCount();
            return;
        }
        found = new ArrayList<>();
        try (ResultSet row = from.getResultSet()) {
            while (mapper != null && row.next()) {
                found.add(mapper.mapRow(row, found.size()));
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
