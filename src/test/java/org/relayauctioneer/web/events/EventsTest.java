package org.relayauctioneer.web.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.EventStream.Event;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ParameterizedClass
@EnumSource
class EventsTest {

    private final Market market;
    private final String path;

    EventsTest(Store store) {
        market = Market.create(store.shared().client());
        path = market.path("/events");
    }

    @Test
    void aControllerGetsOutcomesAndARelayOnlyItsOwnResult() throws InterruptedException {
        market.clear(1);
        try (EventStream all = new EventStream(market.controller(), path);
                EventStream own = new EventStream(market.relay(1), path)) {
            JsonNode slot = market.clear(2);

            Event opened = all.next();
            assertThat(opened.name()).isEqualTo("slot-opened");
            assertThat(opened.data().toString())
                    .isEqualTo(json("{'cell':'%s','slot':2,'state':'OPEN'}", market.cell()));
            assertThat(all.next().data().get("outcome")).isEqualTo(slot.get("outcome"));
            assertThat(own.next())
                    .isEqualTo(new Event(
                            opened.id(), opened.name(), ((ObjectNode) opened.data()).put("inSnapshot", true)));
            JsonNode closed = own.next().data();
            assertThat(closed.propertyNames()).containsExactly("cell", "slot", "state", "result");
            assertThat(closed.get("result")).isEqualTo(market.view(2, 1).get("result"));
        }
    }

    @Test
    void aStreamResumesWhereItLeftOff() throws InterruptedException {
        IntStream.range(0, 20).forEach(market::clear);
        try (EventStream resumed = new EventStream(market.auditor().withHeader("Last-Event-ID", "3"), path);
                EventStream recent = new EventStream(market.auditor(), path + "?recent=2")) {
            market.clear(20);

            for (int id = 4; id <= 42; id++) {
                assertThat(resumed.next().id()).isEqualTo(id);
            }
            assertThat(recent.next().id()).isEqualTo(39);
        }
        assertThat(market.auditor().withHeader("Last-Event-ID", "x").get(path).errors())
                .containsKey("Last-Event-ID");
        market.auditor()
                .withHeader("Accept", "text/event-stream")
                .get("/api/v1/cells/nowhere/events")
                .problem(404, "unknown-cell");
    }

    @Test
    void headGetsTheHeadersAndHoldsNoStream() {
        Client relay = market.relay(1);
        // One more than a relay's share of streams.
        for (int count = 0; count <= 100; count++) {
            Reply reply = relay.send("HEAD", path, null);

            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.header("Content-Type")).startsWith("text/event-stream");
        }
        assertThat(relay.send("HEAD", "/api/v1/cells/nowhere/events", null).status())
                .isEqualTo(404);
    }
}
