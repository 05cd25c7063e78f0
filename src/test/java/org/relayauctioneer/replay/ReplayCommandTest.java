package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.radio.Units;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.CommandRun;
import org.relayauctioneer.support.Gzip;
import org.relayauctioneer.support.RunningService;

class ReplayCommandTest {
    /** Relay a starts as the stronger, b passes it at the second time, and only a's link to the mast is measured at the third. */
    private static final String TRACE = """
            %s;tx;rx;gainDb
            %s;mast;a;-90
            %<s;mast;b;-90
            %<s;mast;d;-140
            %<s;a;d;-110
            %<s;b;d;-112
            %s;mast;a;-90
            %<s;mast;b;-90
            %<s;mast;d;-140
            %<s;a;d;-110
            %<s;b;d;-109
            %s;mast;a;-90
            """;

    private static final String IN_SECONDS = TRACE.formatted("time_s", 0, 1, 2);

    @TempDir
    Path folder;

    @Test
    void eachAssignmentIsTheAuctionsWithTheLastRelayAsTheCurrentOne() throws IOException {
        replay(IN_SECONDS, policy("'relayPowerW':0.2,'switchCost':0.001,'alphaQuantiles':[1,10]"))
                .printed();

        Snapshot second = Snapshot.dense(
                List.of(new Relay("a", -90.0, null, null), new Relay("b", -90.0, null, null)),
                List.of(Destination.builder("d")
                        .bsGainDb(-140.0)
                        .currentRelay("a")
                        .build()),
                new double[][] {{-110}, {-109}});
        Outcome.Assignment won = Auction.of(
                        Policy.builder().relayPowerW(0.2).switchCost(0.001).build(), second)
                .clear(List.of(new Bid("a", 1), new Bid("b", 1)))
                .assignments()
                .get(0);
        assertThat(lines("assignments.csv"))
                .startsWith("rules,timeS,destination,relay,newLink,powerW,rateMbps,interferenceCost,payment,bsUtility")
                .contains("TRUTHFUL,1,d,b,true,0.2,%s,%s,%s,%s"
                        .formatted(won.rateMbps(), won.interferenceCost(), won.payment(), won.bsUtility()));
        assertThat(lines("summary.csv"))
                .extracting(row -> row.split(",")[0])
                .containsExactly("rules", "TRUTHFUL", "PUBLISHED", "VCG", "OPTIMAL", "STRONGEST", "POSTED");
        assertThat(lines("summary.csv").get(0))
                .startsWith(
                        "rules,steps,rateMbps,payment,interferenceCost,utilityWithDirect,bsUtility,newLinks,energyEvenness,");
    }

    @Test
    void theSummaryCountsDirectLinksAndPaysTheStrongestTheHighestBid() throws IOException {
        Path bids = Files.writeString(folder.resolve("bids.csv"), "relay,alpha\na,2\nb,3\n");
        replay(IN_SECONDS + "2;mast;d;-140\n", "--bids=" + bids).printed();

        DoubleUnaryOperator mbps = receivedW -> 5 * Math.log(1 + receivedW / (Units.watts(-174) * 1e7)) / Math.log(2);
        double direct = 4e-14;
        String[] strongest = lines("summary.csv").get(3).split(",");
        assertThat(strongest).startsWith("STRONGEST", "3").containsSequence("2", "1.0");
        assertThat(Double.valueOf(strongest[2]))
                .isCloseTo(
                        (mbps.applyAsDouble(direct + 0.25e-11)
                                        + mbps.applyAsDouble(direct + 0.25 * Math.pow(10, -10.9))
                                        + mbps.applyAsDouble(direct))
                                / 3,
                        within(1e-9));
        assertThat(Double.valueOf(strongest[3])).isEqualTo(2 * 3 * 0.25 / 3);
        assertThat(Double.valueOf(strongest[5]))
                .isCloseTo(
                        0.25 * Double.parseDouble(strongest[2]) - 0.5 - Double.parseDouble(strongest[4]), within(1e-9));
    }

    @Test
    void aSwitchCostSteadiesTheAuctionButNotTheStrongest() throws IOException {
        replay(IN_SECONDS, policy("'relayPowerW':0.2,'switchCost':0.5")).printed();

        assertThat(links("TRUTHFUL")).containsExactly("0,d,a,true", "1,d,a,false");
        assertThat(links("STRONGEST")).containsExactly("0,d,a,true", "1,d,b,true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_s    | 0 | 1 | 3 | --hold=0   | 0,d,a,true 1,d,b,true
            time_s    | 0 | 1 | 3 | --hold=1   | 0,d,a,true 1,d,b,true 2,d,b,false
            time_s    | 0 | 1 | 3 | --hold=1h  | 0,d,a,true 1,d,b,true 2,d,b,false 3,d,b,false
            time_s    | 0 | 1 | 3 | --step=2s  | 0,d,a,true
            time_s    | 0.1 | 0.29999999999999999 | 0.4 | --step=200ms | 0,d,a,true 0.2,d,b,true
            time_s    | 0.009 | 1.001 | 2.005 | --hold=0 | 0,d,a,true 1,d,b,true
            time_s    | 0.009 | 5.001 | 6.005 | --hold=0 | 0,d,a,true 5,d,b,true
            time_s    | 0 | 0.97 | 2 | --hold=0 | 0,d,a,true
            time_s    | 0 | 1e7 | 2e7 | --step=1ms | 0,d,a,true 10000000,d,b,true
            """)
    void stepsAndHoldsDecideWhichLinksExist(
            String header, String first, String second, String third, String option, String expected)
            throws IOException {
        replay(TRACE.formatted(header, first, second, third), option).printed();

        assertThat(links("STRONGEST")).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time(sec) | 100.5 | 101.5 | 102.5 | --step=1
            t         | 0,5 | 1,5 | 2,5 | --step=1
            timeMs    | 250 | 1250 | 2250 | --step=1
            Time [ms] | 0 | 1000 | 2000 | --step=1
            timestamp | 1700000000123 | 1700000001123 | 1700000002123 | --step=1
            % time    | +1e+09ns | +2e+09ns | +3s | --step=1
            datetime  | 2017-06-17 23:59:59 | 2017-06-18T00:00:00Z | 2017-06-18T02:00:01.5+02:00 | --step=1
            timestamp | 2015-04-08_22.34.10 | 2015-04-08_22.34.11 | 2015-04-08_22.34.12 | --step=1
            time      | 9:59:59.25 | 10:00:00.25 | 10:00:01.25 | --step=1
            date;time | 2030-01-31;23:59:59 | 2030-02-01;00:00:00 | 2030-02-01;00:00:01 | --step=1
            time      | 0 | 1000 | 2000 | --time-unit=ms
            offset_ms | 0 | 1000 | 2000 | --time-column=offset_ms
            """)
    void everyWayOfWritingTimeGivesTheSameResult(
            String header, String first, String second, String third, String option) throws IOException {
        replay(IN_SECONDS).printed();
        List<String> expected = lines("assignments.csv");

        replay(TRACE.formatted(header, first, second, third), option).printed();

        assertThat(lines("assignments.csv")).hasSize(9).isEqualTo(expected);
    }

    @Test
    void severalFilesAreMergedByTime() throws IOException {
        replay(IN_SECONDS).printed();
        List<String> expected = lines("assignments.csv");
        Path mast = Files.write(
                folder.resolve("mast"),
                Gzip.of(IN_SECONDS.replaceAll("(?m)^\\d;[ab];.*\n", "").getBytes(StandardCharsets.UTF_8)));

        replay(IN_SECONDS.replaceAll("(?m)^\\d;mast;.*\n", ""), mast.toString()).printed();

        assertThat(lines("assignments.csv")).isEqualTo(expected);
    }

    @Test
    void whatWasSkippedOrAssumedIsSaid() throws IOException {
        Path bids = Files.writeString(folder.resolve("bids.csv"), "relay,alpha\na,20\nz,1\n");

        CommandRun run = replay(
                TRACE.formatted("time", 0, 1, 5) + "5;b;d;NaN\n", "--bids=" + bids, policy("'alphaQuantiles':[1,10]"));

        assertThat(run.err())
                .contains(
                        "no measured value (line 13)",
                        "Took the times for seconds",
                        "3 of 6 steps had no link",
                        "took no part: b.",
                        "no relay in the trace: z.",
                        "under OPTIMAL: a.",
                        "Replayed 6 steps under UTILITY_MAX");
        assertThat(run.printed()).contains("OPTIMAL").doesNotContain("VCG");
    }

    @ParameterizedTest
    @CsvSource({"1", "10", "20", "100"})
    void aSteadyStreamIsCutAtTheStepsEdge(int everyMillis) throws IOException {
        StringBuilder trace = new StringBuilder("time_ms;tx;rx;gainDb\n");
        for (int time = 0; time < 1000; time += everyMillis) {
            trace.append("%d;mast;a;-90\n%<d;a;d;-110\n".formatted(time));
        }

        assertThat(replay(trace.toString()).err()).contains("Replayed 1 step under UTILITY_MAX, with 1 relay,");
    }

    @Test
    void aRoundOfReportsMayStraddleTheEdgeInAnyOrder() throws IOException {
        replay("time_s;tx;rx;gainDb\n0;mast;a;-90\n0;a;d;-110\n1.004;mast;a;-90\n0.996;a;d;-110\n")
                .printed();

        assertThat(links("STRONGEST")).containsExactly("0,d,a,true", "1,d,a,false");
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void aBsLinkThatIsReportedSeldomIsWarnedOf(int time) throws IOException {
        StringBuilder trace = new StringBuilder("time_s;tx;rx;gainDb\n");
        for (int second = 0; second < 3; second++) {
            trace.append("%d;a;d;-110\n%<d;stranger;d;-110\n%<d;mast;b;-90\n".formatted(second));
            trace.append(second == time ? "%d;mast;a;-90\n%<d;mast;d;-140\n".formatted(time) : "");
        }

        assertThat(replay(trace.toString()).err())
                .contains("Left 1 relay out of up to 2 of 3 steps")
                .contains("set --hold");
        assertThat(replay(trace.toString(), "--hold=2").err().contains("for lack of a link"))
                .isEqualTo(time > 0);
    }

    @Test
    void defaultsThatEmptyTheComparisonAreSaid() throws IOException {
        assertThat(replay(IN_SECONDS).err())
                .contains("Without --bids every relay bids 1", "OPTIMAL is left out for lack of a prior")
                .doesNotContain("UPLINK_RATE_LOSS", "for lack of a link");
        assertThat(replay(
                                IN_SECONDS,
                                policy("'serveAll':true,'interference':{'model':'UPLINK_RATE_LOSS'}"),
                                "--required-rate=1")
                        .err())
                .contains("as the policy sets serveAll", "costs nothing under UPLINK_RATE_LOSS");
    }

    @ParameterizedTest
    @CsvSource({"3, false", "4, true"})
    void aStrayBidThatSetsTheStrongestsPriceIsSaidTo(int stray, boolean setsPrice) throws IOException {
        Path bids = Files.writeString(folder.resolve("bids.csv"), "relay,alpha\na,2\nb,3\nz," + stray);

        String warnings = replay(IN_SECONDS, "--bids=" + bids).err();

        assertThat(warnings).contains("no relay in the trace").doesNotContain("Without --bids");
        assertThat(warnings.contains("sets STRONGEST's price: z.")).isEqualTo(setsPrice);
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT_POWER", "UTILITY_MAX"})
    void aRequiredRateIsRefusedWhereItHasNoEffect(String mechanism) throws IOException {
        assertThat(replay(IN_SECONDS, "--required-rate=10", policy("'mechanism':'" + mechanism + "'"))
                        .complaint())
                .contains("--required-rate would have no effect", mechanism);
    }

    @Test
    void controlCharactersInAnErrorAreSpeltOut() throws IOException {
        assertThat(List.of(replay(IN_SECONDS.replace(";a;", ";\"a\n\033[2J\";")), replay(IN_SECONDS, "--\n\033[2J")))
                .allSatisfy(run -> assertThat(run.complaint())
                        .hasLineCount(1)
                        .contains("u001b[2J")
                        .doesNotContain("\033"));
    }

    @Test
    void aRequiredRateSelectsConstantRateAndServeAllMayFailInSomeSteps() throws IOException {
        CommandRun run = replay(IN_SECONDS, "--required-rate=10", policy("'serveAll':true"));

        assertThat(run.err())
                .contains(
                        "CONSTANT_RATE",
                        "ignore the required rate",
                        "Under VCG, serveAll had no outcome in 1 of the steps");
        assertThat(lines("assignments.csv"))
                .filteredOn(row -> row.startsWith("VCG"))
                .hasSize(2)
                .allMatch(row -> row.split(",")[6].equals("10.0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time_s;tx | when;tx        | --step=1            | has no time column among 'when', 'tx'
            2;mast;a  | 0;mast;a       | --step=1            | trace.csv: line 12 goes back in time
            2;mast;a  | 1/2/2030;mast;a | --step=1           | line 12 has '1/2/2030' for its time
            2;mast;a  | ;mast;a        | --step=1            | line 12 has '' for its time
            gainDb    | rssi           | --step=1            | --txPowerDbm
            mast      | tower          | --step=1            | --bs
            x         | x              | --time-column=9     | --time-column must name one column
            x         | x              | --step=0            | --step must be a positive time
            x         | x              | --hold=soon         | --hold must be a time
            x         | x              | --hold=10ms         | shorter than --step
            x         | x              | --required-rate=0   | --required-rate must be
            x         | x              | --stpe=1            | Unknown option
            x         | x              | --bids=nowhere.csv  | there is no file nowhere.csv
            x         | x              | --policy=examples/slot.json | slot.json: csi is not a known field
            x         | x              | --policy=examples   | cannot read examples
            x         | x              | nowhere.csv         | there is no file nowhere.csv
            """)
    void aBadFileOrOptionGetsOneLineAndLeavesEarlierResultsWhole(
            String text, String replacement, String option, String cause) throws IOException {
        replay(IN_SECONDS).printed();
        List<String> earlier = lines("assignments.csv");

        assertThat(replay(IN_SECONDS.replace(text, replacement), option).complaint())
                .hasLineCount(1)
                .contains(cause);
        assertThat(lines("assignments.csv")).isEqualTo(earlier);
        assertThat(folder.resolve("out").toFile().list()).hasSize(9);
    }

    @ParameterizedTest
    @CsvSource({"a, gives relay a a second bid", "Total, is a row of totals"})
    void aSecondBidOrARowOfTotalsIsRefused(String relay, String cause) throws IOException {
        Path bids = Files.writeString(folder.resolve("bids.csv"), "relay,alpha\na,2\n" + relay + ",3\n");

        assertThat(replay(IN_SECONDS, "--bids=" + bids).complaint()).contains("bids.csv: line 3 " + cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "-a1 | '-a1",
                "007 | '007",
                "1e5 | '1e5",
                "3-4 | '3-4",
                "mar1 | 'mar1",
                "17 | 17",
                "14-15-92-00 | 14-15-92-00"
            })
    void anIdThatASpreadsheetWouldChangeStaysText(String id, String written) throws IOException {
        replay(IN_SECONDS.replace(";a;", ";" + id + ";")).printed();

        assertThat(links("STRONGEST")).startsWith("0,d," + written + ",true");
    }

    @Test
    @ExtendWith(RunningService.class)
    void itTakesEveryParameterOfTheSnapshotsRoute(Client client) {
        List<String> parameters = client.get("/v3/api-docs")
                .expect(200)
                .at("/paths/~1api~1v1~1snapshots/post/parameters")
                .findValuesAsString("name");

        assertThat(parameters)
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(CommandRun.of("replay", "--help").printed()).contains("--" + name));
    }

    private CommandRun replay(String trace, String... options) throws IOException {
        Stream<Object> usual = Stream.of(
                "replay",
                Files.writeString(folder.resolve("trace.csv"), trace),
                "--bs=mast",
                "--destinations=d",
                "--out=" + folder.resolve("out"));
        return CommandRun.of(Stream.concat(usual, Stream.of(options)).toArray());
    }

    private String policy(String fields) throws IOException {
        return "--policy=" + Files.writeString(folder.resolve("policy.json"), json("{" + fields + "}"));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    private List<String> links(String rules) throws IOException {
        return lines("assignments.csv").stream()
                .filter(row -> row.startsWith(rules))
                .map(row -> String.join(",", List.of(row.split(",")).subList(1, 5)))
                .toList();
    }
}
