package org.relayauctioneer.release;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Reply;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A request to a route that stores nothing, and the answer that it got. */
record Call(String route, JsonNode request, JsonNode answer) {
    /** Logarithms can differ in their last digit from one processor or JVM to another. */
    private static final double TOLERANCE = 1e-9;

    /** Text for people, whose wording may change. */
    private static final Set<String> WORDING = Set.of("detail", "message", "warnings");

    static Call make(Client service, String route, JsonNode request) {
        Reply reply = service.post("/api/v1/" + route, request);
        if (reply.status() != 202) {
            return new Call(route, request, reply.json());
        }
        ObjectNode study = (ObjectNode) await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> service.get(reply.header("Location")).json(),
                        polled -> polled.get("state").asString().equals("DONE"));
        return new Call(route, request, study.without("id"));
    }

    /** Where another answer departs from this one. It may have more fields. */
    List<String> differences(JsonNode other) {
        List<String> found = new ArrayList<>();
        compare(answer, other, "", found);
        return found;
    }

    private static void compare(JsonNode old, JsonNode now, String where, List<String> found) {
        if (old.isObject()) {
            old.forEachEntry((field, value) -> {
                if (!WORDING.contains(field) || !now.has(field)) {
                    compare(value, now.path(field), where + "/" + field, found);
                }
            });
        } else if (old.isArray() && now.isArray() && old.size() == now.size()) {
            for (int at = 0; at < old.size(); at++) {
                compare(old.get(at), now.get(at), where + "/" + at, found);
            }
        } else if (!old.equals(now) && !areClose(old, now)) {
            found.add(where + " was " + old + " and is " + now);
        }
    }

    private static boolean areClose(JsonNode old, JsonNode now) {
        return old.isNumber()
                && now.isNumber()
                && Math.abs(old.doubleValue() - now.doubleValue())
                        <= TOLERANCE * Math.max(1e-3, Math.abs(old.doubleValue()));
    }
}
