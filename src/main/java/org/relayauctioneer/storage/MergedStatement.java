package org.relayauctioneer.storage;

import java.lang.reflect.Array;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/**
 * Statements with the same SQL, as one for PostgreSQL. Their parameters go as an array for each column. So the server
 * starts one statement however many rows there are, and its text stays the same, which lets it stay prepared.
 *
 * <p>It knows the forms that our batches have: a query, an insert with {@code VALUES}, and an update or delete of one
 * table with one {@code WHERE}.
 */
final class MergedStatement {
    private static final Map<Class<?>, String> SQL_TYPES = Map.of(
            String.class,
            "text",
            Long.class,
            "int8",
            Integer.class,
            "int4",
            Double.class,
            "float8",
            byte[].class,
            "bytea");
    private static final Pattern VALUES = Pattern.compile("VALUES (%s|\\([?, ]+\\))");
    private static final Pattern CHANGE = Pattern.compile("(UPDATE|DELETE FROM) ((?!FROM|USING).)+ WHERE .+");
    private static final Pattern PARAMETER = Pattern.compile("\\?");

    /** Rewriting costs about as much as sending. There are only as many as our code has statements. */
    private static final Map<Signature, String> REWRITTEN = new ConcurrentHashMap<>();

    /** The SQL, and each parameter's type. One that is null in every row has none. */
    private record Signature(String sql, List<Optional<Class<?>>> types) {}

    private final List<Statement<?>> parts;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final Signature signature;

    MergedStatement(List<Statement<?>> parts) {
        this.parts = parts;
        parts.forEach(part -> rows.addAll(part.rows));
        signature = new Signature(
                parts.get(0).sql,
                isPlain()
                        ? List.of()
                        : IntStream.range(0, rows.get(0).length)
                                .mapToObj(this::typeOf)
                                .toList());
    }

    String sql() {
        return isPlain()
                ? Statement.withRows(signature.sql(), 1, rows.get(0).length)
                : REWRITTEN.computeIfAbsent(signature, MergedStatement::rewrite);
    }

    /** Sets its parameters from this position on, and returns the position after them. */
    int bind(PreparedStatement to, int first) throws SQLException {
        if (isPlain()) {
            return Vendor.bind(to, first, rows);
        }
        int position = first;
        for (int column = 0; column < signature.types().size(); column++) {
            Optional<Class<?>> type = signature.types().get(column);
            if (type.isPresent()) {
                @Nullable Object[] values = (Object[]) Array.newInstance(type.get(), rows.size());
                for (int row = 0; row < values.length; row++) {
                    values[row] = rows.get(row)[column];
                }
                to.setArray(position++, to.getConnection().createArrayOf(SQL_TYPES.get(type.get()), values));
            }
        }
        return position;
    }

    /** Gives each part its share of the driver's current result. */
    void takeResult(PreparedStatement from, boolean hasRows) throws SQLException {
        if (isPlain()) {
            parts.get(0).addResult(from, hasRows);
        } else if (hasRows) {
            try (ResultSet row = from.getResultSet()) {
                int ordinal = row.getMetaData().getColumnCount();
                while (row.next()) {
                    parts.get(row.getInt(ordinal) - 1).addFound(row);
                }
            }
        } else {
            int unwritten = rows.size() - from.getUpdateCount();
            parts.forEach(part -> part.addChanged(part.rows.size() - unwritten));
        }
    }

    /** One row gains nothing from arrays, which would copy a large snapshot several times. */
    private boolean isPlain() {
        return rows.size() == 1;
    }

    private Optional<Class<?>> typeOf(int column) {
        for (@Nullable Object[] row : rows) {
            Object value = row[column];
            if (value != null) {
                return Optional.of(value.getClass());
            }
        }
        return Optional.empty();
    }

    private static String rewrite(Signature signature) {
        StringJoiner arrays = new StringJoiner(", ");
        StringJoiner names = new StringJoiner(", ");
        List<String> values = new ArrayList<>();
        for (Optional<Class<?>> type : signature.types()) {
            // PostgreSQL gives the columns of VALUES these names.
            String name = "column" + (values.size() + 1);
            values.add(type.isPresent() ? name : "NULL");
            if (type.isPresent()) {
                require(SQL_TYPES.containsKey(type.get()), "a parameter of " + type.get());
                arrays.add("?::" + SQL_TYPES.get(type.get()) + "[]");
                names.add(name);
            }
        }
        // The planner takes the filter, which passes every row, to pass just one. It then uses the indexes that it
        // would for a lone statement, and keeps that plan whatever the number of rows.
        String given = "(SELECT * FROM unnest(" + arrays + ") WITH ORDINALITY AS listed (" + names
                + ", ordinal) WHERE ordinal = abs(ordinal)) AS given";
        String sql = signature.sql();
        if (sql.startsWith("INSERT")) {
            require(VALUES.matcher(sql).results().count() == 1, sql);
            return VALUES.matcher(sql).replaceFirst("SELECT " + String.join(", ", values) + " FROM " + given);
        }
        Iterator<String> next = values.iterator();
        String forOne = PARAMETER.matcher(sql).replaceAll(parameter -> next.next());
        if (sql.startsWith("SELECT")) {
            // The offset keeps the planner from making a join of it, so each row is looked up as it would be alone.
            return "SELECT found.*, ordinal FROM " + given + ", LATERAL (" + forOne + " OFFSET 0) AS found";
        }
        require(sql.split("WHERE").length == 2 && CHANGE.matcher(sql).matches(), sql);
        return forOne.replace(" WHERE ", (sql.startsWith("DELETE") ? " USING " : " FROM ") + given + " WHERE ");
    }

    private static void require(boolean possible, String what) {
        if (!possible) {
            throw new InvalidDataAccessApiUsageException("cannot merge " + what);
        }
    }
}
