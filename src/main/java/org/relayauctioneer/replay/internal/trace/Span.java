package org.relayauctioneer.replay.internal.trace;

/** The time from one row to a later one. */
record Span(Moment from, Moment to) {
    long micros() {
        return to.micros() - from.micros();
    }

    String length() {
        return TimeUnitName.describe(micros());
    }

    /** For the span of a whole file. */
    String describeFile() {
        return from.file() + " runs from " + from.text() + " to " + to.text() + " (" + length() + ")";
    }

    /** For a span in which no file has a row. */
    String describeGap() {
        return "no row lies in the " + length() + " between " + from.describe() + " and " + to.describe();
    }
}
