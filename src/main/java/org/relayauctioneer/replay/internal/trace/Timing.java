package org.relayauctioneer.replay.internal.trace;

import java.math.BigDecimal;

/**
 * How a trace is cut into steps.
 *
 * @param holdMicros how long a link keeps its last value
 */
public record Timing(long stepMicros, long holdMicros) {
    /** How early a round of reports may come and still count for the step that it was meant for. */
    long jitterMicros() {
        return stepMicros / 50;
    }

    long holdSteps() {
        return holdMicros / stepMicros;
    }

    public double stepHours() {
        return stepMicros / 36e8;
    }

    /** The seconds from the first step to this one. */
    public BigDecimal secondsAt(long step) {
        return BigDecimal.valueOf(step * stepMicros, 6).stripTrailingZeros();
    }
}
