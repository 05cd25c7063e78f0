package org.relayauctioneer.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Follows Swagger UI's walkthrough on an empty database, and records each operation's replies and a 400 of its own. */
public final class WalkthroughCalls {

    /** How far the service's clock moves between two steps, as it would for a reader who is in no hurry. */
    public static final long PAUSE_SECONDS = 15 * 60;

    private final Recording recording;
    private final Map<String, String> passedOn = new HashMap<>();

    WalkthroughCalls(Recording recording) {
        this.recording = recording;
    }

    void makeAll() throws IOException, InterruptedException {
        SteppedClock clock = new SteppedClock();
        try (Service service = Service.startWith(Clock.class, clock)) {
            Client client = service.client();
            for (Step step : Step.all(client.get("/v3/api-docs").expect(200))) {
                if (step.isRepeat()) {
                    succeed(client, step);
                } else if (step.id().equals("followCell")) {
                    recordStream(client, step);
                    recordMistake(client, step);
                } else {
                    recordSuccesses(client, step);
                    recordMistake(client, step);
                }
                clock.advanceSeconds(PAUSE_SECONDS);
            }
        }
    }

    /** Calls once for each success that is documented. A PUT answers 201 the first time, and 200 the second. */
    private void recordSuccesses(Client client, Step step) {
        if (step.id().equals("getStudy")) {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> succeed(client, step).json().get("state").asString(), "DONE"::equals);
        }
        step.operation().get("responses").forEachEntry((status, response) -> {
            if (status.equals("204")) {
                succeed(client, step);
            } else if (status.startsWith("2")) {
                for (String type : response.get("content").propertyNames()) {
                    recording.success(step.id(), succeed(client.withHeader("Accept", type), step));
                }
            }
        });
    }

    private Reply succeed(Client client, Step step) {
        Reply reply = step.call(client, passedOn, step.body());
        assertThat(reply.status()).as("%s answered %s", step.id(), reply.text()).isBetween(200, 204);
        if (step.settings().has("passOn")) {
            String field = step.settings().get("passOn").asString();
            passedOn.put("{" + field + "}", reply.json().get(field).asString());
        }
        return reply;
    }

    /** Records the stream up to the end of the first slot's life. */
    private void recordStream(Client client, Step step) throws IOException, InterruptedException {
        String address = step.address(Map.of("recent", "10"));
        StringBuilder text = new StringBuilder();
        try (Stream<String> lines = Client.HTTP
                .send(client.request("GET", address, null), BodyHandlers.ofLines())
                .body()) {
            Iterator<String> next = lines.limit(30).iterator();
            while (!text.toString().matches("(?s).*slot-settled.*\n\n")) {
                text.append(next.next()).append('\n');
            }
        }
        recording.add(
                step.id() + ".200.event-stream",
                "The start of a real stream",
                "`GET " + address + "`",
                JsonNodeFactory.instance.stringNode(text.toString()));
    }

    private void recordMistake(Client client, Step step) {
        String name = step.id() + ".invalid-request";
        if (step.body() instanceof JsonNode example) {
            ObjectNode body = ((ObjectNode) example.deepCopy()).put("comment", "my first try");
            recording.problem(name, "with a field `comment` added", step.call(client, passedOn, body));
        } else if (step.body() != null) {
            recording.problem(
                    name, "with a table that has no levels", step.call(client, passedOn, "from,to\ngnb,r1\n"));
        } else {
            Map<String, String> wrong = Map.of("{cell}", "north!", "{relay}", "r1!", "{id}", "a%2Fb", "limit", "0");
            recording.problem(name, "with an invalid value in its address", step.call(client, wrong, null));
        }
    }
}
