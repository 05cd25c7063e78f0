package org.relayauctioneer.web.openapi;

import io.swagger.v3.core.util.Yaml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import tools.jackson.databind.JsonNode;

/**
 * One operation of Swagger UI's walkthrough, which can be called with the values that the page fills in.
 *
 * @param settings its entry in {@code walkthrough.yaml}
 * @param operation its entry in the OpenAPI document
 */
record Step(JsonNode settings, String method, String path, JsonNode operation) {

    static List<Step> all(JsonNode api) throws IOException {
        Path file = Path.of("src/main/resources/openapi/walkthrough.yaml");
        List<Step> steps = new ArrayList<>();
        for (JsonNode section : Json.parse(Yaml.mapper().readTree(file.toFile()).toString())) {
            section.get("operations").forEach(settings -> steps.add(find(api, settings)));
        }
        return steps;
    }

    private static Step find(JsonNode api, JsonNode settings) {
        for (var path : api.get("paths").properties()) {
            for (var method : path.getValue().properties()) {
                if (method.getValue().get("operationId").equals(settings.get("id"))) {
                    return new Step(
                            settings, method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue());
                }
            }
        }
        throw new AssertionError("walkthrough.yaml names an operation that does not exist: " + settings);
    }

    String id() {
        return settings.get("id").asString();
    }

    /** Whether the page has shown this operation already, for another slot. */
    boolean isRepeat() {
        return settings.has("slot");
    }

    /** The media type of its request, or an empty string if it has no body. */
    String bodyType() {
        return operation.at("/requestBody/content").propertyNames().stream()
                .findFirst()
                .orElse("");
    }

    /** Its first example request, or null if it has no body. */
    Object body() {
        return operation.at("/requestBody/content").findValues("value").stream()
                .findFirst()
                .map(value -> value.isString() ? value.asString() : (Object) value)
                .orElse(null);
    }

    /**
     * Its path and query. The values are keyed like {@code {cell}} for the path and like {@code limit} for the query. Any
     * other parameter has its example, if there is one.
     */
    String address(Map<String, String> values) {
        String filled = isRepeat() ? path.replace("{slot}", settings.get("slot").asString()) : path;
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asString();
            String key = parameter.get("in").asString().equals("path") ? "{" + name + "}" : name;
            String value = values.getOrDefault(key, parameter.path("example").asString(""));
            if (key.startsWith("{")) {
                filled = filled.replace(key, value);
            } else if (!value.isEmpty()) {
                query.add(name + "=" + value);
            }
        }
        return filled + query;
    }

    Reply call(Client client, Map<String, String> values, Object body) {
        Client typed = body == null ? client : client.withHeader("Content-Type", bodyType());
        return typed.send(method, address(values), body);
    }
}
