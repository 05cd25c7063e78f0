package org.relayauctioneer.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.measurement.Conversions.convert;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.measurement.Measurements.Conversion;

/** What a column's numbers are taken to mean. */
class ValuesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inf",
                "-Inf",
                "+INF",
                "-Infinity",
                "−∞",
                "-nan",
                "-1.#INF",
                "#NUM!",
                "<NA>",
                "<nil>",
                "nil",
                "999",
                "-999",
                "-999.0",
                "9999",
                "2147483647",
                "2.147483647e9",
                "-2147483648",
                "-1.79769e+308",
                "0"
            })
    void aPlaceholderIsNotMeasuredInAnyMeasure(String placeholder) {
        for (String column : List.of(
                "gain~mast,kiosk,-90", "pathLoss~mast,kiosk,90", "rssi~mast,kiosk,-90", "rsrpIndex~mast,kiosk,67")) {
            Conversion conversion = convert("tx,rx," + column + "~mast,kiosk," + placeholder, "txPowerDbm=0");

            assertThat(gains(conversion)).isEqualTo("kiosk -90");
            assertThat(conversion.warnings()).contains("Skipped 1 row with no measured value (line 3).");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tx,rx,pl~mast,kiosk,127 | | -127
        tx,rx,pl~mast,kiosk,-90 | | -90
        tx,rx,pl~mast,kiosk,0.5 | scale=db | -0.5
        tx,rx,gain~mast,kiosk,1e-9~mast,kiosk,0 | scale=linear | -90
        tx,rx,pl~mast,kiosk,1e9 | scale=linear | -90
        tx,rx,gain_linear~mast,kiosk,1e-9 | scale=LINEAR | -90
        tx,rx,rssi~mast,kiosk,1e-9 | scale=linear&txPowerDbm=10 | -100
        tx,rx,rssi~mast,kiosk,1e-9 | scale=watts&txPowerDbm=10 | -70
        tx,rx,rss (W)~mast,kiosk,1e-9 | scale=linear&txPowerDbm=10 | -70
        tx,rx,rx_power_mw~mast,kiosk,1e-9 | scale=watts&txPowerDbm=10 | -100
        % time→cellId→IMSI→RNTI→rsrp→sinr~0.1→mast→kiosk→1→1e-12→7 | scale=linear&txPowerDbm=10 | -100
        tx,rx,rssi,txPower (mW)~mast,kiosk,-80,100 | | -100
        tx,rx,rssi,ptx~mast,kiosk,-80,20 | | -100
        tx,rx,rssi,ptx~mast,kiosk,-80,31 | txPowerDbm=0 | -80
        tx,rx,rssi,txPower~mast,kiosk,-80,2147483647~mast,kiosk,-80,-inf~mast,kiosk,-70,~mast,kiosk,-90,0 | | -90
        tx,rx,gain~mast,kiosk,1e-9~tx,rx,pl~mast,kiosk,90 | scale=linear | -90
        """)
    void aValueBecomesItsGain(String table, String query, String gain) {
        assertThat(gains(convert(table, query))).isEqualTo("kiosk " + gain);
    }

    @ParameterizedTest
    @CsvSource({
        "gain, 4e-10",
        "pathLoss, 4e-10",
        "pathLoss, 2.5e9",
        "rsrp, 1e-12",
        "rssi (dBm), 0.003",
        "rsrpIndex, 1e-12"
    })
    void linearValuesAreRefusedInEveryMeasure(String column, String value) {
        assertThat(refusal("tx,rx," + column + "~mast,kiosk," + value, "txPowerDbm=0"))
                .containsPattern("looks? linear.*scale=linear");
    }

    @ParameterizedTest
    @CsvSource({
        "rssi, -80, 85",
        "rssi, -80, -1e5",
        "gain, -80, 12",
        "gain, -80, -1e-10",
        "pl, 80, 4e-10",
        "pl, 80, 0.002",
        "pl, 80, 1",
        "gain, -80, -1",
        "pl, 80, -80",
        "pl, -80, 80",
        "rsrpIndex, 77, 200"
    })
    void aFewImpossibleReadingsAreSkippedAndMoreAreRefused(String column, String good, String bad) {
        String log = "tx,rx," + column + "~mast,kiosk," + bad + ("~mast,kiosk," + good).repeat(500);
        Conversion conversion = convert(log + "~mast,kiosk," + bad, "txPowerDbm=0");

        assertThat(gains(conversion)).isEqualTo("kiosk -80");
        assertThat(conversion.warnings()).contains("Skipped 2 rows with an impossible value (from line 2).");
        assertThat(refusal(log + ("~mast,kiosk," + bad).repeat(50), "txPowerDbm=0"))
                .startsWith("line 2 has '" + bad + "'")
                .endsWith("51 in 551 are too many to skip");
    }

    @Test
    void aLongRunOfPlaceholdersDoesNotSettleTheSign() {
        assertThat(gains(convert("tx,rx,pl" + "~mast,kiosk,999".repeat(5000) + "~mast,kiosk,-90", "")))
                .isEqualTo("kiosk -90");
    }

    @Test
    void noLinkIsLossless() {
        assertThat(refusal("tx,rx,rssi~mast,kiosk,-5", "txPowerDbm=-5")).contains("no loss at all");
        assertThat(refusal("tx,rx,gain~mast,ash,1e-9~ash,kiosk,1", "scale=linear"))
                .contains("no loss at all");
    }

    @Test
    void decibelsAreNotReadAsLinear() {
        assertThat(refusal("tx,rx,pl~mast,kiosk,90", "scale=linear"))
                .startsWith("scale ")
                .endsWith("leave it out");
        assertThat(refusal("tx,rx,gain~mast,kiosk,-90", "scale=linear")).startsWith("scale ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tx,rx,pl~mast,ash,93.5~ash,kiosk,99 | 1000
        tx,rx,pl~mast,ash,93.5~ash,kiosk,99 | 1e6
        tx,rx,pl~mast,ash,93.5~ash,kiosk,99 | -1
        tx,rx,gain~mast,ash,-93.5~ash,kiosk,-99 | 1000
        tx,rx,gain~mast,ash,-93.5~ash,kiosk,-99 | -1
        """)
    void aMarkForNoneThatFillsAColumnIsTheValueQuoted(String table, String mark) {
        String marked = table + ("~mast,kiosk," + mark).repeat(3);

        assertThat(refusal(marked, ""))
                .startsWith("line 4 has '" + mark + "'")
                .contains("write -inf for such values")
                .doesNotContain("scale=linear");
        assertThat(gains(convert(table + "~mast,kiosk,-inf".repeat(3), ""))).isEqualTo("ash -93.5, ash>kiosk -99");
    }

    @Test
    void aRefusalOfLinearValuesQuotesOne() {
        assertThat(refusal("tx,rx,pl~mast,ash,1~mast,elm,2e9~ash,kiosk,3e10", ""))
                .startsWith("line 3 has '2e9'");
    }

    @Test
    void aReferenceInAColumnHasTheBoundsOfTheParameter() {
        String header = "tx,rx,rssi,txPower";
        Conversion conversion = convert(header + "~mast,kiosk,-68,4".repeat(30) + "~mast,ash,-68,200", "");

        assertThat(gains(conversion)).isEqualTo("kiosk -72");
        assertThat(conversion.warnings()).contains("Skipped 1 row with an impossible value (line 32).");
        assertThat(refusal(header + "~mast,kiosk,-68,200", "")).contains("'200' under 'txPower'", "(mW)");
        assertThat(gains(convert(header + " (mW)~mast,kiosk,-68,200", ""))).isEqualTo("kiosk -91.01");
    }

    @ParameterizedTest
    @CsvSource({"(W), -93.01", "(mW), -63.01", "(dBm), -70.2"})
    void aReferenceBesideLinearPowersNeedsItsUnit(String unit, String gain) {
        String row = "~mast,kiosk,1e-10,0.2";

        assertThat(refusal("tx,rx,rxPower,txPower" + row, "scale=watts")).contains("'0.2' under 'txPower'", unit);
        assertThat(gains(convert("tx,rx,rxPower,txPower " + unit + row, "scale=watts")))
                .isEqualTo("kiosk " + gain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tx,rx,rsrp~mast,ash,-72~ash,kiosk,-105", ",ash,kiosk~mast,-72,~ash,,-105"})
    void theBaseStationHasItsOwnReference(String table) {
        Conversion both = convert(table, "txPowerDbm=-5&bsTxPowerDbm=18");

        assertThat(gains(both)).isEqualTo("ash -90, ash>kiosk -100");
        assertThat(both.warnings()).noneMatch(warning -> warning.contains("bsTxPowerDbm"));
        assertThat(convert(table, "txPowerDbm=-5").warnings()).anyMatch(warning -> warning.contains("bsTxPowerDbm"));
        assertThat(refusal(table, "bsTxPowerDbm=18")).contains("give the txPowerDbm parameter");
    }

    @Test
    void aLinkToTheBaseStationHasThePhonesReference() {
        assertThat(gains(convert("tx,rx,rssi~ash,mast,-95~mast,kiosk,-102", "txPowerDbm=-5&bsTxPowerDbm=18")))
                .isEqualTo("ash -90, kiosk -120");
    }

    @ParameterizedTest
    @CsvSource({"time, 1, true", "Time (s), 1, true", "rx_timestamp_ms, 1, true", "time, 0, false", "channel, 1, false"
    })
    void aTableThatSpansTimeIsSaidTo(String header, int second, boolean warns) {
        Conversion conversion = convert(header + ",tx,rx,pl~0,mast,ash,90~" + second + ",ash,kiosk,100", "");

        assertThat(conversion.warnings().stream().anyMatch(warning -> warning.contains("spans time")))
                .isEqualTo(warns);
    }
}
