package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Store;

class GroupCommitTest {
    private static final int FOLLOWERS = 8;

    private static HikariDataSource pool;
    private static Database database;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @BeforeAll
    static void start() {
        pool = Pools.of(Store.SQLITE);
        pool.setConnectionInitSql("PRAGMA max_page_count = 500");
        database = new Database(pool);
        database.write(() ->
                database.sql("CREATE TABLE note (number integer, filler blob)").update());
    }

    @AfterAll
    static void stop() {
        pool.close();
    }

    @AfterEach
    void clear() {
        threads.shutdownNow();
        database.write(() -> database.sql("DELETE FROM note").update());
    }

    @Test
    void waitingWritersShareOneCommitAndNoneIsAnsweredBeforeIt() {
        List<CompletableFuture<Integer>> answers = new CopyOnWriteArrayList<>();

        inOneGroup(answers, number -> {
            insert(number, 0);
            // Another connection sees what is committed, which so far is nothing.
            assertThat(CompletableFuture.supplyAsync(GroupCommitTest::stored, threads)
                            .join())
                    .isEmpty();
            assertThat(answers).noneMatch(CompletableFuture::isDone);
        });

        assertThat(answers)
                .extracting(CompletableFuture::join)
                .isEqualTo(stored())
                .hasSize(FOLLOWERS);
    }

    @Test
    void aWriterThatFailsLosesItsOwnWritesAndNobodyElses() {
        List<CompletableFuture<Integer>> answers = new CopyOnWriteArrayList<>();

        inOneGroup(answers, number -> {
            insert(number, 0);
            if (number == 2) {
                throw new IllegalArgumentException("refused");
            } else if (number == 5) {
                database.sql("INSERT INTO nowhere VALUES (1)").update();
            }
        });

        assertThat(stored()).containsExactly(0, 1, 3, 4, 6, 7);
        assertThatThrownBy(answers.get(2)::join).hasRootCauseMessage("refused");
        assertThat(answers)
                .filteredOn(CompletableFuture::isCompletedExceptionally)
                .containsExactly(answers.get(2), answers.get(5));
    }

    @Test
    void aWriterThatFillsTheDiskSinksTheTransactionButNotTheOthers() {
        List<CompletableFuture<Integer>> answers = new CopyOnWriteArrayList<>();

        inOneGroup(answers, number -> insert(number, number == 3 ? 10_000_000 : 0));

        assertThat(stored()).containsExactly(0, 1, 2, 4, 5, 6, 7);
        assertThatThrownBy(answers.get(3)::join).hasCauseInstanceOf(DatabaseAwayException.class);
        assertThat(answers)
                .filteredOn(CompletableFuture::isCompletedExceptionally)
                .hasSize(1);
    }

    @Test
    void aLoneWriterRunsAtOnceOnItsOwnThread() {
        assertThat(database.write(Thread::currentThread)).isSameAs(Thread.currentThread());
    }

    /** Holds the writer while the followers queue up in order, and then waits for them all. */
    private void inOneGroup(List<CompletableFuture<Integer>> answers, IntConsumer statements) {
        database.write(() -> {
            for (int follower = 0; follower < FOLLOWERS; follower++) {
                int number = follower;
                CompletableFuture<Thread> thread = new CompletableFuture<>();
                answers.add(CompletableFuture.supplyAsync(
                        () -> {
                            thread.complete(Thread.currentThread());
                            return database.write(() -> {
                                statements.accept(number);
                                return number;
                            });
                        },
                        threads));
                await().pollInterval(Duration.ofMillis(1))
                        .until(() -> thread.join().getState() == Thread.State.TIMED_WAITING);
            }
            return answers;
        });
        await().until(() -> answers.stream().allMatch(CompletableFuture::isDone));
    }

    private static void insert(int number, int bytes) {
        database.sql("INSERT INTO note VALUES (?, randomblob(?))", number, bytes)
                .update();
    }

    private static List<Integer> stored() {
        return database.read(() -> database.sql("SELECT number FROM note ORDER BY number")
                .query(Integer.class)
                .list());
    }
}
