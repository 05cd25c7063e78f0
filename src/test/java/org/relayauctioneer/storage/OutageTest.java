package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.slot.Bids;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Postgres;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;

class OutageTest {

    @Test
    void afterSqliteWasBusyWritesAreStillTransactions() throws SQLException {
        Path folder = Service.scratchFolder();
        // With one connection, the one that met the lock is the one used next.
        try (Service service = Service.start(
                        Tokens.SETTING,
                        "auctioneer.data-dir=" + folder,
                        "spring.datasource.hikari.maximum-pool-size=1");
                Connection other = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("auctioneer.db"));
                Statement sql = other.createStatement()) {
            Market market = Market.create(service.client());
            sql.execute("BEGIN IMMEDIATE");
            market.open(1, market.withBids()).problem(503, "database-unavailable");
            sql.execute("ROLLBACK");
            await().until(() -> market.open(1, market.withBids()).status() == 201);
            Database database = service.context().getBean(Database.class);

            assertThatThrownBy(() -> database.write(() -> {
                        database.sql("DELETE FROM slot_bid").update();
                        throw new IllegalStateException("undo");
                    }))
                    .hasMessage("undo");

            assertThat(market.close(1).expect(200).get("bidCount").asInt()).isEqualTo(3);
        }
    }

    @Test
    void aFullDiskFailsWritesAndHealthUntilThereIsRoom() {
        // SQLite's limit on pages belongs to a connection, and fails a statement just as a full disk does.
        try (Service service = Service.start(Tokens.SETTING, "spring.datasource.hikari.maximum-pool-size=1")) {
            Market market = Market.create(service.client());
            Database database = service.context().getBean(Database.class);
            String large = json(
                    "{'csi':{'relays':[],'destinations':[%s]}}",
                    IntStream.range(0, 1000)
                            .mapToObj(at -> json("{'id':'%064d'}", at))
                            .collect(Collectors.joining(",")));
            database.read(
                    () -> database.sql("PRAGMA max_page_count = 1").query().singleValue());

            market.open(1, large).problem(503, "database-unavailable");
            // Withdrawing a bid that does not exist writes nothing, and so proves nothing.
            service.context().getBean(Bids.class).withdrawStanding(market.cell(), market.relayId(1));
            market.service().get("/actuator/health").expect(503);
            market.open(1, large).problem(503, "database-unavailable");
            market.controller().get(market.path("/slots/1")).problem(404, "unknown-slot");

            database.read(
                    () -> database.sql("PRAGMA max_page_count = 100000").query().singleValue());
            market.open(1, large).expect(201);
            market.service().get("/actuator/health").expect(200);
        }
    }

    @Test
    void withoutPostgresOnlyStatefulRoutesFailAndAllRecovers() throws InterruptedException {
        try (Postgres postgres = Postgres.start();
                Service service =
                        Service.start(Stream.concat(postgres.newDatabase().stream(), Stream.of(Tokens.SETTING))
                                .toArray(String[]::new))) {
            Market market = Market.create(service.client());
            market.open(1, market.withBids()).expect(201);
            try (EventStream events = new EventStream(market.auditor(), market.path("/events"))) {
                market.open(
                                2,
                                market.withBids()
                                        .put(
                                                "closesAt",
                                                Instant.now().plusSeconds(3).toString()))
                        .expect(201);
                postgres.interrupt();

                List<Reply> replies = Race.of(24, runner -> switch (runner % 4) {
                    case 0 -> market.close(1);
                    case 1 -> market.bid(1, 1, 3);
                    case 2 -> market.open(3, market.withBids());
                    default -> market.auditor().get("/api/v1/ledger");
                });

                assertThat(replies).allSatisfy(reply -> {
                    reply.problem(503, "database-unavailable");
                    assertThat(reply.header("Retry-After")).isNotNull();
                });
                market.controller().auction(market.auction()).expect(200);
                market.service().get("/actuator/health/readiness").expect(200);
                market.service().get("/actuator/health").expect(503);

                postgres.resume();

                await().atMost(Duration.ofMinutes(1))
                        .until(() -> market.close(1).status() == 200);
                await().atMost(Duration.ofMinutes(1))
                        .untilAsserted(() -> assertThat(market.ledger()).hasSize(4));
                assertThat(List.of(
                                events.next().name(),
                                events.next().name(),
                                events.next().name()))
                        .containsExactly("slot-opened", "slot-closed", "slot-closed");
            }
        }
    }
}
