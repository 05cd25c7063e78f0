package org.relayauctioneer.replay.internal.trace;

import java.nio.file.Path;

/**
 * The time of one row.
 *
 * @param text the time as the file writes it, followed by its unit if it is a plain number
 */
record Moment(Path file, long line, String text, long micros) {
    String describe() {
        return "line " + line + " of " + file + " (" + text + ")";
    }
}
