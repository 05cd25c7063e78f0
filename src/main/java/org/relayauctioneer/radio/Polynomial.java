package org.relayauctioneer.radio;

import java.util.Arrays;

/**
 * A polynomial of degree four at most, with coefficients from the constant term up.
 *
 * <p>Its roots here can lie thirty orders of magnitude apart, where the closed formulas lose the small ones. They are
 * bracketed and refined instead.
 */
record Polynomial(double c0, double c1, double c2, double c3, double c4) {

    private static final double[] NO_ROOTS = {};
    private static final double PRECISION = 1e-14;
    private static final int MAX_STEPS = 400;

    double at(double x) {
        return c0 + x * (c1 + x * (c2 + x * (c3 + x * c4)));
    }

    /** Where it turns from positive to not, or back, between 0 and {@code end}, in ascending order. */
    double[] crossings(double end) {
        // By Descartes' rule, one change of sign allows only one positive root, so there is nothing to separate.
        double[] turns = signChanges() <= 1 && c0 != 0 ? NO_ROOTS : turns(end);
        double[] roots = NO_ROOTS;
        double low = 0;
        for (int turn = 0; turn <= turns.length; turn++) {
            double high = turn < turns.length ? turns[turn] : end;
            if ((at(low) > 0) != (at(high) > 0)) {
                roots = Arrays.copyOf(roots, roots.length + 1);
                roots[roots.length - 1] = rootBetween(low, high);
            }
            low = high;
        }
        return roots;
    }

    private double[] turns(double end) {
        return c2 == 0 && c3 == 0 && c4 == 0 ? NO_ROOTS : derivative().crossings(end);
    }

    private Polynomial derivative() {
        return new Polynomial(c1, 2 * c2, 3 * c3, 4 * c4, 0);
    }

    private int signChanges() {
        int changes = 0;
        double last = c0;
        for (double coefficient : new double[] {c1, c2, c3, c4}) {
            if (coefficient != 0) {
                changes += (coefficient > 0) == (last > 0) ? 0 : 1;
                last = coefficient;
            }
        }
        return changes;
    }

    /** Newton's method, bisecting the exponent whenever a step leaves the bracket or fails to halve. */
    private double rootBetween(double start, double end) {
        if (at(start) == 0) {
            return start;
        }
        Polynomial derivative = derivative();
        boolean positiveBelow = at(start) > 0;
        double low = start;
        double high = end;
        double x = end;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MAX_STEPS && high - low > PRECISION * high; steps++) {
            double value = at(x);
            double next = x - value / derivative.at(x);
            if (value == 0 || Math.abs(next - x) <= PRECISION * x) {
                return x;
            }
            if ((value > 0) == positiveBelow) {
                low = x;
            } else {
                high = x;
            }
            if (!(next > low && next < high && Math.abs(next - x) < lastStep / 2)) {
                next = low == 0 ? high / 64 : Math.sqrt(low) * Math.sqrt(high);
            }
            lastStep = Math.abs(next - x);
            x = next;
        }
        return x;
    }
}
