package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A snapshot so large that SQLite keeps it in a table of its own. */
class LargeSnapshotTest {

    @ParameterizedTest
    @EnumSource
    void itClosesAtItsDeadlinePassesItsAuditAndGoesWithItsInputs(Store store) {
        try (Service service = Service.start(store.newSettings())) {
            Database database = service.context().getBean(Database.class);
            InputRows inputs = service.context().getBean(InputRows.class);
            Market market = Market.create(service.client());
            ObjectNode slot = (ObjectNode) market.controller()
                    .post("/api/v1/scenarios", json("{'relays':400,'destinations':100}"))
                    .expect(200)
                    .get("request");
            JsonNode expected =
                    market.open(1, slot.deepCopy().put("close", true)).expect(201);

            market.open(2, slot.put("closesAt", Instant.now().toString())).expect(201);

            await().untilAsserted(
                            () -> assertThat(market.slot(2).get("outcome")).isEqualTo(expected.get("outcome")));
            assertThat(expected.at("/outcome/assignments")).isNotEmpty();
            assertThat(market.verifies(2)).isTrue();
            assertKeptApart(database, 1);

            database.write(() -> inputs.dropClosedBefore(Instant.now(), 10));

            market.audit(2).problem(409, "inputs-dropped");
            assertKeptApart(database, 0);
        }
    }

    private static void assertKeptApart(Database database, int snapshots) {
        if (database.rewritesWholeRows()) {
            assertThat(database.read(() -> database.sql("SELECT slot FROM large_snapshot")
                            .query()
                            .listOfRows()))
                    .hasSize(snapshots);
        }
    }
}
