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
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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
        service = Service.start(
                Store.POSTGRESQL.newSettings("spring.datasource.hikari.maximum-pool-size=" + (leaders() + 4)));
        database = service.context().getBean(Database.class);
        changes = service.context().getBean(Changes.class);
        notes = Notes.create(database);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void clear() {
        threads.shutdownNow();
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

    /** Holds every leader while the followers queue up, and then lets one go, so that one group takes them all. */
    private List<CompletableFuture<Optional<String>>> inOneGroup(IntFunction<Change<String>> follower) {
        Semaphore go = new Semaphore(0);
        for (int leader = 0; leader < leaders(); leader++) {
            Change<String> holding = notes.change("leader" + leader, batch -> go.acquireUninterruptibly());
            threads.submit(() -> changes.commit(holding));
            int held = leader + 1;
            await().pollInterval(Duration.ofMillis(1)).until(() -> go.getQueueLength() == held);
        }
        List<CompletableFuture<Optional<String>>> answers = new ArrayList<>();
        for (int number = 0; number < FOLLOWERS; number++) {
            Change<String> change = follower.apply(number);
            CompletableFuture<Thread> thread = new CompletableFuture<>();
            answers.add(CompletableFuture.supplyAsync(
                    () -> {
                        thread.complete(Thread.currentThread());
                        return changes.commit(change);
                    },
                    threads));
            await().pollInterval(Duration.ofMillis(1))
                    .until(() -> thread.join().getState() == Thread.State.TIMED_WAITING);
        }
        go.release();
        await().until(() -> answers.stream().anyMatch(CompletableFuture::isDone));
        go.release(leaders());
        return answers;
    }

    private static int leaders() {
        return Runtime.getRuntime().availableProcessors();
    }
}
