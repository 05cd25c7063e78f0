package org.relayauctioneer.simulation;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a study's rows as CSV, with each estimate in three columns. */
public final class StudyCsv {

    private static final List<String> MEASURES =
            List.of("rateMbps", "bsUtility", "interferenceCost", "payment", "served", "liePays");

    private StudyCsv() {}

    /** Flushes the writer and leaves it open. */
    public static void write(List<StudyRow> rows, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        List<String> header =
                new ArrayList<>(List.of("relays", "reservePricePerMbps", "mechanism", "rules", "scheme", "costPrice"));
        MEASURES.forEach(name -> header.addAll(List.of(name, name + "Low", name + "High")));
        csv.printRecord(header);
        for (StudyRow row : rows) {
            Contender who = row.setting().contender();
            List<Object> fields = new ArrayList<>(
                    List.of(row.setting().relays(), row.setting().reservePricePerMbps()));
            fields.addAll(List.of(who.mechanism(), who.rules(), who.scheme(), who.costPrice()));
            Stream.of(
                            row.rateMbps(),
                            row.bsUtility(),
                            row.interferenceCost(),
                            row.payment(),
                            row.served(),
                            row.liePays())
                    .forEach(estimate -> fields.addAll(columns(estimate)));
            csv.printRecord(fields);
        }
        csv.flush();
    }

    private static List<?> columns(@Nullable Estimate estimate) {
        return estimate == null ? List.of("", "", "") : List.of(estimate.mean(), estimate.low(), estimate.high());
    }
}
