package org.relayauctioneer.internal;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A range that starts and ends on round numbers. */
record Axis(BigDecimal step, long firstTick, long lastTick) {

    private static final int MOST_STEPS = 6;

    static Axis covering(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double span = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
        int exponent = (int) Math.floor(Math.log10(span / MOST_STEPS));
        BigDecimal step = IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(digits -> BigDecimal.valueOf(digits, -exponent))
                .filter(round -> round.doubleValue() * MOST_STEPS >= span)
                .findFirst()
                .orElseThrow();
        long first = (long) Math.floor(range.getMin() / step.doubleValue());
        long last = (long) Math.ceil(range.getMax() / step.doubleValue());
        return new Axis(step, first, Math.max(last, first + 1));
    }

    List<BigDecimal> ticks() {
        return LongStream.rangeClosed(firstTick, lastTick)
                .mapToObj(tick -> step.multiply(BigDecimal.valueOf(tick)).stripTrailingZeros())
                .toList();
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    double share(double value) {
        return (value / step.doubleValue() - firstTick) / (lastTick - firstTick);
    }
}
