package org.relayauctioneer.web.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.support.Tools;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

class MetricsTest {

    @Test
    void workIsCountedUnderLabelsThatNoClientChooses() {
        try (Service service = Service.start(Store.SQLITE.newSettings())) {
            Market market = Market.create(service.client());
            Client controller = market.controller();
            market.clear(1);
            market.verifies(1);
            market.open(2, market.withBids()).expect(201);
            market.bid(1, 1, 1).problem(409, "slot-closed");
            controller
                    .auction(Json.with(market.auction(), "/policy/serveAll", "true"))
                    .expect(422);
            controller.get("/api/v1/chosen-by-a-client").expect(404);
            controller.send("CHOSEN", "/api/v1/auctions", null);

            assertThat(controller.get("/actuator/prometheus").text())
                    .contains(
                            "auctioneer_clearing_seconds_count{mechanism=\"CONSTANT_POWER\",result=\"CLEARED\"} 1\n",
                            "auctioneer_clearing_seconds_bucket{mechanism=\"CONSTANT_POWER\",result=\"CANNOT_SERVE_ALL\",le=\"+Inf\"} 1\n",
                            "auctioneer_destinations_total{result=\"ASSIGNED\"} 2.0",
                            "auctioneer_destinations_total{result=\"NO_USABLE_LINK\"} 1.0",
                            "auctioneer_refusals_total{code=\"slot-closed\"} 1.0",
                            "auctioneer_slots_ended_total{state=\"CLOSED\"} 1.0",
                            "auctioneer_credited_micros_total 1071701.0",
                            "auctioneer_slots_overdue_seconds 0.0",
                            "auctioneer_slots_open 1.0")
                    .doesNotContain("/cells/" + market.cell(), "chosen-by-a-client", "CHOSEN");
            assertThat(controller
                            .get("/actuator/info")
                            .expect(200)
                            .at("/build/version")
                            .asString())
                    .matches("\\d+\\.\\d+\\.\\d+.*");
        }
    }

    @Test
    void settlementsAreCountedAndWhatWasDeliveredIsAHistogram() {
        try (Service service = Service.start(Store.SQLITE.newSettings())) {
            Market market = Market.create(service.client()).settling("{}");
            market.clear(1);
            market.report(1, 50, 7).expect(200);
            market.report(1, 50, 7).expect(200);
            market.settling("{'reportWithinS':0.001}").clear(2);

            await().untilAsserted(() -> assertThat(
                            market.controller().get("/actuator/prometheus").text())
                    .contains(
                            "auctioneer_slots_settled_total{by=\"REPORT\"} 1.0",
                            "auctioneer_slots_settled_total{by=\"TIME_OUT\"} 1.0",
                            "auctioneer_credited_micros_total "
                                    + (double) market.ledger().stream()
                                            .mapToLong(entry ->
                                                    entry.get("amountMicros").asLong())
                                            .sum(),
                            "auctioneer_slots_ended_total{state=\"CLOSED\"} 2.0",
                            "auctioneer_delivered_share_percent_bucket{le=\"25.0\"} 0\n",
                            "auctioneer_delivered_share_percent_bucket{le=\"50.0\"} 1\n",
                            "auctioneer_delivered_share_percent_bucket{le=\"125.0\"} 1\n",
                            "auctioneer_delivered_share_percent_bucket{le=\"150.0\"} 2\n"));
        }
    }

    @Test
    void theOldestOverdueSlotShowsItsAgeAndTheAlertRulesNameRealMetrics() throws IOException {
        SteppedClock clock = new SteppedClock();
        try (Service service = Service.startWith(Clock.class, clock, Tokens.SETTING)) {
            ((DefaultListableBeanFactory) service.context().getBeanFactory()).destroySingleton("deadlines");
            Market market = Market.create(service.client()).settling("{'reportWithinS':5}");
            market.open(
                            1,
                            market.withBids()
                                    .put(
                                            "closesAt",
                                            clock.instant().plusSeconds(10).toString()))
                    .expect(201);
            market.clear(2);
            clock.advanceSeconds(30);

            assertThat(market.controller().get("/actuator/prometheus").text())
                    .contains("auctioneer_slots_overdue_seconds 25.0");
            market.report(2, 1, 1).expect(200);
            String metrics = market.controller().get("/actuator/prometheus").text();

            assertThat(metrics).contains("auctioneer_slots_overdue_seconds 20.0");
            assertThat(Pattern.compile("auctioneer_\\w+")
                            .matcher(Files.readString(Path.of("examples/alerts.yml")))
                            .results()
                            .map(MatchResult::group))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(metrics).containsPattern("(?m)^" + name + "[ {]"));
        }
    }

    @Test
    void promtoolFindsThatEachAlertFiresWhenItShouldAndNotBefore() throws IOException, InterruptedException {
        Process promtool = new ProcessBuilder(
                        Tools.require("promtool").toString(), "test", "rules", "src/test/resources/alerts-test.yml")
                .redirectErrorStream(true)
                .start();
        String output = new String(promtool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(promtool.waitFor()).as(output).isZero();
    }
}
