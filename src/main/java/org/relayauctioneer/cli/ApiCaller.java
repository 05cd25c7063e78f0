package org.relayauctioneer.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service as one party. Every call of a slot's life is safe to repeat, so it simply retries. */
record ApiCaller(URI service, String subject, Scope scope) {

    private static final int ATTEMPTS = 5;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    JsonNode send(String method, String path, Map<String, ?> body) throws IOException, InterruptedException {
        HttpRequest request = request(method, path, body);
        String failure = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Thread.sleep(attempt == 0 ? 0 : 1000);
            HttpResponse<String> response;
            try {
                response = HTTP.send(request, BodyHandlers.ofString());
            } catch (IOException e) {
                failure = "no answer from " + service + "; is the service running?";
                continue;
            }
            JsonNode reply = JsonMapper.shared().readTree(response.body());
            if (response.statusCode() < 300) {
                return reply;
            }
            failure = method + " " + path + " answered " + response.statusCode() + ": "
                    + reply.path("detail").asString("");
            if (response.statusCode() != 503) {
                break;
            }
        }
        throw new IOException(failure);
    }

    private HttpRequest request(String method, String path, Map<String, ?> body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(service.toString().replaceAll("/$", "") + "/api/v1" + path))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? BodyPublishers.noBody()
                                : BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body)));
        String secret = System.getenv(TokenSecret.VARIABLE);
        if (secret != null) {
            // Only a demonstration may hold the secret; a real relay is given a token.
            String token = new TokenSecret(secret)
                    .mint(subject, Set.of(scope), null, Instant.now().plus(TIMEOUT.multipliedBy(2 * ATTEMPTS)));
            request.header("Authorization", "Bearer " + token);
        }
        return request.build();
    }
}
