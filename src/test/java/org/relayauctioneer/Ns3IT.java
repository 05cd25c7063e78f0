package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.support.Tools;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.JsonNode;

/** Builds the ns-3 example, and lets the packaged service steer it. */
class Ns3IT {

    @BeforeEach
    void requireNs3() throws IOException, InterruptedException {
        Tools.require("make");
        Tools.requireLibraries("ns3-wifi", "gsl", "libcurl", "nlohmann_json");
    }

    @Test
    void theSweepPrintsTheStepsThatThePolicyUses() throws IOException, InterruptedException {
        assertThat(Json.parse(run(Map.of(), "--sweep").printed()))
                .as("examples/ns3/run --sweep regenerates steps.json")
                .isEqualTo(Json.file(Path.of("examples/ns3/steps.json")));
    }

    @Test
    void theRecommendedPolicyKeepsItsPromisesAndTheDefaultDoesNot() throws IOException, InterruptedException {
        try (Jar jar = Jar.serve(List.of(), Store.SQLITE.newSettings("server.address=127.0.0.1"))) {
            Client client = Tokens.as(jar.client(), Scope.CONTROL, "simulation");
            String url = "--url=" + client.uri("");
            Map<String, String> token = tokenOf(client);

            Run all = run(token, url, "--seeds=4", "--steps=1", "--hires");

            assertThat(all.figure("none", "Mbps")).isPositive();
            assertThat(all.figure("strongest", "Ratio")).isGreaterThan(1.3);
            for (String row : List.of("power-recommended", "utility-recommended", "utility-margin")) {
                assertThat(all.figure(row, "Ratio")).as(row).isGreaterThan(1.3);
                assertThat(all.figure(row, "Median")).as(row).isBetween(0.9, 1.3);
            }
            assertThat(all.figure("power-recommended", "Keep 80%")).isGreaterThanOrEqualTo(90);
            assertThat(all.figure("power-default", "Median")).isLessThan(0.6);
            assertThat(all.figure("rate-margin", "Reach")).isGreaterThanOrEqualTo(95);
            assertThat(all.figure("rate-default", "Reach")).isLessThan(50);
            // At full power these links would carry several times their rate, so this shows that powers are obeyed.
            assertThat(all.figure("rate-recommended", "Median")).isBetween(0.9, 1.3);

            // A seed's packets and pay must not depend on the seeds, rows and runs that came before it.
            Run one = run(token, url, "--first-seed=4", "--seeds=1", "--steps=1", "--hires", "--rows=rate-margin");
            assertThat(one.hires(""))
                    .hasSize((int) one.figure("rate-margin", "Hires"))
                    .isNotEmpty()
                    .isEqualTo(all.hires("4 step 0 rate-margin"));

            assertThat(run(Map.of(), url, "--rows=power-default").complaint()).contains("answered 401");
            assertThat(run(token, url, "--rows=rate-default", "--rate-mbps=-1").complaint())
                    .contains("answered 400", "requiredRateMbps");
        }
    }

    @Test
    void reportsLeaveFreeRidersUnpaidAndHiredLessOften() throws IOException, InterruptedException {
        try (Jar jar = Jar.serve(List.of(), Store.SQLITE.newSettings("server.address=127.0.0.1"))) {
            Client client = Tokens.as(jar.client(), Scope.CONTROL, "simulation");

            Run run = run(
                    tokenOf(client),
                    "--url=" + client.uri(""),
                    "--free-riders=10",
                    "--seeds=1",
                    "--steps=5",
                    "--rows=riders-at-close,riders-settled");

            assertThat(run.figure("riders-at-close", "Rider pay")).isPositive();
            assertThat(run.figure("riders-settled", "Rider hires"))
                    .isPositive()
                    .isLessThan(run.figure("riders-at-close", "Rider hires"));
            assertThat(run.figure("riders-settled", "Rider pay")).isZero();
            assertThat(run.figure("riders-settled", "Mbps")).isGreaterThan(1.1 * run.figure("riders-at-close", "Mbps"));
            assertThat(run.figure("riders-settled", "Of full pay")).isGreaterThan(90);

            // The service's own ledger must have an entry for each hire, and agree with the table.
            List<JsonNode> entries = Tokens.as(jar.client(), Scope.AUDIT, "auditor")
                    .get("/api/v1/ledger?limit=1000")
                    .expect(200)
                    .get("items")
                    .valueStream()
                    .filter(entry -> entry.get("cell").asString().startsWith("ns3-riders-settled-1-"))
                    .toList();
            assertThat(entries)
                    .filteredOn(entry -> entry.get("relay").asString().matches("r[0-9]"))
                    .hasSize((int) run.figure("riders-settled", "Rider hires"))
                    .allMatch(entry -> entry.get("amountMicros").asLong() == 0);
            assertThat(entries.stream()
                            .mapToDouble(entry -> entry.get("amountMicros").asLong() / 1e6)
                            .sum())
                    .isPositive()
                    .isCloseTo(run.figure("riders-settled", "Honest pay"), within(0.01));
        }
    }

    @Test
    void anAbsentServiceIsExplained() throws IOException, InterruptedException {
        // A socket that is bound but does not listen keeps the port from others, and refuses connections.
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
            String url = "http://127.0.0.1:" + reserved.getLocalPort();

            assertThat(run(Map.of(), "--url=" + url, "--rows=power-default").complaint())
                    .contains("Cannot reach the service at " + url, "--url");
        }
    }

    @Test
    void badOptionsAreExplained() throws IOException, InterruptedException {
        assertThat(run(Map.of(), "--rows=best").complaint()).contains("no row 'best'", "power-recommended");
        assertThat(run(Map.of(), "--seeds=0").complaint()).contains("must be at least 1");
        assertThat(run(Map.of(), "--free-riders=61").complaint()).contains("from 0 to the number of relays");
        assertThat(run(Map.of(), "--modem=examples/policy.json").complaint()).contains("that --sweep prints");
    }

    private static Map<String, String> tokenOf(Client client) {
        return Map.of("AUCTIONEER_TOKEN", client.headers().get("Authorization").replace("Bearer ", ""));
    }

    private static Run run(Map<String, String> environment, String... options)
            throws IOException, InterruptedException {
        Path folder = Service.scratchFolder();
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        ProcessBuilder command = new ProcessBuilder("examples/ns3/run")
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        command.command().addAll(List.of(options));
        command.environment().remove("AUCTIONEER_TOKEN");
        command.environment().put("no_proxy", "*");
        command.environment().putAll(environment);
        Process process = command.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            return new Run(process.exitValue(), Files.readString(output), Files.readString(errors));
        } finally {
            process.destroyForcibly();
        }
    }

    private record Run(int exitCode, String output, String errors) {

        String printed() {
            assertThat(exitCode).as(errors).isZero();
            return output;
        }

        String complaint() {
            assertThat(exitCode).as(errors).isOne();
            return errors;
        }

        List<String> hires(String afterSeed) {
            return printed()
                    .lines()
                    .filter(line -> line.startsWith("seed " + afterSeed))
                    .toList();
        }

        /** The number in a cell of the table, without its interval or percent sign. */
        double figure(String row, String column) {
            return Double.parseDouble(
                    cells(row).get(cells("Row").indexOf(column)).replaceFirst("[ %].*", ""));
        }

        private List<String> cells(String row) {
            String line = printed()
                    .lines()
                    .filter(each -> each.startsWith("| " + row + " "))
                    .findFirst()
                    .orElseThrow();
            return Stream.of(line.split("\\|")).map(String::strip).toList();
        }
    }
}
