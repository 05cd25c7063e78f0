package org.relayauctioneer.web.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relayauctioneer.support.Json.json;
import static org.relayauctioneer.support.Json.with;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(RunningService.class)
class ReliabilityTest {
    /** Two equally unreliable relays need 0.1 W and 0.2 W, so the first is paid the second's cost whatever the reserve price. */
    private static final ObjectNode RIVALS = (ObjectNode) Json.parse(json("""
        {'policy': {}, 'bids': [{'relay':'a','alpha':1}, {'relay':'b','alpha':1}], 'csi': {
          'relays': [{'id':'a','reliability':0.01}, {'id':'b','reliability':0.01}],
          'destinations': [{'id':'d','requiredRateMbps':1000}],
          'links': [{'relay':'a','destination':'d','powerW':0.1}, {'relay':'b','destination':'d','powerW':0.2}]}}"""));

    private final Client client;

    ReliabilityTest(Client client) {
        this.client = client;
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.25", "100", "1e5"})
    void aPaymentIsAccurateUpToTheHighestReservePrice(String reserve) {
        assertThat(client.auction(with(RIVALS, "/policy/reservePricePerMbps", reserve))
                        .expect(200)
                        .at("/totals/payment")
                        .asDouble())
                .isCloseTo(0.2, within(2e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /policy/reservePricePerMbps | 100001 | lower reservePricePerMbps
        /policy/revenuePerMbps      | 1e15   | lower reservePricePerMbps
        /csi/destinations/0/requiredRateMbps | 1e9 | lower reservePricePerMbps
        /policy/serveAll            | true   | turn serveAll off
        /csi/relays/0/reliability   | 0      | from 0.01 to 1
        /csi/relays/0/reliability   | 90     | from 0.01 to 1
        """)
    void whatCannotBePricedIsRefused(String pointer, String value, String advice) {
        assertThat(client.auction(with(RIVALS, pointer, value)).errors().get("csi.relays[0].reliability"))
                .contains(advice);
    }

    @Test
    void rulesThatUseNoReservePriceTakeAny() {
        client.auction(with(RIVALS, "/policy", "{'reservePricePerMbps':1e15,'alphaQuantiles':[1,10]}"))
                .expect(200);
    }

    @Test
    void aProbeWeighsItAndFindsNoLie() {
        ObjectNode request = with(with(RIVALS, "/csi/relays/1/reliability", "1"), "/policy/reservePricePerMbps", "1");

        JsonNode probe = client.post("/api/v1/probes", json("{'relay':'a','request':%s}", request))
                .expect(200);

        assertThat(probe.findValues("destination")).isNotEmpty().allMatch(JsonNode::isNull);
    }
}
