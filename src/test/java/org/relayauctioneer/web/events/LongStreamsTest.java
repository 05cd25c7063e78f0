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
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;

/** Streams that take seconds to fill up or to expire. */
@ParameterizedClass
@EnumSource
class LongStreamsTest {

    private final Market market;
    private final String path;

    LongStreamsTest(Store store) {
        market = Market.create(store.shared().client());
        path = market.path("/events");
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
    void aStreamEndsWithItsToken() {
        String token = new TokenSecret(Tokens.SECRET)
                .mint("auditor", Set.of(Scope.AUDIT), null, Instant.now().plusSeconds(3));
        try (EventStream events = new EventStream(Tokens.bearing(market.service(), token), path)) {
            await().until(events::hasEnded);
        }
    }
}
