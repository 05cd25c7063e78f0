package org.relayauctioneer.measurement;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.Gunzip;
import org.relayauctioneer.measurement.internal.Survey;
import org.relayauctioneer.measurement.internal.text.Encoding;
import org.relayauctioneer.measurement.internal.text.Lines;

/**
 * Streams the readings of one or more files that describe the same nodes. Open each, read it to its end, and then call
 * {@link #finish}. It is for one thread.
 */
public final class MeasurementReader {

    final Survey survey;

    public MeasurementReader(Selection selection) {
        survey = new Survey(selection);
    }

    /** Opens a file, which may be gzipped. */
    public Readings open(InputStream file) throws IOException {
        return open(Gunzip.ifNeeded(file), null);
    }

    /** Opens text that is not compressed. A byte-order mark overrules the declared charset. */
    public Readings open(InputStream text, @Nullable Charset declared) throws IOException {
        return new Readings(lines(text, declared), survey);
    }

    /**
     * Opens a table of the same nodes' positions, which may be gzipped.
     *
     * @param bsIsPlaced whether the caller knows where the base station is, so that no row need name it
     */
    public Places openPlaces(InputStream file, boolean bsIsPlaced) throws IOException {
        return new Places(lines(Gunzip.ifNeeded(file), null), survey, bsIsPlaced);
    }

    /**
     * Checks that the files had the nodes and columns that the selection names, and returns what was skipped or assumed.
     *
     * @throws InvalidInputException naming the parameter at fault
     */
    public List<String> finish() {
        return survey.finish();
    }

    private Lines lines(InputStream text, @Nullable Charset declared) throws IOException {
        Runnable warn = () -> survey.warn("The file is not UTF-8, so it was read as Windows-1252.");
        try {
            return new Lines(Encoding.open(text, declared, warn));
        } catch (IOException | InvalidInputException e) {
            text.close();
            throw e;
        }
    }
}
