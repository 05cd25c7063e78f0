package org.relayauctioneer.storage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A table for tests of {@link Changes}, with a column of each type that the service stores. */
record Notes(Database database) {
    static Notes create(Database database) {
        database.write(() -> database.sql(
                        "CREATE TABLE note (owner text, number bigint CHECK (number >= 0), amount double precision, filler bytea, flag boolean)")
                .update());
        return new Notes(database);
    }

    void clear() {
        database.write(() -> database.sql("DELETE FROM note").update());
    }

    /** Adds a note, if its owner has none. */
    Change<String> first(String owner, long number) {
        Batch checks = database.batch();
        Supplier<List<Long>> held =
                checks.query("SELECT number FROM note WHERE owner = ?", (row, at) -> row.getLong(1), owner);
        return new Change<>(owner, checks, List.of(() -> held.get().isEmpty()), batch -> {
            batch.update("INSERT INTO note (owner, number) VALUES (?, ?)", owner, number);
            return owner;
        });
    }

    Change<String> change(String cell, Consumer<Batch> write) {
        return new Change<>(cell, database.batch(), List.of(), batch -> {
            write.accept(batch);
            return cell;
        });
    }

    List<String> all() {
        return column("SELECT owner || number FROM note ORDER BY 1");
    }

    List<String> column(String sql) {
        return database.read(() -> database.sql(sql).query(String.class).list());
    }
}
