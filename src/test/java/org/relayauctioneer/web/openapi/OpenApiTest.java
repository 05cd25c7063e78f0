package org.relayauctioneer.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.simulation.CellModel;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.support.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(RunningService.class)
class OpenApiTest {

    private static final Path COMMITTED = Path.of("docs/openapi.json");

    private final Client client;
    private final JsonNode api;

    OpenApiTest(Client client) {
        this.client = client;
        this.api = client.get("/v3/api-docs").expect(200);
    }

    /** After a deliberate change: {@code ./mvnw test -Dtest=OpenApiTest -Dopenapi.update}. */
    @BeforeAll
    static void rewriteTheRepliesAndTheDocumentIfAsked() throws Exception {
        if (System.getProperty("openapi.update") != null) {
            Recording.update();
            try (Service service = Service.start()) {
                JsonNode api = service.client().get("/v3/api-docs").expect(200);
                Files.writeString(COMMITTED, api.toPrettyString() + "\n");
            }
        }
    }

    @Test
    void theCommittedDocumentIsTheCodes() {
        assertThat(Json.file(COMMITTED).equals(api))
                .as("docs/openapi.json is current; rewrite it with -Dopenapi.update")
                .isTrue();
    }

    @Test
    void everyExampleRuns() {
        // The examples of later steps assume the earlier ones, whatever order the document lists them in.
        client.put("/api/v1/cells/north", Json.example("settling-cell"));
        client.put("/api/v1/cells/north/slots/2", Json.example("slot").put("close", true));
        client.put("/api/v1/cells/north/slots/1", Json.example("slot"));
        List<String> run = new ArrayList<>();
        api.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> operation
                        .at("/requestBody/content")
                        .forEachEntry((type, body) -> body.path("examples").forEachEntry((name, example) -> {
                            JsonNode value = example.get("value");
                            int status = client.withHeader("Content-Type", type)
                                    .send(
                                            method.toUpperCase(Locale.ROOT),
                                            withExampleParameters(
                                                    path.replace("{slot}/delivery", "2/delivery"), operation),
                                            value.isString() ? value.asString() : value)
                                    .status();
                            assertThat(status).as(name).isBetween(200, 202);
                            run.add(name);
                        }))));

        assertThat(run)
                .contains("constant-power", "constant-rate", "utility-max", "paper-example-1", "paper-example-2");
    }

    @Test
    void everyBodyHasAnExample() {
        List<JsonNode> bodies = api.findValues("requestBody");

        assertThat(bodies)
                .isNotEmpty()
                .allSatisfy(body ->
                        assertThat(body.findValues("examples")).as("%s", body).isNotEmpty());
    }

    @Test
    void theWalkthroughShowsEveryOperation() throws IOException {
        assertThat(Step.all(api).stream().filter(step -> !step.isRepeat()).map(Step::id))
                .containsExactlyInAnyOrderElementsOf(api.findValuesAsString("operationId"));
    }

    @Test
    void everySuccessHasAnExample() throws IOException {
        for (Step step : Step.all(api)) {
            step.operation().get("responses").forEachEntry((status, response) -> {
                if (status.startsWith("2") && !status.equals("204")) {
                    assertThat(response.get("content"))
                            .as("%s %s", step.id(), status)
                            .isNotEmpty()
                            .allMatch(
                                    body -> !valueOf(body.at("/examples/reply")).isMissingNode());
                }
            });
        }
    }

    @Test
    void everyProblemHasAnExampleWithItsOwnStatusAndCode() throws IOException {
        for (Step step : Step.all(api)) {
            step.operation().get("responses").forEachEntry((status, response) -> {
                if (!status.startsWith("2")) {
                    List<String> documented = Pattern.compile("(?m)^`(.+?)`:")
                            .matcher(response.get("description").asString())
                            .results()
                            .map(code -> status + " " + code.group(1))
                            .toList();
                    assertThat(response.at("/content/application~1problem+json/examples"))
                            .as(step.id())
                            .map(this::valueOf)
                            .map(problem -> problem.path("status") + " "
                                    + problem.path("code").asString(""))
                            .isNotEmpty()
                            .containsExactlyElementsOf(documented);
                }
            });
        }
    }

    @Test
    void everyFieldIsDescribed() {
        List<String> undescribed = new ArrayList<>();
        api.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    if (property.path("description").asString("").isBlank()) {
                        undescribed.add(name + "." + field);
                    }
                }));

        assertThat(api.at("/components/schemas/Policy/properties")).isNotEmpty();
        assertThat(undescribed).isEmpty();
    }

    @Test
    void documentedDefaultsAndBoundsAreTheRealOnes() {
        JsonNode resolved = client.auction(Json.with(Json.example("utility-max"), "/policy", "null"))
                .expect(200)
                .get("policy");
        assertDocumented("Policy", "/policy/", resolved);
        assertDocumented("Interference", "/policy/interference/", resolved.get("interference"));
    }

    @Test
    void theCellModelsDocumentedDefaultsAreTheRealOnes() {
        JsonNode real = JsonMapper.shared().valueToTree(CellModel.DEFAULT);
        JsonNode properties = api.at("/components/schemas/CellModel/properties");

        assertThat(properties.findValues("default")).isNotEmpty();
        properties.forEachEntry((field, property) -> {
            if (property.has("default")) {
                assertThat(
                                real.get(field).isNumber()
                                        ? property.get("default").asDouble() + ""
                                        : property.get("default").asString())
                        .as(field)
                        .isEqualTo(real.get(field).asString());
            }
        });
    }

    @Test
    void theAuctionsErrorsAreDocumented() {
        JsonNode responses = api.at("/paths/~1api~1v1~1auctions/post/responses");

        assertThat(responses.propertyNames()).contains("200", "400", "413", "415", "422", "503");
        assertThat(responses.at("/422/description").asString()).contains("cannot-serve-all", "irreplaceable-relay");
        assertThat(api.at("/components/schemas/Problem/required").toString()).contains("code");
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(client.get(client.get("/swagger-ui.html").header("Location")).text())
                .contains("swagger-ui");
    }

    private JsonNode valueOf(JsonNode example) {
        return api.at(example.path("$ref").asString("#").substring(1) + "/value");
    }

    private void assertDocumented(String schema, String pointer, JsonNode resolved) {
        api.at("/components/schemas/" + schema + "/properties").forEachEntry((field, property) -> {
            if (property.has("default")) {
                JsonNode documented = property.get("default");
                JsonNode actual = resolved.get(field);
                assertThat(actual.isNumber() ? (Object) documented.doubleValue() : documented)
                        .as(field)
                        .isEqualTo(actual.isNumber() ? (Object) actual.doubleValue() : actual);
            }
            if (property.path("type").asString("").equals("number")) {
                String below = ""
                        + (property.has("minimum")
                                ? Math.nextDown(property.get("minimum").doubleValue())
                                : property.get("exclusiveMinimum").doubleValue());
                assertThat(client.auction(Json.with(Json.example("utility-max"), pointer + field, below))
                                .errors())
                        .containsOnlyKeys((pointer + field).substring(1).replace('/', '.'));
            }
        });
    }

    private static String withExampleParameters(String path, JsonNode operation) {
        String filled = path;
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asString();
            String example = parameter.path("example").asString("");
            if (parameter.get("in").asString().equals("path")) {
                filled = filled.replace("{" + name + "}", example);
            } else if (!example.isEmpty()) {
                filled += (filled.contains("?") ? "&" : "?") + name + "=" + example;
            }
        }
        return filled;
    }
}
