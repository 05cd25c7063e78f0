package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.FailingWriter;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Two replicas on one database. */
@ParameterizedClass
@EnumSource
class RaceTest {

    private static final int SLOTS = 25;

    private static List<Service> replicas;

    private final List<Market> sides;
    private final Market market;

    RaceTest(Store store) {
        market = Market.create(replicas.get(0).client());
        sides = List.of(market, market.through(replicas.get(1).client()));
    }

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        String[] settings = store.newSettings();
        replicas = List.of(Service.start(settings), Service.start(settings));
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        replicas.forEach(Service::close);
    }

    @Test
    void aBidRacingAClosingIsCountedOrRefused() {
        for (int number = 0; number < SLOTS; number++) {
            int slot = number;
            market.open(slot, market.withoutBids()).expect(201);

            List<Reply> replies = Race.of(5, runner -> {
                Market side = sides.get(runner % 2);
                return runner < 3 ? side.bid(slot, runner + 1, 1 + runner) : side.close(slot);
            });

            assertThat(replies.get(3).expect(200)).isEqualTo(replies.get(4).expect(200));
            assertCountedOrRefused(slot, replies);
        }
    }

    @Test
    void bidsAndClosesRacingBothReplicasDeadlinesLeaveOneOutcome() {
        for (int number = 0; number < SLOTS; number++) {
            int slot = number;
            String deadline = Instant.now().plusMillis(2L * slot).toString();
            sides.get(slot % 2)
                    .open(slot, market.withoutBids().put("closesAt", deadline))
                    .expect(201);

            List<Reply> replies = Race.of(3, runner -> sides.get(runner % 2).bid(slot, runner + 1, 1 + runner));
            if (slot % 3 == 0) {
                sides.get(1 - slot % 2).close(slot).expect(200);
            }

            await().pollDelay(Duration.ZERO).until(() -> market.slot(slot).hasNonNull("outcome"));
            assertCountedOrRefused(slot, replies);
        }
    }

    @Test
    void deadlinesThatBothReplicasHoldPayOnce() {
        String deadline = Instant.now().plusSeconds(1).toString();
        for (int slot = 0; slot < SLOTS; slot++) {
            market.open(slot, market.withBids().put("closesAt", deadline)).expect(201);
        }

        await().until(() -> market.ledger().size() == 2 * SLOTS);
        assertThat(market.balance(1).get("slotsWon").asInt()).isEqualTo(SLOTS);
    }

    @Test
    void manyWritersWithAFailingOneAmongThemArePaidExactlyOnce() {
        int writers = 16;
        FailingWriter failing = FailingWriter.create(market.service());

        Race.of(writers + 1, runner -> {
            for (int slot = 1; slot <= SLOTS; slot++) {
                if (runner == writers) {
                    failing.fail(slot);
                } else {
                    // Each slot is sent by two writers, one through each replica.
                    assertThat(sides.get(runner % 2)
                                    .open(
                                            100L * (runner / 2) + slot,
                                            market.withBids().put("close", true))
                                    .status())
                            .isIn(200, 201);
                }
            }
            return runner;
        });

        assertThat(market.ledger()).hasSize(writers * SLOTS);
        assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(396_261L * SLOTS * writers / 2);
        failing.assertPaidOnce();
    }

    @Test
    void aSlotThatFailsAtASharedDeadlineSpoilsNoOther() {
        FailingWriter failing = FailingWriter.create(market.service());
        String deadline = Instant.now().plusSeconds(2).toString();
        failing.market().open(1, failing.slot().put("closesAt", deadline)).expect(201);
        IntStream.range(0, 2 * SLOTS)
                .forEach(slot -> market.open(slot, market.withBids().put("closesAt", deadline))
                        .expect(201));

        await().atMost(Duration.ofMinutes(1))
                .until(() -> market.ledger().size() == 4 * SLOTS
                        && failing.market().slot(1).get("state").asString().equals("FAILED"));

        assertThat(IntStream.range(0, 2 * SLOTS)).allMatch(market::verifies);
        failing.assertPaidOnce();
    }

    @Test
    void aStreamOfBidsThroughBothReplicasNeitherStarvesACloseNorLosesItsLastReceipt() {
        for (int number = 0; number < 5; number++) {
            int slot = number;
            market.open(slot, market.withoutBids()).expect(201);
            CountDownLatch bidding = new CountDownLatch(3);
            List<Reply> last = Race.of(4, runner -> {
                if (runner == 3) {
                    await().pollInterval(Duration.ofMillis(1)).until(() -> bidding.getCount() == 0);
                    return market.close(slot);
                }
                Reply taken = sides.get(runner % 2).bid(slot, runner + 1, 1);
                bidding.countDown();
                for (int bid = 1; bid < 5000; bid++) {
                    Reply reply = sides.get(runner % 2).bid(slot, runner + 1, 1 + bid / 1e4);
                    if (reply.status() == 409) {
                        return taken;
                    }
                    taken = reply.status() == 200 ? reply : taken;
                }
                throw new AssertionError("the close never came");
            });
            assertThat(last.get(3).expect(200).get("bidCount").asInt()).isEqualTo(3);
            assertCountedOrRefused(slot, last);
        }
    }

    @Test
    void racingRetriesOfOneCallPayOnceAndEveryReplicaTellsOfIt() throws InterruptedException {
        try (EventStream events = new EventStream(sides.get(1).auditor(), market.path("/events"))) {
            for (int number = 0; number < SLOTS; number++) {
                int slot = number;
                List<Reply> replies = Race.of(
                        4,
                        runner -> sides.get(runner % 2)
                                .open(slot, market.withBids().put("close", true)));

                assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(201, 200, 200, 200);
                assertThat(replies).extracting(Reply::json).containsOnly(market.slot(slot));
            }
            for (int id = 1; id <= 2 * SLOTS; id++) {
                EventStream.Event event = events.next();
                assertThat(event.id()).isEqualTo(id);
                assertThat(event.data().get("slot").asInt()).isEqualTo((id - 1) / 2);
            }
        }
        assertThat(market.ledger()).hasSize(2 * SLOTS);
        assertThat(market.balance(2).get("earnedMicros").asLong()).isEqualTo(675_440L * SLOTS);
    }

    @Test
    void cellsThatShareRelaysCloseTogetherWhileAReaderMissesNothing() {
        int writers = 4;
        List<Long> seen = new ArrayList<>();
        String entries = "/api/v1/ledger?limit=1000&relay=" + market.relayId(1) + "&after=";

        Race.of(writers + 1, runner -> {
            Market own = Market.create(sides.get(runner % 2).service());
            for (int slot = 0; runner < writers && slot < SLOTS; slot++) {
                own.open(slot, market.withBids().put("close", true)).expect(201);
            }
            if (runner == writers) {
                await().atMost(Duration.ofMinutes(1))
                        .pollInterval(Duration.ofMillis(1))
                        .until(() -> {
                            long after = seen.isEmpty() ? 0 : seen.get(seen.size() - 1);
                            own.auditor()
                                    .get(entries + after)
                                    .expect(200)
                                    .findValues("id")
                                    .forEach(id -> seen.add(id.asLong()));
                            return seen.size() >= writers * SLOTS;
                        });
            }
            return runner;
        });

        assertThat(seen).hasSize(writers * SLOTS).isSorted().doesNotHaveDuplicates();
        assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(396_261L * writers * SLOTS);
    }

    @Test
    void aReportRacingItsRetryAndBothReplicasTimeOutsPaysOnce() {
        market.settling("{'reportWithinS':0.3}");
        Set<Boolean> reported = ConcurrentHashMap.newKeySet();

        Race.of(SLOTS, slot -> {
            // A stated reliability keeps the outcome the same, whatever the other slots teach.
            ObjectNode request = market.withBids().put("close", true);
            request.at("/csi/relays").forEach(relay -> ((ObjectNode) relay).put("reliability", 1));
            Instant due = Instant.parse(
                    market.open(slot, request).expect(201).get("reportDueAt").asString());
            LockSupport.parkNanos(Duration.between(Instant.now(), due.plusMillis(4L * slot - 70))
                    .toNanos());
            if (slot == SLOTS - 1) {
                await().until(() -> market.slot(slot).hasNonNull("settlement"));
            }

            List<Reply> replies = Race.of(2, side -> sides.get(side).report(slot, 99, 0));

            JsonNode settled = market.slot(slot);
            boolean inTime = settled.at("/settlement/reported").booleanValue();
            for (Reply reply : replies) {
                assertThat(inTime ? reply.expect(200) : reply.expect(409).get("code"))
                        .hasToString(inTime ? settled.toString() : "\"slot-settled\"");
            }
            return reported.add(inTime);
        });

        assertThat(reported).contains(false);
        assertThat(market.ledger()).hasSize(2 * SLOTS);
        assertThat(market.balance(2).get("earnedMicros").asLong()).isEqualTo(675_440L * SLOTS);
        assertThat(IntStream.range(0, SLOTS)).allMatch(market::verifies);
    }

    /** Here a report always wins, which it need not in the race above. */
    @Test
    void ofDifferentReportsThatRaceOneIsTakenAndAuditsMeanwhileAllPass() {
        market.settling("{}");
        IntStream.range(0, SLOTS).forEach(market::clear);
        for (int number = 0; number < SLOTS; number++) {
            int slot = number;

            List<Reply> replies = Race.of(
                    5, runner -> runner < 4 ? sides.get(runner % 2).report(slot, 99, runner / 2) : market.audit(slot));

            assertThat(replies.subList(0, 4))
                    .extracting(Reply::status)
                    .isIn(List.of(200, 200, 409, 409), List.of(409, 409, 200, 200));
            assertThat(replies.get(4).expect(200).get("findings")).isEmpty();
        }
        assertThat(market.ledger()).hasSize(2 * SLOTS);
    }

    private void assertCountedOrRefused(int slot, List<Reply> bids) {
        for (int relay = 1; relay <= 3; relay++) {
            Reply reply = bids.get(relay - 1);
            JsonNode counted = market.view(slot, relay).get("bid");
            if (reply.status() == 200) {
                assertThat(counted.get("receipt")).isEqualTo(reply.json());
            } else {
                reply.problem(409, "slot-closed");
                assertThat(counted.isNull()).isTrue();
            }
        }
        assertThat(market.verifies(slot)).isTrue();
    }
}
