package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.ScriptedEngine;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Tokens;

class StaleDraftTest {
    /** Otherwise its entries would turn up in a period that had been called final. */
    @Test
    void aDraftThatIsAMinuteOldIsMadeAgain() {
        SteppedClock clock = new SteppedClock();
        ScriptedEngine engine = new ScriptedEngine();
        try (Service service =
                Service.startWith(Map.of(Clock.class, clock, Auctioneer.class, engine), Tokens.SETTING)) {
            Market market = Market.create(service.client());
            engine.duringClearings(() -> clock.advanceSeconds(60));

            market.clear(1);

            assertThat(market.ledger())
                    .extracting(entry -> Instant.parse(entry.get("at").asString()))
                    .containsExactly(clock.instant(), clock.instant());
        }
    }
}
