package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

class DroppedSlotsTest {
    private static final int OLD = 120;

    @ParameterizedTest
    @EnumSource
    void oldSlotsGoWithTheirEventsWhileTheirEntriesStayAndTheirNumbersStayUsed(Store store)
            throws InterruptedException {
        SteppedClock clock = new SteppedClock();
        try (Service service =
                Service.startWith(Clock.class, clock, store.newSettings("auctioneer.outcome-retention=1s"))) {
            Market market = Market.create(service.client()).settling("{}");
            market.clear(1000);
            market.settling("null").open(1001, market.withBids()).expect(201);
            IntStream.range(0, OLD).forEach(market::clear);
            List<JsonNode> ledger = market.ledger();

            clock.advanceSeconds(2);

            await().until(() ->
                    market.auditor().allPages(market.path("/slots?limit=50")).size() == 2);
            assertThat(market.ledger()).isEqualTo(ledger).hasSize(2 * OLD);
            assertThat(List.of(
                            market.open(7, market.withBids().put("close", true)),
                            market.close(7),
                            market.bid(7, 1, 1),
                            market.audit(7),
                            market.report(7, 1, 1),
                            market.cancel(7)))
                    .allSatisfy(reply -> reply.problem(410, "slot-dropped"));
            Database database = service.context().getBean(Database.class);
            assertThat(database.read(() -> database.sql(
                                    "SELECT (SELECT count(*) FROM slot_input) || ' ' || count(*) FROM slot_event")
                            .query(String.class)
                            .single()))
                    .as("inputs and events left, with the cell's latest event")
                    .isEqualTo("2 4");

            try (EventStream events =
                    new EventStream(market.auditor().withHeader("Last-Event-ID", "0"), market.path("/events"))) {
                assertThat(List.of(
                                events.next().id(),
                                events.next().id(),
                                events.next().id()))
                        .containsExactly(1L, 2L, 3L);
                market.close(1001).expect(200);
                assertThat(events.next().id()).isEqualTo(3 + 2 * OLD + 1);
            }
            market.report(1000, 1, 1).expect(200);
        }
    }
}
