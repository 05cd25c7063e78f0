package org.relayauctioneer.web.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(RunningService.class)
class ScenarioRouteTest {

    private final Client client;

    ScenarioRouteTest(Client client) {
        this.client = client;
    }

    private Reply generate(String body, Object... arguments) {
        return client.post("/api/v1/scenarios", json(body, arguments));
    }

    @ParameterizedTest
    @EnumSource
    void theRequestRunsUnderTheMechanismAskedFor(Mechanism mechanism) {
        String body =
                "{'seed': 4, 'relays': 30, 'destinations': 5, 'policy': {'mechanism': '%s'}, 'cell': {'indoorLossDb': 25}}";
        JsonNode scenario = generate(body, mechanism).expect(200);
        assertThat(scenario).isEqualTo(generate(body, mechanism).json());
        assertThat(scenario.at("/layout/relays").findValues("id"))
                .hasSize(30)
                .isEqualTo(scenario.at("/request/csi/relays").findValues("id"));
        JsonNode outcome = client.auction(scenario.get("request")).expect(200);
        assertThat(outcome.at("/policy/mechanism").asString()).isEqualTo(mechanism.name());
        assertThat(outcome.get("assignments")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'relays': 0, 'destinations': 0",
                "'relays': 3, 'destinations': 0",
                "'relays': 0, 'destinations': 3",
                "'relays': 40, 'destinations': 9, 'cell': {'radiusM': 1, 'lossAt1mDb': 0, 'shadowingDb': 30, 'uplinkPowerDbm': 100}",
                "'relays': 40, 'destinations': 9, 'cell': {'radiusM': 1e5, 'pathLossExponent': 8, 'uplinkPowerDbm': -90}"
            })
    void extremeCellsAreStillValidRequests(String fields) {
        client.auction(generate("{" + fields + "}").expect(200).get("request")).expect(200);
    }

    @Test
    void documentedDefaultsAreTheRealOnes() {
        ObjectNode stated = (ObjectNode) Json.parse(json("{'seed': 1, 'relays': 4, 'destinations': 2}"));
        client.get("/v3/api-docs")
                .json()
                .at("/components/schemas/CellModel/properties")
                .forEachEntry((field, property) -> {
                    if (property.has("default")) {
                        stated.withObjectProperty("cell").set(field, property.get("default"));
                    }
                });
        assertThat(stated.get("cell")).hasSize(7);
        assertThat(client.post("/api/v1/scenarios", stated).expect(200))
                .isEqualTo(generate("{'relays': 4, 'destinations': 2}").json());
    }

    @Test
    void badInputIsNamed() {
        assertThat(generate("{'relays': -1, 'cell': {'radiusM': 0}}").errors())
                .containsOnlyKeys("relays", "destinations", "cell.radiusM");
        assertThat(generate("{'relays': 1, 'destinations': 1, 'policy': {'rules': 'VCG'}}")
                        .errors())
                .containsOnlyKeys("policy.rules");
        assertThat(generate("{'relays': 10000, 'destinations': 1000}").problem(413, "limit-exceeded"))
                .contains("pairs");
    }
}
