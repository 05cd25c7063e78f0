package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.CommandRun;

/** Small files that are each shaped like something a real tool writes. */
class ToolTracesTest {
    private Replays replays;

    @BeforeEach
    void useAFreshFolder(@TempDir Path folder) {
        replays = new Replays(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        broadcast.csv --bs=501 --destinations=503 --txPowerDbm=14 | 0:502 | 38.20 | placeholders: 4294967295
        nobody-id.csv --bs=40 --destinations=42 --txPowerDbm=0 --fromColumn=user_b --toColumn=user_a | 0:41 | 69.73 | placeholders: -2, -1
        rsrp-cell.tsv rsrp-sidelink.tsv --bs=9 --destinations=22 --bsTxPowerDbm=18 --txPowerDbm=-5 | 0:21 | 48.15 | Replayed 1 step
        rsrp-cell.tsv rsrp-sidelink.tsv --bs=9 --destinations=22 --txPowerDbm=-5 | 0:21 | 49.77 | give --bsTxPowerDbm
        lost-link.csv --hold=5s | 0:a 1:b 2:b | 38.20 | Replayed 3 steps
        clock-seconds.tsv clock-milliseconds.tsv --time-unit=s,ms | 0:a 1:a 2:a | 46.48 | runs from 3000 ms to 5000 ms (2 s)
        unit-in-header.csv --time-column=sent_time | 0:a 1:a 2:a | 46.48 | Replayed 3 steps
        packed-date.csv | 0:a 1:a 2:a | 46.48 | Replayed 3 steps
        ping-pong.csv --hold=9s | 0:a 1:b 2:a 3:b 4:a | 46.48 | Replayed 5 steps
        """)
    void eachGivesItsHiresAndItsLastRate(String arguments, String hires, double lastRateMbps, String said) {
        CommandRun run = run(arguments);

        assertThat(run.err()).contains(said);
        assertThat(replays.hires("STRONGEST")).isEqualTo(hires);
        List<Map<String, String>> rows = replays.rows("assignments.csv", "STRONGEST");
        assertThat(Double.valueOf(rows.get(rows.size() - 1).get("rateMbps"))).isCloseTo(lastRateMbps, within(0.005));
    }

    @Test
    void hysteresisStopsThePingPong() {
        run("ping-pong.csv --hold=9s").printed();

        assertThat(replays.summary("POSTED", "newLinks")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sinr.tsv | is an SINR .* no gain
        sinr.tsv --pathLossColumn=sinr | is an SINR .* no gain
        unset-clock.csv | gap: no row lies in the .* between line 2 of .* and line 3
        unset-clock.csv --hold=1000000d | gap: no row lies in the .* between line 2 of .* and line 3
        clock-seconds.tsv clock-milliseconds.tsv --hold=1h | from 3 s to 5 s .* from 3000 s to 5000 s
        midnight.csv | line 6 .* midnight; write the date
        one-phone.csv --bs=7 --destinations=shed | no column names the phone
        counters-first.txt --bs=1 --destinations=9 --txPowerDbm=0 | 1: '1930000000000', 2: '0', 3: '0', 4: '3', 5: '4', 6: '-70'
        omnet-vectors.csv | is an OMNeT.. result file.* a row needs a sender
        policy.json | is JSON.* a row needs a sender
        positions.csv | those are positions.* --positions
        """)
    void eachRefusalNamesItsCauseAndAdvisesNothingHarmful(String arguments, String cause) {
        assertThat(run(arguments).complaint()).containsPattern(cause).doesNotContain("Column=", "sort", "--hold");
    }

    @Test
    void positionsGiveTheStudysGains() {
        run("--positions positions.csv").printed();
        double modelled = Double.parseDouble(
                replays.rows("assignments.csv", "STRONGEST").get(0).get("rateMbps"));

        replays.run(
                        replays.file("gains.csv", "t,tx,rx,gain~0,mast,a,-107.93~0,a,shed,-105.24~0,mast,shed,-116.49"),
                        Replays.POLICY)
                .printed();

        assertThat(modelled).isCloseTo(replays.summary("STRONGEST", "rateMbps"), within(0.01));
    }

    private CommandRun run(String arguments) {
        Path files = Path.of("src/test/resources/traces");
        return replays.run(Stream.concat(
                        Stream.of(arguments.split(" ")).map(each -> each.startsWith("--") ? each : files.resolve(each)),
                        Stream.of("--policy=" + files.resolve("policy.json")))
                .toArray());
    }
}
