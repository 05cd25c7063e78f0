package org.relayauctioneer.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.MediaType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** The replies that the tests recorded from real calls. The document holds each once, and routes refer to them by name. */
@Component
final class ReplyExamples implements GlobalOpenApiCustomizer {

    private final JsonNode recorded;

    ReplyExamples() throws IOException {
        recorded = Json.mapper()
                .readTree(new ClassPathResource("openapi/replies.json").getContentAsString(StandardCharsets.UTF_8));
    }

    @Override
    public void customise(OpenAPI api) {
        recorded.forEachEntry((name, reply) -> api.getComponents()
                .addExamples(
                        name,
                        new Example()
                                .summary(reply.get("summary").asText())
                                .description(reply.get("description").asText())
                                .value(reply.get("value"))));
    }

    /** Gives a body the first of these replies that has been recorded. A route that is new has none yet. */
    void addTo(MediaType body, String label, String... names) {
        Stream.of(names)
                .filter(recorded::has)
                .findFirst()
                .ifPresent(name -> body.addExamples(label, new Example().$ref("#/components/examples/" + name)));
    }
}
