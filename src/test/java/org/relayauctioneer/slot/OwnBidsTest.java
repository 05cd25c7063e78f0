package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** What a relay can see and do of its own part. */
@ParameterizedClass
@EnumSource
class OwnBidsTest {
    private static final SteppedClock CLOCK = new SteppedClock();
    private static Service service;

    private final Market market = Market.create(service.client());

    OwnBidsTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.startWith(Clock.class, CLOCK, store.newSettings());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @Test
    void aRelayReadsItsStandingBidUntilItRunsOut() {
        String path = market.path("/bids/" + market.relayId(1));
        market.relay(1).get(path).problem(404, "not-found");
        JsonNode receipt = market.relay(1)
                .put(
                        path,
                        json("{'alpha':1.5,'validUntil':'%s'}", CLOCK.instant().plusSeconds(1)))
                .expect(200);

        JsonNode bid = market.relay(1).get(path).expect(200);

        assertThat(bid.get("alpha").asDouble()).isEqualTo(1.5);
        assertThat(bid.get("receipt")).isEqualTo(receipt);
        CLOCK.advanceSeconds(1);
        market.relay(1).get(path).problem(404, "not-found");
    }

    @Test
    void aWithdrawnSlotBidGivesWayToTheStandingOne() {
        market.open(1, market.withBids()).expect(201);
        market.standingBid(2, 3).expect(200);

        assertThat(List.of(withdraw(1), withdraw(1), withdraw(2))).allMatch(reply -> reply.status() == 204);

        assertThat(market.close(1).expect(200).get("bidCount").asInt()).isEqualTo(2);
        assertThat(market.view(1, 1).at("/result/reason").asString()).isEqualTo("NO_BID");
        assertThat(market.view(1, 2).at("/bid/alpha").asDouble()).isEqualTo(3);
        withdraw(3).problem(409, "slot-closed");
    }

    @Test
    void aRelaysOpeningEventSaysWhetherItIsInTheSnapshot() throws InterruptedException {
        market.open(1, market.withBids()).expect(201);

        for (int relay : List.of(1, 11)) {
            try (EventStream events = new EventStream(market.relay(relay), market.path("/events?recent=1"))) {
                assertThat(events.next().data().get("inSnapshot").booleanValue())
                        .isEqualTo(relay == 1);
            }
        }
    }

    private Reply withdraw(int relay) {
        return market.relay(relay).delete(market.path("/slots/1/bids/" + market.relayId(relay)));
    }
}
