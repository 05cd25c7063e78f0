package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.LogCapture;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.ScriptedEngine;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

/** A slot that cannot be cleared must end, or it would block its cell's standing bids for ever. */
@ParameterizedClass
@EnumSource
class FaultySlotTest {
    private static final ScriptedEngine ENGINE = new ScriptedEngine();
    private static Service service;

    private final Market market = Market.create(service.client());
    private final Database database = service.context().getBean(Database.class);
    private final LogCapture log = new LogCapture("org.relayauctioneer.slot");

    FaultySlotTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.startWith(Auctioneer.class, ENGINE, store.newSettings());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @AfterEach
    void stopCapturing() {
        log.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFaultInTheEngineFailsTheSlotAndKeepsItsBids(boolean closeAtOnce) {
        ENGINE.duringClearings(() -> {
            throw new IllegalStateException("a fault in the engine");
        });

        market.open(1, market.withBids().put("close", closeAtOnce)).expect(201);
        market.close(1).expect(200);

        assertFailed();
        assertThat(market.view(1, 1).at("/bid/alpha").asDouble()).isEqualTo(1.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE slot_input SET snapshot = substr(snapshot, 1, 9) WHERE cell = ?",
                "DELETE FROM slot_input WHERE cell = ?",
                "UPDATE slot SET policy = '{' WHERE cell = ?",
                "UPDATE slot_bid SET alpha = -1 WHERE cell = ?",
                "UPDATE slot_bid SET relay = relay || 'x' WHERE cell = ?"
            })
    void damagedInputFailsTheSlotAtItsDeadline(String damage) {
        ENGINE.duringClearings();
        market.open(1, market.withBids()).expect(201);

        database.write(() -> database.sql(damage, market.cell()).update()
                + database.sql("UPDATE slot SET closes_at = opened_at WHERE cell = ?", market.cell())
                        .update());

        await().until(() -> market.controller()
                .get(market.path("/slots/1"))
                .json()
                .path("state")
                .asString("")
                .equals("FAILED"));
        assertFailed();
    }

    private void assertFailed() {
        assertThat(market.slot(1).get("state").asString()).isEqualTo("FAILED");
        assertThat(market.slot(1).at("/problem/code").asString()).isEqualTo("internal-error");
        assertThat(log.errors()).anyMatch(message -> message.contains("slot 1 of cell " + market.cell()));
        assertThat(market.ledger()).isEmpty();
        assertThat(market.verifies(1)).isFalse();
        market.standingBid(1, 2).expect(200);
    }
}
