package org.relayauctioneer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.web.security.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An example controller. It uses only the HTTP API, as docs/integration.md describes it. */
@Command(
        name = "demo",
        description = "Drives a cell of a running service with simulated relays; watch it in the console's Live view."
                + " If the service wants tokens, set AUCTIONEER_TOKEN_SECRET.",
        sortOptions = false,
        showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand implements Callable<Integer> {

    @Option(names = "--url", defaultValue = "http://localhost:8080", description = "The service.")
    URI url;

    @Option(
            names = "--cell",
            defaultValue = "demo",
            description = "The cell to create or update. Its payments enter the ledger.")
    String cell;

    @Option(names = "--slots", defaultValue = "300", description = "How many slots to run.")
    int slots;

    @Option(names = "--relays", defaultValue = "40", description = "How many relays to simulate.")
    int relays;

    @Option(
            names = "--free-riders",
            defaultValue = "1",
            description = "How many of them bid almost nothing and forward nothing.")
    int freeRiders;

    @Option(names = "--destinations", defaultValue = "6", description = "How many destinations ask for one.")
    int destinations;

    @Option(names = "--slot-ms", defaultValue = "500", description = "How long each slot stays open.")
    long slotMillis;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (slots < 1 || slotMillis < 0 || freeRiders < 0) {
            throw new ParameterException(
                    command.commandLine(), "--slots must be at least 1, and --slot-ms and --free-riders at least 0");
        }
        ApiCaller controller = new ApiCaller(url, "demo-controller", Scope.CONTROL);
        String cellPath = "/cells/" + Ids.require("--cell", cell);
        controller.send(
                "PUT",
                cellPath,
                Map.of(
                        "policy",
                        Map.of("mechanism", "CONSTANT_POWER", "reservePricePerMbps", 0.1),
                        "settlement",
                        Map.of()));
        Map<String, SimulatedRelay> phones = new HashMap<>();
        Map<String, String> currentRelays = new HashMap<>();
        // A running count must not repeat when the controller restarts; the clock gives one that does not.
        long first = Instant.now().toEpochMilli();
        for (long slot = first; slot < first + slots; slot++) {
            JsonNode request = measure(controller, slot - first);
            for (JsonNode bid : request.get("bids")) {
                String id = bid.get("relay").asString();
                phones.computeIfAbsent(
                                id,
                                key -> new SimulatedRelay(
                                        url, cellPath, id, 1 / bid.get("alpha").asDouble(), phones.size() < freeRiders))
                        .keepBidCurrent();
            }
            for (JsonNode destination : request.at("/csi/destinations")) {
                ((ObjectNode) destination)
                        .put(
                                "currentRelay",
                                currentRelays.get(destination.get("id").asString()));
            }
            controller.send("PUT", cellPath + "/slots/" + slot, Map.of("csi", request.get("csi")));
            Thread.sleep(slotMillis);
            JsonNode closed = controller.send("POST", cellPath + "/slots/" + slot + "/close", Map.of());
            currentRelays.clear();
            for (JsonNode won : closed.at("/outcome/assignments")) {
                currentRelays.put(
                        won.get("destination").asString(), won.get("relay").asString());
            }
            phones.forEach((id, phone) -> phone.liveThroughSlot(currentRelays.containsValue(id)));
            print(
                    slot,
                    closed.hasNonNull("reportDueAt")
                            ? controller.send(
                                    "PUT", cellPath + "/slots/" + slot + "/delivery", deliveries(closed, phones))
                            : closed);
        }
        return 0;
    }

    /** A real controller would gather CSI reports here, or convert them with {@code /snapshots}. */
    private JsonNode measure(ApiCaller controller, long seed) throws IOException, InterruptedException {
        Map<String, Object> scenario = Map.of(
                "seed", seed, "relays", relays, "destinations", destinations, "cell", Map.of("indoorLossDb", 30));
        return controller.send("POST", "/scenarios", scenario).get("request");
    }

    /** A real controller would count the bytes that reached each destination. */
    private static Map<String, ?> deliveries(JsonNode closed, Map<String, SimulatedRelay> phones) {
        List<Map<String, ?>> deliveries = new ArrayList<>();
        for (JsonNode won : closed.at("/outcome/assignments")) {
            SimulatedRelay phone = requireNonNull(phones.get(won.get("relay").asString()));
            deliveries.add(Map.of(
                    "destination",
                    won.get("destination"),
                    "deliveredMbps",
                    phone.deliveredMbps(won.get("rateMbps").asDouble())));
        }
        return Map.of("deliveries", deliveries);
    }

    private static double sum(JsonNode settled, String field) {
        return settled.at("/settlement/payments").findValues(field).stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }

    private void print(long slot, JsonNode closed) {
        PrintWriter out = command.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "slot %d: %d bids, %d of %d served, %.1f Mbps promised, %.1f delivered, paid %.3f%n",
                slot,
                closed.get("bidCount").asInt(),
                closed.at("/outcome/assignments").size(),
                destinations,
                closed.at("/outcome/totals/rateMbps").asDouble(0),
                sum(closed, "deliveredMbps"),
                sum(closed, "amountMicros") / 1e6);
        out.flush();
    }
}
