package org.relayauctioneer.slot.internal.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.Slot.Failure;
import org.relayauctioneer.slot.Slot.Result;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.internal.Refusals;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.slot.internal.format.StoredJson;
import org.relayauctioneer.slot.internal.format.StoredJson.PolicyAndTerms;
import org.relayauctioneer.slot.internal.format.UnreadableDataException;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** The SQL of the slot table. */
@Component
public final class SlotRows {

    /** Outcomes can be large, so a page ends early once it holds this much. */
    private static final int PAGE_BYTES = 4 << 20;

    private static final String RESULT =
            "state, closed_at, bid_count, engine_version, outcome, direct_rates, failure, failure_detail, report_due_at, settlement, settlement_seal";

    private static final PolicyAndTerms STAND_IN = new PolicyAndTerms(Policy.DEFAULT, null);

    static final String COLUMNS = """
            s.*, coalesce(s.bid_count, (SELECT count(*) FROM slot_bid b WHERE b.cell = s.cell AND b.slot = s.slot)) AS bids
            """;

    /**
     * What opening a slot has to know.
     *
     * @param storedPolicy the cell's
     * @param digest of the request that already opened the slot, if one did
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record BeforeOpening(String storedPolicy, byte @Nullable [] digest) {}

    /** Whether a slot is open and until when, or else whether it waits for a report. */
    public record Status(boolean open, @Nullable Instant closesAt, boolean awaitsReport) {
        public boolean takesBidsAt(Instant time) {
            return open && (closesAt == null || closesAt.isAfter(time));
        }
    }

    /** When an open slot is to close, or when a closed one is to be paid without a report. */
    public record Deadline(SlotId id, boolean forReport, Instant time) {}

    private final Database database;

    SlotRows(Database database) {
        this.database = database;
    }

    public Supplier<BeforeOpening> beforeOpening(Batch batch, SlotId id) {
        Supplier<Optional<BeforeOpening>> found = batch.queryOne(
                "SELECT c.policy, s.request_digest FROM cell c LEFT JOIN slot s ON s.cell = c.id AND s.slot = ? WHERE c.id = ?",
                (row, number) -> new BeforeOpening(row.getString(1), row.getBytes(2)),
                id.number(),
                id.cell());
        return () -> found.get().orElseThrow(() -> Refusals.unknownCell(id.cell()));
    }

    public boolean wasOpenedBy(SlotId id, byte[] requestDigest) {
        return database.sql(
                        "SELECT 1 FROM slot WHERE cell = ? AND slot = ? AND request_digest = ?",
                        id.cell(),
                        id.number(),
                        requestDigest)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    public Slot load(SlotId id) {
        Batch batch = database.batch();
        Supplier<Slot> slot = load(batch, id);
        batch.send();
        return slot.get();
    }

    public Supplier<Slot> load(Batch batch, SlotId id) {
        return required(
                id,
                batch.queryOne(
                        "SELECT " + COLUMNS + " FROM slot s WHERE cell = ? AND slot = ?",
                        (row, number) -> slot(row),
                        id.cell(),
                        id.number()));
    }

    /** For a slot whose stored policy may be damaged. The default stands in for it. */
    public Slot loadWithoutPolicy(SlotId id) {
        return database.sql("SELECT " + COLUMNS + " FROM slot s WHERE cell = ? AND slot = ?", id.cell(), id.number())
                .query((row, number) -> slot(row, STAND_IN))
                .single();
    }

    public Supplier<Status> status(Batch batch, SlotId id) {
        return required(
                id,
                batch.queryOne(
                        "SELECT state = 'OPEN', closes_at, report_due_at IS NOT NULL FROM slot WHERE cell = ? AND slot = ?",
                        (row, number) ->
                                new Status(row.getBoolean(1), Times.instantOrNull(row, "closes_at"), row.getBoolean(3)),
                        id.cell(),
                        id.number()));
    }

    public void insert(Batch batch, Slot slot, byte[] requestDigest) {
        List<@Nullable Object> values = resultColumns(slot);
        Collections.addAll(
                values,
                slot.id().cell(),
                slot.id().number(),
                requestDigest,
                StoredJson.write(slot.policy(), slot.settlementTerms()),
                Times.micros(slot.openedAt()),
                Times.microsOrNull(slot.closesAt()));
        batch.update(
                "INSERT INTO slot (" + RESULT + ", cell, slot, request_digest, policy, opened_at, closes_at) VALUES "
                        + Database.placeholders(values.size()),
                values.toArray());
    }

    /** Writes the result of a stored slot, and its settlement if it has one. */
    public void recordResult(Batch batch, Slot slot) {
        List<@Nullable Object> values = resultColumns(slot);
        String sql = "UPDATE slot SET (" + RESULT + ") = " + Database.placeholders(values.size())
                + " WHERE cell = ? AND slot = ?";
        Collections.addAll(values, slot.id().cell(), slot.id().number());
        batch.update(sql, values.toArray());
    }

    public Page<Slot, Long> page(String cell, long after, int limit) {
        List<Map.Entry<Long, Long>> sizes = database.sql(
                        "SELECT slot, coalesce(octet_length(outcome), 0) FROM slot WHERE cell = ? AND slot > ? ORDER BY slot LIMIT ?",
                        cell,
                        after,
                        limit + 1)
                .query((row, number) -> Map.entry(row.getLong(1), row.getLong(2)))
                .list();
        int count = 0;
        for (long bytes = 0; count < Math.min(limit, sizes.size()) && bytes < PAGE_BYTES; count++) {
            bytes += sizes.get(count).getValue();
        }
        List<Slot> slots = database.sql(
                        "SELECT " + COLUMNS + " FROM slot s WHERE cell = ? AND slot > ? ORDER BY slot LIMIT ?",
                        cell,
                        after,
                        count)
                .query((row, number) -> slot(row))
                .list();
        return new Page<>(
                slots,
                count < sizes.size() ? Long.valueOf(slots.get(count - 1).id().number()) : null);
    }

    /** The earliest deadlines of closes, and as many of reports, that come by this time, in all cells but these. */
    public List<Deadline> dueBy(Instant time, List<String> exceptCells, int limit) {
        String others = exceptCells.isEmpty() ? "" : " AND cell NOT IN " + Database.placeholders(exceptCells.size());
        Object[] parameters = Stream.of(List.of(Times.micros(time)), exceptCells, List.of(limit))
                .flatMap(List::stream)
                .toArray();
        List<Deadline> due = new ArrayList<>(deadlines(
                "SELECT cell, slot, closes_at FROM slot WHERE state = 'OPEN' AND closes_at <= ?" + others
                        + " ORDER BY closes_at LIMIT ?",
                parameters,
                false));
        due.addAll(deadlines(
                "SELECT cell, slot, report_due_at FROM slot WHERE report_due_at <= ?" + others
                        + " ORDER BY report_due_at LIMIT ?",
                parameters,
                true));
        return due;
    }

    private List<Deadline> deadlines(String sql, Object[] parameters, boolean forReport) {
        return database.sql(sql, parameters)
                .query((row, number) -> new Deadline(id(row), forReport, Times.instant(row.getLong(3))))
                .list();
    }

    /** Whether a settled slot's stored settlement is still the one that was sealed. */
    public boolean hasIntactSettlement(SlotId id) {
        return database.sql(
                        "SELECT settlement, settlement_seal FROM slot WHERE cell = ? AND slot = ?",
                        id.cell(),
                        id.number())
                .query((row, number) -> Seals.ofSettlement(id, row.getString(1)).equals(row.getString(2)))
                .single();
    }

    public long countOpen() {
        return database.sql("SELECT count(*) FROM slot WHERE state = 'OPEN'")
                .query(Long.class)
                .single();
    }

    /** Reads a row selected with {@link #COLUMNS}. */
    static Slot slot(ResultSet row) throws SQLException {
        try {
            return slot(row, StoredJson.readPolicy(row.getString("policy")));
        } catch (UnreadableDataException e) {
            // A slot that failed because its policy is damaged must still show that it failed.
            if (Failure.Kind.INTERNAL_ERROR.name().equals(row.getString("failure"))) {
                return slot(row, STAND_IN);
            }
            throw e;
        }
    }

    private static Slot slot(ResultSet row, PolicyAndTerms stored) throws SQLException {
        String settlement = row.getString("settlement");
        return new Slot(
                id(row),
                stored.policy(),
                Times.instant(row.getLong("opened_at")),
                Times.instantOrNull(row, "closes_at"),
                row.getInt("bids"),
                result(row),
                stored.terms(),
                settlement == null ? null : StoredJson.readSettlement(settlement));
    }

    private static <T> Supplier<T> required(SlotId id, Supplier<Optional<T>> found) {
        return () -> found.get().orElseThrow(() -> Refusals.unknownSlot(id));
    }

    /** The values of {@link #RESULT}. */
    private static List<@Nullable Object> resultColumns(Slot slot) {
        Optional<Result> result = Optional.ofNullable(slot.result());
        Optional<Failure> failure = result.map(Result::failure);
        Optional<String> settlement = Optional.ofNullable(slot.settlement()).map(StoredJson::write);
        return new ArrayList<>(Arrays.asList(
                slot.state().name(),
                result.map(Result::closedAt).map(Times::micros).orElse(null),
                result.isPresent() ? slot.bidCount() : null,
                result.map(Result::engineVersion).orElse(null),
                result.map(Result::outcome).map(StoredJson::write).orElse(null),
                result.map(Result::outcome).map(StoredJson::writeDirectRates).orElse(null),
                failure.map(why -> why.kind().name()).orElse(null),
                failure.map(Failure::detail).orElse(null),
                Times.microsOrNull(slot.reportDueAt()),
                settlement.orElse(null),
                settlement.map(stored -> Seals.ofSettlement(slot.id(), stored)).orElse(null)));
    }

    private static SlotId id(ResultSet row) throws SQLException {
        return new SlotId(row.getString("cell"), row.getLong("slot"));
    }

    private static @Nullable Result result(ResultSet row) throws SQLException {
        Instant closedAt = Times.instantOrNull(row, "closed_at");
        if (closedAt == null) {
            return null;
        }
        String outcome = row.getString("outcome");
        String failure = row.getString("failure");
        return new Result(
                closedAt,
                row.getInt("engine_version"),
                outcome == null ? null : StoredJson.readOutcome(outcome, row.getString("direct_rates")),
                failure == null
                        ? null
                        : new Failure(
                                UnreadableDataException.guard("failure", () -> Failure.Kind.valueOf(failure)),
                                row.getString("failure_detail")));
    }
}
