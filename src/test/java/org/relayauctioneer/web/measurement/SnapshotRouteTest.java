package org.relayauctioneer.web.measurement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.relayauctioneer.support.Json.json;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Gzip;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.class)
class SnapshotRouteTest {

    private static final String QUERY = "bs=bs&destinations=7&txPowerDbm=10";
    private static final String CLEAN = "from,to,rsrp\nbs,ré,-80.5\nré,7,-90.25\nbs,7,-120\n";
    private static final JsonNode EXPECTED = Json.parse(
            json(
                    "{'relays':[{'id':'ré','bsGainDb':-90.5}],"
                            + "'destinations':[{'id':'7','bsGainDb':-130.0}],'links':[{'relay':'ré','destination':'7','gainDb':-100.25}]}"));

    private final Client client;

    SnapshotRouteTest(Client client) {
        this.client = client;
    }

    static Stream<Named<Object>> spellings() {
        return Stream.of(
                named("clean", CLEAN),
                named("UTF-8 with a mark", "\uFEFF" + CLEAN),
                named("UTF-16LE with a mark", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
                named("UTF-16BE without", CLEAN.getBytes(StandardCharsets.UTF_16BE)),
                named("Windows-1252 with dashes", CLEAN.replace('-', '–').getBytes(Charset.forName("windows-1252"))),
                named("gzip, undeclared", Gzip.of(CLEAN.getBytes(UTF_8))),
                named("CRLF and blank rows", CLEAN.replace("\n", "\r\n,,\r\n\r\n")),
                named("CR alone", CLEAN.replace('\n', '\r')),
                named("a title and #eof", "Drive \"test, from the roof\n\n" + CLEAN + "#eof\n"),
                named("a JSON line", "{\"from\": \"x\", \"to\": [1, 2]}\n" + CLEAN),
                named(
                        "semicolons and decimal commas",
                        "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',')),
                named("tabs", CLEAN.replace(',', '\t')),
                named(
                        "quotes, with decimal commas",
                        CLEAN.replaceAll("([^,\\n]+)", "\"$1\"").replace('.', ',')),
                named("spaces", CLEAN.replace(",", " ,\u00a0")),
                named("a typographic minus and units", CLEAN.replace('-', '−').replace("5\n", "5 dBm\n")),
                named("a comma at the end of each row", CLEAN.replace("5\n", "5,\n")),
                named("other headers", CLEAN.replace("from,to,rsrp", "# TX,Dst,Mean_RSSI [dBm]")),
                named("ids from data tools", CLEAN.replace(",7,", ",7.0,").replace("é", "e\u0301")),
                named("full-width forms", CLEAN.replace("rsrp", "Rsrp （d Bm）").replace("bs,7,-120", "ｂｓ,７,-１２０")),
                named("a code fence", "```csv\n" + CLEAN + "```\n"),
                named("the header again", CLEAN + CLEAN),
                named("values not measured", CLEAN + "bs,7,-\nbs,7,N/A\nbs,7,\nbs,7,0.0\nbs,7,-200\n,7,-1\n7,7,-1\n"),
                named("reverse directions", "rx,tx,rssi" + CLEAN.substring(CLEAN.indexOf('\n'))),
                named("a forward direction wins", CLEAN + "7,bs,-30\n"),
                named("gains", "src,dst,Gain (dB)\nbs,ré,-90.5\nré,7,-100.25\nbs,7,-130"),
                named(
                        "a kind for each row",
                        "src,dst,pl,rsrpIndex,Tx Power (dBm)\nbs,ré,90.5,,\nré,7,,67,10.25\nbs,7,,37,\nbs,7,,127,\nbs,7,,0,"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheCleanFilesSnapshot(Object file) {
        assertThat(convert(QUERY, file).expect(200).get("csi")).isEqualTo(EXPECTED);
    }

    @Test
    void whatIsSkippedOrAssumedIsCounted() {
        String file = "Survey\n" + CLEAN.replace("bs,7", "7,bs") + "\nbs,x,n/a\nx,7,-80\nbs,7,0\n#eof";

        assertThat(convert(QUERY + "&bsTxPowerDbm=10", CLEAN).expect(200).get("warnings"))
                .isEmpty();
        assertThat(convert(QUERY + "&bsTxPowerDbm=10", file).expect(200).get("warnings"))
                .extracting(JsonNode::asString)
                .containsExactly(
                        "Skipped 1 row above the header (line 1).",
                        "Skipped 2 rows with no data: blank, a comment or the header again (from line 6).",
                        "Skipped 2 rows with no measured value (from line 7).",
                        "Left out nodes with no link to the base station: x.",
                        "Used the reverse direction, the only one measured, for 1 link.");
    }

    @Test
    void relaysWhoseIdsDifferOnlyInCaseArePointedOut() {
        assertThat(convert(QUERY, CLEAN + "bs,Ré,-70")
                        .expect(200)
                        .at("/warnings/0")
                        .asString())
                .endsWith("ré and Ré.");
    }

    @Test
    void repeatsAreAveragedAsPowerAndFiltersCompareNumbers() {
        String file = "from,to,channel,rssi\nbs,7,15,-70\nbs,7,15.0,-80\nbs,7,,-30\nbs,7,16,-90\nbs,7,17,junk\n";

        assertThat(directGain(QUERY + "&where=Channel:15", file)).isCloseTo(10 * Math.log10(0.55e-8), within(1e-8));
        assertThat(directGain(QUERY + "&where=channel:15&where=channel:16", file))
                .isCloseTo(10 * Math.log10(0.37e-8), within(1e-8));
    }

    @Test
    void parametersNameOtherColumns() {
        String file = "Cell,UE,rssi,rsrp,Ref\nbs,7,-1,-80,20\n";

        assertThat(directGain(QUERY + "&fromColumn=cell&toColumn=UE&rxPowerColumn=rsrp&txPowerColumn=Ref", file))
                .isEqualTo(-100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,rsrp/bs,7,-80,5 | | line 2 | decimal comma needs quotes
        from,to,rsrp,note/bs,7,-80,5, | | line 2 | decimal comma needs quotes
        from,to,rsrp,pdr/bs,7,-80,1/bs,7,-8 | | line 3 | 3 fields where the header has 4
        title/from,to,rsrp,note/bs,7,-80,"a/b"/bs,7,weak,c | | line 5 | 'weak' under 'rsrp', which is not a received power
        from,to,rsrp/bs,7,-1.234,5 dB | | line 2 | 4 fields
        from,to,rsrp/bs,7,-80/bs,"7,-80 | | line 3 | quote that is left open
        from,to,rsrp/bs,7,5 | | line 2 | check that it is a received power
        from,to,rsrp/bs,7,-1e999 | | line 2 | outside -300 to 0 dB
        from,to,gain/bs,7,90 | | line 2 | the column's sign
        from,to,rsrpIndex/bs,7,128 | | line 2 | whole number from 0 to 127
        from,to,pl,rsrp/bs,7,90,-80 | | line 2 | choose with pathLossColumn=pl or rxPowerColumn=rsrp
        from,to,rsrp,rssi/bs,7,-80,-60 | | line 1 | both 'rsrp' and 'rssi'
        from,to,rssi (dBW)/bs,7,-110 | | line 1 | whose unit does not suit
        title, 2/from,peer,rsrp/bs,7,-80 | | line 2 | with toColumn
        from,to,level/bs,7,-80 | | line 1 | lacks a measurement
        from,to,rsrp/bs,UE 7,-80 | | line 2 | has the node 'UE 7'
        from,to,rsrp/bs,7,-80/BS,7,-90 | | line 3 | nearly 'bs'
        from,to,rsrp/gnb,7,-80 | | bs | in no row
        from,to,rsrp/bs,8,-80 | | destinations | in no row
        from,to,rsrp | | body | no measurement to use
        `` | | body | has no header
        from,to,rsrp/bs,7,-80 | &where=channel:15 | where | 'channel', which is no column
        from,to,rsrp/bs,7,-80 | &where=to:8 | body | 1 row not matching 'where'
        from,to,rsrp/bs,7,-80 | &were=to:7 | were | did you mean 'where'?
        from,to,rsrp/bs,7,-80 | &gainColumn=g | gainColumn | no column
        from,to,rsrp/bs,7,-80 | &destinations=bs | destinations | includes the base station
        """)
    void whatIsAmbiguousIsRefusedByLineAndCause(String lines, String more, String field, String cause) {
        Map<String, String> errors = convert(QUERY + (more == null ? "" : more), lines.replace('/', '\n'))
                .errors();

        assertThat(errors).containsOnlyKeys(field);
        assertThat(errors.get(field)).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"destinations=7", "bs=bs", "bs=bs&destinations=7&txPowerDbm=NaN", "bs=bs&destinations=7"})
    void missingParametersAreNamed(String query) {
        assertThat(convert(query, CLEAN).problem(400, "invalid-request"))
                .containsPattern("^bs |^destinations |txPowerDbm");
    }

    @Test
    void aRowWithoutEndIsStoppedEarly() {
        assertThat(convert(QUERY, CLEAN + ",".repeat(3_000_000)).errors().get("line 5"))
                .contains("100,000 characters");
    }

    @Test
    void theSnapshotClearsAsItIs() {
        JsonNode csi = convert(QUERY, CLEAN).expect(200).get("csi");

        assertThat(client.auction("{\"csi\":" + csi + json(",'bids':[{'relay':'ré','alpha':1}]}"))
                        .expect(200)
                        .get("assignments"))
                .hasSize(1);
        assertThat(client.post("/api/v1/snapshots?" + QUERY, CLEAN).problem(415, "unsupported-media-type"))
                .contains("-H 'Content-Type: text/csv'");
    }

    private double directGain(String query, String file) {
        return convert(query, file)
                .expect(200)
                .at("/csi/destinations/0/bsGainDb")
                .doubleValue();
    }

    private Reply convert(String query, Object file) {
        return client.withHeader("Content-Type", "text/csv").post("/api/v1/snapshots?" + query, file);
    }
}
