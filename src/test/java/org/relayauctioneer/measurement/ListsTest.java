package org.relayauctioneer.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.measurement.Conversions.USUAL;
import static org.relayauctioneer.measurement.Conversions.USUAL_NUMBERED;
import static org.relayauctioneer.measurement.Conversions.convert;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.refusal;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.measurement.Measurements.Conversion;

/** Tables with a link in each row, however they are headed, split and joined. */
class ListsTest {

    private static final String ROWS = "~mast,ash,-93.5~mast,elm,-99~ash,kiosk,-106.25~elm,kiosk,-102";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Destination,Path Gain (dB)",
                "sender_id,receiver_id,channel_gain_db",
                "Transmitter,Receiver,linkGain",
                "srcNodeId,dstNodeId,RxPower [dBm]",
                "tx.name,rx.name,rss_dbm",
                "source,target,avg_rssi",
                "node_from,node_to,received power",
                "node1,node2,SS-RSRP",
                "srcmac,mac,rssi",
                "tx_index,rx_index,attenuation",
                "% origin,sink,coupling_loss",
                "# tx rx gain",
                "tx→rx→gain"
            })
    void theUsualWordsAreRecognised(String header) {
        assertThat(gains(convert(header + ROWS, "txPowerDbm=0"))).isEqualTo(USUAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        tx   rx     Gain (dB)~  mast ash   -93.5~mast→elm -99 dB~ash kiosk -106,25~elm kiosk -102 ¦
        RSSI from mast to phones~# gain from tx to rx~tx rx gain~mast ash -93.5~% note~mast elm -99~ash kiosk -106.25~elm kiosk -102 ¦
        when  tx  rx  path loss~1 May  mast  ash  93.5~1 May  mast  elm  99~1 May  ash  kiosk  106.25~2 May  elm  kiosk  102 ¦
        "tx" "rx" "gain"~"1" "mast" "ash" -93.5~"2" "mast" "elm" -99~"3" "ash" "kiosk" -106.25~"4" "elm" "kiosk" -102 ¦
        tx rx gain~0 mast ash -93.5~1 mast elm -99~2 ash kiosk -106.25~3 elm kiosk -102 ¦
        ,tx,rx,gain~0,mast,ash,-93.5~1,mast,elm,-99~2,ash,kiosk,-106.25~3,elm,kiosk,-102 ¦
        `# tx,rx,gain~mast ash -93.5~mast elm -99~ash kiosk -106.25~elm kiosk -102` ¦
        |tx|rx|gain|~|---|---|---|~|mast|ash|-93.5|~|mast|elm|-99|~|ash|kiosk|-106.25|~|elm|kiosk|-102| ¦
        tx,rx,gain,source,loss~mast,ash,-93.5,a,1~mast,elm,-99,a,2~ash,kiosk,-106.25,b,0~elm,kiosk,-102,b,0 ¦
        mast,ash,93.5~mast,elm,99~ash,kiosk,106.25~elm,kiosk,102 ¦ fromColumn=1&toColumn=2&pathLossColumn=3
        `# a comment~mast ash -93.5 1~mast elm -99 1~ash kiosk -106.25 1~elm kiosk -102 1~elm kiosk -50 2` ¦ fromColumn=1&toColumn=2&gainColumn=3&where=4:1
        a;b;c~mast;ash;-93,5~mast;elm;-99~ash;kiosk;-106,25~elm;kiosk;-102 ¦ fromColumn=1&toColumn=2&gainColumn=3
        0,1,2~mast,ash,-93.5~mast,elm,-99~ash,kiosk,-106.25~elm,kiosk,-102 ¦ fromColumn=0&toColumn=1&gainColumn=2
        0,1,2~mast,ash,-93.5~mast,elm,-99~ash,kiosk,-106.25~elm,kiosk,-102 ¦ fromColumn=1&toColumn=2&gainColumn=3
        tx,rx,gain~mast,ash,-93.5~mast,elm,-99~rx,tx,pl~kiosk,ash,106.25~kiosk,elm,102 ¦
        `# tx,rx,gain~mast,ash,-93.5~mast,elm,-99~# tx,rx,rssi~ash,kiosk,-96.25~elm,kiosk,-92` ¦ txPowerDbm=10
        tx,rx,gain~mast,ash,-93.5~mast,elm,-99~~Sidelink, run 2, of 3, today~t→src→dst→pl~0→ash→kiosk→106.25~0→elm→kiosk→102 ¦
        {"a": 1}~tx,rx,gain~mast,ash,-93.5~mast,elm,-99~{"a": 2, "b": [1, 2]}~tx,rx,gain~ash,kiosk,-106.25~elm,kiosk,-102 ¦
        tx,rx,ch,gain~mast,ash,1,-93.5~mast,elm,1,-99~mast,elm,2,-50~tx,rx,gain~ash,kiosk,-106.25~elm,kiosk,-102 ¦ where=ch:1
        t,tx,rx,n,gain~0,mast,ash,1,-93.5~0,mast,elm,1,-99~# from relays to phones gain~0,ash,kiosk,1,-106.25~0,elm,kiosk,1,-102 ¦
        node,x,y~mast,0,0~ash,100,250~tx,rx,gain~mast,ash,-93.5~mast,elm,-99~ash,kiosk,-106.25~elm,kiosk,-102 ¦
        """)
    void everyLayoutGivesTheSameGains(String table, String query) {
        assertThat(gains(convert(table, query))).isEqualTo(USUAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s.0", "%s.", "%s.000000e+00", "%s.0E0", "%se+00", "%s,00"})
    void anIdMayBeWrittenAsAFloat(String form) {
        String rows = Pattern.compile("\\b(\\d)(?=;)")
                .matcher("0;1;-93.5~0;2;-99~1;3;-106.25~2;3;-102")
                .replaceAll(id -> form.replace("%s", id.group()));

        assertThat(gains(convert("tx;rx;gain~" + rows, "bs=0&destinations=3"))).isEqualTo(USUAL_NUMBERED);
    }

    @Test
    void anIdThatOnlyLooksLikeAFloatIsKeptAndARoundedOneIsRefused() {
        assertThat(gains(convert("tx,rx,gain~mast,12e3,-90~mast,kiosk,-99", "")))
                .startsWith("12e3 -90");
        assertThat(refusal("tx,rx,gain~mast,3.10150E+14,-90", "")).contains("long id that was rounded");
    }

    @Test
    void tossimsNoiseFloorsAreCountedAndNotTakenForLinks() {
        Conversion conversion = convert(
                "gain 0 1 -93.5~gain 0 2 -99~gain 1 3 -106.25~gain 2 3 -102~noise 0 -104.75 4.00~noise 1 -105.00 4.00",
                "bs=0&destinations=3&fromColumn=2&toColumn=3&gainColumn=4");

        assertThat(gains(conversion)).isEqualTo(USUAL_NUMBERED);
        assertThat(conversion.warnings()).singleElement().asString().contains("2 rows", "noise floor");
    }

    @Test
    void aFaultyRowIsNotTakenForAHeaderOrATitle() {
        assertThat(refusal("tx,rx,pl~0,1,93~2,3,weak~1,3,106~2,3,102", "bs=0&destinations=3"))
                .startsWith("line 3 has 'weak'");
        assertThat(refusal("tx,rx,gain" + ROWS + ",tx,rx,gain", "")).startsWith("line 5 has 6 fields");
        assertThat(refusal("mast,ash,weak" + ROWS, "fromColumn=1&toColumn=2&gainColumn=3"))
                .startsWith("line 1 has 'weak'");
    }

    @ParameterizedTest
    @ValueSource(strings = {",3,99", ",3,n/a", ",3,", ",1,3"})
    void aRowWithoutASenderDoesNotStartAMatrix(String row) {
        String table = "tx,rx,pl~0,1,93.5~0,2,99~" + row + "~1,3,106.25~2,3,102";

        assertThat(gains(convert(table, "bs=0&destinations=3"))).isEqualTo(USUAL_NUMBERED);
    }

    @Test
    void aColumnTakenForTheOtherEndIsPointedOut() {
        assertThat(convert("srcmac,mac,gain" + ROWS, "").warnings())
                .singleElement()
                .asString()
                .startsWith("Took 'srcmac' for the sender and 'mac' for the receiver");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        % t→cellId→IMSI→pathloss~0→1→2→99~0→1→3→130~% t→cellId→IMSI→sinrLinear~0→1→2→8 ¦ ¦ which is no gain
        `# tx rx rssi~1 2 -90~1 3 -99~# tx rx path_gain_sl~2 3 -80` ¦ txPowerDbm=20 ¦ path_gain_sl
        `# tx,rx,pl~1 2 90~1 3 99~# tx,rx,sinr~# run 2~2 3 8` ¦ ¦ which is no gain
        tx,rx,pl~1,2,90~1,3,99~// src,dst,snr~2,3,8 ¦ ¦ which is no gain
        a,b,pl~1,2,90~1,3,99~# a,b,snr~2,3,8 ¦ fromColumn=a&toColumn=b ¦ which is no gain
        1 2 90~1 3 99~1 4 80~# tx rx snr~2 3 8 ¦ fromColumn=1&toColumn=2&pathLossColumn=3 ¦ head a further table
        1 2 90~1 3 99~~2,3,80~4,3,85 ¦ fromColumn=1&toColumn=2&pathLossColumn=3 ¦ another delimiter
        tx,rx,pl~1,2,90~1,3,99~2→3→80 ¦ ¦ another delimiter
        """)
    void aFurtherTableThatCannotBeReadIsRefusedWhereItStarts(String table, String query, String cause) {
        assertThat(refusal(table, "bs=1&destinations=3&" + query))
                .startsWith("line 4 ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        tx,rx,pl~mast,ash,90~# tx rx swapped~ash,kiosk,100
        tx,rx,pl~# sender,receiver,decibels~mast,ash,90~ash,kiosk,100
        tx rx pl~mast ash 90~# tx and rx were moved~ash kiosk 100
        t tx rx pl~0 mast ash 90~# from relays to phones~0 ash kiosk 100
        """)
    void aRemarkAboutSendersAndReceiversIsNoHeader(String table) {
        assertThat(gains(convert(table, ""))).isEqualTo("ash -90, ash>kiosk -100");
    }
}
