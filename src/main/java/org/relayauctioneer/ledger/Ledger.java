package org.relayauctioneer.ledger;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.CellScope;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Database.Lock;
import org.relayauctioneer.storage.Page;
import org.relayauctioneer.storage.Period;
import org.relayauctioneer.storage.Times;
import org.springframework.stereotype.Component;

/** Appends and reads entries. */
@Component
public final class Ledger {

    /** An entry must be written within this long of the time that it bears, which is what lets a period become final. */
    public static final Duration LONGEST_DELAY = Duration.ofMinutes(1);

    /** The second minute allows for a commit that stalls for 30 s, and for replicas whose clocks differ by as much. */
    private static final Duration FINAL_AFTER = LONGEST_DELAY.multipliedBy(2);

    private static final int ENTRIES_AT_ONCE = 10_000;

    /** Which entries to list; a null matches all. */
    public record Filter(
            CellScope scope,
            @Nullable String cell,
            @Nullable String relay,
            Period period) {
        /** Entries of any time. */
        public Filter(CellScope scope, @Nullable String cell, @Nullable String relay) {
            this(scope, cell, relay, Period.ALWAYS);
        }

        /** Whether an entry is of the right cell and relay, whatever its time. */
        public boolean matches(Entry entry) {
            return scope.includes(entry.cell())
                    && (cell == null || cell.equals(entry.cell()))
                    && (relay == null || relay.equals(entry.relay()));
        }
    }

    private final Database database;

    Ledger(Database database) {
        this.database = database;
    }

    /**
     * Records a slot's payments, inside the caller's transaction.
     *
     * @throws LedgerOverflowException if a balance would overflow; the transaction must then roll back
     * @deprecated Use the form that takes a batch.
     */
    @Deprecated(since = "1.2")
    public void append(String cell, long slot, List<Credit> credits, Instant at) {
        Batch batch = database.batch();
        append(batch, cell, slot, credits, at);
        batch.send();
    }

    /**
     * Records a slot's payments when this batch is sent, which must be under the cell's lock. Sending it throws
     * {@link LedgerOverflowException} if a balance would overflow, and the transaction must then roll back.
     */
    public void append(Batch batch, String cell, long slot, List<Credit> credits, Instant at) {
        if (credits.isEmpty()) {
            return;
        }
        batch.share(Lock.LEDGER, "");
        batch.insertAll(
                "INSERT INTO ledger_entry (cell, slot, relay, destination, amount_micros, entered_at) VALUES %s",
                credits,
                credit -> List.of(
                        cell, slot, credit.relay(), credit.destination(), credit.amountMicros(), Times.micros(at)));
        IntSupplier credited =
                batch.insertAll("""
                INSERT INTO balance (relay, cell, earned_micros, slots_won) VALUES %s
                ON CONFLICT (relay, cell) DO UPDATE
                SET earned_micros = balance.earned_micros + excluded.earned_micros, slots_won = balance.slots_won + 1
                WHERE balance.earned_micros <= 9223372036854775807 - excluded.earned_micros""", credits, credit -> List.of(credit.relay(), cell, credit.amountMicros(), 1));
        batch.check(() -> {
            if (credited.getAsInt() < credits.size()) {
                throw new LedgerOverflowException("a winner's balance in this cell");
            }
        });
    }

    /**
     * The highest id at or below which no entry is still to appear.
     *
     * <p>Concurrent transactions can commit their ids out of order, and a reader that paged past a late one would never
     * see it. A writer shares the ledger's lock from before it draws an id until it ends. So any lower id that is still
     * to appear belongs to a transaction that shares the lock now, and it is enough to wait for those.
     */
    public long settledId() {
        long highest = highestId();
        database.awaitSharers(Lock.LEDGER, "");
        return highest;
    }

    /** As {@link #settledId()}, but with no wait if the filter names one cell, whose entries commit in order under its lock. */
    public long settledId(Filter filter) {
        return filter.cell() == null ? settledId() : highestId();
    }

    /** Whether a period can gain no more entries. Ask before reading it. */
    public static boolean isFinal(Period period, Instant now) {
        Instant end = period.to();
        return end != null && !now.isBefore(end.plus(FINAL_AFTER));
    }

    /**
     * Entries that follow the one with this id, up to a {@link #settledId}. They are in order of id, or with a period, in
     * order of time and then id. Either order is that of an index. That by time has all cells and relays, so a page of
     * one that seldom wins may go through its whole period.
     */
    public Page<Entry, Long> page(Filter filter, long after, long settledId, int limit) {
        boolean byTime = filter.period().isBounded();
        List<Object> parameters = new ArrayList<>(byTime ? rangeByTime(filter.period(), after) : List.of(after));
        StringBuilder sql = new StringBuilder(
                byTime
                        ? "SELECT * FROM ledger_entry" + database.indexedBy("ledger_by_time")
                                + " WHERE (entered_at, id) > (?, ?) AND entered_at < ?"
                        : "SELECT * FROM ledger_entry WHERE id > ?");
        sql.append(" AND id <= ?");
        parameters.add(settledId);
        sql.append(filter.scope().condition("cell", parameters));
        if (filter.cell() != null) {
            sql.append(" AND cell = ?");
            parameters.add(filter.cell());
        }
        if (filter.relay() != null) {
            sql.append(" AND relay = ?");
            parameters.add(filter.relay());
        }
        sql.append(byTime ? " ORDER BY entered_at, id LIMIT ?" : " ORDER BY id LIMIT ?");
        parameters.add(limit + 1);
        return Page.of(entries(sql.toString(), parameters.toArray()), limit, Entry::id);
    }

    /**
     * What each relay earned by the entries that match, in order of relay. It adds up pages, so no one query runs for long,
     * and a sum can pass 64 bits.
     */
    public Page<Balance, String> statement(Filter filter, String afterRelay, int limit) {
        long settledId = settledId(filter);
        NavigableMap<String, Balance> first = new TreeMap<>();
        for (Long next = 0L; next != null; ) {
            Page<Entry, Long> page = page(filter, next, settledId, ENTRIES_AT_ONCE);
            for (Entry entry : page.items()) {
                if (entry.relay().compareTo(afterRelay) > 0) {
                    first.merge(
                            entry.relay(),
                            new Balance(entry.relay(), BigInteger.valueOf(entry.amountMicros()), 1),
                            Balance::plus);
                }
                // One relay beyond the page shows that more follow.
                if (first.size() - 1 > limit) {
                    first.pollLastEntry();
                }
            }
            next = page.next();
        }
        return Page.of(List.copyOf(first.values()), limit, Balance::relay);
    }

    public Optional<Entry> find(long id) {
        return entries("SELECT * FROM ledger_entry WHERE id = ?", id).stream().findFirst();
    }

    public List<Entry> entriesOf(String cell, long slot) {
        return entries("SELECT * FROM ledger_entry WHERE cell = ? AND slot = ?", cell, slot);
    }

    /** What a relay has earned in these cells; nothing, if it has never won. */
    public Balance balance(String relay, CellScope scope) {
        List<Object> parameters = new ArrayList<>(List.of(relay));
        String sql =
                "SELECT earned_micros, slots_won FROM balance WHERE relay = ?" + scope.condition("cell", parameters);
        List<Balance> byCell = database.read(() -> database.sql(sql, parameters.toArray())
                .query((row, number) -> new Balance(relay, BigInteger.valueOf(row.getLong(1)), row.getLong(2)))
                .list());
        return byCell.stream().reduce(new Balance(relay, BigInteger.ZERO, 0), Balance::plus);
    }

    /** Whether {@link #append} would refuse this credit. */
    public boolean wouldOverflow(String cell, Credit credit) {
        long earned = balance(credit.relay(), new CellScope(Set.of(cell)))
                .earnedMicros()
                .longValueExact();
        return earned > Long.MAX_VALUE - credit.amountMicros();
    }

    /** The time and id to continue after, and the time to stop at. After no entry, or one before the period, it starts at its beginning. */
    private List<Object> rangeByTime(Period period, long after) {
        long time = find(after).map(entry -> Times.micros(entry.at())).orElse(Long.MIN_VALUE);
        return time > Long.MIN_VALUE && time >= period.fromMicros()
                ? List.of(time, after, period.toMicros())
                : List.of(period.fromMicros(), 0L, period.toMicros());
    }

    private long highestId() {
        return database.read(() -> database.sql("SELECT coalesce(max(id), 0) FROM ledger_entry")
                .query(Long.class)
                .single());
    }

    private List<Entry> entries(String sql, Object... parameters) {
        return database.read(() ->
                database.sql(sql, parameters).query((row, number) -> entry(row)).list());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getLong("id"),
                row.getString("cell"),
                row.getLong("slot"),
                row.getString("relay"),
                row.getString("destination"),
                row.getLong("amount_micros"),
                Times.instant(row.getLong("entered_at")));
    }
}
