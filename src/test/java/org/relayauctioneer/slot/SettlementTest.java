package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.time.Clock;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.slot.internal.sql.InputRows;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.FailingWriter;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** In every slot here, relay 2 promises d1 35.83 Mbps for 0.675440, and relay 1 promises d2 15.97 Mbps for 0.396261. */
@ParameterizedClass
@EnumSource
class SettlementTest {
    private static final SteppedClock CLOCK = new SteppedClock();
    private static Service service;

    private final Market market = Market.create(service.client()).settling("{'reportWithinS':20,'forgivenessS':10}");

    SettlementTest(Store store) {}

    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.startWith(Clock.class, CLOCK, store.newSettings());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @Test
    void closingPaysNobodyAndTheReportPaysEachItsShareOnce() {
        JsonNode closed = market.clear(1);
        assertThat(market.ledger()).isEmpty();
        assertThat(Instant.parse(closed.get("reportDueAt").asString()))
                .isEqualTo(CLOCK.instant().plusSeconds(20));
        assertThat(market.verifies(1)).isTrue();
        CLOCK.advanceSeconds(1);

        JsonNode settled = market.report(1, 30, 0).expect(200);

        assertThat(settled).isEqualTo(market.slot(1));
        assertThat(settled.get("outcome")).isEqualTo(closed.get("outcome"));
        assertThat(settled.get("reportDueAt").isNull()).isTrue();
        assertThat(settled.at("/settlement/reported").asBoolean()).isTrue();
        assertThat(settled.get("settlement").findValuesAsString("amountMicros")).containsExactly("675440", "0");
        assertThat(market.report(
                                1,
                                "[{'destination':'d2','deliveredMbps':-0.0},{'destination':'d1','deliveredMbps':30.0}]")
                        .expect(200))
                .isEqualTo(settled);
        market.report(1, 31, 0).problem(409, "slot-settled");
        assertThat(market.ledger())
                .extracting(entry ->
                        entry.get("amountMicros") + " " + entry.get("at").asString())
                .containsExactly("675440 " + CLOCK.instant(), "0 " + CLOCK.instant());
        assertThat(market.reliability(1)).isEqualTo(0.5);
        assertThat(market.verifies(1)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        0.2, 4,    10,   0.5,  198131
        0.2, 8,    10,   1,    396261
        0.2, 2.4,  3,    1,    396261
        0,   9,    10,   0.9,  356635
        0.5, 1,    10,   0.2,  79253
        0.2, 0,    0,    1,    396261
        0.2, 12.8, 1000, 1,    396261
        0.2, 1e9,  10,   1,    396261
        """)
    void theShareFollowsWhatWasDeliveredOfWhatWasDue(
            double tolerance, double delivered, double offered, double share, long micros) {
        market.settling("{'tolerance':" + tolerance + "}").clear(1);

        JsonNode paid = market.report(
                        1,
                        json(
                                "[{'destination':'d1','deliveredMbps':0},{'destination':'d2','deliveredMbps':%s,'offeredMbps':%s}]",
                                delivered, offered))
                .expect(200)
                .at("/settlement/payments/1");

        assertThat(paid.get("share").asDouble()).isEqualTo(share);
        assertThat(paid.get("amountMicros").asLong()).isEqualTo(micros);
        assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(micros);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""                                                       | deliveries                  | lacks destination 'd2'
        ,{'destination':'d1','deliveredMbps':1}                  | deliveries[1].destination   | already named
        ,{'destination':'d3','deliveredMbps':1}                  | deliveries[1].destination   | has no relay in this slot
        ,{'destination':'d2'}                                    | deliveries[1].deliveredMbps | is required
        ,{'destination':'d2','deliveredMbps':-1}                 | deliveries[1].deliveredMbps | from 0 to
        ,{'destination':'d2','deliveredMbps':1,'offeredMbps':-1} | deliveries[1].offeredMbps   | from 0 to
        """)
    void aBadReportIsNamedAndChangesNothing(String rest, String field, String cause) {
        JsonNode closed = market.clear(1);

        assertThat(market.report(1, "[{'destination':'d1','deliveredMbps':0}" + rest + "]")
                        .errors()
                        .get(field))
                .contains(cause);

        assertThat(market.slot(1)).isEqualTo(closed);
        assertThat(market.ledger()).isEmpty();
        assertThat(market.reliability(2)).isOne();
    }

    @Test
    void aSlotKeepsTheTermsThatItOpenedWith() {
        market.open(1, market.withBids()).expect(201);
        market.report(1, 1, 1).problem(409, "slot-open");
        market.settling("null").clear(2);
        market.report(2, 1, 1).problem(409, "no-settlement");
        market.report(3, 1, 1).problem(404, "unknown-slot");

        market.close(1).expect(200);

        assertThat(market.ledger()).hasSize(2);
        assertThat(market.view(1, 1).get("settlementTerms"))
                .isEqualTo(Json.parse(json("{'tolerance':0.2,'reportWithinS':20.0,'forgivenessS':10.0}")));
        market.report(1, 0, 0).expect(200);
        assertThat(market.ledger()).hasSize(4);
    }

    @Test
    void aSlotWithNoWinnerNeedsNoReportButTakesAnEmptyOne() {
        JsonNode closed =
                market.open(1, market.withoutBids().put("close", true)).expect(201);

        assertThat(closed.get("reportDueAt").isNull()).isTrue();
        assertThat(market.report(1, "[]").expect(200)).isEqualTo(closed);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void withoutAReportTheTimeOutPaysInFullAndTeachesNothing() {
        market.clear(1);
        market.clear(2);
        market.report(2, 0, 0).expect(200);

        CLOCK.advanceSeconds(20);

        await().until(() -> market.slot(1).hasNonNull("settlement"));
        assertThat(market.slot(1).at("/settlement/reported").asBoolean(true)).isFalse();
        assertThat(market.report(1, 0, 0).problem(409, "slot-settled")).contains("no report in time");
        assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(396_261);
        assertThat(market.reliability(1)).isEqualTo(0.875);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void reliabilityFallsWithEachReportDownToItsFloorAndRecoversWithTime() {
        IntStream.range(0, 9).forEach(market::clear);
        market.report(0, 99, 0).expect(200);
        CLOCK.advanceSeconds(10);
        assertThat(market.reliability(1)).isEqualTo(0.75);

        market.report(
                        1,
                        "[{'destination':'d1','deliveredMbps':99},{'destination':'d2','deliveredMbps':0,'offeredMbps':0}]")
                .expect(200);
        assertThat(market.reliability(1)).isEqualTo(0.75);
        market.report(2, 99, 0).expect(200);
        assertThat(market.reliability(1)).isEqualTo(0.375);
        Race.of(6, runner -> market.report(3 + runner, 99, 0).expect(200));

        JsonNode first =
                market.auditor().get(market.path("/reliabilities?limit=1")).expect(200);
        JsonNode second = market.controller()
                .get(market.path("/reliabilities?after=" + first.get("next").asString()))
                .expect(200);
        assertThat(first.at("/items/0/reliability").asDouble()).isCloseTo(0.01, within(1e-15));
        assertThat(second)
                .isEqualTo(Json.parse(
                        json("{'items':[{'relay':'%s','reliability':1.0}],'next':null}", market.relayId(2))));
        assertThat(market.reliability(3)).isOne();
    }

    @Test
    void aSlotTakesWhatIsLearntAsItOpensUnlessItsSnapshotStatesOtherwise() {
        JsonNode trusting = market.clear(1).get("outcome");
        market.open(2, market.withBids()).expect(201);
        market.report(1, 99, 0).expect(200);

        market.open(3, market.withBids()).expect(201);
        market.open(4, Json.with(market.withBids(), "/csi/relays/0/reliability", "1"))
                .expect(201);
        CLOCK.advanceSeconds(5);

        JsonNode wary = market.controller()
                .auction(Json.with(market.auction(), "/csi/relays/0/reliability", "0.5"))
                .expect(200);
        assertThat(wary).isNotEqualTo(trusting);
        assertThat(IntStream.of(2, 3, 4)
                        .mapToObj(slot -> market.close(slot).expect(200).get("outcome")))
                .containsExactly(trusting, wary, trusting);
        assertThat(IntStream.of(2, 3, 4)
                        .mapToObj(
                                slot -> market.view(slot, 1).get("reliability").asDouble()))
                .containsExactly(1.0, 0.5, 1.0);
        assertThat(IntStream.of(2, 3, 4)).allMatch(market::verifies);
        market.open(3, market.withBids()).expect(200);
        market.open(4, market.withBids()).problem(409, "slot-exists");
    }

    @Test
    void aRelaySeesOnlyItsOwnPaymentInItsViewAndItsEvent() throws InterruptedException {
        market.clear(1);
        try (EventStream own = new EventStream(market.relay(1), market.path("/events"));
                EventStream whole = new EventStream(market.auditor(), market.path("/events"))) {
            JsonNode settled = market.report(1, 30, 5).expect(200);

            EventStream.Event event = own.next();
            assertThat(event.name()).isEqualTo("slot-settled");
            assertThat(event.data().toString()).doesNotContain(market.relayId(2));
            assertThat(event.data().get("settlement"))
                    .isEqualTo(market.view(1, 1).get("settlement"));
            assertThat(event.data().at("/settlement/payments")).containsExactly(settled.at("/settlement/payments/1"));
            assertThat(market.view(1, 3).at("/settlement/payments")).isEmpty();
            assertThat(whole.next().data().get("settlement")).isEqualTo(settled.get("settlement"));
        }
    }

    @Test
    void retentionSparesASlotUntilItIsSettled() {
        market.clear(1);
        market.clear(2);
        market.report(2, 1, 1).expect(200);

        service.context()
                .getBean(Database.class)
                .write(() -> service.context()
                        .getBean(InputRows.class)
                        .dropClosedBefore(CLOCK.instant().plusSeconds(1), 1000));

        assertThat(market.verifies(1)).isTrue();
        market.audit(2).problem(409, "inputs-dropped");
        market.report(2, 1, 1).expect(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE slot SET settlement = replace(settlement, ':30.0', ':31.0') WHERE cell = ?",
                "UPDATE slot SET settlement = replace(settlement, ':5.0', ':6.0') WHERE cell = ?",
                "UPDATE slot SET settlement = replace(settlement, '675440', '675441') WHERE cell = ?",
                "UPDATE slot SET settlement = replace(settlement, 'true', 'false') WHERE cell = ?",
                "UPDATE slot SET settlement = replace(settlement, 'd2', 'd1') WHERE cell = ?",
                "UPDATE slot SET settlement = NULL WHERE cell = ?",
                "UPDATE slot SET policy = replace(policy, ':0.2,', ':0.3,') WHERE cell = ?",
                "INSERT INTO ledger_entry (cell, slot, relay, destination, amount_micros, entered_at) VALUES (?, 1, 'x', 'd3', 5, 0)"
            })
    void anAlteredReportOrLedgerFailsTheAudit(String alteration) {
        market.clear(1);
        market.report(1, 30, 5).expect(200);
        Database database = service.context().getBean(Database.class);

        database.write(() -> database.sql(alteration, market.cell()).update());

        assertThat(market.audit(1).expect(200).get("ledgerAgrees").asBoolean(true))
                .isFalse();
    }

    @Test
    void aReportThatWouldOverflowABalanceFailsTheSlot() {
        FailingWriter rich = FailingWriter.create(service.client());
        Market cell = rich.market();
        Database database = service.context().getBean(Database.class);
        database.write(
                () -> database.sql("UPDATE balance SET earned_micros = ? WHERE cell = ?", Long.MAX_VALUE, cell.cell())
                        .update());
        cell.settling("{}").clear(1);

        JsonNode failed = cell.report(1, 30, 5).expect(200);

        assertThat(failed.at("/problem/code").asString()).isEqualTo("ledger-overflow");
        assertThat(cell.report(1, 30, 5).expect(200)).isEqualTo(failed);
        assertThat(cell.verifies(1)).isTrue();
        rich.assertPaidOnce();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'settlement':{},'policy':{'serveAll':true}}           | settlement
        {'settlement':{},'policy':{'reservePricePerMbps':1e9}} | settlement
        {'settlement':{'tolerance':0.6}}                       | settlement.tolerance
        {'settlement':{'reportWithinS':0}}                     | settlement.reportWithinS
        {'settlement':{'forgivenessS':-1}}                     | settlement.forgivenessS
        """)
    void aCellRefusesTermsThatCannotWork(String cell, String field) {
        assertThat(market.controller().put(market.path(""), json(cell)).errors())
                .containsOnlyKeys(field);
    }
}
