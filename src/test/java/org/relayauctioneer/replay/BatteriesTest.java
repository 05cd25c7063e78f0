package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.measurement.BidTable;
import org.relayauctioneer.support.CommandRun;

class BatteriesTest {
    /** Hourly steps at 0.25 W, in which a is much the stronger relay. */
    private static final String TRACE =
            "time_h,tx,rx,pl~0,mast,a,90~0,mast,b,90~0,a,shed,100~0,b,shed,120~3,mast,shed,150";

    private Replays replays;

    @BeforeEach
    void useAFreshFolder(@TempDir Path folder) {
        replays = new Replays(folder);
    }

    @Test
    void aRelayStartsAtOneOverItsBidBidsMoreAsItDrainsAndDropsOut() {
        run("a,2~b,1", "--battery-wh=1.2").printed();

        // Relay a starts with 0.6 Wh, which is enough for two steps. It bids 2 and then 1.2 ÷ 0.35.
        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 3600:a 7200:b 10800:b");
        Map<String, String> a = replays.rows("relays.csv", "STRONGEST").get(0);
        assertThat(a)
                .containsEntry("relay", "a")
                .containsEntry("stepsServed", "2")
                .containsEntry("energyWh", "0.5")
                .containsEntry("flat", "true");
        assertThat(Double.valueOf(a.get("pay"))).isCloseTo(0.25 * (2 + 1.2 / 0.35), within(1e-12));
        assertThat(Double.valueOf(a.get("profit"))).isCloseTo(0, within(1e-12));
        assertThat(Double.valueOf(a.get("lastLevel"))).isCloseTo(0.1 / 1.2, within(1e-12));
        assertThat(replays.rows("relays.csv", "STRONGEST").get(1)).containsEntry("flat", "false");
    }

    @Test
    void aBatteryCanBeUsedToTheLast() {
        run("a,1", "--battery-wh=0.75").printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 3600:a 7200:a");
        assertThat(replays.rows("relays.csv", "STRONGEST").get(0)).containsEntry("lastLevel", "0.0");
    }

    @Test
    void withoutBatteriesNothingDrains() {
        run("a,2~b,3", "--scale=db").printed();

        assertThat(replays.rows("relays.csv", "STRONGEST").get(0))
                .containsEntry("stepsServed", "4")
                .containsEntry("pay", "3.0")
                .containsEntry("profit", "1.0")
                .containsEntry("lastLevel", "");
    }

    @ParameterizedTest
    @CsvSource({"'a,0.5', --battery-wh=1, no bid may be below 1", "'a,1', --battery-wh=0, must be a number above 0"})
    void anImpossibleBatteryIsRefused(String bids, String option, String cause) {
        assertThat(run(bids, option).complaint()).contains(cause);
    }

    @Test
    void onTheExampleNoRelayLosesOrOverdrawsAndTheTablesAddUp() throws IOException {
        replays.run(
                        "examples/trace.csv.gz",
                        "--bs=gnb",
                        "--destinations=d1,d2,d3,d4",
                        "--bids=examples/bids.csv",
                        Replays.POLICY,
                        "--battery-wh=0.01")
                .printed();
        Map<String, Double> bids = new HashMap<>();
        BidTable.read(Path.of("examples/bids.csv"), (bid, line) -> bids.put(bid.relay(), bid.alpha()));

        for (String lane : List.of("TRUTHFUL", "PUBLISHED", "VCG", "OPTIMAL", "STRONGEST", "POSTED")) {
            assertThat(replays.rows("relays.csv", lane)).hasSize(40).allSatisfy(relay -> {
                assertThat(Double.valueOf(relay.get("profit"))).isGreaterThan(-1e-9);
                assertThat(Double.valueOf(relay.get("energyWh")))
                        .isLessThan(0.01 / bids.get(relay.get("relay")) + 1e-12);
            });
            double paid = 120 * replays.summary(lane, "payment");
            assertThat(sum("relays.csv", lane, "pay")).isCloseTo(paid, within(1e-6));
            assertThat(sum("destinations.csv", lane, "payments")).isCloseTo(paid, within(1e-6));
            assertThat(sum("destinations.csv", lane, "meanRateMbps"))
                    .isCloseTo(replays.summary(lane, "rateMbps"), within(1e-9));
            assertThat(sum("destinations.csv", lane, "newLinks")).isEqualTo(replays.summary(lane, "newLinks"));
            assertThat(sum("destinations.csv", lane, "stepsRelayed")).isEqualTo(sum("relays.csv", lane, "stepsServed"));
        }
    }

    private double sum(String file, String lane, String column) {
        return replays.rows(file, lane).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .sum();
    }

    private CommandRun run(String bids, String option) {
        return replays.run(
                replays.file("trace.csv", TRACE),
                "--step=1h",
                "--hold=9h",
                Replays.POLICY,
                "--bids=" + replays.file("bids.csv", "relay,alpha~" + bids),
                option);
    }
}
