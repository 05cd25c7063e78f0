package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.CommandRun;
import org.relayauctioneer.support.Gzip;

/** Times that are easy to misread, and how long a link lasts. */
class ClocksTest {
    private Replays replays;

    @BeforeEach
    void useAFreshFolder(@TempDir Path folder) {
        replays = new Replays(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        20310506T080059 20310506T080100 | --step=1
        20310506_080059 20310506_080100 | --step=1
        20310506080059500 20310506080100500 | --step=1
        20310506080059.5 20310506080100.5 | --step=1
        2031.05.06_08.00.59 2031.05.06_08.01.00 | --step=1
        47974.33401620 47974.33402778 | --time-unit=days
        2031-10-26T02:59:59+02:00 2031-10-26T02:00:00+01:00 | --step=1
        43200.1234 43201.1234 | --step=1
        """)
    void theseTimesAreASecondApart(String times, String option) {
        replays.run(trace("trace.csv", times), option).printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 1:a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        47974.33401620 47974.33402778 | day numbers; give --time-unit d
        741934.33401620 741934.33402778 | day numbers; give --time-unit d
        47514.51 47514.52 | day numbers
        2462992.8340 2462992.8341 | day numbers
        86340 0 | line 4 .* midnight
        12:59:59 01:00:00 | line 4 .* 24-hour time
        310506080059 310506080100 | packed date
        203105060800 203105060801 | packed date
        2031-10-26T02:59:59 2031-10-26T02:00:00 | line 4 .* summer time; write each time in UTC, or with its offset
        23:59:00 00:01:00 | line 4 .* midnight
        00:00:00 00:00:01 23:59:58 23:59:59 | gap: .* line 5 .* line 6
        1970-01-01 2031-05-06 2031-05-07 2106-02-07 | gap: .* line 7 .* line 8
        1930000000 1930000001 4294967295 | gap: .* line 5 .* line 6
        """)
    void aFaultOfTheClockIsNamedWithNoAdviceThatWouldHideIt(String times, String cause) {
        assertThat(replays.run(trace("trace.csv", times)).complaint())
                .containsPattern(cause)
                .doesNotContain("sort", "--hold");
    }

    @Test
    void aSortIsAdvisedOnlyForRowsOfOneClock() {
        assertThat(replays.run(trace("trace.csv", "50 51 0")).complaint())
                .contains(
                        "line 6 goes back in time, from 51 s to 0 s; if a clock was reset",
                        "only if one clock timed every row, sort");
    }

    @Test
    void aFileMayTakeUpWhereAnotherEnds() {
        replays.run(trace("second.csv", "20 30"), trace("first.csv", "0 10")).printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 10:a 20:a 30:a");
    }

    @Test
    void aHoldMaySpanAGapOrCarryASurveyIntoALaterFile() {
        assertThat(replays.run(trace("trace.csv", "0 1200")).complaint()).contains("gap");
        replays.run(trace("trace.csv", "0 1200"), "--hold=20min").printed();
        assertThat(replays.rows("assignments.csv", "STRONGEST")).hasSize(1201);

        replays.run(
                        replays.file("cell.csv", "t,tx,rx,pl~0,mast,a,90"),
                        replays.file("side.csv", "t,tx,rx,pl~5,a,shed,100~6,a,shed,100"),
                        "--hold=1min")
                .printed();
        assertThat(replays.hires("STRONGEST")).isEqualTo("5:a 6:a");
    }

    @Test
    void aHoldIsAdvisedOnlyForRegularGaps() {
        assertThat(replays.run(trace("trace.csv", "0 3 6 9")).err()).contains("--hold would fill them");
        assertThat(replays.run(trace("trace.csv", "0 100 101")).err())
                .contains("between line 3 of")
                .doesNotContain("--hold");
        assertThat(replays.run(trace("s.csv", "0 1 2"), trace("ms.csv", "0 1000 2000"))
                        .err())
                .contains("lasts 1000 times as long as another")
                .doesNotContain("--hold");
    }

    @Test
    void thereIsOneUnitOrOneForEachFile() {
        assertThat(replays.run(trace("trace.csv", "0 1"), "--time-unit=s,ms").complaint())
                .contains("2 units for 1 file");
        assertThat(replays.run(trace("trace.csv", "0 1"), "--time-unit=ticks").complaint())
                .contains("--time-unit must be s, ms");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,a,shed,-Infinity | 0:a
        1,a,shed,inf | 0:a
        1,a,shed,-1.#INF | 0:a
        1,a,shed,-999 | 0:a
        1,a,shed,-200 | 0:a
        1,a,shed,0 | 0:a
        1,mast,a,-inf | 0:a
        0,shed,a,-100~1,a,shed,-inf | 0:a
        1,a,shed,-100~1,a,shed,-inf | 0:a 1:a
        1,a,shed,-inf~1,a,shed,-100 | 0:a 1:a 2:a
        1,a,shed,-inf~2,a,shed,-100 | 0:a 2:a
        1,a,shed,-inf~1,shed,a,-100 | 0:a 1:a 2:a
        1,shed,a,-inf | 0:a
        1,shed,a,-inf~1,a,shed,-100 | 0:a 1:a 2:a
        1,a,shed, | 0:a 1:a 2:a
        1,a,shed,n/a | 0:a 1:a 2:a
        1,a,shed,2147483647 | 0:a 1:a 2:a
        """)
    void aLostLinkEndsItsHoldAndAnUnmeasuredOneDoesNot(String rows, String hires) {
        Path trace =
                replays.file("trace.csv", "time_s,tx,rx,gain~0,mast,a,-90~0,a,shed,-100~" + rows + "~2,mast,b,-90");

        assertThat(replays.run(trace, "--hold=5s").err()).doesNotContain("--hold");
        assertThat(replays.hires("STRONGEST")).isEqualTo(hires);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void joinedGzipFilesAreReadWholeFromAPipe() throws Exception {
        Path pipe = replays.folder().resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        byte[] first = Gzip.of(Files.readAllBytes(trace("first.csv", "0 1")));
        byte[] second = Gzip.of(Files.readAllBytes(trace("second.csv", "2 3")));
        CompletableFuture<CommandRun> run = CompletableFuture.supplyAsync(() -> replays.run(pipe));

        try (OutputStream out = Files.newOutputStream(pipe)) {
            out.write(first);
            out.write(second);
        }

        run.join().printed();
        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 1:a 2:a 3:a");
    }

    /** Two rows for each time, which make relay a the one to hire. */
    private Path trace(String name, String times) {
        return replays.file(
                name,
                Stream.of(times.split(" "))
                        .map("~%s,mast,a,90~%<s,a,shed,100"::formatted)
                        .collect(Collectors.joining("", "time,tx,rx,pathLoss", "~")));
    }
}
