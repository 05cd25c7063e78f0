package org.relayauctioneer.web.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;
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
    void aSubscriberThatNeverReadsHoldsNobodyUp() throws IOException, InterruptedException {
        String destinations = IntStream.range(0, 1000)
                .mapToObj(at -> json("{'id':'%064d'}", at))
                .collect(Collectors.joining(","));
        String large = json("{'csi':{'relays':[],'destinations':[%s]},'close':true}", destinations);
        try (Socket stalled = new Socket();
                EventStream events = new EventStream(market.auditor(), path)) {
            stalled.setReceiveBufferSize(1024);
            stalled.connect(new InetSocketAddress("127.0.0.1", market.service().port()));
            String request = "GET %s HTTP/1.1\r\nHost: localhost\r\nLast-Event-ID: 0\r\nAuthorization: %s\r\n\r\n"
                    .formatted(path, market.auditor().headers().get("Authorization"));
            stalled.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));

            // 9 MB of events, which is more than the sockets can buffer.
            for (int slot = 0; slot < 60; slot++) {
                assertThat(market.open(slot, large).status()).isEqualTo(201);
            }
            for (int id = 1; id <= 120; id++) {
                assertThat(events.next().id()).isEqualTo(id);
            }
            assertThat(Thread.getAllStackTraces())
                    .as("a sender still stuck on the stalled client")
                    .anySatisfy((thread, stack) -> assertThat(stack)
                            .anyMatch(frame -> frame.getClassName().equals(Subscriber.class.getName())));
        }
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

    @Test
    void aStreamEndsWithItsToken() {
        String token = new TokenSecret(Tokens.SECRET)
                .mint("auditor", Set.of(Scope.AUDIT), null, Instant.now().plusSeconds(3));
        try (EventStream events = new EventStream(Tokens.bearing(market.service(), token), path)) {
            await().until(events::hasEnded);
        }
    }
}
