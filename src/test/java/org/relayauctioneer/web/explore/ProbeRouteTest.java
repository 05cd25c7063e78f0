package org.relayauctioneer.web.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relayauctioneer.support.Json.json;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(RunningService.class)
class ProbeRouteTest {

    private final Client client;

    ProbeRouteTest(Client client) {
        this.client = client;
    }

    private Reply probe(Object request, String relay) {
        return client.post("/api/v1/probes", json("{'relay': '%s', 'request': %s}", relay, request));
    }

    private static ObjectNode counterexample(String name) {
        return (ObjectNode)
                Json.file(Path.of("src/test/resources/cases", name + ".json")).get("request");
    }

    @ParameterizedTest
    @CsvSource({
        "lie-constant-rate-published-honest, 0.399",
        "nonmonotone-high-bid, 0.1",
        "lie-utility-published-honest, 4.64"
    })
    void findsTheKnownLiesAndNoneOnceTheRulesAreMended(String name, double leastGain) {
        assertThat(probe(counterexample(name), "r1").expect(200).get("gain").doubleValue())
                .isGreaterThan(leastGain);
        JsonNode mended = probe(Json.with(counterexample(name), "/policy/rules", "'TRUTHFUL'"), "r1")
                .expect(200);
        assertThat(mended.get("bestAlpha")).isEqualTo(mended.get("honestAlpha"));
        assertThat(mended.get("bestUtility")).isEqualTo(mended.get("honestUtility"));
    }

    @Test
    void theCurveClosesInOnEachJump() {
        List<Double> alphas = probe(counterexample("lie-constant-rate-published-honest"), "r1")
                .expect(200)
                .get("curve")
                .findValues("alpha")
                .stream()
                .map(JsonNode::doubleValue)
                .toList();
        assertThat(alphas).isSorted().doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(400);
        // Where r1 turns to d2, where its link to d2 stops counting, and where it loses d1.
        for (double jump : new double[] {0.4 / 0.9, 0.9, 5}) {
            assertThat(alphas)
                    .anyMatch(alpha -> alpha <= jump && alpha > jump - 1e-6)
                    .anyMatch(alpha -> alpha >= jump && alpha < jump + 1e-6);
        }
    }

    @Test
    void theBestLieCanBeTheEdgeOfAJump() {
        // The best power, 2 / (2·ln 2·(α + 1)) − 0.01, meets the cap of 0.5 at this bid.
        double edge = 1 / (Math.log(2) * 0.51) - 1;
        assertThat(probe(counterexample("lie-utility-published-honest"), "r1")
                        .expect(200)
                        .get("bestAlpha")
                        .doubleValue())
                .isCloseTo(edge, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.9e-324", "1e9"})
    void bidsAtTheBoundsCanBeProbed(String alpha) {
        JsonNode probe = probe(Json.with(Json.example("constant-power"), "/bids/0/alpha", alpha), "r1")
                .expect(200);
        assertThat(probe.get("gain").doubleValue()).isZero();
    }

    @Test
    void aLieThatLeavesNoOutcomeEarnsNothing() {
        // A low bid raises r1's power over the cap, and r2 is then irreplaceable.
        String request = json("""
                {'policy': {'rules': 'PUBLISHED', 'scheme': 'NORMAL', 'bandwidthHz': 1e6, 'noiseDbmPerHz': -150, 'serveAll': true,
                            'revenuePerMbps': 2, 'maxRelayPowerW': 1, 'interference': {'price': 1, 'cap': 0.5}},
                 'csi': {'relays': [{'id': 'r1'}, {'id': 'r2'}], 'destinations': [{'id': 'd1'}], 'gainsDb': [[-100], [-100]]},
                 'bids': [{'relay': 'r1', 'alpha': 2}, {'relay': 'r2', 'alpha': 3}]}
                """);
        JsonNode probe = probe(request, "r1").expect(200);
        assertThat(probe.get("honestUtility").doubleValue()).isPositive();
        assertThat(probe.at("/curve/0/destination").isNull()).isTrue();
        probe(request.replace("\"alpha\": 2", "\"alpha\": 1"), "r1").problem(422, "irreplaceable-relay");
    }

    @Test
    void badInputIsNamed() {
        ObjectNode request = Json.example("constant-power");
        assertThat(probe(request, "r9").errors().get("relay")).contains("not in request.csi.relays");
        assertThat(probe(Json.with(request, "/bids", "[]"), "r1").errors().get("relay"))
                .contains("no bid");
        assertThat(probe(Json.with(request, "/bids/1/relay", "'r9'"), "r1").errors())
                .containsOnlyKeys("request.bids[1].relay");
        JsonNode large = client.post("/api/v1/scenarios", json("{'relays': 2501, 'destinations': 100}"))
                .json()
                .get("request");
        assertThat(probe(large, "r1").problem(413, "limit-exceeded")).contains("250,000 links");
    }
}
