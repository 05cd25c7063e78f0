package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

@ParameterizedClass
@EnumSource
class ChangesTest {
    private static Service service;
    private static Database database;
    private static Changes changes;
    private static Notes notes;

    ChangesTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.start(store.newSettings());
        database = service.context().getBean(Database.class);
        changes = service.context().getBean(Changes.class);
        notes = Notes.create(database);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @AfterEach
    void clear() {
        notes.clear();
    }

    @Test
    void valuesComeThroughSharedStatementsUnchanged() {
        List<String> owners = List.of("NULL", "", "a,b", "{\"x\"}", "back\\slash", "it's; ? %s", " é漢😀 ");
        double[] amounts = {Double.MIN_VALUE, Double.MAX_VALUE, 0.1, 1.0 / 3, 1e23, 0, 2};
        List<Object[]> rows = IntStream.range(0, owners.size())
                .mapToObj(at -> new Object[] {
                    owners.get(at),
                    at == 0 ? null : Long.MAX_VALUE - at,
                    amounts[at],
                    at == 1 ? null : new byte[] {0, '\\', (byte) -at}
                })
                .toList();

        changes.commitTogether(rows.stream()
                .map(row -> notes.change(
                        (String) row[0], batch -> batch.update("INSERT INTO note VALUES (?, ?, ?, ?)", row)))
                .toList());

        List<Batch> batches = owners.stream().map(owner -> database.batch()).toList();
        List<Supplier<List<Object[]>>> found = IntStream.range(0, owners.size())
                .mapToObj(at -> batches.get(at)
                        .query(
                                "SELECT * FROM note WHERE owner = ?",
                                (row, number) -> new Object[] {
                                    row.getString(1), row.getObject(2), row.getDouble(3), row.getBytes(4)
                                },
                                owners.get(at)))
                .toList();
        database.fetch(batches);
        assertThat(found).allMatch(each -> each.get().size() == 1);
        assertThat(found.stream().map(each -> each.get().get(0))).containsExactlyElementsOf(rows);
    }

    @Test
    void sharedUpdatesAndDeletesTouchOnlyTheirOwnRows() {
        changes.commitTogether(Stream.of("a", "b", "c", "d", "e")
                .map(owner -> notes.first(owner, 1))
                .toList());
        String update = "UPDATE note SET (number, filler) = (?, ?) WHERE owner = ?";

        changes.commitTogether(List.of(
                notes.change("a", batch -> batch.update(update, 5L, null, "a")),
                notes.change("c", batch -> batch.update("DELETE FROM note WHERE owner = ?", "c")),
                notes.change("b", batch -> batch.update(update, 7L, null, "b")),
                notes.change("d", batch -> batch.update("DELETE FROM note WHERE owner = ?", "d"))));

        assertThat(notes.all()).containsExactly("a5", "b7", "e1");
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
    void aChangeSeesWhatAnEarlierOneDidToItsCell() {
        assertThat(changes.commitTogether(List.of(notes.first("a", 1), notes.first("a", 2), notes.first("b", 3))))
                .containsExactly(Optional.of("a"), Optional.empty(), Optional.of("b"));

        assertThat(notes.all()).containsExactly("a1", "b3");
    }
}
