package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.FailingWriter;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** Kills the packaged jar while many writers, one of them failing, share commits, and checks what it had acknowledged. */
class CrashIT {

    private static final int KILLS = 4;
    private static final int DRIVERS = 16;
    private static final int MOST_SLOTS = 1000;

    private final AtomicInteger acknowledged = new AtomicInteger();

    private FailingWriter failing;
    private int failedSlots;

    @ParameterizedTest
    @EnumSource
    void nothingAcknowledgedIsLostAndRetriesPayNobodyTwice(Store store) {
        Random random = new Random(store.ordinal());
        String[] settings = store.newSettings();
        List<Driver> drivers = IntStream.range(0, DRIVERS)
                .mapToObj(each -> new Driver(each % 2 == 0))
                .toList();
        for (int life = 0; life <= KILLS; life++) {
            try (Jar jar = Jar.serve(List.of("-XX:TieredStopAtLevel=1"), settings)) {
                Client client = jar.client();
                drivers.forEach(driver -> driver.reconnect(client));
                failing = failing == null
                        ? FailingWriter.create(client)
                        : new FailingWriter(failing.market().through(client));
                int killAfter = acknowledged.get() + 60 + random.nextInt(120);
                if (life == KILLS) {
                    drivers.forEach(Driver::finish);
                    assertThat(failedSlots).isPositive();
                    failing.assertPaidOnce();
                    return;
                }
                Race.of(DRIVERS + 2, runner -> {
                    if (runner < DRIVERS) {
                        drivers.get(runner).driveUntilKilled();
                    } else if (runner == DRIVERS) {
                        failUntilKilled();
                    } else {
                        await().atMost(Duration.ofMinutes(1))
                                .pollInterval(Duration.ofMillis(1))
                                .until(() -> acknowledged.get() >= killAfter);
                        jar.close();
                    }
                    return runner;
                });
            }
        }
    }

    private void failUntilKilled() {
        assertThatThrownBy(() -> {
                    for (; failedSlots < MOST_SLOTS; failedSlots++) {
                        failing.fail(1 + failedSlots);
                    }
                })
                .isInstanceOf(UncheckedIOException.class);
    }

    /** A controller that repeats whatever it got no answer to. Even slots clear in one call, odd ones in steps. In a
     * settling cell it reports three slots in four, and leaves the fourth to the time-out. */
    private final class Driver {
        private final Map<Integer, JsonNode> closed = new HashMap<>();
        private final Map<Integer, JsonNode> receipts = new HashMap<>();
        private final boolean settles;
        private Market market;
        private int slot;
        private boolean opened;

        Driver(boolean settles) {
            this.settles = settles;
        }

        void reconnect(Client client) {
            market = market == null
                    ? Market.create(client).settling(settles ? "{'reportWithinS':1}" : "null")
                    : market.through(client);
            closed.forEach((number, answer) -> assertThat(
                            answer.hasNonNull("reportDueAt")
                                    ? market.slot(number).get("outcome")
                                    : market.slot(number))
                    .isEqualTo(answer.hasNonNull("reportDueAt") ? answer.get("outcome") : answer));
            receipts.forEach((number, receipt) ->
                    assertThat(market.view(number, 1).at("/bid/receipt")).isEqualTo(receipt));
            if (opened) {
                market.slot(slot);
            }
        }

        void driveUntilKilled() {
            try {
                while (slot < MOST_SLOTS) {
                    driveSlot();
                }
            } catch (UncheckedIOException killed) {
                return;
            }
            throw new AssertionError("the service outlived its load");
        }

        void finish() {
            driveSlot();
            if (settles) {
                await().until(() -> market.ledger().size() >= 2 * slot);
            }
            assertThat(market.ledger()).hasSize(2 * slot);
            assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(396_261L * slot);
            assertThat(closed.keySet()).allMatch(market::verifies);
        }

        private void driveSlot() {
            JsonNode answer = answered(market.open(slot, market.withBids().put("close", slot % 2 == 0)));
            opened = true;
            if (slot % 2 == 1) {
                if (!receipts.containsKey(slot)) {
                    receipts.put(slot, answered(market.bid(slot, 1, 1.25)));
                }
                answer = answered(market.close(slot));
            }
            if (settles && slot % 4 != 3) {
                Reply report = market.report(slot, 99, 99);
                // After a restart, the time-out may have come first.
                answer = report.status() == 409 ? market.slot(slot) : answered(report);
                assertThat(answer.hasNonNull("settlement")).isTrue();
            }
            closed.put(slot++, answer);
            opened = false;
        }

        private JsonNode answered(Reply reply) {
            assertThat(reply.status()).as(reply.text()).isIn(200, 201);
            acknowledged.incrementAndGet();
            return reply.json();
        }
    }
}
