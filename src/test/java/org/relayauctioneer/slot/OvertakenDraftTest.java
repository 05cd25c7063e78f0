package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.storage.Times;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.ScriptedEngine;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** Changes things through one replica while another is in the middle of clearing. */
@ParameterizedClass
@EnumSource
class OvertakenDraftTest {
    /** More than the connections in a replica's pool. */
    private static final int BIDDERS = 12;

    private static final ScriptedEngine ENGINE = new ScriptedEngine();
    private static Service clearing;
    private static Service other;

    private final Market market = Market.create(other.client());
    private final Market closer = market.through(clearing.client());

    OvertakenDraftTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        String[] settings = store.newSettings();
        clearing = Service.startWith(Auctioneer.class, ENGINE, settings);
        other = Service.start(settings);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        clearing.close();
        other.close();
    }

    @Test
    void otherCellsWriteWhileASlotClears() {
        Market neighbour = Market.create(other.client());
        market.open(1, market.withBids()).expect(201);
        ENGINE.duringClearings(() -> neighbour.clear(1));

        closer.close(1).expect(200);

        assertThat(ENGINE.clearings()).isOne();
        assertThat(neighbour.ledger()).hasSize(2);
    }

    @Test
    void bidsThatOvertakeACloseAllCount() {
        market.open(1, market.withoutBids()).expect(201);
        market.bid(1, 1, 9).expect(200);
        ENGINE.duringClearings(
                () -> market.bid(1, 1, 1.25).expect(200),
                () -> market.standingBid(2, 2).expect(200));

        assertThat(closer.close(1).expect(200).get("bidCount").asInt()).isEqualTo(2);

        assertThat(market.view(1, 1).at("/bid/alpha").asDouble()).isEqualTo(1.25);
        assertThat(List.of(ENGINE.clearings(), ENGINE.confirmations())).containsExactly(3, 1);
        assertThat(market.verifies(1)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCloseOvertakenTwiceHoldsBackItsCellsBidsOnEveryReplicaAndNothingElse(boolean onItsOwnReplica) {
        Market bidding = onItsOwnReplica ? closer : market;
        Market neighbour = Market.create(bidding.service());
        market.open(1, market.withBids()).expect(201);
        market.open(2, market.withBids()).expect(201);
        AtomicReference<CompletableFuture<List<Reply>>> lateBids = new AtomicReference<>();
        ENGINE.duringClearings(
                () -> market.bid(1, 1, 3).expect(200),
                () -> market.bid(1, 1, 1.25).expect(200),
                () -> {
                    lateBids.set(Race.held(
                            BIDDERS,
                            runner -> bidding.controller()
                                    .put(market.path("/slots/1/bids/" + market.relayId(3)), json("{'alpha':1}"))));
                    neighbour.open(1, neighbour.withBids()).expect(201);
                });

        assertThat(closer.close(1).expect(200).get("state").asString()).isEqualTo("CLOSED");

        assertThat(ENGINE.clearings()).isEqualTo(3);
        assertThat(lateBids.get().join())
                .extracting(Reply::status)
                .contains(409)
                .isSubsetOf(409, 503);
        Database database = other.context().getBean(Database.class);
        assertThat(database.read(() -> database.sql("SELECT id FROM cell WHERE bids_paused_until IS NOT NULL")
                        .query(String.class)
                        .list()))
                .doesNotContain(market.cell());
        market.bid(2, 1, 1).expect(200);
    }

    @Test
    void aGateThatADeadReplicaLeftShutOpensByItself() {
        Database database = other.context().getBean(Database.class);
        Instant until = Instant.now().plusMillis(500);
        database.write(() -> database.sql(
                        "UPDATE cell SET bids_paused_until = ? WHERE id = ?", Times.micros(until), market.cell())
                .update());

        JsonNode receipt = market.standingBid(1, 1).expect(200);

        assertThat(Instant.parse(receipt.get("placedAt").asString())).isAfterOrEqualTo(until.minusMillis(1));
    }

    @Test
    void aCloseThatAnotherOvertakesPaysNobodyAgain() {
        market.open(1, market.withBids()).expect(201);
        ENGINE.duringClearings(() -> market.close(1).expect(200));

        assertThat(closer.close(1).expect(200).get("state").asString()).isEqualTo("CLOSED");

        assertThat(ENGINE.confirmations()).isZero();
        assertThat(market.ledger()).hasSize(2);
    }

    @Test
    void aSlotThatClosesAsItOpensTakesThePolicyAndStandingBidsThatOvertookIt() {
        ENGINE.duringClearings(
                () -> market.standingBid(1, 2).expect(200),
                () -> market.controller()
                        .put(market.path(""), json("{'policy':{'relayPowerW':0.1}}"))
                        .expect(200));

        JsonNode slot = closer.open(1, market.withoutBids().put("close", true)).expect(201);

        assertThat(slot.at("/outcome/assignments").findValues("powerW"))
                .extracting(JsonNode::asDouble)
                .containsExactly(0.1);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void anOverflowFailsASlotOnlyUnderTheBidsThatFinallyStand() {
        Ledger ledger = other.context().getBean(Ledger.class);
        other.context().getBean(Database.class).write(() -> {
            ledger.append(market.cell(), 0, List.of(new Credit(market.relayId(1), "d", Long.MAX_VALUE)), Instant.EPOCH);
            return ledger;
        });

        // Relay 1's payment cannot be recorded. At each delay, it prices itself out while the slot closes.
        for (int slot = 1; slot <= 60; slot++) {
            int number = slot;
            market.open(slot, market.withBids()).expect(201);
            AtomicReference<CompletableFuture<Reply>> bid = new AtomicReference<>();
            ENGINE.duringClearings(() -> {
                bid.set(CompletableFuture.supplyAsync(() -> market.bid(number, 1, 1e6)));
                bid.get()
                        .copy()
                        .completeOnTimeout(null, number == 1 ? 60_000_000 : 200L * (number % 20), TimeUnit.MICROSECONDS)
                        .join();
            });

            String state = closer.close(slot).expect(200).get("state").asString();

            assertThat(state).as("slot %d", slot).isEqualTo(bid.get().join().status() == 200 ? "CLOSED" : "FAILED");
            assertThat(market.verifies(slot)).isTrue();
        }
        ENGINE.duringClearings();
        assertThat(closer.clear(61).get("state").asString()).isEqualTo("FAILED");
    }

    @Test
    void aRetryIsRecognisedWithoutClearingAgain() {
        ENGINE.duringClearings();
        closer.clear(1);

        closer.open(1, market.withBids().put("close", true)).expect(200);

        assertThat(ENGINE.clearings()).isOne();
    }
}
