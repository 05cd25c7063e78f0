package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.CommandRun;
import org.relayauctioneer.support.Json;

class ReplayedPolicyTest {
    @Test
    void thePolicyOfAWholeRequestIsReplayedWithItsSchemeShareAndSteps(@TempDir Path folder) throws IOException {
        // The SINRs are 40 dB at the relay, 9 dB from it, and 2 dB on the direct link. Relay b is much
        // nearer to the destination, but hears the base station at only 6 dB.
        Path trace = Files.writeString(folder.resolve("trace.csv"), """
            time_s,tx,rx,gainDb
            0,mast,a,-78
            0,mast,d,-116
                0,mast,b,-112
                0,b,d,-80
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
                .anyMatch(row -> row.startsWith("OPTIMAL,0,d,a,true,0.25,11.8,"))
                .anyMatch(row -> row.startsWith("STRONGEST,0,d,a,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'policy':{},'directShare':1} | directShare is not a known field
        {'policy':{},}                | stray comma
        {'policy':{'directShare':2}}  | policy.directShare must be above 0
        """)
    void aFaultAroundThePolicyIsNamed(String document, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cell.json"), Json.json(document));

        assertThat(CommandRun.of(
                                "replay",
                                "examples/trace.csv.gz",
                                "--bs=gnb",
                                "--destinations=d1",
                                "--policy=" + file,
                                "--out=" + folder)
                        .complaint())
                .contains(cause);
    }
}
