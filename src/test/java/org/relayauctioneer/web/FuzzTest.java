package org.relayauctioneer.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;

/** Damages the examples at random. The client's time-out turns a hang into a failure. */
@ExtendWith(RunningService.class)
class FuzzTest {

    private static final int RUNS = 700;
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

    @ParameterizedTest
    @CsvSource({
        "constant-power.json, /auctions",
        "constant-rate.json, /auctions",
        "utility-max.json, /auctions",
        "paper-example-2.json, /auctions",
        "measurements.csv, '/snapshots?bs=gnb&destinations=d1,d2&txPowerDbm=-7&where=channel:15'"
    })
    void noDamageGetsAServerError(String example, String route, Client client) throws IOException {
        Random random = new Random(example.hashCode());
        String original = Files.readString(Path.of("examples", example), ISO_8859_1);
        Client typed = example.endsWith(".csv") ? client.withHeader("Content-Type", "text/csv") : client;
        Set<Integer> statuses = new TreeSet<>();
        for (int run = 0; run < RUNS; run++) {
            String text = original;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = damage(text, random);
            }
            Reply reply = typed.post("/api/v1" + route, text.getBytes(ISO_8859_1));

            assertThat(reply.status()).as("%s for %s", reply.text(), text).isIn(200, 400, 413, 422);
            assertThat(reply.status() == 200 ? reply.text() : "").doesNotContain(":\"NaN\"", "Infinity\"");
            statuses.add(reply.status());
        }
        assertThat(statuses).contains(200, 400);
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
