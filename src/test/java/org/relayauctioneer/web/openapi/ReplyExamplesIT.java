package org.relayauctioneer.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.class)
class ReplyExamplesIT {

    @Test
    void theSameCallsStillGetTheRepliesThatTheDocumentShows(Client client) throws Exception {
        JsonNode shown =
                Recording.steadyParts(client.get("/v3/api-docs").expect(200).at("/components/examples"));
        JsonNode real = Recording.steadyParts(Recording.make());

        assertThat(shown.propertyNames()).containsExactlyInAnyOrderElementsOf(real.propertyNames());
        real.forEachEntry((name, example) -> assertThat(shown.get(name).toPrettyString())
                .as("the example %s; record it again with -Dtest=OpenApiTest -Dopenapi.update", name)
                .isEqualTo(example.toPrettyString()));
    }
}
