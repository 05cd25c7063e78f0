package org.relayauctioneer.replay.internal.trace;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.internal.InputFiles;
import org.relayauctioneer.measurement.MeasurementReader;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.TableRow;

/** Reads files that are each in time order, a step at a time. Step 0 starts at the earliest time in any of them. */
final class MergedFiles implements Closeable {
    /** Takes a row with its time, which is null for a position that has none. */
    interface RowTaker {
        void take(TableRow row, @Nullable Moment moment);
    }

    private final Timing timing;
    private final MeasurementReader reader;
    private final List<TraceFile> files = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long originMicros;

    MergedFiles(Selection selection, Timing timing) {
        this.timing = timing;
        this.reader = new MeasurementReader(selection);
    }

    /** Opens the files, before the first step is read. */
    void open(List<Source> sources, boolean bsIsPlaced) throws IOException {
        for (Source source : sources) {
            TraceFile file = InputFiles.read(
                    source.name(), () -> new TraceFile(source, reader, bsIsPlaced, timing, warnings::add));
            files.add(file);
            file.advance(Long.MIN_VALUE);
        }
        originMicros = nextMoment().map(Moment::micros).orElse(0L);
    }

    boolean hasRows() {
        return files.stream().anyMatch(file -> file.next() != null);
    }

    /** The earliest time among the rows that come next. */
    Optional<Moment> nextMoment() {
        return files.stream()
                .map(TraceFile::moment)
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(Moment::micros));
    }

    /** The next step that has a row. */
    long nextStep() {
        return nextMoment()
                .map(next -> (next.micros() - originMicros + timing.jitterMicros()) / timing.stepMicros())
                .orElse(0L);
    }

    void readStep(long step, RowTaker taker) throws IOException {
        long start = originMicros + step * timing.stepMicros();
        for (TraceFile file : files) {
            for (TableRow row = file.next();
                    row != null && file.isBefore(start + timing.stepMicros());
                    row = file.next()) {
                taker.take(row, file.moment());
                file.advance(start - timing.jitterMicros());
            }
        }
    }

    /** The span of each file that has times. */
    List<Span> spans() {
        return files.stream().flatMap(file -> file.span().stream()).toList();
    }

    /** Checks that the files had what was asked for, and returns all that was skipped or assumed. */
    List<String> finish() {
        return Stream.concat(reader.finish().stream(), warnings.stream()).toList();
    }

    @Override
    public void close() throws IOException {
        for (TraceFile file : files) {
            file.close();
        }
    }
}
