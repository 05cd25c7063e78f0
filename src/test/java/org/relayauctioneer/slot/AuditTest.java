package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.slot.internal.format.BidsFormat;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.LogCapture;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;
import tools.jackson.databind.JsonNode;

/** Each test alters the database behind the service's back. */
@ParameterizedClass
@EnumSource
class AuditTest {

    private final Store store;
    private final Market market;
    private final Database database;

    AuditTest(Store store) {
        this.store = store;
        market = Market.create(store.shared().client());
        database = store.shared().context().getBean(Database.class);
        market.clear(1);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void anAlteredBidIsNoticedEvenWhereItChangesNoPayment() {
        alterBids(bids -> {
            SealedBid old = bids.get(2);
            Bid nudged = new Bid(old.relay(), Math.nextUp(old.bid().alpha()));
            bids.set(2, new SealedBid(nudged, false, old.placedBy(), old.placedAt(), old.salt(), old.commitment()));
            return bids;
        });

        JsonNode audit = assertFails("receiptsAgree", "bid of relay " + market.relayId(3));
        assertThat(audit.get("outcomeAgrees").booleanValue()).isTrue();
    }

    @Test
    void aRemovedBidIsNoticed() {
        alterBids(bids -> bids.subList(0, 2));

        assertFails("receiptsAgree", "3 bids were counted, but 2 are stored");
    }

    @Test
    void anAlteredPaymentIsNoticed() {
        change("UPDATE slot SET outcome = replace(outcome, '0.675439', '0.675438') WHERE cell = ?");

        assertFails("outcomeAgrees", "other figures for destination d1");
    }

    @Test
    void anAlteredDirectRateIsNoticed() {
        change("UPDATE slot SET direct_rates = replace(direct_rates, ':0.0', ':1.0') WHERE cell = ?");

        assertFails("outcomeAgrees", "other direct rates");
    }

    @Test
    void anAlteredWinnerIsNoticed() {
        change("UPDATE slot SET outcome = replace(outcome, '.r2', '.r3') WHERE cell = ?");

        assertFails("outcomeAgrees", "assigns relays differently");
    }

    @Test
    void aSlotPassedOffAsFailedIsNoticed() {
        change("UPDATE slot SET outcome = NULL, failure = 'LEDGER_OVERFLOW', failure_detail = '' WHERE cell = ?");

        assertFails("outcomeAgrees", "whether, or why, the slot failed");
    }

    @Test
    void damagedDataIsAFindingRatherThanAnError() {
        change(
                "UPDATE slot_input SET snapshot = ? WHERE cell = ?",
                ByteBuffer.allocate(4).putInt(0x01000900).array());

        try (LogCapture log = new LogCapture(Auditor.class)) {
            assertFails("outcomeAgrees", "cannot be read");
            assertThat(log.messages())
                    .singleElement()
                    .asString()
                    .contains(market.cell(), "the stored snapshot cannot be read");
        }
    }

    @Test
    void bidsThatDoNotFitTheSnapshotAreDamage() {
        alterBids(bids -> List.of(bids.get(0), bids.get(0)));

        assertFails("outcomeAgrees", "cannot be read");
    }

    @Test
    void aFaultInTheEngineIsNotBlamedOnTheData() {
        Auditor auditor = store.shared().context().getBean(Auditor.class);
        RuntimeException fault = new IllegalStateException("a fault in the engine");

        assertThatThrownBy(() -> auditor.audit(new SlotId(market.cell(), 1), (auction, bids) -> {
                    throw fault;
                }))
                .isSameAs(fault);
    }

    @Test
    void anAlteredLedgerEntryIsNoticed() {
        boolean sqlite = store == Store.SQLITE;
        database.write(() -> {
            String trigger = sqlite
                    ? database.sql("SELECT sql FROM sqlite_schema WHERE name = 'ledger_refuses_update'")
                            .query(String.class)
                            .single()
                    : "ALTER TABLE ledger_entry ENABLE TRIGGER USER";
            database.sql(
                            sqlite
                                    ? "DROP TRIGGER ledger_refuses_update"
                                    : "ALTER TABLE ledger_entry DISABLE TRIGGER USER")
                    .update();
            database.sql("UPDATE ledger_entry SET amount_micros = amount_micros + 1 WHERE relay = ?", market.relayId(1))
                    .update();
            return database.sql(trigger).update();
        });

        assertFails("ledgerAgrees", "lacks the right entry for relay " + market.relayId(1));
    }

    @Test
    void anAddedLedgerEntryIsNoticed() {
        change(
                "INSERT INTO ledger_entry (cell, slot, relay, destination, amount_micros, entered_at) VALUES (?, 1, 'x', 'd3', 5, 0)");

        assertFails("ledgerAgrees", "does not match the outcome");
    }

    private JsonNode assertFails(String check, String finding) {
        JsonNode audit = market.audit(1).expect(200);
        assertThat(audit.get("verified").booleanValue()).isFalse();
        assertThat(audit.get(check).booleanValue()).isFalse();
        assertThat(audit.get("findings").toString()).contains(finding);
        return audit;
    }

    private void alterBids(UnaryOperator<List<SealedBid>> alteration) {
        List<SealedBid> bids =
                database.read(() -> database.sql("SELECT counted_bids FROM slot_input WHERE cell = ?", market.cell())
                        .query((row, number) -> BidsFormat.read(row.getBytes(1)))
                        .single());
        change("UPDATE slot_input SET counted_bids = ? WHERE cell = ?", BidsFormat.write(alteration.apply(bids)));
    }

    /** The cell is the statement's last parameter. */
    private void change(String sql, byte[]... values) {
        List<Object> parameters = new ArrayList<>(List.of(values));
        parameters.add(market.cell());
        assertThat(database.write(() -> database.sql(sql, parameters.toArray()).update()))
                .isEqualTo(1);
    }
}
