package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

/** On PostgreSQL; {@link GroupCommitTest} has the same for SQLite. */
class WaitingChangesTest {
    private static final int FOLLOWERS = 8;

    private static Service service;
    private static Database database;
    private static Changes changes;
    private static Notes notes;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @BeforeAll
    static void start() {
        service = Service.start(Store.POSTGRESQL.newSettings());
        database = service.context().getBean(Database.class);
        changes = new Changes(database, (waiting, underWay) -> waiting == FOLLOWERS, Duration.ofMinutes(1));
        notes = Notes.create(database);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void clear() {
        threads.shutdown();
        await().until(threads::isTerminated);
        notes.clear();
    }

    @Test
    void changesThatWaitShareOneTransaction() {
        assertThat(inOneGroup(number -> notes.first("c" + number, number)))
                .allMatch(answer -> answer.join().isPresent());

        assertThat(notes.all()).hasSize(FOLLOWERS);
        assertThat(notes.column("SELECT DISTINCT xmin::text FROM note")).hasSize(1);
    }

    @Test
    void aChangeThatFailsTakesNoOtherWithIt() {
        List<CompletableFuture<Optional<String>>> answers =
                inOneGroup(number -> notes.first("c" + number, number == 3 ? -1 : number));

        assertThatThrownBy(answers.remove(3)::join).hasMessageContaining("check constraint");
        assertThat(answers).allMatch(answer -> answer.join().isPresent());
        assertThat(notes.all()).containsExactly("c00", "c11", "c22", "c44", "c55", "c66", "c77");
    }

    @Test
    void aBusyCellWaitsForItsLockAndHoldsUpNoOther() {
        List<CompletableFuture<Optional<String>>> answers = database.write(() -> {
            database.share(Database.Lock.CELL, "c3");
            List<CompletableFuture<Optional<String>>> all = inOneGroup(number -> notes.first("c" + number, number));
            await().until(() -> all.stream().filter(CompletableFuture::isDone).count() == FOLLOWERS - 1);
            assertThat(notes.all()).hasSize(FOLLOWERS - 1).doesNotContain("c33");
            return all;
        });

        assertThat(answers).allMatch(answer -> answer.join().isPresent());
        assertThat(notes.all()).hasSize(FOLLOWERS);
    }

    @Test
    void aLockedRowFailsNoChange() {
        changes.commit(notes.first("c3", 0));
        String update = "UPDATE note SET number = ? WHERE owner = ?";

        List<CompletableFuture<Optional<String>>> answers = database.write(() -> {
            database.sql(update, 1, "c3").update();
            List<CompletableFuture<Optional<String>>> all = inOneGroup(number -> number == 3
                    ? notes.change("c3", batch -> batch.update(update, 3L, "c3"))
                    : notes.first("c" + number, number));
            await().until(() -> notes.all().size() == FOLLOWERS);
            return all;
        });

        assertThat(answers).allMatch(answer -> answer.join().isPresent());
        assertThat(notes.all()).contains("c33");
    }

    @Test
    void aSharedTransactionHardlyWaitsForALock() {
        Batch checks = database.batch();
        Supplier<List<String>> limit =
                checks.query("SELECT current_setting('lock_timeout')", (row, at) -> row.getString(1));

        assertThat(changes.commit(new Change<>("c", false, checks, List.of(), batch -> limit.get())))
                .contains(List.of("100ms"));
    }

    @Test
    void aStatementThatCannotBeMergedIsRefused() {
        String nested = "DELETE FROM note WHERE owner IN (SELECT owner FROM note WHERE number = ?)";

        assertThatThrownBy(() -> changes.commitTogether(Stream.of("a", "b")
                        .map(cell -> notes.change(cell, batch -> batch.update(nested, 1L)))
                        .toList()))
                .hasMessage("cannot merge " + nested);
    }

    @Test
    void transactionsThatAreStuckHoldUpNoOther() {
        Changes impatient = service.context().getBean(Changes.class);
        Semaphore go = holdTransactions(impatient, 2);
        try {
            assertThat(impatient.commit(notes.first("c", 1))).isPresent();
        } finally {
            go.release(2);
        }
    }

    @Test
    void slotsOfEachKindThatOpenInManyCellsShareTransactions() {
        List<Market> markets =
                Stream.generate(() -> Market.create(service.client())).limit(16).toList();
        AtomicLong slot = new AtomicLong();

        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            Race.of(
                    markets.size(),
                    runner -> markets.get(runner)
                            .open(
                                    slot.incrementAndGet(),
                                    markets.get(runner).withBids().put("close", runner % 2 == 0))
                            .expect(201));
            assertThat(notes.column("SELECT DISTINCT state FROM slot GROUP BY state, xmin::text HAVING count(*) > 1"))
                    .containsExactlyInAnyOrder("OPEN", "CLOSED");
        });
    }

    /** Returns the means to let them go. */
    private Semaphore holdTransactions(Changes of, int count) {
        Semaphore go = new Semaphore(0);
        for (int leader = 0; leader < count; leader++) {
            Change<String> holding = notes.change("leader" + leader, batch -> go.acquireUninterruptibly());
            threads.submit(() -> of.commit(holding));
            int held = leader + 1;
            await().pollInterval(Duration.ofMillis(1)).until(() -> go.getQueueLength() == held);
        }
        return go;
    }

    /** Holds one transaction until all the followers have queued up and the first has its answer. */
    private List<CompletableFuture<Optional<String>>> inOneGroup(IntFunction<Change<String>> follower) {
        Semaphore go = holdTransactions(changes, 1);
        try {
            List<CompletableFuture<Optional<String>>> answers = IntStream.range(0, FOLLOWERS)
                    .mapToObj(follower)
                    .map(change -> CompletableFuture.supplyAsync(() -> changes.commit(change), threads))
                    .collect(Collectors.toCollection(ArrayList::new));
            await().until(() -> answers.stream().anyMatch(CompletableFuture::isDone));
            return answers;
        } finally {
            go.release();
        }
    }
}
