package org.relayauctioneer.replay.internal.trace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.InputFiles;
import org.relayauctioneer.measurement.MeasurementReader;
import org.relayauctioneer.measurement.Places;
import org.relayauctioneer.measurement.Readings;
import org.relayauctioneer.measurement.TableRow;

/** One file of a trace, with its next row and that row's time at hand. */
final class TraceFile implements Closeable {
    private final Source source;
    private final Timing timing;
    private final Consumer<String> warnings;
    private final Closeable file;
    private final InputFiles.Work<Optional<TableRow>> rows;
    private @Nullable TimeColumn times;
    private @Nullable TableRow next;
    private @Nullable Moment moment;
    private @Nullable Moment earliest;
    private @Nullable Moment latest;
    private boolean afterPause;

    TraceFile(Source source, MeasurementReader reader, boolean bsIsPlaced, Timing timing, Consumer<String> warnings)
            throws IOException {
        this.source = source;
        this.timing = timing;
        this.warnings = warnings;
        if (source.holdsPositions()) {
            Places places = reader.openPlaces(Files.newInputStream(source.path()), bsIsPlaced);
            file = places;
            rows = () -> Optional.ofNullable(places.next());
        } else {
            Readings readings = reader.open(Files.newInputStream(source.path()));
            file = readings;
            rows = () -> Optional.ofNullable(readings.nextOrLost());
        }
    }

    /** The next row, or null at the end. */
    @Nullable
    TableRow next() {
        return next;
    }

    /** The time of the next row. It is null at the end, and in a file of positions that has no times. */
    @Nullable
    Moment moment() {
        return moment;
    }

    /** From the earliest to the latest time so far, or empty if the file has no times. */
    Optional<Span> span() {
        return earliest == null || latest == null ? Optional.empty() : Optional.of(new Span(earliest, latest));
    }

    /**
     * Whether the next row belongs before this edge of a step. A row that ends a pause just short of the edge is an early
     * report for the next step. A steady stream of rows has no such pause, and is cut at the edge itself.
     */
    boolean isBefore(long edgeMicros) {
        return moment == null || moment.micros() < edgeMicros - (afterPause ? timing.jitterMicros() : 0);
    }

    /** Moves on to the next row, which must not be from before the step under way. */
    void advance(long stepStartMicros) throws IOException {
        next = InputFiles.read(source.name(), () -> read(stepStartMicros)).orElse(null);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private Optional<TableRow> read(long stepStartMicros) throws IOException {
        Optional<TableRow> row = rows.read();
        Moment previous = moment;
        moment = row.map(this::timeOf).orElse(null);
        if (moment != null) {
            afterPause = previous == null || moment.micros() - previous.micros() > timing.jitterMicros();
            if (previous != null && moment.micros() < stepStartMicros) {
                throw goesBack(previous, moment);
            }
            earliest = earliest == null || moment.micros() < earliest.micros() ? moment : earliest;
            latest = latest == null || moment.micros() > latest.micros() ? moment : latest;
        } else if (times != null) {
            times.checkForDayNumbers(span().orElseThrow().micros(), timing, warnings);
        }
        return row;
    }

    private @Nullable Moment timeOf(TableRow row) {
        if (next == null || !next.columns().equals(row.columns())) {
            boolean timed = !source.holdsPositions() || TimeColumn.isIn(row, source);
            times = timed ? new TimeColumn(row, source, warnings) : null;
        }
        return times == null ? null : times.of(row);
    }

    private static InvalidInputException goesBack(Moment later, Moment earlier) {
        String advice = Dates.clockChange(later, earlier)
                .orElse(
                        "if a clock was reset or not set, or a second run starts there, mend those rows or replay each part alone; only if one clock"
                                + " timed every row, sort the rows by time, or give each table as a file of its own");
        return new InvalidInputException(
                "line " + earlier.line(),
                "goes back in time, from " + later.text() + " to " + earlier.text() + "; " + advice);
    }
}
