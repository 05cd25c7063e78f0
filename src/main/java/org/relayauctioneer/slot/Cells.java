package org.relayauctioneer.slot;

import java.util.ArrayList;
import java.util.List;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.storage.CellScope;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** Keeps cells. They are never removed, since the ledger refers to them. */
@Component
public final class Cells {

    private static final RowMapper<Cell> CELL =
            (row, number) -> new Cell(row.getString("id"), StoredJson.read(row.getString("policy"), Policy.class));

    private final Database database;

    Cells(Database database) {
        this.database = database;
    }

    /** Creates a cell, or replaces its policy. */
    public Saved<Cell> save(Cell cell) {
        String policy = StoredJson.write(cell.policy());
        return database.write(() -> {
            int created = database.sql(
                            "INSERT INTO cell (id, policy) VALUES (?, ?) ON CONFLICT DO NOTHING", cell.id(), policy)
                    .update();
            if (created == 0) {
                database.sql("UPDATE cell SET policy = ? WHERE id = ?", policy, cell.id())
                        .update();
            }
            return new Saved<>(cell, created == 1);
        });
    }

    public Cell get(String id) {
        return database.read(() -> load(id));
    }

    public Page<Cell, String> page(CellScope scope, String after, int limit) {
        List<Object> parameters = new ArrayList<>(List.of(after));
        String sql = "SELECT * FROM cell WHERE id > ?" + scope.condition("id", parameters) + " ORDER BY id LIMIT ?";
        parameters.add(limit + 1);
        return Page.of(
                database.read(() ->
                        database.sql(sql, parameters.toArray()).query(CELL).list()),
                limit,
                Cell::id);
    }

    /** As {@link #get}, for use inside a read or a write. */
    Cell load(String id) {
        return database.sql("SELECT * FROM cell WHERE id = ?", id)
                .query(CELL)
                .optional()
                .orElseThrow(() -> SlotException.unknownCell(id));
    }
}
