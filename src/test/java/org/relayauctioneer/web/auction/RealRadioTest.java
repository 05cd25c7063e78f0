package org.relayauctioneer.web.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.relayauctioneer.support.Json.with;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Store-and-forward, the direct link's share, a modem's steps and the warning, from a request to a stored slot. */
@ExtendWith(RunningService.class)
class RealRadioTest {
    private static final ObjectNode EXAMPLE = Json.example("real-radio");
    private static final ObjectNode PAYS_FOR_NOTHING =
            Json.file(Path.of("src/test/resources/requests/pays-for-nothing.json"));

    private final Client client;

    RealRadioTest(Client client) {
        this.client = client;
    }

    @Test
    void theRecommendedPolicyHiresOnlyWhereARelayClearlyHelps() {
        JsonNode outcome = client.auction(EXAMPLE).expect(200);

        assertThat(outcome.findValuesAsString("relay")).containsExactly("r2", "r1");
        assertThat(outcome.get("assignments").findValues("rateMbps"))
                .extracting(JsonNode::asDouble)
                .containsExactly(39.3, 23.5);
        assertThat(outcome.findValues("directRateMbps"))
                .extracting(JsonNode::asDouble)
                .containsExactly(7.2, 0.0, 71.0);
        assertThat(outcome.at("/unassigned/0/reason").asString()).isEqualTo("DIRECT_LINK");
        assertThat(outcome.get("warnings")).isEmpty();
    }

    @Test
    void theShareScalesOnlyDirectRatesThatAreNotStated() {
        ObjectNode request =
                with(with(EXAMPLE, "/policy/directShare", "0.25"), "/csi/destinations/1/directRateMbps", "2");

        assertThat(client.auction(request).expect(200).findValues("directRateMbps"))
                .extracting(JsonNode::asDouble)
                .containsExactlyInAnyOrder(1.8, 2.0, 17.75);
    }

    @Test
    void aRelayThatAddsNothingIsPointedOutAndEachRemedyWorks() {
        assertThat(client.auction(PAYS_FOR_NOTHING).expect(200).get("warnings"))
                .singleElement()
                .extracting(JsonNode::asString, STRING)
                .contains(
                        "under 5%",
                        "r1 gives d1 33.32 Mbps against 33.32", "STORE_AND_FORWARD", "directShare", "OPTIMAL");

        Map.of("scheme", "'STORE_AND_FORWARD'", "directShare", "1", "alphaQuantiles", "[1,10]")
                .forEach((field, value) -> assertThat(client.auction(with(PAYS_FOR_NOTHING, "/policy/" + field, value))
                                .expect(200)
                                .get("assignments"))
                        .as(field)
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"9.52, 0", "9.53, 1"})
    void theWarningStartsBelowFivePercent(double directMbps, int warnings) {
        ObjectNode request = with(
                with(
                        EXAMPLE,
                        "/csi/destinations",
                        "[{'id':'d','requiredRateMbps':10,'directRateMbps':" + directMbps + "}]"),
                "/csi/gainsDb",
                "[-90,-90,-90]");

        assertThat(client.auction(request).expect(200).get("warnings"))
                .hasSize(warnings)
                .allMatch(warning -> warning.asString().contains("state a higher directRateMbps"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /directShare             | 0    | directShare              | above 0 and at most 1
            /directShare             | 50   | directShare              | above 0 and at most 1
            /modem/steps/2/sinrDb    | 5    | modem.steps[2].sinrDb    | higher than in the step before
            /modem/steps/1/bitsPerHz | 0.36 | modem.steps[1].bitsPerHz | higher than in the step before
            /modem/steps/0/bitsPerHz | 0    | modem.steps[0].bitsPerHz | from 1e-6 to 100
            /modem/steps/11/sinrDb   | 400  | modem.steps[11].sinrDb   | from -300 to 300
            /modem/steps             | []   | modem.steps              | from 1 to 64
            /modem/efficiency        | 0.6  | modem.efficiency         | together with steps
            /modem/minSinrDb         | 0    | modem.minSinrDb          | together with steps
            /modem/maxSinrDb         | 30   | modem.maxSinrDb          | together with steps
            """)
    void aBadValueIsNamedAndAGoodOneShown(String pointer, String value, String field, String cause) {
        Map<String, String> errors =
                client.auction(with(EXAMPLE, "/policy" + pointer, value)).errors();

        assertThat(errors).containsOnlyKeys("policy." + field);
        assertThat(errors.get("policy." + field)).contains(cause, "for example");
    }

    @Test
    void aTableHasAtMost64Steps() {
        ObjectNode request = EXAMPLE.deepCopy();
        ArrayNode steps = request.withObject("/policy/modem").putArray("steps");
        IntStream.rangeClosed(1, 64)
                .forEach(step -> steps.addObject().put("sinrDb", step).put("bitsPerHz", step / 8.0));
        client.auction(request).expect(200);

        steps.addObject().put("sinrDb", 70).put("bitsPerHz", 9);

        assertThat(client.auction(request).errors().get("policy.modem.steps")).contains("from 1 to 64", "for example");
    }

    @Test
    void storeAndForwardNeedsTheFirstHop() {
        assertThat(client.auction(with(EXAMPLE, "/csi/relays/1/bsGainDb", "null"))
                        .errors())
                .containsEntry("csi.relays[1].bsGainDb", "is required by the STORE_AND_FORWARD scheme");
    }

    @ParameterizedTest
    @EnumSource
    void aSlotStoresThePolicyAndTheDirectRatesAndPassesItsAudit(Store store) {
        Market market = Market.create(store.shared().client());
        market.controller()
                .put(market.path(""), EXAMPLE.deepCopy().retain("policy"))
                .expect(200);
        market.open(1, EXAMPLE.deepCopy().without("policy")).expect(201);
        market.close(1).expect(200);

        assertThat(market.slot(1).get("outcome"))
                .isEqualTo(client.auction(EXAMPLE).expect(200));
        assertThat(market.verifies(1)).isTrue();
    }
}
