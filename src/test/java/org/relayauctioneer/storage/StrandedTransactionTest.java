package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Sql;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Threads;

/** On PostgreSQL, one cell's close has written everything and never commits, as when its replica's host dies. */
class StrandedTransactionTest {
    /** More than a replica has request threads. */
    private static final int MANY = 120;

    private final String[] settings = Store.POSTGRESQL.newSettings();
    private final Service service = Service.start(settings);
    private final Market stalled = Market.create(service.client());
    private final Market other = Market.create(service.client());
    private Sql stranded;

    @AfterEach
    void stop() throws SQLException {
        stranded.close();
        service.close();
    }

    @Test
    void aLedgerReaderHoldsUpNoWriterAndSkipsNoEntry() throws SQLException {
        strand();
        other.clear(1);
        CompletableFuture<Reply> reader =
                CompletableFuture.supplyAsync(() -> other.auditor().get("/api/v1/ledger"));
        Threads.awaitAnsweredOrInside(reader, "Waiting.until");

        other.clear(2);

        assertThat(reader).isNotDone();
        assertThat(other.ledger()).as("the ledger of another cell alone").hasSize(4);
        stranded.run("COMMIT");
        assertThat(reader.join().expect(200).findValuesAsString("cell"))
                .startsWith(stalled.cell(), other.cell(), other.cell());
    }

    @Test
    void theStalledCellsCallersLeaveConnectionsForOthersAndGoOnAfterIt() throws SQLException {
        stalled.open(1, stalled.withBids()).expect(201);
        strand();
        CompletableFuture<List<Reply>> waiting = Race.held(
                MANY,
                runner -> runner % 2 == 0
                        ? stalled.open(2 + runner, stalled.withBids())
                        : stalled.controller()
                                .put(stalled.path("/slots/1/bids/" + stalled.relayId(1)), json("{'alpha':1}")));

        other.clear(1);

        // A caller that waits in vain gives up after five seconds, so none had to make room for the other cell.
        assertThat(waiting).isNotDone();
        stranded.run("ROLLBACK");
        assertThat(waiting.join())
                .extracting(Reply::status)
                .containsAnyOf(200, 201)
                .isSubsetOf(200, 201, 503);
        stalled.open(1000, stalled.withBids()).expect(201);
    }

    @Test
    void theStalledCellsDeadlinesHoldUpNoOthers() throws SQLException {
        stalled.open(0, stalled.withBids()).expect(201);
        strand();
        try (Sql sql = Sql.on(settings)) {
            // These are more than one sweep takes.
            sql.run("""
    INSERT INTO slot (cell, slot, state, request_digest, opened_at, closes_at, policy)
    SELECT cell, number, state, request_digest, opened_at, opened_at, policy FROM slot, generate_series(1, 2100) AS number""");
        }

        other.open(
                        1,
                        other.withBids()
                                .put("closesAt", Instant.now().plusMillis(1500).toString()))
                .expect(201);

        await().until(() -> other.slot(1).hasNonNull("outcome"));
    }

    @Test
    void aCallerThatWaitsInVainIsToldToRetry() throws SQLException {
        strand();

        assertThat(Race.of(
                        2,
                        runner -> runner == 0
                                ? stalled.open(1, stalled.withBids())
                                : stalled.auditor().get("/api/v1/ledger")))
                .allSatisfy(reply -> reply.problem(503, "database-unavailable"));
        service.client().get("/actuator/health").expect(200);
    }

    /** Takes the locks of a close, by the numbers that every release uses, and draws a ledger id. */
    private void strand() throws SQLException {
        stranded = Sql.on(settings);
        stranded.run("""
            BEGIN;
            SELECT pg_advisory_xact_lock(%d, %d), pg_advisory_xact_lock_shared(%d, 0);
            INSERT INTO ledger_entry (cell, slot, relay, destination, amount_micros, entered_at) VALUES ('%s', 0, 'r', 'd', 1, 0)
            """.formatted(0x52410001, stalled.cell().hashCode(), 0x52410002, stalled.cell()));
    }
}
