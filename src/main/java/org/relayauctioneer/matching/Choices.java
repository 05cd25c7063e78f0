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

    final int[] relays;
    final double[] floors;
    final double outside;
    private final @Nullable IntToDoubleFunction exact;

    private Choices(int[] relays, double[] floors, @Nullable IntToDoubleFunction exact, double outside) {
        if (relays.length != floors.length) {
            throw new IllegalArgumentException(relays.length + " relays but " + floors.length + " weights");
        }
        this.relays = relays;
        this.floors = floors;
        this.exact = exact;
        this.outside = checked(outside);
    }

    /** Choices whose weights are all known. */
    public static Choices of(int[] relays, double[] weights, double outside) {
        return new Choices(relays, weights, null, outside);
    }

    /**
     * Choices whose weights are dear to work out. Each floor is at most its link's weight, and {@code exact} is asked
     * only about links whose floor is low enough to matter.
     */
    public static Choices bounded(int[] relays, double[] floors, IntToDoubleFunction exact, double outside) {
        return new Choices(relays, floors, exact, outside);
    }

    double weight(int link) {
        return checked(exact == null ? floors[link] : exact.applyAsDouble(link));
    }

    private static double checked(double weight) {
        if (!(weight > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("a weight must be finite or +Infinity, not " + weight);
        }
        return weight;
    }
}
