package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.CommandRun;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.support.Tools;
import org.relayauctioneer.web.security.Scope;

class ControllerIT {
    @Test
    void theExampleControllerSwitchesPathsAsTheReplayDoesThroughARestart() throws IOException, InterruptedException {
        Path python = Tools.require("python3");
        Path folder = Service.scratchFolder();
        String[] settings = Store.SQLITE.newSettings("server.address=127.0.0.1");
        Path switches = folder.resolve("switches");
        Path complaints = folder.resolve("complaints");
        Process controller = null;
        try {
            int port;
            try (Jar first = Jar.serve(List.of(), settings)) {
                Client client = Tokens.as(first.client(), Scope.CONTROL, "controller", "walkers");
                port = client.port();
                ProcessBuilder command = new ProcessBuilder(
                                python.toString(),
                                "examples/controller.py",
                                "--url=" + client.uri(""),
                                "--first-slot=0")
                        .redirectOutput(switches.toFile())
                        .redirectError(complaints.toFile());
                command.environment()
                        .put(
                                "AUCTIONEER_TOKEN",
                                client.headers().get("Authorization").replace("Bearer ", ""));
                command.environment().put("no_proxy", "*");
                controller = command.start();
                await().atMost(Duration.ofMinutes(2))
                        .pollInterval(Duration.ofMillis(5))
                        .until(() ->
                                client.get("/api/v1/cells/walkers/slots/20").status() == 200);
            }
            List<String> again = new ArrayList<>(List.of("--server.port=" + port, "--auctioneer.warm-up=0s"));
            Stream.of(settings).forEach(setting -> again.add("--" + setting));
            try (Jar second = Jar.run(List.of(), Map.of(), again.toArray(String[]::new))) {
                Market market = new Market(second.client(), "walkers");
                assertThat(controller.waitFor(3, TimeUnit.MINUTES)).isTrue();
                assertThat(controller.exitValue())
                        .as(Files.readString(complaints))
                        .isZero();

                List<String[]> replayed = replay(folder);
                assertThat(complaints).content().contains("Trying again");
                assertThat(market.ledger()).hasSameSizeAs(replayed);
                assertThat(market.slot(1).at("/settlement/reported").booleanValue())
                        .isTrue();
                assertThat(Files.readAllLines(switches).stream()
                                .filter(line -> !line.endsWith("direct"))
                                .map(line -> line.replaceFirst(" \\S+ ->", "")))
                        .hasSizeGreaterThan(10)
                        .containsExactlyElementsOf(replayed.stream()
                                .filter(row -> row[4].equals("true"))
                                .map(row -> row[1] + " s: " + row[2] + " " + row[3])
                                .toList());
            }
        } finally {
            if (controller != null) {
                controller.destroyForcibly();
            }
        }
    }

    @Test
    void aUrlWithoutASchemeIsRefusedAtOnce() throws IOException, InterruptedException {
        Process controller = new ProcessBuilder(
                        Tools.require("python3").toString(), "examples/controller.py", "--url=localhost:8080")
                .start();
        try {
            assertThat(controller.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(controller.getErrorStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains("--url must start with http://");
        } finally {
            controller.destroyForcibly();
        }
    }

    private static List<String[]> replay(Path folder) throws IOException {
        CommandRun.of(
                        "replay",
                        "examples/trace.csv.gz",
                        "--bs=gnb",
                        "--destinations=d1,d2,d3,d4",
                        "--policy=examples/policy.json",
                        "--bids=examples/bids.csv",
                        "--out=" + folder)
                .printed();
        return Files.readAllLines(folder.resolve("assignments.csv")).stream()
                .filter(row -> row.startsWith("OPTIMAL,"))
                .map(row -> row.split(","))
                .toList();
    }
}
