package org.relayauctioneer.matching;

import java.util.Arrays;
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
    /** By relay; null if all are 1. */
    private final double @Nullable [] reliabilities;

    private Choices(
            int[] relays,
            double[] floors,
            @Nullable IntToDoubleFunction exact,
            double outside,
            double @Nullable [] reliabilities) {
        if (relays.length != floors.length) {
            throw new IllegalArgumentException(relays.length + " relays but " + floors.length + " weights");
        }
        this.relays = relays;
        this.floors = floors;
        this.exact = exact;
        this.reliabilities = reliabilities;
        this.outside = checked(outside);
        this.known = exact == null ? UNUSED : new boolean[floors.length];
    }

    /** Choices whose weights are all known. */
    public static Choices of(int[] relays, double[] weights, double outside) {
        return new Choices(relays, weights, null, outside, null);
    }

    /**
     * Choices whose weights are dear to work out. Each floor is at most its link's weight. {@code exact} is asked once
     * about each link whose floor is low enough to matter, and its answer is written over that floor.
     */
    public static Choices bounded(int[] relays, double[] floors, IntToDoubleFunction exact, double outside) {
        return new Choices(relays, floors, exact, outside, null);
    }

    /**
     * These choices with relays that each deliver only a share p of what they promise. A link of weight w then saves only
     * p times as much against the outside weight o, so it is matched at o + p·(w − o). {@link Prices} are scaled back, so
     * they compare with w, and a payment rule need not know of this.
     *
     * @param reliabilities by relay, above 0 and at most 1
     */
    public Choices discounted(double[] reliabilities) {
        if (outside == Double.POSITIVE_INFINITY || this.reliabilities != null) {
            throw new IllegalArgumentException("only choices with an outside option can be discounted, and only once");
        }
        double[] discountedFloors = new double[floors.length];
        Arrays.setAll(discountedFloors, link -> discount(reliabilities[relays[link]], floors[link]));
        return new Choices(
                relays,
                discountedFloors,
                link -> discount(reliabilities[relays[link]], weight(link)),
                outside,
                reliabilities);
    }

    /** What a weight of this link counts for in the matching. */
    double discount(int link, double weight) {
        return reliabilities == null ? weight : discount(reliabilities[relays[link]], weight);
    }

    /** The inverse of {@link #discount(int, double)}. */
    double scaleBack(int link, double matched) {
        double p = reliabilities == null ? 1 : reliabilities[relays[link]];
        return p == 1 || matched >= outside ? matched : Math.min(outside, (matched - (1 - p) * outside) / p);
    }

    /** A link that is no lighter than the outside option saves nothing, so it is left alone, and rounding cannot move it across. */
    private double discount(double p, double weight) {
        return p == 1 || weight >= outside ? weight : Math.min(outside, p * weight + (1 - p) * outside);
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
