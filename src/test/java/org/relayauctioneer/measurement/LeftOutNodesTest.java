package org.relayauctioneer.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.measurement.Conversions.convert;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.measurement.Measurements.Conversion;

/** Ids that stand for no phone, and those that the user excludes. */
class LeftOutNodesTest {
    private static final String TABLE = "tx,rx,pl~mast,%s,60~%<s,kiosk,60~mast,ash,90~ash,kiosk,100";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "65535",
                "16777215",
                "4294967295",
                "4294967295.0",
                "18446744073709551615",
                "0xFFFF",
                "ffffffff",
                "!ffffffff",
                "FF:FF:FF:FF:FF:FF",
                "ff-ff-ff-ff-ff-ff-ff-ff",
                "255.255.255.255",
                "0.0.0.0",
                "00:00:00:00:00:00",
                "^all",
                "*",
                "Broadcast",
                "-1",
                "-2.0",
                "UNKNOWN"
            })
    void aBroadcastOrPlaceholderIdIsSkippedWithAWarning(String id) {
        Conversion conversion = convert(TABLE.formatted(id), "");

        assertThat(gains(conversion)).isEqualTo("ash -90, ash>kiosk -100");
        assertThat(conversion.warnings())
                .anyMatch(warning -> warning.contains("placeholders: " + id.replace("5.0", "5")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"255", "1023", "65534", "131071", "65535.2", "ff", "fffe", "allan", "0"})
    void anOrdinaryIdThatLooksLikeOneIsKept(String id) {
        assertThat(gains(convert(TABLE.formatted(id), ""))).contains(id + ">kiosk -60");
    }

    @Test
    void theBaseStationAndTheDestinationsAreNeverPlaceholders() {
        assertThat(gains(convert("tx,rx,pl~65535,ash,90~ash,-1,100", "bs=65535&destinations=-1")))
                .isEqualTo("ash -90, ash>-1 -100");
    }

    @Test
    void excludeLeavesOutOthers() {
        Conversion conversion = convert(TABLE.formatted("255"), "exclude=255,elm");

        assertThat(gains(conversion)).isEqualTo("ash -90, ash>kiosk -100");
        assertThat(conversion.warnings())
                .containsExactly(
                        "Skipped 2 rows with a node that is left out (from line 2).",
                        "These excluded ids are in no row: elm.");
        assertThat(refusal(TABLE.formatted("255"), "exclude=kiosk")).startsWith("exclude must not name");
    }
}
