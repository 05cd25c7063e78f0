package org.relayauctioneer.slot.internal.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

class BatchOfDeadlinesTest {
    private static final int OPEN = 100;

    @Test
    void aBatchOnPostgresqlLooksAtNoOtherOpenSlot() {
        try (Service service = Service.start(Store.POSTGRESQL.newSettings())) {
            Market market = Market.create(service.client());
            Database database = service.context().getBean(Database.class);
            // The planner's statistics are usually from a moment when no slot was open.
            IntStream.range(OPEN, 3 * OPEN).forEach(market::clear);
            database.write(() -> database.sql("ANALYZE slot_input").update());
            IntStream.range(0, OPEN)
                    .forEach(slot -> market.open(slot, market.withBids()).expect(201));
            SlotCloser closer = service.context().getBean(SlotCloser.class);

            long looked = database.write(() -> {
                long before = indexEntriesRead(database);
                assertThat(closer.closeTogether(List.of(new SlotId(market.cell(), 40), new SlotId(market.cell(), 41))))
                        .isEmpty();
                return indexEntriesRead(database) - before;
            });

            assertThat(looked).isBetween(2L, OPEN - 1L);
        }
    }

    private static long indexEntriesRead(Database database) {
        return database.sql("SELECT sum(pg_stat_get_xact_tuples_returned(indexrelid)) FROM pg_stat_user_indexes")
                .query(Long.class)
                .single();
    }
}
