package org.relayauctioneer.web.slot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.node.ObjectNode;

class CellTest {
    private final Market market = Market.create(Store.SQLITE.shared().client());

    @Test
    void aCellCanBePutBackAsItWasReadAndWarnsOfAPriorThatItsRulesIgnore() {
        ObjectNode read = (ObjectNode)
                market.settling("{}").controller().get(market.path("")).expect(200);
        assertThat(market.controller().put(market.path(""), read).expect(200)).isEqualTo(read);
        assertThat(read.get("warnings")).isEmpty();

        ObjectNode warned = (ObjectNode) market.controller()
                .put(market.path(""), Json.with(read, "/policy/alphaQuantiles", "[1,10]"))
                .expect(200);

        assertThat(warned.at("/warnings/0").asString()).contains("TRUTHFUL rules do not use alphaQuantiles", "OPTIMAL");
        assertThat(market.controller()
                        .put(market.path(""), Json.with(warned, "/policy/rules", "'OPTIMAL'"))
                        .expect(200)
                        .get("warnings"))
                .isEmpty();
    }
}
