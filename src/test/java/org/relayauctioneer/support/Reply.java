package org.relayauctioneer.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What the service answered. */
public record Reply(HttpResponse<String> response) {

    public int status() {
        return response.statusCode();
    }

    public String text() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return Json.parse(text());
    }

    /** Asserts the status and returns the body. */
    public JsonNode expect(int status) {
        assertThat(status()).as("%s answered %s", response.request(), text()).isEqualTo(status);
        return json();
    }

    /** Asserts a well-formed problem and returns its detail. */
    public String problem(int status, String code) {
        JsonNode problem = expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("code").asString()).as(text()).isEqualTo(code);
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        return problem.path("detail").asString();
    }

    /** Asserts a 400 and returns its messages by field. */
    public Map<String, String> errors() {
        problem(400, "invalid-request");
        Map<String, String> errors = new LinkedHashMap<>();
        json().path("errors")
                .forEach(error -> errors.put(
                        error.path("field").asString(), error.path("message").asString()));
        return errors;
    }
}
