package org.relayauctioneer.web.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Outcomes worked out by a separate, slow implementation. */
@ExtendWith(RunningService.class)
class WorkedCasesTest {

    static Stream<Path> cases() throws IOException {
        return Files.list(Path.of("src/test/resources/cases")).sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOutcomeAgrees(Path file, Client client) {
        JsonNode worked = Json.file(file);
        JsonNode outcome = client.auction(worked.get("request")).expect(200);
        // The other implementation found utility-maximising powers by numeric search.
        double tolerance = outcome.at("/policy/mechanism").asString().equals("UTILITY_MAX") ? 1e-4 : 1e-6;

        JsonNode expected = worked.at("/expected/assignments");
        assertThat(outcome.get("assignments")).hasSameSizeAs(expected);
        for (int at = 0; at < expected.size(); at++) {
            JsonNode actual = outcome.get("assignments").get(at);
            expected.get(at).forEachEntry((field, value) -> {
                if (value.isNumber()) {
                    double allowed = tolerance * Math.max(1, Math.abs(value.asDouble()));
                    assertThat(actual.get(field).asDouble()).as(field).isCloseTo(value.asDouble(), within(allowed));
                } else {
                    assertThat(actual.get(field)).isEqualTo(value);
                }
            });
        }
        assertThat(outcome.get("unassigned").findValues("destination"))
                .containsExactlyElementsOf(worked.at("/expected/unassigned"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theEchoedPolicyGivesTheSameOutcome(Path file, Client client) {
        ObjectNode request = (ObjectNode) Json.file(file).get("request");
        JsonNode outcome = client.auction(request).expect(200);

        assertThat(client.auction(request.set("policy", outcome.get("policy"))).expect(200))
                .isEqualTo(outcome);
    }

    @Test
    void thePapersFirstExampleBeatsVcg(Client client) {
        assertThat(client.auction(Json.example("paper-example-1"))
                        .expect(200)
                        .at("/totals/bsUtility")
                        .asDouble())
                .isEqualTo(8.25);
        assertThat(client.auction(Json.example("paper-example-1-vcg"))
                        .expect(200)
                        .at("/totals/bsUtility")
                        .asDouble())
                .isCloseTo(0.725, within(1e-15));
    }
}
