package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** Listing slots, reading their snapshots, and cancelling them. */
@ParameterizedClass
@EnumSource
class LookingBackTest {
    private static final SteppedClock CLOCK = new SteppedClock();
    private static Service service;

    private final Market market = Market.create(service.client());

    LookingBackTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.startWith(Clock.class, CLOCK, store.newSettings());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        state=                                    | 1 2 3 4 5 6
        state=open                                | 2 4
        state=FAILED                              | 6
        state=CLOSED&newestFirst=true             | 3 1 5
        newestFirst=true                          | 4 3 2 1 6 5
        from=START                                | 5 6 1 2 3 4
        from=MIDDLE&to=END                        | 1 2
        to=END&newestFirst=true                   | 2 1 6 5
        from=MIDDLE&state=OPEN&newestFirst=true   | 4 2
        """)
    void slotsAreListedByStateAndTimeInEitherOrder(String query, String numbers) {
        Instant start = CLOCK.instant();
        for (int closed : List.of(5, 1, 3)) {
            market.clear(closed);
            market.open(closed + 1, market.withBids()).expect(201);
            CLOCK.advanceSeconds(1);
        }
        market.cancel(6).expect(200);
        String dated = query.replace("START", "" + start)
                .replace("MIDDLE", "" + start.plusSeconds(1))
                .replace("END", "" + start.plusSeconds(2));

        for (int limit : List.of(1, 100)) {
            assertThat(market.auditor().allPages(market.path("/slots?limit=" + limit + "&" + dated)))
                    .map(slot -> slot.get("slot").toString())
                    .containsExactly(numbers.split(" "));
        }
    }

    @Test
    void theStoredSnapshotGivesTheSlotsOutcomeAgain() {
        JsonNode outcome = market.clear(1).get("outcome");

        JsonNode csi = market.auditor().get(market.path("/slots/1/csi")).expect(200);

        assertThat(market.controller().auction(market.auction().set("csi", csi)).expect(200))
                .isEqualTo(outcome);
        market.auditor().get(market.path("/slots/2/csi")).problem(404, "unknown-slot");
    }

    @Test
    void aCancelledSlotPaysNobodyWhateverComesAfter() throws InterruptedException {
        market.open(1, market.withBids()).expect(201);
        try (EventStream events = new EventStream(market.relay(1), market.path("/events"))) {
            JsonNode cancelled = market.cancel(1).expect(200);

            assertThat(cancelled.get("state").asString()).isEqualTo("FAILED");
            assertThat(cancelled.at("/problem/code").asString()).isEqualTo("cancelled");
            assertThat(List.of(
                            market.cancel(1).expect(200),
                            market.close(1).expect(200),
                            market.open(1, market.withBids()).expect(200)))
                    .containsOnly(cancelled);
            market.bid(1, 1, 1).problem(409, "slot-closed");
            assertThat(events.next().data().at("/result/won").asBoolean(true)).isFalse();
            assertThat(market.ledger()).isEmpty();
            assertThat(market.verifies(1)).isTrue();
        }
    }

    @Test
    void ofACancelAndACloseThatRaceExactlyOneTakesEffect() {
        int closed = 0;
        for (int number = 0; number < 20; number++) {
            int slot = number;
            market.open(slot, market.withBids()).expect(201);

            List<Reply> replies = Race.of(2, runner -> runner == 0 ? market.cancel(slot) : market.close(slot));

            boolean paid = replies.get(1).expect(200).get("state").asString().equals("CLOSED");
            assertThat(replies.get(0).status()).isEqualTo(paid ? 409 : 200);
            closed += paid ? 1 : 0;
        }
        assertThat(market.ledger()).hasSize(2 * closed);
    }
}
