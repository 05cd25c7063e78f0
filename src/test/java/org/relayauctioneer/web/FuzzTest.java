package org.relayauctioneer.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;

/** Damages the examples at random. The client's time-out turns a hang into a failure. */
@ExtendWith(RunningService.class)
class FuzzTest {

    private static final int RUNS = 500;
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-\\w.]+|\\S");
    private static final List<String> PIECES = List.of(
            "",
            "null",
            "true",
            "[]",
            "{}",
            "[[",
            "}",
            "\"",
            "\"\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            ":",
            "#",
            "-",
            "0",
            "-0.0",
            "1",
            "-300",
            "1e308",
            "-1e999",
            "5e-324",
            "1e9",
            "9".repeat(400),
            "NaN",
            "-Infinity",
            "Infinity",
            "\"NA\"",
            "1.0",
            "\"0001-01-01T00:00:00Z\"",
            "\"1\"",
            "\"r1\"",
            "\"d1\"",
            "gnb",
            "\"\\ud800\"",
            "\"\\u0000\"",
            "\0",
            "\u00ff\u00fe",
            "\u00c3",
            "\u001f\u008b",
            "(",
            "%s");

    /** A sample body, and where it goes. A slot's number is the run's, so that each body is taken afresh. */
    record Target(String method, String route, String file) {}

    static List<Target> targets() {
        return List.of(
                new Target("POST", "/auctions", "examples/constant-power.json"),
                new Target("POST", "/auctions", "examples/constant-rate.json"),
                new Target("POST", "/auctions", "examples/utility-max.json"),
                new Target("POST", "/auctions", "examples/optimal.json"),
                new Target("POST", "/auctions", "examples/paper-example-2.json"),
                new Target("POST", "/auctions", "src/test/resources/requests/matlab-one-destination.json"),
                new Target("POST", "/auctions", "src/test/resources/requests/python-minus-infinity.json"),
                new Target("POST", "/probes", "examples/probe.json"),
                new Target("POST", "/scenarios", "examples/scenario.json"),
                new Target("POST", "/studies", "examples/study-relays.json"),
                new Target("PUT", "/cells/fuzzed-policy", "examples/cell.json"),
                new Target("POST", "/auctions", "examples/real-radio.json"),
                new Target("PUT", "/cells/fuzzed-policy", "examples/settling-cell.json"),
                new Target("PUT", "/cells/fuzzed-reports/slots/{run}/delivery", "examples/delivery.json"),
                new Target("PUT", "/cells/fuzzed/slots/{run}", "examples/slot.json"),
                new Target("PUT", "/cells/fuzzed/slots/0/bids/r1", "examples/bid.json"),
                new Target(
                        "PUT", "/cells/fuzzed/bids/r1", "src/test/resources/requests/go-zero-time-standing-bid.json"),
                new Target(
                        "POST",
                        "/snapshots?bs=gnb&destinations=d1,d2&txPowerDbm=-7&where=channel:15",
                        "examples/measurements.csv"));
    }

    @Test
    void everyRouteWithABodyIsATarget(Client client) {
        client.get("/v3/api-docs").expect(200).get("paths").forEachEntry((path, methods) -> {
            if (methods.findValue("requestBody") != null) {
                assertThat(targets())
                        .as(path)
                        .anyMatch(target -> ("/api/v1" + target.route())
                                .matches(path.replaceAll("\\{\\w+}", "[^/]+") + "(\\?.*)?"));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("targets")
    void noDamageGetsAServerError(Target target, Client client) throws IOException {
        client.put("/api/v1/cells/fuzzed", Json.example("cell"));
        client.put("/api/v1/cells/fuzzed/slots/0", Json.example("slot"));
        client.put(
                "/api/v1/cells/fuzzed-reports",
                Json.with(Json.example("settling-cell"), "/settlement/forgivenessS", "0.001"));
        Random random = new Random(target.file().hashCode());
        String original = Files.readString(Path.of(target.file()), ISO_8859_1);
        Client typed = target.file().endsWith(".csv") ? client.withHeader("Content-Type", "text/csv") : client;
        Set<Integer> statuses = new TreeSet<>();
        for (int run = 0; run < RUNS; run++) {
            String text = original;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = damage(text, random);
            }
            if (target.route().endsWith("/delivery")) {
                client.put(
                                "/api/v1/cells/fuzzed-reports/slots/" + (run + 1),
                                Json.example("slot").put("close", true))
                        .expect(201);
            }
            Reply reply = typed.send(
                    target.method(),
                    "/api/v1" + target.route().replace("{run}", "" + (run + 1)),
                    text.getBytes(ISO_8859_1));
            if (reply.status() == 202) {
                client.delete(reply.header("Location"));
            }

            assertThat(reply.status()).as("%s for %s", reply.text(), text).isIn(200, 201, 202, 400, 413, 422);
            assertThat(reply.status() < 300 ? reply.text() : "").doesNotContain(":\"NaN\"", "Infinity\"");
            statuses.add(reply.status());
        }
        assertThat(statuses).contains(400).anyMatch(status -> status < 300);
    }

    @Test
    void noQueryOfAStoredRouteGetsAServerError(Client client) {
        client.put("/api/v1/cells/queried", Json.example("cell"));
        client.put("/api/v1/cells/queried/slots/1", Json.example("slot").put("close", true));
        List<String> values = List.of(
                "2030-01-31",
                "2030-01-31T08:00:00.5+02:00",
                "0000-01-01T00:00+18:00",
                "9999-12-31T23:59:59.999999999-18:00",
                "1",
                "-1",
                "9223372036854775807",
                "true",
                "OPEN",
                "r2",
                "queried",
                "");
        Random random = new Random(1);
        Set<String> tried = new TreeSet<>();
        client.get("/v3/api-docs").expect(200).get("paths").forEachEntry((path, methods) -> {
            List<String> names = methods.at("/get/parameters")
                    .valueStream()
                    .filter(each -> each.get("in").asString().equals("query"))
                    .map(each -> each.get("name").asString())
                    .toList();
            for (int run = 0; run < RUNS && !names.isEmpty() && !path.endsWith("/events"); run++) {
                StringJoiner query = new StringJoiner("&", "?", "");
                for (int count = random.nextInt(1, 4); count > 0; count--) {
                    String name = names.get(random.nextInt(names.size()));
                    String value = values.get(random.nextInt(values.size()));
                    query.add(name + "="
                            + URLEncoder.encode(random.nextInt(3) == 0 ? damage(value, random) : value, UTF_8));
                    tried.add(name);
                }
                Reply reply = client.get(path.replace("{cell}", "queried").replace("{relay}", "r2") + query);
                assertThat(reply.status())
                        .as("%s for %s%s", reply.text(), path, query)
                        .isIn(200, 400, 404);
            }
        });

        assertThat(tried).contains("from", "to", "state", "newestFirst", "cell", "after");
    }

    private static String damage(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        String before = text.substring(0, token.start());
        String after = text.substring(token.end());
        return switch (random.nextInt(10)) {
            case 0 -> before;
            case 1 -> before + (char) random.nextInt(256) + token.group() + after;
            case 2, 3 -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
            default -> before + PIECES.get(random.nextInt(PIECES.size())) + after;
        };
    }
}
