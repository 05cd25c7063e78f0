package org.relayauctioneer.benchmark;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.web.auction.BidForm;
import org.relayauctioneer.web.auction.CsiForm;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The requests that the HTTP benchmark sends. */
final class Bodies {

    private static final Map<String, Object> POLICY = Map.of("mechanism", "CONSTANT_POWER");

    private Bodies() {}

    static byte[] cell() {
        return JsonMapper.shared().writeValueAsBytes(Map.of("policy", POLICY));
    }

    static byte[] settlingCell() {
        return JsonMapper.shared().writeValueAsBytes(Map.of("policy", POLICY, "settlement", Map.of()));
    }

    /** Says that every winner of a closed slot kept its promise. */
    static byte[] report(JsonNode slot) {
        return JsonMapper.shared()
                .writeValueAsBytes(Map.of(
                        "deliveries",
                        slot.at("/outcome/assignments")
                                .valueStream()
                                .map(won -> Map.of(
                                        "destination", won.get("destination"), "deliveredMbps", won.get("rateMbps")))
                                .toList()));
    }

    static byte[] auction(String shape) {
        return dense(shape, "policy", POLICY);
    }

    static byte[] optimalAuction(String shape) {
        return dense(
                shape, "policy", Map.of("mechanism", "UTILITY_MAX", "alphaQuantiles", CellGenerator.ALPHA_QUANTILES));
    }

    static byte[] slot(String shape, boolean close) {
        return dense(shape, "close", close);
    }

    static byte[] slotClosingAt(String shape, Instant deadline) {
        return dense(shape, "closesAt", deadline.toString());
    }

    static byte[] slotWithoutBids(String shape) {
        return JsonMapper.shared()
                .writeValueAsBytes(Map.of("csi", CsiForm.dense(Shape.of(shape).snapshot())));
    }

    /** The request that needs the most memory: 64 MiB of the shortest links, with every stated value in use. */
    static byte[] mostLinks() {
        int relays = 2500;
        int destinations = 1000;
        StringBuilder relayList = new StringBuilder();
        StringBuilder bids = new StringBuilder();
        for (int relay = destinations; relay < destinations + relays; relay++) {
            String comma = relay == destinations ? "" : ",";
            relayList.append(comma).append("{\"id\":").append(relay).append('}');
            bids.append(comma)
                    .append("{\"relay\":")
                    .append(relay)
                    .append(",\"alpha\":")
                    .append(1 + relay % 97)
                    .append('}');
        }
        StringBuilder body = new StringBuilder("{\"policy\":{\"scheme\":\"NORMAL\",\"relayPowerW\":0.25},\"bids\":["
                + bids + "],\"csi\":{\"relays\":[" + relayList + "],\"destinations\":[{\"id\":0}");
        for (int destination = 1; destination < destinations; destination++) {
            body.append(",{\"id\":").append(destination).append('}');
        }
        body.append("],\"links\":[{\"relay\":1000,\"destination\":0,\"rateMbps\":1,\"interferenceCost\":1}");
        for (int pair = 1; body.length() < (64 << 20) - 100; pair++) {
            body.append(",{\"relay\":")
                    .append(destinations + pair / destinations)
                    .append(",\"destination\":")
                    .append(pair % destinations)
                    .append(",\"gainDb\":-")
                    .append(pair % 7 + 1)
                    .append('}');
        }
        return body.append("]}}").toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] dense(String name, String field, Object value) {
        Shape shape = Shape.of(name);
        return JsonMapper.shared()
                .writeValueAsBytes(Map.of(
                        field,
                        value,
                        "csi",
                        CsiForm.dense(shape.snapshot()),
                        "bids",
                        shape.scenario().bids().stream().map(BidForm::of).toList()));
    }
}
