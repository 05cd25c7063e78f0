package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Sql;
import org.relayauctioneer.support.Store;

class ManyDeadlinesIT {
    private static final int SLOTS = 100;

    @Test
    void smallSlotsOfACellWithManyStandingBidsCloseInASmallHeap() throws SQLException {
        String[] settings = Store.POSTGRESQL.newSettings();
        try (Jar jar = Jar.serve(List.of("-Xmx128m", "-XX:+ExitOnOutOfMemoryError"), settings);
                Sql sql = Sql.on(settings)) {
            Market market = Market.create(jar.client());
            market.standingBid(1, 1.25).expect(200);
            sql.run("""
                INSERT INTO standing_bid
                SELECT cell, valid_until, 'absent' || number, alpha, placed_by, placed_at, salt, commitment
                FROM standing_bid, generate_series(1, 10000) AS number""");
            for (int slot = 0; slot < SLOTS; slot++) {
                market.open(slot, market.withoutBids()).expect(201);
            }

            sql.run("UPDATE slot SET closes_at = opened_at");

            await().atMost(Duration.ofMinutes(1))
                    .failFast(
                            "the service ran out of memory",
                            () -> !jar.process().isAlive())
                    .until(() -> sql.run("SELECT count(*) FROM slot WHERE state = 'CLOSED'")
                            .equals("" + SLOTS));
            assertThat(market.balance(1).get("slotsWon").asInt()).isEqualTo(SLOTS);
        }
    }
}
