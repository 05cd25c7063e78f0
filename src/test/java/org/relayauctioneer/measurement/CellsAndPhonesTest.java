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

/** Cell numbers are not phone numbers. */
class CellsAndPhonesTest {

    private static final String ROWS = "~1,1,-91.5~1,2,-97.25~1,4,-133~2,4,-104.5~2,5,-88";
    private static final String CELL_1 = "1 -91.5, 2 -97.25, 4 -133";
    private static final String NO_SELF_LINK = "~1,3,-97~1,4,-133~1,2,-90~2,4,-104.5~2,1,-88";
    private static final String QUERY = "bs=1&destinations=4";

    @ParameterizedTest
    @CsvSource(textBlock = """
        CellId, IMSI
        PCI, RNTI
        gNB, UE
        eNB_ID, ue_id
        gNodeB, C-RNTI
        physCellId, UeIndex
        Serving Cell, user
        bs_id, nodeId
        NCI, rx
        txCellId, RemoteL2Id
        """)
    void aColumnOfCellsNamesBaseStationsAloneWhetherNamedOrNot(String cells, String phones) {
        String table = cells + "," + phones + ",gain" + ROWS;

        for (String more : List.of(
                "",
                "&fromColumn=" + cells + "&toColumn=" + phones,
                "&toColumn=" + cells + "&fromColumn=" + phones,
                "&fromColumn=1&toColumn=2&gainColumn=3")) {
            Conversion conversion = convert(table, QUERY + more);

            assertThat(gains(conversion)).as(more).isEqualTo(CELL_1);
            assertThat(conversion.warnings()).contains("Skipped 2 rows of other cells (from line 5).");
        }
    }

    @Test
    void aDestinationMayShareTheBaseStationsNumber() {
        String table = "CellId,IMSI,gain" + ROWS + "~RelayL2Id,RemoteL2Id,gain~2,1,-80";

        assertThat(gains(convert(table, "bs=1&destinations=1"))).isEqualTo("2 -97.25, 4 -133, 1 -91.5, 2>1 -80");
    }

    @Test
    void anImsiIsPreferredToAnRnti() {
        assertThat(gains(convert("cellId,RNTI,IMSI,gain~1,7,4,-90", QUERY))).isEqualTo("4 -90");
        assertThat(gains(convert("cellId,RNTI,IMSI,gain~1,7,4,-90", QUERY + "&toColumn=RNTI&destinations=7")))
                .isEqualTo("7 -90");
    }

    @Test
    void aThirdColumnOfNodesLeavesTheChoiceToTheUser() {
        assertThat(refusal("CellId,IMSI,RelayL2Id,gain~1,4,2,-90", QUERY)).contains("toColumn=CellId or toColumn=IMSI");
    }

    @Test
    void besideATableOfCellsAPlainColumnHoldsPhones() {
        String cells = "CellId,IMSI,gain" + ROWS;
        String links = "tx,rx,gain~1,4,-80";

        assertThat(gains(convert(cells + "~" + links, QUERY))).isEqualTo(CELL_1 + ", 1>4 -80");
        assertThat(refusal(links + "~" + cells, QUERY)).contains("could be either; put the table of cells first");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mast,handheld,gain | &fromColumn=mast&toColumn=handheld | mast
        tx,rx,gain | '' | tx
        tx,rx,gain | &fromColumn=tx&toColumn=rx | tx
        tx_id,rx_id,gain | '' | tx_id
        mast,IMSI,gain | &fromColumn=mast | mast
        '# no header' | &fromColumn=1&toColumn=2&gainColumn=3 | 1
        """)
    void twoNumberingsAreRefusedUntilTheCellsAreNamed(String header, String more, String cells) {
        assertThat(refusal(header + ROWS, QUERY + more)).contains("two numberings", "with cellColumn;");
        assertThat(gains(convert(header + ROWS, QUERY + more + "&cellColumn=" + cells)))
                .isEqualTo(CELL_1);
    }

    @Test
    void aTableWithOneNumberingIsReadOnceItsLinksToThemselvesAreEmpty() {
        String table = "tx,rx,gain" + ROWS;

        assertThat(refusal(table, QUERY)).endsWith("leave such values empty");
        assertThat(gains(convert(table.replace("-91.5", ""), QUERY))).isEqualTo("2 -97.25, 4 -133, 2>4 -104.5");
    }

    @Test
    void aBaseStationWithANameRulesOutTwoNumberings() {
        assertThat(gains(convert("tx,rx,gain~mast,2,-90~2,2,-60~2,4,-99", "destinations=4")))
                .isEqualTo("2 -90, 2>4 -99");
    }

    @ParameterizedTest
    @CsvSource({
        "enbCellId",
        "gnbCellId",
        "NCellID",
        "ECellID",
        "LocalCellId",
        "cellGlobalId",
        "cellNum",
        "nbrCellId",
        "mPci",
        "sector",
        "site_id",
        "TRP",
        "gNB-DU",
        "ueCellId"
    })
    void aHeaderThatMentionsACellHoldsCells(String cells) {
        assertThat(gains(convert(cells + ",IMSI,gain" + NO_SELF_LINK, QUERY + "&fromColumn=" + cells)))
                .isEqualTo("2 -90, 3 -97, 4 -133");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cellphone,peer", "gnbUeId,peer", "siteA,siteB", "nodeB,nodeA", "tx,IMSI"})
    void otherHeadersHaveOneNumbering(String ends) {
        assertThat(gains(convert(ends + ",gain" + NO_SELF_LINK, QUERY + "&fromColumn=1&toColumn=2")))
                .endsWith("2>4 -104.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IMSI", "C-RNTI"})
    void unknownNumbersOppositeSubscribersAreRefusedIfTheyCouldBeOtherCells(String phones) {
        String table = "mast," + phones + ",gain" + NO_SELF_LINK;
        String query = QUERY + "&fromColumn=1";

        assertThat(refusal(table, query)).contains("with cellColumn;", "rename that column 'from'");
        assertThat(gains(convert(table, query + "&cellColumn=mast"))).isEqualTo("2 -90, 3 -97, 4 -133");
        assertThat(gains(convert(table.replace("mast", "from"), query))).endsWith("2>4 -104.5");
        assertThat(gains(convert("mast," + phones + ",gain~1,2,-90~1,4,-133", query)))
                .isEqualTo("2 -90, 4 -133");
    }

    @Test
    void aPivotOfSubscribersMustSayWhatItsColumnsAre() {
        String rest = ",1,2~2,97,~3,101,112~4,133,104";

        assertThat(refusal("IMSI" + rest, QUERY)).contains("ue/cell if the columns are", "write tx/rx");
        assertThat(gains(convert("ue/cell" + rest, QUERY))).isEqualTo("2 -97, 3 -101, 4 -133");
        assertThat(gains(convert("tx/rx" + rest, QUERY))).endsWith("2>4 -104");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, -2", "-150, -150", "-40, -41", "inf, nan"})
    void theDiagonalOfAllPairsIsOneNumbering(String one, String other) {
        String table = "a,b,gain~1,1," + one + "~1,4,-90~4,1,-90~4,4," + other;

        assertThat(gains(convert(table, QUERY + "&fromColumn=a&toColumn=b"))).isEqualTo("4 -90");
    }

    @Test
    void aStrayLinkToItselfAmongNodesThatAllSendAndReceiveIsSkipped() {
        String table = "a,b,gain~1,2,-90~2,4,-95~4,1,-99~2,2,-80";

        assertThat(gains(convert(table, QUERY + "&fromColumn=a&toColumn=b"))).isEqualTo("2 -90, 4 -99, 2>4 -95");
    }

    @Test
    void theHeaderOfAFurtherTableIsNotTakenForAnotherCell() {
        String cells = "CellId,IMSI,gain" + ROWS;
        String parameters = "fromColumn=a&toColumn=b&gainColumn=level";

        assertThat(refusal(cells + "~a,b,level~2,4,-80", QUERY)).contains("line 7", "'a', 'b', 'level'");
        assertThat(gains(convert(cells + "~a,b,level~2,4,-80", QUERY + "&" + parameters)))
                .endsWith("2>4 -80");
        assertThat(refusal(cells + "~\"a~\",b,level~2,4,-80", QUERY)).startsWith("line 7 has 'level'");
    }

    @Test
    void aWrongCellIsToldWhichThereAre() {
        assertThat(refusal("CellId,IMSI,gain" + ROWS, "bs=4&destinations=2"))
                .startsWith("bs ")
                .endsWith("'1', '2'");
    }
}
