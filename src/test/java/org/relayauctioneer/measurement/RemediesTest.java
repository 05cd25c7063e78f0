package org.relayauctioneer.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.measurement.Conversions.convert;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.refusal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal suggests a column only if its header says so, and doing what it says converts the table. */
class RemediesTest {

    private static final Pattern SUGGESTED = Pattern.compile("\\w+=[\\w,]*\\w");

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        `# tx rx rssi~mast ash -70~# tx rx path_gain_sl~ash kiosk -100` ¦ txPowerDbm=20 ¦ gainColumn=path_gain_sl
        tx,rx,sinr,rsrp_of_beam~mast,ash,20,-90~ash,kiosk,10,-100 ¦ txPowerDbm=0 ¦ rxPowerColumn=rsrp_of_beam
        tx,rx,rssi (mW)~mast,ash,1e-9~ash,kiosk,1e-10 ¦ txPowerDbm=0 ¦ look linear
        tx,rx,gain (dBi)~mast,ash,-90~ash,kiosk,-100 ¦ ¦ unit does not suit
        tx,rx,rsrp,rssi~mast,ash,-90,-60~ash,kiosk,-100,-70 ¦ txPowerDbm=0 ¦ has both
        tx,rx,gain,gain~mast,ash,-90,-60~ash,kiosk,-100,-70 ¦ ¦ gainColumn=3
        tx,rx,pl,rsrp~mast,ash,90,-60~ash,kiosk,100,-70 ¦ ¦ has both
        src_id,src_mac,dst_id,gain~mast,a,ash,-90~ash,b,kiosk,-100 ¦ ¦ has both
        """)
    void theFirstSuggestionWorks(String table, String query, String cause) {
        String refusal = refusal(table, query);
        Matcher suggested = SUGGESTED.matcher(refusal);

        assertThat(refusal).contains(cause).containsPattern(SUGGESTED);
        suggested.find();
        String mended = query + "&" + suggested.group();
        assertThat(gains(convert(table, mended))).as(refusal).isEqualTo("ash -90, ash>kiosk -100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        0 1 90~1 2 80~1 3 100 ¦ fromColumn=1&toColumn=2&pathLossColumn=3
        0,1,90~0,2,80~1,3,100 ¦ fromColumn=1&toColumn=2&pathLossColumn=3
        100,101,93~100,102,99~0,1,90~1,3,100 ¦ fromColumn=1&toColumn=2&pathLossColumn=3
        5 0 1 -90~6 0 2 -80~7 1 3 -100 ¦ fromColumn=2&toColumn=3&gainColumn=4
        ,a,b,c~0,0,1,90~1,0,2,80~2,1,3,100~3,2,3,110 ¦ fromColumn=a&toColumn=b&pathLossColumn=c
        """)
    void aListOfNumbersIsNotTakenForAMatrix(String table, String parameters) {
        assertThat(refusal(table, "bs=0&destinations=3")).contains("a row needs a sender");
        assertThat(gains(convert(table, "bs=0&destinations=3&" + parameters))).contains("1 -90", "1>3 -100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a,b,level~mast,ash,-90~ash,kiosk,-100 ¦ ¦ it has 'a', 'b', 'level' ¦ fromColumn=a&toColumn=b&gainColumn=level
        Survey, 2~t,who,whom,PL 1 (dB)~0,mast,ash,90~1,ash,kiosk,100 ¦ ¦ line 2 is taken for the header ¦ fromColumn=who&toColumn=whom&pathLossColumn=4
        from,peer,gain~mast,ash,-90~ash,kiosk,-100 ¦ ¦ lacks a receiver ¦ toColumn=peer
        from,to,seq,level~mast,ash,100,-80~ash,kiosk,101,-90 ¦ txPowerDbm=10 ¦ lacks a measurement ¦ rxPowerColumn=level
        mast ash -90~ash kiosk -100 ¦ ¦ 1: 'mast', 2: 'ash', 3: '-90' ¦ fromColumn=1&toColumn=2&gainColumn=3
        17;mast;ash;11;90,0~18;ash;kiosk;11;100,0 ¦ ¦ 5: '90,0' ¦ fromColumn=2&toColumn=3&pathLossColumn=5
        `# run 4~0.5, mast, ash, -90, 0.9~1.5, ash, kiosk, -100, 0.8` ¦ ¦ no header ¦ fromColumn=2&toColumn=3&gainColumn=4
        0,1,2~mast,ash,-90~ash,kiosk,-100 ¦ ¦ lacks a sender ¦ fromColumn=0&toColumn=1&gainColumn=2
        tx,rx,gain~mast,ash,-90~a,b,c,d~1,ash,kiosk,-100 ¦ ¦ line 3 is taken for the header ¦ fromColumn=b&toColumn=c&gainColumn=d
        tx,rx,gain~mast,ash,-90~tx,rx,level~ash,kiosk,-100 ¦ ¦ line 3 is taken for the header ¦ gainColumn=level
        a,rx,gain~mast,ash,-90~b,rx,gain~ash,kiosk,-100 ¦ fromColumn=a ¦ lacks a sender ¦ fromColumn=a,b
        tx,rx,gain~mast,ash,90~ash,kiosk,100 ¦ ¦ the column's sign ¦ pathLossColumn=gain
        tx,rx,rsrp~mast,ash,67~ash,kiosk,57 ¦ txPowerDbm=0 ¦ above 0 dBm ¦ rsrpIndexColumn=rsrp
        tx,rx,rsrpIndex~mast,ash,-90~ash,kiosk,-100 ¦ txPowerDbm=0 ¦ whole number ¦ rxPowerColumn=3
        tx,rx,rsrpIndex~mast,ash,1e-9~ash,kiosk,1e-10 ¦ txPowerDbm=0 ¦ looks linear ¦ rxPowerColumn=3&scale=linear
        tx,rx,rsrpIndex~mast,ash,110~ash,kiosk,100 ¦ txPowerDbm=43&rsrpScale=lte ¦ from 0 to 97 ¦ rsrpScale=nr
        """)
    void noColumnIsSuggestedFromItsValues(String table, String query, String cause, String parameters) {
        assertThat(refusal(table, query)).contains(cause).doesNotContain("Column=");
        assertThat(gains(convert(table, query + "&" + parameters))).isEqualTo("ash -90, ash>kiosk -100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        tx,rx,SNR [dB]~mast,kiosk,40 ¦ ¦ which is no gain
        tx,rx,avgSinrDl~mast,kiosk,40 ¦ pathLossColumn=avgSinrDl ¦ which is no gain
        tx,rx,SIR(dB)~mast,kiosk,40 ¦ pathLossColumn=SIR ¦ which is no gain
        tx,rx,CINR_power~mast,kiosk,40 ¦ pathLossColumn=3 ¦ which is no gain
        tx,rx,dl_cqi~mast,kiosk,12 ¦ rsrpIndexColumn=3&txPowerDbm=0 ¦ which is no gain
        tx,rx,RSRQ~mast,kiosk,-11 ¦ fromColumn=1&toColumn=2&gainColumn=3 ¦ which is no gain
        SINR (dB),mast,kiosk~ash,47,44~elm,33,31 ¦ ¦ which is no gain
        node,lat,lon~mast,52.1,13.2~kiosk,52.2,13.3 ¦ ¦ --positions
        vehicle_id;vehicle_x;vehicle_y~kiosk;120;95~ash;110;80 ¦ ¦ --positions
        IMSI,pos_x,pos_y~kiosk,120,95 ¦ ¦ --positions
        time,CellID,lat,lon,RSRP~0,mast,52.1,13.2,-90 ¦ ¦ no column names the phone
        {"from": "mast", "to": "kiosk", "rssi": -90}~{"from": "mast", "to": "ash", "rssi": -80} ¦ ¦ is JSON
        [~  {~    "from": "mast",~    "rssi": -90~  }~] ¦ ¦ is JSON
        {~  "links": [[0, 1, -90]]~} ¦ ¦ is JSON
        [[0, -90, -80], [-90, 0, -70]] ¦ ¦ is JSON
        <?xml version="1.0"?>~<fcd-export> ¦ ¦ is XML
        version 3~run General-0~attr network Town ¦ ¦ is an OMNeT++ result file
        {"site": "a"}~a,b,level~mast,kiosk,-90 ¦ ¦ line 2 is taken for the header
        """)
    void whatIsNoTableOfGainsIsNamedForWhatItIs(String table, String query, String cause) {
        assertThat(refusal(table, query)).contains(cause).doesNotContain("Column=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        tx rx path loss~mast ash 90~ash kiosk 100 ¦ quotes around a name ¦ path loss ¦ "path loss"
        tx rx gain~mast ash -90~mast kiosk~ash kiosk -100 ¦ write NA ¦ mast kiosk ¦ mast kiosk NA
        tx,rx,gain~mast,ash,-90~Total,2~ash,kiosk,-100 ¦ start it with # ¦ Total ¦ #Total
        tx,rx,gain~mast,ash,-90~ash,kiosk,weak~ash,kiosk,-100 ¦ leave it empty ¦ weak ¦ ``
        rsrp,mast,kiosk~ash,67,57 ¦ what the corner says that they are ¦ rsrp ¦ rsrpIndex
        """)
    void theSuggestedEditWorks(String table, String remedy, String before, String after) {
        assertThat(refusal(table, "txPowerDbm=0")).contains(remedy);
        assertThat(gains(convert(table.replace(before, after), "txPowerDbm=0"))).isEqualTo("ash -90, ash>kiosk -100");
    }
}
