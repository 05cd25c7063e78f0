package org.relayauctioneer.slot.internal.sql;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.slot.SlotQuery;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** The SQL that finds slots: for listing them, for their deadlines, and for metrics. */
@Component
public final class SlotSearchRows {
    /** Outcomes can be large, so a page ends early once it holds this much. */
    private static final int PAGE_BYTES = 4 << 20;

    /** When an open slot is to close, or when a closed one is to be paid without a report. */
    public record Deadline(SlotId id, boolean forReport, Instant time) {}

    private record Found(long number, long outcomeBytes) {}

    private final Database database;

    SlotSearchRows(Database database) {
        this.database = database;
    }

    public Page<Slot, Long> page(String cell, SlotQuery query, @Nullable Long after, int limit) {
        List<Object> parameters = new ArrayList<>(List.of(cell));
        // The state is written out, because only then can a partial index serve it.
        String state =
                query.state() == null ? "" : " AND state = '" + query.state().name() + "'";
        String order =
                query.newestFirst() ? "opened_at DESC, slot DESC" : query.isByTime() ? "opened_at, slot" : "slot";
        String index = query.state() == Slot.State.OPEN
                ? database.indexedBy("slot_open_by_cell")
                : query.state() == Slot.State.FAILED ? database.indexedBy("slot_failed") : "";
        String sql = "SELECT slot, coalesce(octet_length(outcome), 0) FROM slot" + index + " WHERE cell = ?" + state
                + range(cell, query, after, parameters) + " ORDER BY " + order + " LIMIT ?";
        parameters.add(limit + 1);
        List<Found> found = database.sql(sql, parameters.toArray())
                .query((row, number) -> new Found(row.getLong(1), row.getLong(2)))
                .list();
        List<Long> numbers = new ArrayList<>();
        for (long bytes = 0; numbers.size() < Math.min(limit, found.size()) && bytes < PAGE_BYTES; ) {
            Found next = found.get(numbers.size());
            numbers.add(next.number());
            bytes += next.outcomeBytes();
        }
        return new Page<>(load(cell, numbers), numbers.size() < found.size() ? numbers.get(numbers.size() - 1) : null);
    }

    /** Returns conditions for the period and the previous page's end, and adds their parameters. */
    private String range(String cell, SlotQuery query, @Nullable Long after, List<Object> parameters) {
        if (!query.isByTime()) {
            parameters.add(after == null ? -1 : after);
            return " AND slot > ?";
        }
        long from = query.period().fromMicros();
        long to = query.period().toMicros();
        if (after == null) {
            Collections.addAll(parameters, from, to);
            return " AND opened_at >= ? AND opened_at < ?";
        }
        long time = database.sql("SELECT opened_at FROM slot WHERE cell = ? AND slot = ?", cell, after)
                .query(Long.class)
                .optional()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "after",
                                "must be a stored slot's number when slots are in order of time; pass the previous page's next"));
        // Narrowing the period too lets the index skip the earlier pages.
        Collections.addAll(
                parameters,
                query.newestFirst() ? from : Math.max(from, time),
                query.newestFirst() ? Math.min(to, time + 1) : to,
                time,
                after);
        return " AND opened_at >= ? AND opened_at < ? AND (opened_at, slot) " + (query.newestFirst() ? "<" : ">")
                + " (?, ?)";
    }

    private List<Slot> load(String cell, List<Long> numbers) {
        if (numbers.isEmpty()) {
            return List.of();
        }
        Map<Long, Slot> byNumber = new HashMap<>();
        database.sql(
                        "SELECT " + SlotRows.COLUMNS + " FROM slot s WHERE cell = ? AND slot IN "
                                + Database.placeholders(numbers.size()),
                        CellKeys.parameters(cell, numbers))
                .query((row, number) -> SlotRows.slot(row))
                .list()
                .forEach(slot -> byNumber.put(slot.id().number(), slot));
        // Retention may have dropped one in between.
        return numbers.stream().map(byNumber::get).filter(Objects::nonNull).toList();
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
                .query((row, number) -> new Deadline(SlotRows.id(row), forReport, Times.instant(row.getLong(3))))
                .list();
    }

    public long countOpen() {
        return database.sql("SELECT count(*) FROM slot WHERE state = 'OPEN'")
                .query(Long.class)
                .single();
    }
}
