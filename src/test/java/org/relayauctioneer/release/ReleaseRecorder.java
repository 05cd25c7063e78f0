package org.relayauctioneer.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Records this tree as a release. It runs only when named: {@code -Dtest=ReleaseRecorder -Drelease=2}. */
@ExtendWith(RunningService.class)
class ReleaseRecorder {
    private final Random random = new Random(1);
    private final List<Call> calls = new ArrayList<>();
    private final Client client;

    ReleaseRecorder(Client client) {
        this.client = client;
    }

    @Test
    void record() throws IOException {
        String number = System.getProperty("release");
        assertThat(number).as("the release's number, from -Drelease").isNotBlank();
        Release release = new Release(Files.createDirectory(Release.ALL.resolve(number)));
        for (Mechanism mechanism : Mechanism.values()) {
            for (Rules rules : Rules.values()) {
                recordAuctions(mechanism, rules);
            }
        }
        call("auctions", Json.example("optimal"));
        call("scenarios", Json.example("scenario"));
        call("probes", Json.example("probe"));
        call("studies", Json.parse(json("{'runs':3,'relays':[8],'costPrice':true}")));
        call(
                "studies",
                Json.parse(json("{'runs':3,'relays':[8],'fullInformation':true,'policy':{'alphaQuantiles':[1,10]}}")));

        release.write(Release.SIGNATURES, Signatures.ofTheProduct().stream());
        release.write(Release.OPENAPI, Stream.of(client.get("/v3/api-docs").expect(200)));
        release.write(Release.CALLS, calls.stream().map(JsonMapper.shared()::writeValueAsString));
    }

    private void recordAuctions(Mechanism mechanism, Rules rules) {
        for (Scheme scheme : Scheme.values()) {
            for (InterferenceModel model : InterferenceModel.values()) {
                ObjectNode policy = policy(mechanism, rules).put("scheme", scheme.name());
                policy.withObject("interference").put("model", model.name());
                call("auctions", generated(policy, 10, 5));
                call("auctions", withTies(generated(policy, 6, 8)));
                call("auctions", withTies(generated(policy, 40, 16)));
            }
        }
        for (int run = 0; run < 16 && mechanism != Mechanism.UTILITY_MAX; run++) {
            ObjectNode request = generated(policy(mechanism, rules), 3 + 2 * run, 3 + run);
            call("auctions", withStatedLinks(withTies(request), mechanism));
        }
    }

    private ObjectNode policy(Mechanism mechanism, Rules rules) {
        ObjectNode policy = (ObjectNode) Json.parse(json(
                "{'mechanism':'%s','rules':'%s','serveAll':%s,'processingWPerMbps':%s,'reservePricePerMbps':%s}",
                mechanism,
                rules,
                !rules.needsPrior() && random.nextInt(8) == 0,
                pick(0, 0, 0.001),
                pick(0.02, 0.25, 5)));
        if (rules.needsPrior()) {
            policy.putArray("alphaQuantiles")
                    .add(pick(0.5, 1))
                    .add(pick(1.5, 2, 6))
                    .add(pick(8, 10));
        }
        if (random.nextBoolean()) {
            policy.putObject("modem")
                    .put("efficiency", pick(0.4, 0.6, 1))
                    .put("minSinrDb", pick(-10, 5))
                    .put("maxSinrDb", pick(22, 30));
        }
        return policy.put("switchCost", pick(0, 0.1, 0.5));
    }

    private ObjectNode generated(ObjectNode policy, int relays, int destinations) {
        String scenario = json(
                "{'seed':%d,'relays':%d,'destinations':%d,'cell':{'indoorLossDb':%s,'requiredRateMbps':10,'countDirectRates':%s}}",
                random.nextInt(), relays, destinations, pick(10, 20, 30), random.nextBoolean());
        JsonNode request =
                client.post("/api/v1/scenarios", scenario).expect(200).get("request");
        for (JsonNode destination : request.at("/csi/destinations")) {
            if (random.nextBoolean()) {
                ((ObjectNode) destination)
                        .set("currentRelay", request.at("/csi/relays/" + random.nextInt(relays) + "/id"));
            }
        }
        return ((ObjectNode) request).set("policy", policy);
    }

    /** With so few different gains and bids, many matchings are equally light. */
    private ObjectNode withTies(ObjectNode request) {
        request.at("/csi/relays").forEach(relay -> ((ObjectNode) relay).put("bsGainDb", pick(-115, -125)));
        request.get("bids").forEach(bid -> ((ObjectNode) bid).put("alpha", pick(1, 2)));
        for (JsonNode row : request.at("/csi/gainsDb")) {
            for (int at = 0; at < row.size(); at++) {
                ((ArrayNode) row).set(at, pick(-100, -110, -120));
            }
        }
        return request;
    }

    private ObjectNode withStatedLinks(ObjectNode request, Mechanism mechanism) {
        ArrayNode links = request.withObject("csi").without("gainsDb").putArray("links");
        for (JsonNode relay : request.at("/csi/relays")) {
            for (JsonNode destination : request.at("/csi/destinations")) {
                if (random.nextInt(4) > 0) {
                    ObjectNode link = links.addObject()
                            .set("relay", relay.get("id"))
                            .set("destination", destination.get("id"))
                            .put("interferenceCost", pick(0, 1, 3));
                    if (mechanism == Mechanism.CONSTANT_POWER) {
                        link.put("rateMbps", pick(10, 20, 40));
                    } else {
                        link.put("powerW", pick(0.05, 0.1, 0.2));
                    }
                }
            }
        }
        return request;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private void call(String route, JsonNode request) {
        calls.add(Call.make(client, route, request));
    }
}
