package org.relayauctioneer.web.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;
import static org.relayauctioneer.support.Json.with;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The prior on every route that takes a policy. */
@ExtendWith(RunningService.class)
class PriorTest {
    private static final ObjectNode REQUEST = Json.example("optimal");

    private final Client client;

    PriorTest(Client client) {
        this.client = client;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'alphaQuantiles':[1]}                    | policy.alphaQuantiles    | from 2 to 33 entries
            {'alphaQuantiles':[1,3,3]}                | policy.alphaQuantiles[2] | higher than the entry before
            {'alphaQuantiles':[2,1],'rules':'VCG'}    | policy.alphaQuantiles[1] | higher than the entry before
            {'alphaQuantiles':[0,1]}                  | policy.alphaQuantiles[0] | above 0 and at most 1e9
            {'alphaQuantiles':[1,2e9]}                | policy.alphaQuantiles[1] | above 0 and at most 1e9
            {'rules':'OPTIMAL'}                       | policy.alphaQuantiles    | required by the OPTIMAL rules
            {'rules':'OPTIMAL','alphaQuantiles':[]}   | policy.alphaQuantiles    | required by the OPTIMAL rules
            """)
    void aBadPriorIsNamedAndAGoodOneShown(String policy, String field, String cause) {
        assertRefused(json(policy), field, cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {34, 5000})
    void aPriorOfMoreThan33EntriesIsRefused(int entries) {
        assertRefused(priorOf(entries), "policy.alphaQuantiles", "from 2 to 33 entries");
        client.auction(with(REQUEST, "/policy", priorOf(33))).expect(200);
    }

    @Test
    void optimalCannotServeAll() {
        assertThat(client.auction(with(REQUEST, "/policy/serveAll", "true")).errors())
                .containsOnlyKeys("policy.serveAll");
    }

    @Test
    void aPriorSelectsOptimalAndOtherRulesLeaveItUnused() {
        JsonNode without = client.auction(Json.example("constant-power")).expect(200);
        ObjectNode unused = (ObjectNode)
                client.auction(with(REQUEST, "/policy/rules", "'TRUTHFUL'")).expect(200);
        unused.withObject("policy").remove("alphaQuantiles");

        assertThat(client.auction(REQUEST).expect(200).at("/policy/rules").asString())
                .isEqualTo("OPTIMAL");
        assertThat(unused).isEqualTo(without);
        assertThat(client.auction(with(REQUEST, "/policy/alphaQuantiles", "[]")).expect(200))
                .isEqualTo(without);
    }

    @Test
    void aDestinationIsToldOfBidsAboveThePriorUnlessTheyMadeNoDifference() {
        ObjectNode low = with(REQUEST, "/policy/alphaQuantiles", "[0.5,1]");

        assertThat(((ObjectNode) client.auction(low).expect(200).at("/unassigned/1")).without("directRateMbps"))
                .isEqualTo(
                        Json.parse(
                                json(
                                        "{'destination':'d2','reason':'PRICED_OUT','detail':'2 links: 2 with a bid above the prior, which ends at 1'}")));
        assertThat(client.auction(with(low, "/policy/interference/cap", "0.01"))
                        .expect(200)
                        .at("/unassigned/1/detail")
                        .asString())
                .isEqualTo("2 links: 2 over the interference cap");
    }

    @ParameterizedTest
    @EnumSource
    void aSlotClearsAsTheAuctionDoesAndPassesItsAudit(Store store) {
        Market market = Market.create(store.shared().client());
        ObjectNode request = with(market.auction(), "/policy/alphaQuantiles", "[1,1.5,2.2]");
        market.controller()
                .put(market.path(""), request.deepCopy().retain("policy"))
                .expect(200);
        double before = bidsAbovePrior(store);
        market.open(1, market.withBids()).expect(201);

        JsonNode outcome = market.close(1).expect(200).get("outcome");

        assertThat(market.verifies(1)).isTrue();
        assertThat(bidsAbovePrior(store) - before).isEqualTo(1);
        assertThat(outcome.at("/policy/rules").asString()).isEqualTo("OPTIMAL");
        assertThat(market.slot(1).get("outcome"))
                .isEqualTo(outcome)
                .isEqualTo(market.controller().auction(request).expect(200));
    }

    @Test
    void aScenarioOffersThePriorOfItsBidsAndAProbeFindsNoLieUnderIt() {
        JsonNode scenario = client.post(
                        "/api/v1/scenarios",
                        json(
                                "{'relays':12,'destinations':4,'cell':{'countDirectRates':false},'policy':{'mechanism':'CONSTANT_POWER'}}"))
                .expect(200);
        ObjectNode request = with(
                (ObjectNode) scenario.get("request"),
                "/policy/alphaQuantiles",
                scenario.get("alphaQuantiles").toString());
        JsonNode winner = client.auction(request).expect(200).at("/assignments/0/relay");

        JsonNode probe = client.post("/api/v1/probes", "{\"request\":" + request + ",\"relay\":" + winner + "}")
                .expect(200);

        assertThat(scenario.get("alphaQuantiles")).hasSize(10).containsAll(request.findValues("alpha"));
        assertThat(probe.get("curve").findValues("payment")).anyMatch(payment -> payment.asDouble() > 0);
        assertThat(probe.get("gain").asDouble()).isZero();
    }

    @Test
    void aStudyIncludesOptimalOnceItHasAPrior() {
        String study = client.post(
                        "/api/v1/studies",
                        json("{'runs':20,'relays':[20],'fullInformation':true,'policy':{'alphaQuantiles':[1,10]}}"))
                .header("Location");

        JsonNode rows = await().until(() -> client.get(study).expect(200).get("rows"), found -> !found.isEmpty());

        assertThat(rows.findValuesAsString("rules")).containsExactly("TRUTHFUL", "PUBLISHED", "VCG", "OPTIMAL");
        assertThat(rows.at("/3/fullInformationShare/mean").asDouble())
                .isStrictlyBetween(rows.at("/0/fullInformationShare/mean").asDouble(), 1.0);
        assertThat(client.withHeader("Accept", "text/csv").get(study).text()).contains(",fullInformationShareHigh\r\n");
        assertThat(client.post("/api/v1/studies", json("{'rules':['OPTIMAL']}")).errors())
                .containsOnlyKeys("policy.alphaQuantiles");
    }

    private void assertRefused(String policy, String field, String cause) {
        for (Reply reply : List.of(
                client.auction(with(REQUEST, "/policy", policy)),
                client.put("/api/v1/cells/bad-prior", "{\"policy\":" + policy + "}"),
                client.post("/api/v1/scenarios", "{\"relays\":1,\"destinations\":1,\"policy\":" + policy + "}"),
                client.post("/api/v1/studies", "{\"policy\":" + policy + "}"))) {
            assertThat(reply.errors()).containsOnlyKeys(field);
            assertThat(reply.errors().get(field)).contains(cause, "for example, [1, 2, 10]");
        }
    }

    private static String priorOf(int entries) {
        return json(
                "{'alphaQuantiles':%s}",
                IntStream.rangeClosed(1, entries).boxed().toList());
    }

    private static double bidsAbovePrior(Store store) {
        return store.shared()
                .context()
                .getBean(MeterRegistry.class)
                .counter("auctioneer.bids.above.prior")
                .count();
    }
}
