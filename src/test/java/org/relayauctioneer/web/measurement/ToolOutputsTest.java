package org.relayauctioneer.web.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.measurement.Conversions.USUAL;
import static org.relayauctioneer.measurement.Conversions.USUAL_NUMBERED;
import static org.relayauctioneer.measurement.Conversions.gains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;

/** Files shaped like what simulators, testbeds and data tools write. */
@ExtendWith(RunningService.class)
class ToolOutputsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        cell-and-phone-numbers-collide.tsv | bs=1&destinations=4 | 1 -91.5, 2 -97.25, 3 -101, 4 -133 | 2 rows of other cells
        cell-and-phone-numbers-collide.tsv | bs=1&destinations=4&fromColumn=CellId&toColumn=IMSI | 1 -91.5, 2 -97.25, 3 -101, 4 -133 | 2 rows of other cells
        linear-path-loss.csv | scale=linear | ash -93.98, elm -100, ash>kiosk -116.99, elm>kiosk -103.01 | as a gain
        tx-power-127.csv | | ash -72, elm -77, elm>kiosk -90 | 1 row with no reference power
        tx-power-127.csv | txPowerDbm=4 | ash -72, elm -77, ash>kiosk -75, elm>kiosk -90 |
        lte-rsrp-index.csv | txPowerDbm=15&bsTxPowerDbm=15&rsrpScale=lte | ash -111, elm -104, ash>kiosk -118, elm>kiosk -115 |
        lte-rsrp-index.csv | txPowerDbm=15&bsTxPowerDbm=15&rsrpScale=nr | ash -127, elm -120, ash>kiosk -134, elm>kiosk -131 |
        lte-rsrp-index.csv | txPowerDbm=15 | ash -127, elm -120, ash>kiosk -134, elm>kiosk -131 | Assumed NR's scale
        minus-inf-no-path.csv | | usual | Skipped 1 row with no measured value
        rssi-127-unavailable.csv | txPowerDbm=0 | usual | Skipped 1 row with no measured value
        id-suffix-headers.csv | | usual |
        square-matrix.csv | | usual | as a gain, with rows sending to columns
        headerless.tsv | bs=0&destinations=3&fromColumn=2&toColumn=3&gainColumn=4 | numbered |
        space-separated.txt | | usual |
        numpy-savetxt.csv | bs=0&destinations=3 | numbered | in its plain form
        two-tables.tsv | bs=1&destinations=3&txPowerDbm=-5 | numbered | 'pathLoss(dB)' as a gain
        """)
    void eachGivesItsGains(String file, String query, String expected, String warning, Client client)
            throws IOException {
        Reply reply = convert(file, query, client);

        assertThat(gains(reply.expect(200).get("csi")))
                .isEqualTo(expected.replace("usual", USUAL).replace("numbered", USUAL_NUMBERED));
        assertThat(reply.expect(200).get("warnings").toString()).contains(warning == null ? "[]" : warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        linear-path-loss.csv | | look linear.*scale=linear
        headerless.tsv | bs=0&destinations=3 | no header; by position it has 1: .*fromColumn, toColumn
        lte-rsrp-index.csv | rsrpScale=5g | rsrpScale must be one of nr, lte
        """)
    void whatCannotBeKnownIsRefused(String file, String query, String cause, Client client) throws IOException {
        assertThat(convert(file, query, client).problem(400, "invalid-request")).containsPattern(cause);
    }

    private static Reply convert(String file, String query, Client client) throws IOException {
        String given = query == null ? "" : query;
        String nodes = given.startsWith("bs=") ? "" : "bs=mast&destinations=kiosk&";
        return client.withHeader("Content-Type", "text/csv")
                .post(
                        "/api/v1/snapshots?" + nodes + given,
                        Files.readAllBytes(Path.of("src/test/resources/tables", file)));
    }
}
