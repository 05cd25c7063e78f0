package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.CommandRun;

class PositionsTest {
    /** The relay is 300 m north of the mast, and the shed 400 m east of the relay. */
    private static final String METRES = "id,x,y~mast,0,0~a,0,300~shed,400,300";

    private Replays replays;

    @BeforeEach
    void useAFreshFolder(@TempDir Path folder) {
        replays = new Replays(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        id,x,y~mast,0,0~a,0,300~shed,400,300 ¦ --step=1
        Run 4~Node ID;X (m);Y (m);Z (m)~mast;0;0;25~a;0;300,0;1,5~~shed;400;300;1,5 ¦ --step=1
        `# name pos_x pos_y vel_x vel_y~mast 0 0 0 0~a 0 300 1 1~shed 400 300 0 0` ¦ --step=1
        id,IMSI,easting,northing~1,mast,500000,4000000~2,a,500000,4000300~3,shed,500400,4000300 ¦ --step=1
        time,ue,x_m,y_m~7,a,0,300~7,shed,400,300~7,-1,1,150 ¦ --bs-at=0,0
        timestep_time;vehicle_id;vehicle_x;vehicle_y;person_id;person_x;person_y~0.00;a;-10;300;;;~0.00;;;;shed;390;300~0.00;;;;;; ¦ --bs-at=-10,0
        tx,tx_x,tx_y,rx,rx_x,rx_y~mast,0,0,a,0,300~mast,0,0,shed,400,300 ¦ --step=1
        device,latitude,longitude~mast,60,10~a,60.002698,10~shed,60.002698,10.007195~b,0,0~b,, ¦ --step=1
        id,lon,lat~a,179.9964025,60.002698~shed,-179.9964025,60.002698 ¦ --bs-at=60,179.9964025
        id,user,x,y~mast,ann,0,0~a,ann,0,300~shed,ann,400,300 ¦ --step=1
        id,run,x,y~mast,1,0,0~a,1,0,300~shed,1,400,300~a,2,5,5 ¦ --where=run:1
        id,x,y~mast,0,0~a,0,300~b,390,300~shed,400,300 ¦ --exclude=b
        """)
    void everyWayOfWritingPositionsGivesTheSameRate(String table, String option) {
        double expected = rateOfGains(38.5, 3.3, 20);

        replays.run(positions(table), option, "--indoor-loss=20", Replays.POLICY)
                .printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a");
        assertThat(replays.summary("STRONGEST", "rateMbps")).isCloseTo(expected, within(0.001));
    }

    @Test
    void theModelHasItsOptions() {
        String policy = "--policy="
                + replays.file(
                        "policy.json", "{\"scheme\":\"STORE_AND_FORWARD\",\"directShare\":0.01,\"bsPowerW\":0.02}");
        replays.run(gains(30, 3.5, 3), policy).printed();
        double expected = replays.summary("STRONGEST", "rateMbps");

        replays.run(positions(METRES), policy, "--loss-at-1m=30", "--exponent=3.5", "--indoor-loss=3")
                .printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a");
        assertThat(replays.summary("STRONGEST", "rateMbps")).isCloseTo(expected, within(1e-6));
    }

    @Test
    void measuredLinksOverrideModelledOnesAndTheReportGivesTheShare() {
        Path trace =
                replays.file("trace.csv", "time_s,tx,rx,gain~0,a,shed,-100~2,a,shed,-inf~3,mast,a,-90~4,mast,a,-90");

        String table = replays.run(trace, positions(METRES), Replays.POLICY).printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:a 1:a 3:a 4:a");
        assertThat(replays.rows("assignments.csv", "STRONGEST"))
                .extracting(row -> Double.parseDouble(row.get("rateMbps")) > 25)
                .containsExactly(true, false, false, false);
        assertThat(replays.summary("STRONGEST", "modelledLinkShare")).isEqualTo(0.75);
        assertThat(replays.summary("STRONGEST", "modelledFirstHopShare")).isEqualTo(0.5);
        assertThat(table).containsPattern("STRONGEST .* 0.75");
    }

    @Test
    void aCellsTraceNeedsNoPositionForTheBaseStation() {
        Path trace = replays.file("trace.csv", "time_s,cellId,IMSI,gain~0,1,1,-90~0,1,3,-95");

        CommandRun run = replays.run(trace, positions("IMSI,x,y~1,0,0~2,50,0"), "--bs=1", "--destinations=2");

        assertThat(run.err()).contains("The base station has no position", "none of their links is modelled: 3.");
        assertThat(replays.hires("STRONGEST")).isEqualTo("0:1");
    }

    @ParameterizedTest
    @CsvSource({"0s, 0:far 1:near 2:near 3:near 4:far 5:far", "1s, 0:far 1:near 2:near 3:near 4:near 5:far"})
    void aNodeIsThereFromItsFirstRowToItsLast(String hold, String hires) {
        CommandRun run = replays.run(
                positions("t,id,x,y~0,mast,0,0~0,shed,400,0~0,far,200,0~1,near,390,0~3,near,380,0~5,late,0,900"),
                "--hold=" + hold);

        assertThat(run.err()).contains("though the trace goes on: near.");
        assertThat(replays.hires("STRONGEST")).isEqualTo(hires);
    }

    @Test
    void aNodeThatLeavesWithinTheFirstStepDoesNotStay() {
        CommandRun run = replays.run(
                positions("t,id,x,y~0,mast,0,0~0,shed,400,0~0,far,200,0~0,car,390,0~7,car,380,0~20,late,0,900"),
                "--step=10s");

        assertThat(run.err()).contains("goes on: car.", "listed only at the start: far.");
        assertThat(replays.hires("STRONGEST")).isEqualTo("0:car 10:far 20:far");
    }

    @Test
    void aPhoneMayHaveTheBaseStationsNumber() {
        String both = "ue_id,ue_x,ue_y,bs_id,bs_x,bs_y~1,0,300,1,0,0~2,400,300,7,390,300";

        replays.run(positions(both), "--bs=1", "--destinations=2").printed();

        assertThat(replays.hires("STRONGEST")).isEqualTo("0:1");
        assertThat(replays.run(positions("IMSI,x,y~1,0,300~2,400,300"), "--bs=1", "--destinations=2")
                        .complaint())
                .contains("--bs-at");
    }

    @Test
    void aMeasuredLinkThatFallsBackOnTheModelIsWarnedOf() {
        Path trace = replays.file("trace.csv", "time_s,tx,rx,gain~0,mast,a,-90~5,mast,a,-90");

        assertThat(replays.run(trace, positions(METRES)).err()).contains("so their gains jump");
        assertThat(replays.run(trace, positions(METRES), "--hold=5s").err()).doesNotContain("so their gains jump");
    }

    @Test
    void theBaseStationNeedsNoIdIfItHasNoRow() {
        CommandRun run = CommandRun.of(
                "replay",
                positions("id,x,y~a,0,300~shed,400,300"),
                "--bs-at=0,90000",
                "--destinations=shed",
                "--out=" + replays.folder());

        assertThat(run.err()).contains("The base station is 90 km from the first phone", "Replayed 1 step");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        id,x,y~a,0,300~shed,400,300 ¦ --step=1 ¦ place the base station with --bs-at
        id,x,y~mast,0,0~a,0,300~shed,400,300 ¦ --bs-at=1,1 ¦ line 2 of the positions places the base station too
        id,x,y~mast,0,0~a,0,300 ¦ --step=1 ¦ --destinations names 'shed', which is in no row
        id,x,y~mast,0,0~shed,4,3~shed,400,300 ¦ --step=1 ¦ line 4 of the positions gives a node a second position
        t,type,id,x,y~0,gnb,mast,0,0~0,ue,mast,200,0 ¦ --step=1 ¦ line 3 of the positions gives a node a second position at the same time
        t,id,x,y~0,mast,0,0~5,shed,4,3~0,a,400,300 ¦ --step=1 ¦ line 4 goes back in time
        id,x,y~mast,13.40,52.52~a,13.41,52.52~shed,13.41,52.53 ¦ --step=1 ¦ probably not metres
        id,x (km),y (km)~mast,0,0~shed,4,3 ¦ --step=1 ¦ 'x (km)', whose unit does not suit
        id,lat,lon~mast,139.7,35.6 ¦ --step=1 ¦ line 2 has '139.7' under 'lat'
        id,lat,lon~a,35.6,139.7~shed,35.6,139.71 ¦ --bs-at=139.7,35.6 ¦ must be a latitude and then a longitude
        id,x,y~mast,0,0~shed,400,5,300 ¦ --step=1 ¦ line 3 has 4 fields where the header has 3
        id,x,y~mast,0,0~shed,"1,400",300 ¦ --step=1 ¦ line 3 has '1,400' under 'x'
        x,y~0,0 ¦ --step=1 ¦ does not show one column of ids
        a,b,c~mast,0,0 ¦ --step=1 ¦ has no header of coordinates, and starts 'a,b,c'
        <fcd-export>~<timestep time="0.00"> ¦ --step=1 ¦ is XML
        id,x,y ¦ --step=1 ¦ places no phone
        id,x,y~mast,0,0~shed,4,3 ¦ --bs-at=5 ¦ --bs-at must be two numbers
        id,x,y~mast,0,0~shed,4,3 ¦ --exponent=33 ¦ --exponent must be from 1 to 8
        """)
    void whatCannotBePlacedIsRefused(String table, String option, String cause) {
        assertThat(replays.run(positions(table), option).complaint())
                .hasLineCount(1)
                .contains(cause);
    }

    @Test
    void theModelsOptionsNeedPositions() {
        assertThat(replays.run(gains(30, 3, 0), "--indoor-loss=20").complaint())
                .contains("no effect without --positions");
        assertThat(replays.run().complaint()).contains("Give a TRACE of measurements, or --positions");
    }

    private String positions(String table) {
        return "--positions=" + replays.file("positions.csv", table);
    }

    private double rateOfGains(double lossAt1mDb, double exponent, double indoorDb) {
        replays.run(gains(lossAt1mDb, exponent, indoorDb), Replays.POLICY).printed();
        return replays.summary("STRONGEST", "rateMbps");
    }

    /** The trace that {@link #METRES} should amount to. */
    private Path gains(double lossAt1mDb, double exponent, double indoorDb) {
        DoubleUnaryOperator lossDb = metres -> lossAt1mDb + 10 * exponent * Math.log10(metres);
        return replays.file(
                "gains.csv",
                "t,tx,rx,pl~0,mast,a,%s~0,a,shed,%s~0,mast,shed,%s"
                        .formatted(
                                lossDb.applyAsDouble(300),
                                lossDb.applyAsDouble(400) + indoorDb,
                                lossDb.applyAsDouble(500) + indoorDb));
    }
}
