package org.relayauctioneer.measurement;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Snapshot;

/** Converts a table of link measurements. What is skipped or assumed is reported, and what is ambiguous refused. */
public final class Measurements {

    /** A snapshot, and what its reader should know of how it was made. */
    public record Conversion(Snapshot snapshot, List<String> warnings) {}

    private Measurements() {}

    /**
     * Converts a file.
     *
     * @throws InvalidInputException naming the line or the parameter at fault
     */
    public static Conversion convert(byte[] file, @Nullable Charset declared, Selection selection) {
        MeasurementReader reader = new MeasurementReader(selection);
        LinkAverages averages = new LinkAverages(selection.destinations());
        try (Readings readings = reader.open(new ByteArrayInputStream(file), declared)) {
            for (Reading reading = readings.next(); reading != null; reading = readings.next()) {
                averages.add(reading);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the file is in memory", e);
        }
        List<String> warnings = new ArrayList<>(reader.finish());
        if (reader.survey.spansTime()) {
            warnings.add("The table spans time, and all of it was averaged into one snapshot. Pick one time with"
                    + " 'where', or give the table to the replay command, which runs an auction for each step.");
        }
        reader.survey.phones().forEach(averages::expect);
        Conversion conversion = averages.conversion();
        warnings.addAll(conversion.warnings());
        return new Conversion(conversion.snapshot(), warnings);
    }
}
