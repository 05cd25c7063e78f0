package org.relayauctioneer.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Calls a service on loopback. A body is bytes, a publisher, or anything whose {@code toString} is the text. */
public record Client(int port, Map<String, String> headers) {

    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(int port) {
        this(port, Map.of());
    }

    public Client withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Client(port, more);
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    /** The items of every page of a list. The path must have a query. */
    public List<JsonNode> allPages(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String after = ""; ; ) {
            JsonNode page = get(path + after).expect(200);
            page.get("items").forEach(items::add);
            if (page.get("next").isNull()) {
                return items;
            }
            after = "&after=" + URLEncoder.encode(page.get("next").asString(), StandardCharsets.UTF_8);
        }
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply auction(Object body) {
        return post("/api/v1/auctions", body);
    }

    public Reply send(String method, String path, Object body) {
        try {
            return new Reply(HTTP.send(request(method, path, body), BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public HttpRequest request(String method, String path, Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path))
                .timeout(Duration.ofSeconds(60))
                .method(method, publisher(body));
        if (body != null) {
            request.header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        return request.build();
    }

    private static BodyPublisher publisher(Object body) {
        if (body instanceof BodyPublisher publisher) {
            return publisher;
        } else if (body instanceof byte[] bytes) {
            return BodyPublishers.ofByteArray(bytes);
        }
        return body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body.toString());
    }
}
