package org.relayauctioneer.web.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.example;
import static org.relayauctioneer.support.Json.json;
import static org.relayauctioneer.support.Json.with;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(RunningService.class)
class OutcomeTest {

    private final Client client;

    OutcomeTest(Client client) {
        this.client = client;
    }

    @ParameterizedTest
    @CsvSource({
        "constant-power, CONSTANT_POWER, LINEAR",
        "constant-rate, CONSTANT_RATE, LINEAR",
        "utility-max, UTILITY_MAX, UPLINK_RATE_LOSS"
    })
    void theMechanismAndModelArePickedFromTheRequest(String name, String mechanism, String model) {
        JsonNode policy = client.auction(example(name)).expect(200).get("policy");

        assertThat(policy.get("mechanism").asString()).isEqualTo(mechanism);
        assertThat(policy.at("/interference/model").asString()).isEqualTo(model);
        assertThat(policy.has("relayPowerW")).isEqualTo(mechanism.equals("CONSTANT_POWER"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        constant-power | /policy/rules | 'vcg' | d3 | NO_USABLE_LINK | no relay has a link to it
        constant-power | /bids | [] | d2 | NO_USABLE_LINK | 2 links: 2 without a bid
        constant-power | /policy/interference/cap | 0.01 | d1 | NO_USABLE_LINK | 3 links: 3 over the interference cap
        constant-power | /policy/reservePricePerMbps | 0.001 | d2 | PRICED_OUT | 2 links: 2 too dear or better used elsewhere
        constant-power | /csi/destinations/1/directRateMbps | 90 | d2 | DIRECT_LINK | 2 links: 2 no better than its direct link of 90 Mbps
        constant-rate | /csi/destinations/2/directRateMbps | 10 | d3 | DIRECT_LINK | its direct link of 10 Mbps meets the required rate
        constant-rate | /csi/destinations/1/requiredRateMbps | 50 | d2 | NO_USABLE_LINK | 2 links: 1 needs more than 24 dBm, 1 short of the required rate at any power
        utility-max | /policy/selectionThresholdDb | 60 | d2 | NO_USABLE_LINK | 2 links: 2 below the selection threshold
        utility-max | /csi/destinations/1/bsGainDb | -80 | d2 | DIRECT_LINK | 2 links: 2 no better than its direct link of 99.69 Mbps at a power worth its cost
        """)
    void everyDestinationWithoutARelayIsToldWhy(
            String name, String pointer, String value, String destination, String reason, String detail) {
        JsonNode outcome = client.auction(with(example(name), pointer, value)).expect(200);

        assertThat(outcome.get("unassigned"))
                .<JsonNode>map(left -> ((ObjectNode) left).without("directRateMbps"))
                .contains(Json.parse(
                        json("{'destination':'%s','reason':'%s','detail':'%s'}", destination, reason, detail)));
    }

    @Test
    void serveAllNamesWhatStandsInItsWay() {
        ObjectNode request = with(example("constant-power"), "/policy/serveAll", "true");
        assertThat(client.auction(request).problem(422, "cannot-serve-all")).contains("d3 has no usable link");

        request.withArray("/csi/destinations").remove(2);
        assertThat(client.auction(request).expect(200).get("assignments")).hasSize(2);

        request.withArray("/bids").remove(2);
        assertThat(client.auction(request).problem(422, "irreplaceable-relay")).containsPattern("relay r[12]");

        request.withArray("/bids").remove(1);
        assertThat(client.auction(request).problem(422, "cannot-serve-all"))
                .contains("d1, d2 have only 1 usable relay");
    }

    @Test
    void aRelayHiredAtNoPowerHasNoDbm() {
        JsonNode won = client.auction(with(example("paper-example-2"), "/csi/links/1/powerW", "0"))
                .expect(200)
                .at("/assignments/0");

        assertThat(won.get("powerW").asDouble()).isZero();
        assertThat(won.get("powerDbm").isNull()).isTrue();
    }

    @Test
    void vcgPairsItsWinnersWithoutLookingAtRates() {
        String request =
                "{'policy':{'rules':'VCG','relayPowerW':0.25,'revenuePerMbps':9},'csi':{'relays':[{'id':'a'},{'id':'b'}],"
                        + "'destinations':[{'id':'x'},{'id':'y'}],'links':[{'relay':'a','destination':'x','rateMbps':%d},"
                        + "{'relay':'a','destination':'y','rateMbps':5},{'relay':'b','destination':'x','rateMbps':5},"
                        + "{'relay':'b','destination':'y','rateMbps':%<d}]},'bids':[{'relay':'a','alpha':1},{'relay':'b','alpha':2}]}";

        assertThat(client.auction(json(request, 1)).expect(200).findValuesAsString("relay"))
                .hasSize(2)
                .isEqualTo(client.auction(json(request, 9)).expect(200).findValuesAsString("relay"));
    }

    @Test
    void emptyListsAreValid() {
        JsonNode outcome = client.auction(json("{'csi':{'relays':[],'destinations':[],'links':[]},'bids':[]}"))
                .expect(200);

        assertThat(outcome.get("assignments")).isEmpty();
        assertThat(outcome.at("/totals/payment").asDouble()).isZero();
    }

    @Test
    void idsMayBeIntegersOrInAnyScript() {
        String request = "{'policy':{'scheme':'normal'},'csi':{'relays':[{'id':310150123456789012345}],"
                + "'destinations':[{'id':'फ़ोन-७'}],'gainsDb':[[-90]]},'bids':[{'relay':'310150123456789012345','alpha':1}]}";
        JsonNode won = client.auction(json(request)).expect(200).at("/assignments/0");

        assertThat(won.get("relay").stringValue()).isEqualTo("310150123456789012345");
        assertThat(won.get("destination").stringValue()).isEqualTo("फ़ोन-७");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        /policy/scheme | 'decode-and-forward'
        /policy/rules | null
        /policy/maxRelayPowerDbm | 24
        /csi/gainsDb | null
        /csi/gainsDb | []
        /csi/links/0/rateMbps | null
        /csi/links/0/gainDb | '-109'
        /csi/links/0/gainDb | ' −1.09e2 '
        /policy/serveAll | 'false'
        """)
    void otherSpellingsGiveTheSameOutcome(String pointer, String value) {
        assertThat(client.auction(with(example("constant-power"), pointer, value))
                        .expect(200))
                .isEqualTo(client.auction(example("constant-power")).expect(200));
    }
}
