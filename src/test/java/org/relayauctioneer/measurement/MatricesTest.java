package org.relayauctioneer.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.measurement.Conversions.USUAL;
import static org.relayauctioneer.measurement.Conversions.USUAL_NUMBERED;
import static org.relayauctioneer.measurement.Conversions.convert;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.refusal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.measurement.Measurements.Conversion;

class MatricesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        ,mast,ash,elm,kiosk~mast,0,93.5,99,0~ash,93.5,0,80,106.25~elm,99,80,0,102~kiosk,0,106.25,102,0 ¦ ¦ a path loss
        ,mast,ash,elm,kiosk~mast,0,93.5,99,inf~ash,93.5,0,80,106.25~elm,99,80,0,102~kiosk,999,106.25,102,0 ¦ txPowerDbm=10 ¦ a path loss
        node,mast,ash,elm,kiosk~mast,NaN,-83.5,-89,127~ash,-1,NaN,-70,-96.25~elm,-1,-70,NaN,-92 ¦ txPowerDbm=10 ¦ a received power
        "","mast","kiosk"~"ash",-93.5,-106.25~"elm",-99,-102 ¦ ¦ a gain
        Row Labels,mast,kiosk,Grand Total~ash,93.5,106.25,199.75~elm,99,102,201~Total,192.5,208.25,400.75 ¦ ¦ a path loss
        ,ash,elm~mast,-93.5,-99~kiosk,-106.25,-102 ¦ ¦ a gain
        Row;ash;elm;kiosk;~mast;-93,5;-99;;~ash;;;-106,25;~elm;;;-102; ¦ ¦ a gain
        "mast" "kiosk"~"ash" -93.5 -106.25~"elm" -99 -102 ¦ ¦ a gain
        ash elm kiosk~mast -93.5 -99 NA~ash NA -80 -106.25~elm -80 NA -102 ¦ ¦ a gain
        ,mast,ash,elm,kiosk~mast,,-93.5,-99,~ash,,,-80,-106.25~elm,,,,-102~kiosk,,,, ¦ ¦ a gain
        ,mast,ash,elm,kiosk~mast~ash,93.5~elm,99,80~kiosk,,106.25,102 ¦ ¦ a path loss
        ,mast,ash,elm~ash,93.5~elm,99,80~kiosk,,106.25,102 ¦ ¦ a path loss
        mast ash elm kiosk~mast 0~ash 93.5 0~elm 99 80 0~kiosk - 106.25 102 0 ¦ ¦ a path loss
        mast ash elm kiosk~mast -93.5 -99 -inf~ash -80 -106.25~elm -102 ¦ ¦ a gain
        id,mast,ash,elm,kiosk~mast,0,-93.5,-99,0~ash,0,-80,-106.25~elm,0,-102~kiosk,0 ¦ ¦ a gain
        rx\\tx,mast,ash,elm,kiosk~mast,,-50,-50,~ash,-93.5,,,-50~elm,-99,,,-50~kiosk,,-106.25,-102, ¦ ¦ columns sending to rows
        rx,ash,elm,kiosk,mast~tx,,,,~ash,,,-106.25,-80~elm,,,-102,-81~kiosk,-70,-71,,~mast,-93.5,-99,, ¦ ¦ rows sending to columns
        rx ash elm kiosk~tx~ash NaN NaN -106.25~elm NaN NaN -102~kiosk -70 -71 NaN~mast -93.5 -99 NaN ¦ ¦ rows sending to columns
        tx,mast,ash,elm~peer,,,~ash,-93.5,,~elm,-99,,~kiosk,,-106.25,-102~mast,,-80,-81 ¦ ¦ columns sending to rows
        tx,ash,elm,kiosk~ue7,,,~mast,-93.5,-99,~ash,,,-106.25~elm,,,-102 ¦ ¦ rows sending to columns
        gain (dB),mast,kiosk~ash,-93.5,-106.25~elm,-99,-102 ¦ txPowerDbm=10 ¦ a gain
        Losses at 3.5 GHz~~,mast,kiosk~ash,93.5 dB,106.25 dB~# end~elm,99 dB,102 dB ¦ ¦ a path loss
        ,mast,kiosk~ash,4.466836e-10,2.371374e-11~elm,1.258925e-10,6.309573e-11 ¦ scale=linear ¦ a gain
        ,ash,elm~mast,93.5,99~,kiosk~ash,-106.25~elm,-102 ¦ ¦ a path loss
        ,ash,elm~mast,93.5,99~tx,rx,gain~ash,kiosk,-106.25~elm,kiosk,-102 ¦ ¦ a path loss
        tx,rx,gain~mast,ash,-93.5~mast,elm,-99~~,kiosk~ash,106.25~elm,102 ¦ ¦ a path loss
        ,mast,ash,elm,kiosk~mast,-40,-93.5,-99,~ash,,-40,,-106.25~elm,,,-40,-102 ¦ ¦ a gain
        """)
    void everyShapeGivesTheSameGainsAndSaysHowItWasRead(String table, String query, String reading) {
        Conversion conversion = convert(table, query);

        assertThat(gains(conversion)).isEqualTo(USUAL);
        assertThat(conversion.warnings())
                .anyMatch(warning -> warning.startsWith("Read each entry") && warning.contains(reading));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1,2,3~0,0,93.5,99,0~1,93.5,0,80,106.25~2,99,80,0,102~3,0,106.25,102,0",
                "0 1 2 3~0 0 93.5 99 0~1 93.5 0 80 106.25~2 99 80 0 102~3 0 106.25 102 0",
                "nan,0.0e+00,3.0e+00~1.0e+00,-9.35e+01,-1.0625e+02~2.0e+00,-9.9e+01,-1.02e+02",
                ",0,1,2,3~0,-150,-93.5,-99,~1,,-150,,-106.25~2,,,-150,-102"
            })
    void labelsMayBeNumbers(String table) {
        assertThat(gains(convert(table, "bs=0&destinations=3"))).isEqualTo(USUAL_NUMBERED);
    }

    @Test
    void aLossOf127IsRealEvenWithAReferencePower() {
        assertThat(gains(convert(",mast,kiosk~ash,93.5,127", "txPowerDbm=0"))).isEqualTo("ash -93.5, ash>kiosk -127");
    }

    @Test
    void labelsThatAreAlsoHeaderWordsStayLabels() {
        assertThat(gains(convert("gain,gnb,ue1,ue2~gnb,,-90,-120~ue1,-90,,-100", "bs=gnb&destinations=ue2")))
                .isEqualTo("ue1 -90, ue2 -120, ue1>ue2 -100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        0,-93.5,-99~-93.5,0,-80~-99,-80,0 ¦ ¦ ids along the first row and down the first column
        mast,ash,kiosk~0,-93.5,-99~-93.5,0,-80~-99,-80,0 ¦ ¦ ids along the first row and down the first column
        mast,ash,kiosk~0,93,99~93,0,80~99,80,0 ¦ ¦ ids along the first row and down the first column
        ,mast,ash,kiosk~0,,-93.5,-99~1,-93.5,,-80~2,-99,-80, ¦ ¦ not labelled as its rows are
        ,X0,X1,X3~0,NA,-93.5,-99~1,-93.5,NA,-80~3,-99,-80,NA ¦ bs=0&destinations=3 ¦ not labelled as its rows are
        ,mast,kiosk~ash,(93.5),(106.25) ¦ ¦ a plain number or nothing in each entry
        time,mast,kiosk~0,-93.5,-106~1,-99,-102 ¦ ¦ lacks a sender and a receiver
        ,mast,ash,kiosk~mast,,-93.5,-120~ash,-93.5~kiosk,-120,-100, ¦ ¦ line 3 has 1 value where the matrix has 3 columns
        ,mast,ash,kiosk~mast,,-93.5,-120~ash,-93.5,,weak ¦ ¦ line 3 has 'weak' under 'kiosk'
        ,mast,kiosk~ash,-93.5,106.25~elm,-99,-102 ¦ ¦ line 2 has '106.25' under 'kiosk', whose sign differs
        ,mast,kiosk~ash,4e-10,2e-11 ¦ ¦ scale=linear
        rsrp,mast,kiosk~ash,-93.5,-106.25 ¦ ¦ give the txPowerDbm parameter
        ,mast,kiosk~ash,-93.5,-106.25 ¦ fromColumn=mast ¦ starts a matrix; leave it out
        ,mast,kiosk~ash,-93.5,-106.25 ¦ fromColumn=1&toColumn=2&gainColumn=3 ¦ starts a matrix; leave it out
        ,mast,ash,gate~mast,,-93.5,-120~ash,-93.5,,-100 ¦ bs=gnb ¦ bs names 'gnb', which is in no row
        ,0,1,2,3~0,-91,-93.5,-99,-120~1,-80,-100,-105,-95 ¦ bs=0&destinations=3 ¦ write cell/ue in the matrix's corner
        """)
    void aRefusalNamesTheCauseAndNeverAColumn(String table, String query, String cause) {
        assertThat(refusal(table, query)).contains(cause).doesNotContain("fromColumn=");
    }

    @Test
    void aCornerCanSayThatRowsAreCells() {
        assertThat(gains(convert("cell/ue,0,1,3~0,-91,-93.5,-120~1,-80,-100,-95", "bs=0&destinations=3")))
                .isEqualTo("0 -91, 1 -93.5, 3 -120");
    }

    @Test
    void aSecondLineCanSayThatRowsAreCells() {
        assertThat(gains(convert("IMSI,0,1,3~CellId,,,~0,-91,-93.5,-120~1,-80,-100,-95", "bs=0&destinations=3")))
                .isEqualTo("0 -91, 1 -93.5, 3 -120");
    }

    @Test
    void wholeNumbersThatMayBeIndexesNeedTheCornerToSay() {
        String rest = ",ash,kiosk~mast,45,20";
        String query = "txPowerDbm=15&rsrpScale=lte";

        assertThat(refusal(rest, query)).contains("write rsrpIndex or pathLoss in the matrix's corner");
        assertThat(gains(convert("rsrpIndex" + rest, query))).isEqualTo("ash -111, kiosk -136");
        assertThat(gains(convert("cell/ue/rsrpIndex" + rest, query))).isEqualTo("ash -111, kiosk -136");
        assertThat(gains(convert("pathLoss" + rest, query))).isEqualTo("ash -45, kiosk -20");
        assertThat(convert(rest, "txPowerDbm=15").warnings()).anyMatch(text -> text.contains("not use txPowerDbm"));
    }

    @Test
    void aMatrixHasTheLimitsOfAList() {
        assertThat(convert(oneRow(10_000), "").snapshot().relays()).hasSize(10_000);
        assertThatThrownBy(() -> convert(oneRow(10_001), ""))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("10,000 relays");
        assertThatThrownBy(() -> convert(oneRow(150_000), ""))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("100,000 nodes");

        String destinations = labels("d", 1000);
        String rows = IntStream.range(0, 1001)
                .mapToObj(at -> "~r" + at + ",99".repeat(1000))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> convert("," + destinations + rows, "destinations=" + destinations))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1,000,000 measured pairs");
    }

    private static String oneRow(int relays) {
        return ",kiosk," + labels("r", relays) + "~mast" + ",-9.350000000000000000e+01".repeat(relays + 1);
    }

    private static String labels(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(at -> prefix + at).collect(Collectors.joining(","));
    }
}
