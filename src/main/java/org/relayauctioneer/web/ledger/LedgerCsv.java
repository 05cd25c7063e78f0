package org.relayauctioneer.web.ledger;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.relayauctioneer.ledger.Balance;
import org.relayauctioneer.ledger.Entry;
import org.relayauctioneer.ledger.Ledger;
import org.relayauctioneer.storage.Page;

/** Writes the ledger as CSV, a page at a time, so that a slow reader holds neither memory nor a connection. */
final class LedgerCsv {

    private static final int PAGE = 1000;

    /** Ids that a spreadsheet could take for a formula, a number, a time, a date or a truth value. */
    private static final Pattern NOT_PLAIN_TEXT = Pattern.compile(
            "(?i)\\P{L}.*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[-.]?\\d.*");

    private LedgerCsv() {}

    static void write(Ledger ledger, Ledger.Filter filter, long after, long settledId, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord("id", "cell", "slot", "relay", "destination", "amountMicros", "at");
        for (Long next = after; next != null; ) {
            Page<Entry, Long> page = ledger.page(filter, next, settledId, PAGE);
            for (Entry entry : page.items()) {
                csv.printRecord(
                        entry.id(),
                        asText(entry.cell()),
                        entry.slot(),
                        asText(entry.relay()),
                        asText(entry.destination()),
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
            csv.printRecord(asText(balance.relay()), balance.earnedMicros(), balance.slotsWon());
        }
        csv.flush();
    }

    /** No id contains an apostrophe, so a program can strip it again without doubt. */
    private static String asText(String id) {
        return NOT_PLAIN_TEXT.matcher(id).matches() ? "'" + id : id;
    }
}
