package org.relayauctioneer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayauctioneer.support.CommandRun;

class ReplayedPolicyTest {
    @Test
    void thePolicyOfAWholeRequestIsReplayedWithItsSchemeShareAndSteps(@TempDir Path folder) throws IOException {
        // The SINRs are 40 dB at the relay, 9 dB from it, and 2 dB on the direct link.
        Path trace = Files.writeString(folder.resolve("trace.csv"), """
            time_s,tx,rx,gainDb
            0,mast,a,-90
            0,mast,d,-128
            0,a,d,-109
            """);

        CommandRun.of(
                        "replay",
                        trace,
                        "--bs=mast",
                        "--destinations=d",
                        "--policy=examples/real-radio.json",
                        "--out=" + folder)
                .printed();

        assertThat(Files.readAllLines(folder.resolve("assignments.csv")))
                .anyMatch(row -> row.startsWith("OPTIMAL,0,d,a,true,0.25,11.8,"));
    }
}
