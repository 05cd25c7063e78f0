package org.relayauctioneer.web.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;

class RelaySharesTest {

    private static final int PER_SECOND = 10;
    private static final int THREADS = 12;
    private static Service service;

    private final Market market = Market.create(service.client());

    @BeforeAll
    static void start() {
        service = Service.start(
                Tokens.SETTING,
                "auctioneer.events.max-subscribers=20",
                "auctioneer.limits.relay-writes-per-second=" + PER_SECOND,
                "server.tomcat.threads.max=" + THREADS);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aRelayGetsATenthOfTheStreamsAcrossCells() {
        String path = market.path("/events");
        String elsewhere = Market.create(service.client()).path("/events");
        List<EventStream> held = new ArrayList<>(
                List.of(new EventStream(market.relay(1), path), new EventStream(market.relay(1), elsewhere)));

        assertRefused(market.relay(1).get(path), "2 event streams");

        held.add(new EventStream(market.relay(2), path));
        IntStream.range(0, 3).forEach(count -> held.add(new EventStream(market.auditor(), path)));
        held.forEach(EventStream::close);
        await("the share to be free again").atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            market.clear(System.nanoTime() % 1_000_000_000);
            new EventStream(market.relay(1), path).close();
        });
    }

    @Test
    void aRelayOverItsRateIsRefusedAndNobodyElseIs() {
        Client greedy = market.relay(1);
        Client controller = market.controller();
        String bid = market.path("/bids/" + market.relayId(1));

        List<Reply> replies =
                Stream.generate(() -> greedy.delete(bid)).limit(10 * PER_SECOND).toList();

        assertThat(replies.subList(0, PER_SECOND)).allMatch(reply -> reply.status() == 204);
        assertThat(replies)
                .filteredOn(reply -> reply.status() != 204)
                .isNotEmpty()
                .allSatisfy(reply -> assertRefused(reply, PER_SECOND + " writes a second"));
        market.balance(1);
        assertThat(market.relay(2)
                        .delete(market.path("/bids/" + market.relayId(2)))
                        .status())
                .isEqualTo(204);
        assertThat(Stream.generate(() -> controller.delete(bid)).limit(5 * PER_SECOND))
                .allMatch(reply -> reply.status() == 204);
        await().until(() -> greedy.delete(bid).status() == 204);
    }

    @Test
    void aRelayCannotHoldEveryRequestThread() throws IOException {
        String bid = market.path("/bids/" + market.relayId(1));

        List<Socket> stalled = new ArrayList<>();
        try {
            // One more than its half of the threads, so exactly one is answered.
            for (int count = 0; count <= THREADS / 2; count++) {
                stalled.add(stalledUpload(bid));
            }
            await().until(() -> answered(stalled) == 1);

            assertRefused(market.relay(1).delete(bid), "6 writes under way");
            market.relay(2)
                    .put(market.path("/bids/" + market.relayId(2)), json("{'alpha':1}"))
                    .expect(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> market.relay(1).delete(bid).status() == 204);
    }

    @Test
    void severalRelaysTogetherLeaveThreadsForControllers() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int count = 0; count < THREADS; count++) {
                int relay = 1 + count % 2;
                stalled.add(stalledUpload(market.path("/bids/" + market.relayId(relay)), relay));
            }

            await().until(() -> answered(stalled) == THREADS / 4);
            for (int count = 0; count < THREADS; count++) {
                stalled.add(stalledUpload("/api/v1/no-such-route"));
            }
            await().until(() -> answered(stalled) == THREADS / 4 + THREADS);

            market.clear(1);

            assertThat(answered(stalled))
                    .as("uploads that had to time out first")
                    .isEqualTo(THREADS / 4 + THREADS);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> market.standingBid(3, 1).status() == 200);
    }

    @Test
    void uploadsThatStallDoNotHoldUpTheRelaysNextWrite() throws IOException {
        String bid = market.path("/bids/" + market.relayId(1));
        try (Socket first = stalledUpload(bid);
                Socket second = stalledUpload(bid)) {
            for (int count = 0; count < 3; count++) {
                market.relay(1).put(bid, json("{'alpha':1}")).expect(200);
            }

            assertThat(answered(List.of(first, second)))
                    .as("stalled uploads that had to end first")
                    .isZero();
        }
    }

    private Socket stalledUpload(String path) throws IOException {
        return stalledUpload(path, 1);
    }

    private Socket stalledUpload(String path, int relay) throws IOException {
        Socket socket = new Socket("127.0.0.1", market.service().port());
        String unfinished =
                "PUT %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Type: application/json\r\nContent-Length: 11\r\n\r\n{"
                        .formatted(path, market.relay(relay).headers().get("Authorization"));
        socket.getOutputStream().write(unfinished.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static int answered(List<Socket> sockets) throws IOException {
        int count = 0;
        for (Socket socket : sockets) {
            count += Math.min(1, socket.getInputStream().available());
        }
        return count;
    }

    private static void assertRefused(Reply reply, String rule) {
        assertThat(reply.problem(429, "too-many-requests")).contains(rule);
        assertThat(reply.header("Retry-After")).isEqualTo("1");
    }
}
