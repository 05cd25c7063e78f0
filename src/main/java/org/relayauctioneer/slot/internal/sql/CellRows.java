package org.relayauctioneer.slot.internal.sql;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Cell;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.format.StoredJson;
import org.relayauctioneer.slot.internal.format.StoredJson.PolicyAndTerms;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.CellScope;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** The SQL of the cell table. */
@Component
public final class CellRows {
    private static final RowMapper<Cell> CELL = (row, number) -> {
        PolicyAndTerms stored = StoredJson.readPolicy(row.getString("policy"));
        return new Cell(row.getString("id"), stored.policy(), stored.terms());
    };

    private final Database database;

    CellRows(Database database) {
        this.database = database;
    }

    /** Returns whether the cell is new. */
    public boolean save(Cell cell) {
        String policy = StoredJson.write(cell.policy(), cell.settlementTerms());
        int created = database.sql(
                        "INSERT INTO cell (id, policy) VALUES (?, ?) ON CONFLICT DO NOTHING", cell.id(), policy)
                .update();
        if (created == 0) {
            database.sql("UPDATE cell SET policy = ? WHERE id = ?", policy, cell.id())
                    .update();
        }
        return created == 1;
    }

    public Cell load(String id) {
        return database.sql("SELECT * FROM cell WHERE id = ?", id)
                .query(CELL)
                .optional()
                .orElseThrow(() -> Refusals.unknownCell(id));
    }

    public Supplier<Optional<Instant>> bidsPausedUntil(Batch batch, String id) {
        return batch.queryOne(
                "SELECT bids_paused_until FROM cell WHERE id = ? AND bids_paused_until IS NOT NULL",
                (row, number) -> Times.instant(row.getLong(1)),
                id);
    }

    public int pauseBidsUntil(String id, @Nullable Instant time) {
        return database.sql("UPDATE cell SET bids_paused_until = ? WHERE id = ?", Times.microsOrNull(time), id)
                .update();
    }

    /** Makes the batch throw if there is no such cell. */
    public void requireExisting(Batch batch, String id) {
        Supplier<Optional<String>> found =
                batch.queryOne("SELECT id FROM cell WHERE id = ?", (row, number) -> row.getString(1), id);
        batch.check(() -> {
            if (found.get().isEmpty()) {
                throw Refusals.unknownCell(id);
            }
        });
    }

    public Page<Cell, String> page(CellScope scope, String after, int limit) {
        List<Object> parameters = new ArrayList<>(List.of(after));
        String sql = "SELECT * FROM cell WHERE id > ?" + scope.condition("id", parameters) + " ORDER BY id LIMIT ?";
        parameters.add(limit + 1);
        return Page.of(database.sql(sql, parameters.toArray()).query(CELL).list(), limit, Cell::id);
    }

    public List<String> ids() {
        return database.sql("SELECT id FROM cell")
                .query((row, number) -> row.getString(1))
                .list();
    }
}
