package org.relayauctioneer.replay.internal.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A measure over the steps, in a fixed number of buckets that double in width whenever the steps outgrow them. */
public final class Series {
    private static final int BUCKETS = 160;

    /** The mean over the steps from this one up to the next point's. */
    public record Point(long step, double mean) {}

    private final double[] sums = new double[BUCKETS];
    private long width = 1;
    private double total;

    void add(long step, double value) {
        cover(step);
        sums[(int) (step / width)] += value;
        total += value;
    }

    public double total() {
        return total;
    }

    /** Over this many steps, with 0 for any that was never added. */
    public List<Point> points(long steps) {
        cover(steps - 1);
        List<Point> points = new ArrayList<>();
        for (long start = 0; start < steps; start += width) {
            points.add(new Point(start, sums[(int) (start / width)] / (double) Math.min(width, steps - start)));
        }
        return points;
    }

    private void cover(long step) {
        for (; step / width >= BUCKETS; width *= 2) {
            Arrays.setAll(sums, at -> 2 * at < BUCKETS ? sums[2 * at] + sums[2 * at + 1] : 0);
        }
    }
}
