package org.relayauctioneer.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A subscription to server-sent events. */
public final class EventStream implements AutoCloseable {

    /** One event. */
    public record Event(long id, String name, JsonNode data) {}

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final Stream<String> lines;
    private final CompletableFuture<Void> reader;

    public EventStream(Client client, String path) {
        HttpResponse<Stream<String>> response = Client.HTTP
                .sendAsync(client.request("GET", path, null), BodyHandlers.ofLines())
                .join();
        assertThat(response.statusCode()).isEqualTo(200);
        lines = response.body();
        reader = CompletableFuture.runAsync(this::read, work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            thread.start();
        });
    }

    public Event next() throws InterruptedException {
        Event event = events.poll(30, TimeUnit.SECONDS);
        assertThat(event).as("the next event").isNotNull();
        return event;
    }

    public boolean hasEnded() {
        return reader.isDone();
    }

    @Override
    public void close() {
        lines.close();
    }

    private void read() {
        Map<String, String> fields = new HashMap<>();
        lines.forEach(line -> {
            if (!line.isEmpty()) {
                fields.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 1));
            } else if (fields.containsKey("data")) {
                events.add(new Event(
                        Long.parseLong(fields.get("id")), fields.get("event"), Json.parse(fields.remove("data"))));
            }
        });
    }
}
