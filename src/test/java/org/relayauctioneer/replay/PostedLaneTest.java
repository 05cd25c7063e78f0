package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostedLaneTest {
    private static final String START = "time_s,tx,rx,pl~0,mast,a,90~0,mast,b,90~0,a,shed,100~0,b,shed,";

    private Replays replays;

    @BeforeEach
    void useAFreshFolder(@TempDir Path folder) {
        replays = new Replays(folder);
    }

    @ParameterizedTest
    @CsvSource({"97.01, 0:a 1:a", "97, 0:a 1:a", "96.99, 0:a 1:b"})
    void aRelayIsKeptUntilAnotherIsMoreThanThreeDecibelsStronger(double lossDb, String hires) {
        replays.run(replays.file("trace.csv", START + "101~1,b,shed," + lossDb), "--hold=5")
                .printed();

        assertThat(replays.hires("POSTED")).isEqualTo(hires);
    }

    @Test
    void aPathThatIsStoredAndForwardedIsRankedByItsWeakerHop() {
        Path trace =
                replays.file("trace.csv", START.replace("mast,b,90", "mast,b,112") + "80~1,mast,b,104~2,mast,b,102");

        replays.run(
                        trace,
                        "--hold=5",
                        "--policy=" + replays.file("policy.json", "{\"scheme\":\"STORE_AND_FORWARD\",\"bsPowerW\":1}"))
                .printed();

        // The base station sends 6 dB more than a relay, so b's path counts as 106, 98 and then 96 dB.
        assertThat(replays.hires("POSTED")).isEqualTo("0:a 1:a 2:b");
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 0:b", "9, 1, 0:a"})
    void thePriceIsTheOneThatLeavesTheBaseStationTheMost(double dearBid, double price, String hires) {
        // Relay b adds 3.3 Mbps, which is worth 0.83, and each unit of the price costs 0.25.
        Path bids = replays.file("bids.csv", "relay,alpha~a,1~b," + dearBid);

        replays.run(replays.file("trace.csv", START + "98"), "--bids=" + bids, Replays.POLICY)
                .printed();

        assertThat(replays.hires("POSTED")).isEqualTo(hires);
        assertThat(replays.summary("POSTED", "postedPrice")).isEqualTo(price);
        assertThat(replays.summary("POSTED", "payment")).isEqualTo(price * 0.25);
    }

    @ParameterizedTest
    @CsvSource({"1, 0:a", "9, ''"})
    void aRelayIsHiredOnlyIfItAddsAtLeastItsCost(double bid, String hires) {
        // The relay adds 3.5 Mbps to the direct link, which is worth 0.88.
        replays.run(
                        replays.file("trace.csv", START + "150~0,mast,shed,110"),
                        Replays.POLICY,
                        "--bids=" + replays.file("bids.csv", "relay,alpha~a," + bid))
                .printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a");
        assertThat(replays.hires("POSTED")).isEqualTo(hires);
    }

    @Test
    void whereBothHireAlikeItsRowsAreTheStrongests() {
        replays.run(replays.file("trace.csv", START + "110~0,mast,shed,130~1,b,shed,110"), "--hold=5", Replays.POLICY)
                .printed();

        assertThat(replays.rows("assignments.csv", "POSTED"))
                .hasSize(2)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("rules")
                .isEqualTo(replays.rows("assignments.csv", "STRONGEST"));
    }

    @Test
    void everyLineOfAChartHasMarkersWhereNoOtherHas() throws IOException {
        replays.run(replays.file("trace.csv", START + "110~1,b,shed,110"), "--hold=5", Replays.POLICY)
                .printed();

        List<String> markers = Pattern.compile("<path d='M([\\d.]+,[\\d.]+)m")
                .matcher(Files.readString(replays.folder().resolve("out/interference.svg")))
                .results()
                .map(marker -> marker.group(1))
                .toList();
        // Six lanes have five each, and one in the legend.
        assertThat(markers).hasSize(36).doesNotHaveDuplicates();
    }
}
