package org.relayauctioneer.measurement;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.relayauctioneer.auction.InvalidInputException;

/** Stops a row that never ends before the parser has gathered the whole file into it. */
final class RowLimit extends FilterReader {

    private static final int LONGEST_ROW = 100_000;

    private long line = 1;
    private int sinceRowStart;

    RowLimit(Reader text) {
        super(text);
    }

    void startRow(long startLine) {
        line = startLine;
        sinceRowStart = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        sinceRowStart += read;
        if (sinceRowStart > LONGEST_ROW) {
            throw new InvalidInputException(
                    "line " + line, "starts a row of more than 100,000 characters; is a quote left open?");
        }
        return read;
    }
}
