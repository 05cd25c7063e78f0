package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.simulation.Scenario;
import org.relayauctioneer.simulation.StudyPlan;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.web.auction.BidForm;
import org.relayauctioneer.web.auction.CsiForm;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The paper's cell with 100 relays, 10 destinations and 25 dB walls, at constant power, in stored slots of a second. Ten
 * relays may bid almost nothing and forward nothing. It prints what each cell delivered; {@code -Dslots} sets how many.
 */
class FreeRidersTest {
    private static final int SLOTS = Integer.getInteger("slots", 300);
    private static final Set<String> FREE_RIDERS =
            IntStream.rangeClosed(1, 10).mapToObj(number -> "r" + number).collect(Collectors.toSet());
    private static final CellGenerator CELLS =
            new CellGenerator(StudyPlan.PAPERS_CELL.toBuilder().indoorLossDb(25).build());

    @ParameterizedTest
    @ValueSource(strings = {"{'mechanism':'CONSTANT_POWER'}", "{'mechanism':'CONSTANT_POWER','alphaQuantiles':[1,10]}"})
    void theyEarnNothingAndTheCellDeliversNearlyWhatAnHonestOneDoes(String policy) {
        SteppedClock clock = new SteppedClock();
        try (Service service = Service.startWith(Clock.class, clock)) {
            Controller honest = new Controller(service.client(), "honest", policy, true, Set.of());
            Controller trusting = new Controller(service.client(), "trusting", policy, false, FREE_RIDERS);
            Controller settling = new Controller(service.client(), "settling", policy, true, FREE_RIDERS);

            for (int slot = 0; slot < SLOTS; slot++) {
                Scenario scenario = CELLS.generate(slot, 100, 10);
                for (Controller controller : List.of(honest, trusting, settling)) {
                    controller.run(slot, scenario);
                }
                clock.advanceSeconds(1);
            }

            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f Mbps if all forward; with free riders %.1f, and with settlement %.1f%n",
                    policy,
                    honest.meanMbps,
                    trusting.meanMbps,
                    settling.meanMbps);
            assertThat(trusting.meanMbps).isLessThan(0.9 * honest.meanMbps);
            assertThat(settling.meanMbps).isGreaterThan(0.95 * honest.meanMbps);
            for (String relay : FREE_RIDERS) {
                assertThat(service.client()
                                .get("/api/v1/ledger?limit=1000&cell=settling&relay=" + relay)
                                .expect(200)
                                .findValues("amountMicros"))
                        .isNotEmpty()
                        .allMatch(amount -> amount.asLong() == 0);
            }
        }
    }

    private static final class Controller {
        private final Market market;
        private final Client client;
        private final Set<String> freeRiders;
        private double meanMbps;

        Controller(Client client, String cell, String policy, boolean settles, Set<String> freeRiders) {
            this.market = new Market(client, cell);
            this.client = client;
            this.freeRiders = freeRiders;
            client.put(market.path(""), json("{'policy':" + policy + ",'settlement':%s}", settles ? "{}" : null))
                    .expect(201);
        }

        void run(int slot, Scenario scenario) {
            List<BidForm> bids = scenario.bids().stream()
                    .map(bid -> new BidForm(bid.relay(), freeRiders.contains(bid.relay()) ? 0.001 : bid.alpha()))
                    .toList();
            JsonNode closed = client.put(
                            market.path("/slots/" + slot),
                            JsonMapper.shared()
                                    .writeValueAsString(Map.of(
                                            "csi", CsiForm.dense(scenario.snapshot()), "bids", bids, "close", true)))
                    .expect(201);
            List<String> deliveries = new ArrayList<>();
            for (JsonNode won : closed.at("/outcome/assignments")) {
                double mbps = freeRiders.contains(won.get("relay").asString())
                        ? 0
                        : won.get("rateMbps").asDouble();
                meanMbps += mbps / SLOTS;
                deliveries.add(json("{'destination':%s,'deliveredMbps':%s}", won.get("destination"), mbps));
            }
            if (closed.hasNonNull("reportDueAt")) {
                client.put(market.path("/slots/" + slot + "/delivery"), json("{'deliveries':%s}", deliveries))
                        .expect(200);
            }
        }
    }
}
