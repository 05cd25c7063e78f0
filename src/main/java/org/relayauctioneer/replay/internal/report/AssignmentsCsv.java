package org.relayauctioneer.replay.internal.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.internal.SpreadsheetText;
import org.relayauctioneer.replay.internal.lanes.Lane;
import org.relayauctioneer.replay.internal.report.CsvTable.Column;
import org.relayauctioneer.replay.internal.trace.Timing;

/**
 * Writes every hire of a replay as it is made. The file has another name until it is whole, so that a run that fails
 * leaves an earlier one as it was.
 */
public final class AssignmentsCsv implements Closeable {
    private record Hire(Lane lane, String timeS, Assignment won) {}

    private static final List<Column<Hire>> COLUMNS = List.of(
            new Column<>("rules", hire -> hire.lane.name()),
            new Column<>("timeS", hire -> hire.timeS),
            new Column<>("destination", hire -> SpreadsheetText.escape(hire.won.destination())),
            new Column<>("relay", hire -> SpreadsheetText.escape(hire.won.relay())),
            new Column<>("newLink", hire -> hire.won.newLink()),
            new Column<>("powerW", hire -> hire.won.powerW()),
            new Column<>("rateMbps", hire -> hire.won.rateMbps()),
            new Column<>("interferenceCost", hire -> hire.won.interferenceCost()),
            new Column<>("payment", hire -> hire.won.payment()),
            new Column<>("bsUtility", hire -> hire.won.bsUtility()));

    private final Path partial;
    private final CsvTable<Hire> table;
    private final Timing timing;

    public AssignmentsCsv(Path folder, Timing timing) throws IOException {
        this.partial = Files.createDirectories(folder).resolve("assignments.csv.partial");
        this.table = new CsvTable<>(partial, COLUMNS);
        this.timing = timing;
    }

    public void add(Lane lane, long step, List<Assignment> hired) throws IOException {
        String timeS = timing.secondsAt(step).toPlainString();
        for (Assignment won : hired) {
            table.add(new Hire(lane, timeS, won));
        }
    }

    /** Gives the whole file its name. */
    public void keep() throws IOException {
        table.close();
        Files.move(partial, partial.resolveSibling("assignments.csv"), StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        try {
            table.close();
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
