package org.relayauctioneer.measurement;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.internal.Survey;
import org.relayauctioneer.measurement.internal.TableReadings;
import org.relayauctioneer.measurement.internal.layout.Tables;
import org.relayauctioneer.measurement.internal.text.Lines;

/** A file's readings, in the order of its rows. Memory follows the number of nodes, not the file's length. */
public final class Readings implements Closeable {

    private final Lines lines;
    private final Survey survey;
    private @Nullable Tables tables;
    private @Nullable TableReadings table;

    Readings(Lines lines, Survey survey) {
        this.lines = lines;
        this.survey = survey;
    }

    /**
     * The next reading, or null at the end. Some faults of a table show only after its last reading.
     *
     * @throws InvalidInputException naming the line or the parameter at fault
     */
    public @Nullable Reading next() throws IOException {
        Reading reading = nextOrLost();
        while (reading != null && reading.isLost()) {
            reading = nextOrLost();
        }
        return reading;
    }

    /** As {@link #next}, but a row that reports its link as lost is also a reading, with a gain of −∞. */
    public @Nullable Reading nextOrLost() throws IOException {
        if (tables == null) {
            tables = survey.tablesOf(lines);
            table = new TableReadings(tables, survey);
        }
        while (table != null) {
            TableReadings.Gain gain = table.next();
            if (gain != null) {
                return new Reading(
                        gain.from(),
                        gain.to(),
                        gain.db(),
                        gain.row(),
                        tables.header().columns());
            }
            table = tables.nextTable() ? new TableReadings(tables, survey) : null;
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
