package org.relayauctioneer.measurement;

import java.util.List;
import org.relayauctioneer.auction.InvalidInputException;

/** The trimmed cells of one row, and the line of the file that it starts on. */
record Row(List<String> cells, long line) {

    InvalidInputException fault(String message) {
        return new InvalidInputException("line " + line, message);
    }
}
