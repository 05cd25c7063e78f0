package org.relayauctioneer.measurement;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.internal.PlaceRows;
import org.relayauctioneer.measurement.internal.Survey;
import org.relayauctioneer.measurement.internal.text.Lines;

/** The positions in one file, in the order of its rows. */
public final class Places implements Closeable {

    private final Lines lines;
    private final PlaceRows rows;

    Places(Lines lines, Survey survey, boolean bsIsPlaced) throws IOException {
        this.lines = lines;
        try {
            this.rows = new PlaceRows(lines, survey, bsIsPlaced);
        } catch (IOException | InvalidInputException e) {
            lines.close();
            throw e;
        }
    }

    /**
     * The next position, or null at the end.
     *
     * @throws InvalidInputException naming the line at fault
     */
    public @Nullable Place next() throws IOException {
        PlaceRows.Found found = rows.next();
        return found == null ? null : new Place(found, rows.columns());
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
