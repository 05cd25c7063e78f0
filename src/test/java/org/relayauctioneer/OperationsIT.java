package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.storage.Times;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Tokens;

/** The packaged jar, alone in an empty folder, as an operator meets it. */
class OperationsIT {

    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    @Test
    void withNoSettingsItRunsAnAuctionAndAStoredSlotOnLoopback() {
        try (Jar jar = Jar.serve(QUICK_START)) {
            Client client = jar.client();

            assertThat(client.auction(Json.example("paper-example-1"))
                            .expect(200)
                            .at("/totals/bsUtility")
                            .asDouble())
                    .isEqualTo(8.25);
            client.put("/api/v1/cells/a", Json.example("cell")).expect(201);
            assertThat(client.put(
                                    "/api/v1/cells/a/slots/1",
                                    Json.example("slot").put("close", true))
                            .expect(201)
                            .at("/outcome/assignments"))
                    .hasSize(2);
            assertThat(jar.folder().resolve("data/auctioneer.db")).isNotEmptyFile();
            assertThat(jar.output())
                    .contains("Tokens are off, so the service listens on 127.0.0.1 only")
                    .doesNotContain("WARN ", "ERROR ");
        }
    }

    @Test
    void logsCanBeStructured() {
        try (Jar jar = Jar.serve(QUICK_START, "logging.structured.format.console=ecs")) {
            jar.client().withHeader("X-Correlator", "a\"b").auction("{");

            await().untilAsserted(() -> assertThat(jar.output()
                            .lines()
                            .filter(line -> line.startsWith("{"))
                            .map(Json::parse))
                    .anyMatch(line -> line.path("correlator").asString("").equals("a\"b")
                            && line.get("message").asString().equals("POST /api/v1/auctions answered 400")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        server.address=0.0.0.0 | without tokens the service listens on loopback only
        auctioneer.token-secret=short | must be at least 32 bytes
        auctioneer.retention=soon | the setting auctioneer.retention is not valid
        auctioneer.events.max-subscribers=-1 | auctioneer.events.max-subscribers must be
        auctioneer.data-dir=relay-auctioneer.jar/data | cannot create the data folder
        spring.datasource.url=jdbc:postgresql://127.0.0.1:%d/none | cannot open the postgresql database
        server.port=%d | is in use
        """)
    void aFailedStartSaysWhyInOneLine(String setting, String cause) throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Jar jar = Jar.run(
                        QUICK_START, Map.of("SERVER_PORT", "0"), "--" + setting.formatted(silent.getLocalPort()))) {
            assertThat(jar.exitCode()).isEqualTo(1);

            assertThat(jar.output().lines().filter(line -> !line.contains(" INFO ")))
                    .singleElement()
                    .asString()
                    .contains("Cannot start: ", cause);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.sqlite.tmpdir", "java.io.tmpdir"})
    void anUnusableTemporaryFolderIsNamedWithItsSetting(String property) {
        try (Jar jar = Jar.serve(List.of(QUICK_START.get(0), "-D" + property + "=relay-auctioneer.jar/tmp"))) {
            assertThat(jar.exitCode()).isEqualTo(1);

            assertThat(jar.output().lines().filter(line -> line.contains(" ERROR ") || line.startsWith("\tat ")))
                    .singleElement()
                    .asString()
                    .contains("Cannot start: ", "temporary folder relay-auctioneer.jar/tmp", "-D" + property + "=");
        }
    }

    @Test
    void anUnexpectedFailureKeepsItsStackTrace() {
        try (Jar jar = Jar.serve(QUICK_START, "spring.main.sources=no.such.Class")) {
            assertThat(jar.exitCode()).isEqualTo(1);

            assertThat(jar.output()).contains("\tat org.relayauctioneer.RelayAuctioneer.main");
            assertThat(jar.output().lines()).last().asString().contains("Cannot start: ", "no.such.Class");
        }
    }

    @Test
    void sigtermLetsClosesUnderWayFinishAndEndsStreams() throws SQLException {
        try (Jar jar =
                Jar.serve(QUICK_START, Tokens.SETTING, "management.endpoints.web.exposure.include=health,threaddump")) {
            Market market = Market.create(jar.client());
            market.open(1, market.withBids()).expect(201);
            market.open(2, market.withBids()).expect(201);
            assertThat(closesUnderWay(market)).isZero();
            Path file = jar.folder().resolve("data/auctioneer.db");
            try (EventStream events = new EventStream(market.auditor(), market.path("/events"));
                    Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                    Statement sql = connection.createStatement()) {
                // Holding the write lock keeps both closes, the one that is due and the one asked for, under way.
                sql.execute("UPDATE slot SET closes_at = %d WHERE slot = 2"
                        .formatted(Times.micros(Instant.now().plusSeconds(1))));
                sql.execute("BEGIN IMMEDIATE");
                await().until(() -> closesUnderWay(market) == 1);
                CompletableFuture<Reply> closing = CompletableFuture.supplyAsync(() -> market.close(1));
                await().until(() -> closesUnderWay(market) == 2);

                jar.process().destroy();
                await().until(() -> jar.output().contains("Commencing graceful shutdown"));
                sql.execute("ROLLBACK");

                assertThat(closing.join().expect(200).get("state").asString()).isEqualTo("CLOSED");
                assertThat(jar.exitCode()).isEqualTo(143);
                assertThat(jar.output()).contains("Graceful shutdown complete").doesNotContain("ERROR ");
                await().until(events::hasEnded);
                try (ResultSet count = sql.executeQuery("SELECT count(*) FROM ledger_entry")) {
                    assertThat(count.getInt(1)).isEqualTo(4);
                }
            }
        }
    }

    @Test
    void theExampleControllerDrivesACellWithTokens() {
        try (Jar jar = Jar.serve(QUICK_START, Tokens.SETTING)) {
            Client client = jar.client();
            Jar demo = Jar.run(
                    QUICK_START,
                    Map.of("AUCTIONEER_TOKEN_SECRET", Tokens.SECRET),
                    "demo",
                    "--url=" + client.uri("/"),
                    "--slots=40",
                    "--slot-ms=0",
                    "--relays=8");

            assertThat(demo.exitCode()).as(demo.output()).isZero();
            assertThat(demo.output().lines())
                    .hasSize(40)
                    .allMatch(line -> line.matches("slot \\d+: \\d bids, \\d of 6 served.*"));
            assertThat(new Market(client, "demo").ledger()).hasSizeGreaterThan(10);
        }
    }

    private static long closesUnderWay(Market market) {
        return market.auditor().get("/actuator/threaddump").expect(200).findValues("stackTrace").stream()
                .filter(stack -> stack.findValuesAsString("fileName").contains("SlotCloser.java"))
                .count();
    }
}
