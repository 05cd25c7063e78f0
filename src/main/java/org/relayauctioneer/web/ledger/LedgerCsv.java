package org.relayauctioneer.web.ledger;

import static org.relayauctioneer.internal.SpreadsheetText.escapeNumbersToo;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.relayauctioneer.ledger.Balance;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.storage.Page;

/** Writes the ledger as CSV, a page at a time, so that a slow reader holds neither memory nor a connection. */
final class LedgerCsv {

    private static final int PAGE = 1000;

    private LedgerCsv() {}

    static void write(Ledger ledger, Ledger.Filter filter, long after, long settledId, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord("id", "cell", "slot", "relay", "destination", "amountMicros", "at");
        for (Long next = after; next != null; ) {
            Page<Entry, Long> page = ledger.page(filter, next, settledId, PAGE);
            for (Entry entry : page.items()) {
                csv.printRecord(
                        entry.id(),
                        escapeNumbersToo(entry.cell()),
                        entry.slot(),
                        escapeNumbersToo(entry.relay()),
                        escapeNumbersToo(entry.destination()),
                        entry.amountMicros(),
                        entry.at());
            }
            next = page.next();
        }
        csv.flush();
    }

    static void writeStatement(List<Balance> balances, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord("relay", "earnedMicros", "slotsWon");
        for (Balance balance : balances) {
            csv.printRecord(escapeNumbersToo(balance.relay()), balance.earnedMicros(), balance.slotsWon());
        }
        csv.flush();
    }
}
