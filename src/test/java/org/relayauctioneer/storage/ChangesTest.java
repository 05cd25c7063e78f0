package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Store;

@ParameterizedClass
@EnumSource
class ChangesTest {
    private static HikariDataSource pool;
    private static Database database;
    private static Changes changes;
    private static Notes notes;

    ChangesTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        pool = Pools.of(store);
        database = new Database(pool);
        changes = new Changes(database);
        notes = Notes.create(database);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        pool.close();
    }

    @AfterEach
    void clear() {
        notes.clear();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aStatementTakesEveryTypeOfValueInOneRowOrMany(int count) {
        List<String> owners = List.of("NULL", "", "a,b", "{\"x\"}", "back\\slash", "it's; ? %s", " é漢😀 ");
        double[] amounts = {Double.MIN_VALUE, Double.MAX_VALUE, 0.1, 1.0 / 3, 1e23, 0, 2};
        List<Object[]> rows = IntStream.range(0, count)
                .mapToObj(at -> new Object[] {
                    owners.get(at),
                    at == 0 ? null : Long.MAX_VALUE - at,
                    amounts[at],
                    at == 1 ? null : new byte[] {0, '\\', (byte) -at},
                    at % 2 == 0
                })
                .toList();

        changes.commit(
                notes.change("cell", batch -> batch.insertAll("INSERT INTO note VALUES %s", rows, Arrays::asList)));

        Batch batch = database.batch();
        Supplier<List<Object[]>> found =
                batch.query("SELECT * FROM note", (row, number) -> new Object[] {
                    row.getString(1), row.getObject(2), row.getDouble(3), row.getBytes(4), row.getBoolean(5)
                });
        database.fetch(batch);
        assertThat(found.get()).containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void aChangeThatFailsWritesNothingAndTakesNoOtherWithIt() {
        List<Boolean> stored = Race.of(
                8,
                number -> catchThrowable(() -> changes.commit(notes.change("c" + number, batch -> {
                            batch.update("INSERT INTO note (owner, number) VALUES ('c', ?)", number);
                            batch.update("UPDATE note SET number = -1 WHERE number = 3 AND number = ?", number);
                        })))
                        == null);

        assertThat(stored).containsExactly(true, true, true, false, true, true, true, true);
        assertThat(notes.all()).containsExactly("c0", "c1", "c2", "c4", "c5", "c6", "c7");
    }

    @Test
    void ofRacingChangesWithOnePremiseOnlyOneIsMade() {
        assertThat(Race.of(8, number -> changes.commit(notes.first("a", number))))
                .filteredOn(Optional::isPresent)
                .hasSize(1);
        assertThat(notes.all()).hasSize(1);
    }

    @Test
    void anInsertMayHaveMoreValuesThanAStatementHasParameters() {
        List<Long> numbers = LongStream.range(0, 40_000).boxed().toList();
        Batch batch = database.batch();
        IntSupplier written =
                batch.insertAll("INSERT INTO note (owner, number) VALUES %s", numbers, number -> List.of("a", number));

        database.write(() -> {
            batch.send();
            return batch;
        });

        assertThat(written.getAsInt()).isEqualTo(40_000);
        assertThat(notes.all()).hasSize(40_000);
    }

    @Test
    void onlyAChangeThatWritesEndsTheMemoryOfAFailedWrite() {
        changes.commit(notes.first("a", 1));
        assertThatThrownBy(() -> database.write(() -> {
                    throw new DatabaseAwayException();
                }))
                .isInstanceOf(DatabaseAwayException.class);

        assertThat(changes.commit(notes.first("a", 2))).isEmpty();
        assertThat(database.takesWrites()).isFalse();
        assertThat(changes.commit(notes.first("b", 2))).isPresent();
        assertThat(database.takesWrites()).isTrue();
    }

    @Test
    @SuppressWarnings("deprecation")
    void theDeprecatedWaysStillWork() {
        assertThat(changes.commitTogether(List.of(notes.first("a", 1), notes.first("a", 2), notes.first("b", 3))))
                .containsExactly(Optional.of("a"), Optional.empty(), Optional.of("b"));

        assertThat(notes.all()).containsExactly("a1", "b3");

        int inserted = database.write(() -> {
            database.share(Database.Lock.LEDGER, "");
            return database.insertAll(
                    "INSERT INTO note (owner, number) VALUES %s", List.of(4, 5), number -> List.of("c", number));
        });

        assertThat(inserted).isEqualTo(2);
        assertThat(database.readBetweenSharers(Database.Lock.LEDGER, "", notes::all))
                .hasSize(4);
    }
}
