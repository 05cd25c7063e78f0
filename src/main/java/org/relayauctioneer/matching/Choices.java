package org.relayauctioneer.matching;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one destination can take: one of its links, or its outside option.
 *
 * <p>A link is a position in the arrays, which are shared rather than copied. A weight of +∞ marks a link, or an
 * outside option, that cannot be taken. Among equal weights the earlier link is preferred.
 */
public final class Choices {

    private static final boolean[] UNUSED = {};

    final int[] relays;
    final double[] floors;
    final double outside;
    private final @Nullable IntToDoubleFunction exact;

    /** By link: whether its floor has been replaced by its weight. */
    private final boolean[] known;

    private Choices(int[] relays, double[] floors, @Nullable IntToDoubleFunction exact, double outside) {
        if (relays.length != floors.length) {
            throw new IllegalArgumentException(relays.length + " relays but " + floors.length + " weights");
        }
        this.relays = relays;
        this.floors = floors;
        this.exact = exact;
        this.outside = checked(outside);
        this.known = exact == null ? UNUSED : new boolean[floors.length];
    }

    /** Choices whose weights are all known. */
    public static Choices of(int[] relays, double[] weights, double outside) {
        return new Choices(relays, weights, null, outside);
    }

    /**
     * Choices whose weights are dear to work out. Each floor is at most its link's weight. {@code exact} is asked once
     * about each link whose floor is low enough to matter, and its answer is written over that floor.
     */
    public static Choices bounded(int[] relays, double[] floors, IntToDoubleFunction exact, double outside) {
        return new Choices(relays, floors, exact, outside);
    }

    double weight(int link) {
        if (exact != null && !known[link]) {
            floors[link] = exact.applyAsDouble(link);
            known[link] = true;
        }
        return checked(floors[link]);
    }

    private static double checked(double weight) {
        if (!(weight > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("a weight must be finite or +Infinity, not " + weight);
        }
        return weight;
    }
}
