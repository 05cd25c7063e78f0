package org.relayauctioneer.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

/** Measures periods and statements as the ledger grows tenfold. It gains 10,000 entries a day, in ten cells. */
final class LedgerReport {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final int ENTRIES_A_DAY = 10_000;
    private static final int CALLS = 100;

    private LedgerReport() {}

    static void print() {
        Timing.header(
                "Database",
                "Entries",
                "A page of 100",
                "The same, in one cell",
                "A day's statement",
                "Whole slots alone",
                "During statements of all time");
        for (Store store : Store.values()) {
            try (Service service = Service.start(store.newSettings())) {
                Market market = Market.create(service.client());
                AtomicLong slot = new AtomicLong();
                int days = 0;
                for (int wanted : List.of(10, 100)) {
                    for (; days < wanted; days++) {
                        addDay(service.context().getBean(Database.class), days);
                    }
                    String period = "?from=" + START.plus(days / 2, ChronoUnit.DAYS);
                    Instant dayAfter = START.plus(days / 2 + 1, ChronoUnit.DAYS);
                    Timing.row(
                            store,
                            days * ENTRIES_A_DAY,
                            time(
                                    20 * CALLS,
                                    () -> market.auditor()
                                            .get("/api/v1/ledger" + period)
                                            .expect(200)),
                            time(
                                    20 * CALLS,
                                    () -> market.auditor()
                                            .get("/api/v1/ledger" + period + "&cell=old3")
                                            .expect(200)),
                            time(
                                    CALLS,
                                    () -> market.auditor()
                                            .get("/api/v1/statement" + period + "&to=" + dayAfter)
                                            .expect(200)),
                            time(20 * CALLS, () -> market.clear(slot.incrementAndGet())),
                            duringStatements(market, slot));
                }
            }
        }
    }

    private static Timing duringStatements(Market market, AtomicLong slot) {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<?> reader = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                market.auditor().get("/api/v1/statement").expect(200);
            }
        });
        Timing timing = time(20 * CALLS, () -> market.clear(slot.incrementAndGet()));
        done.set(true);
        reader.join();
        return timing;
    }

    /** The first half of the calls only warm up. */
    private static Timing time(int calls, Runnable call) {
        List<Double> micros = new ArrayList<>();
        for (int count = 0; count < calls; count++) {
            long start = System.nanoTime();
            call.run();
            micros.add((System.nanoTime() - start) / 1e3);
        }
        return Timing.of(micros.subList(calls / 2, calls));
    }

    private static void addDay(Database database, int day) {
        Batch entries = database.batch();
        entries.insertAll(
                "INSERT INTO ledger_entry (cell, slot, relay, destination, amount_micros, entered_at) VALUES %s",
                IntStream.range(day * ENTRIES_A_DAY, (day + 1) * ENTRIES_A_DAY)
                        .boxed()
                        .toList(),
                entry -> List.of(
                        "old" + entry % 10,
                        entry,
                        "r" + entry % 997,
                        "d",
                        entry % 1000,
                        Times.micros(START.plus(Duration.ofDays(entry).dividedBy(ENTRIES_A_DAY)))));
        database.write(() -> {
            entries.send();
            return entries;
        });
    }
}
