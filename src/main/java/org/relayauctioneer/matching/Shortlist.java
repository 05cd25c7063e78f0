package org.relayauctioneer.matching;

import static org.relayauctioneer.matching.Matching.NONE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The links of one destination that can matter: all those up to some weight, which rises only on demand.
 *
 * <p>A destination never wants a link heavier than its <em>exit</em>: its lightest free relay, else its outside option.
 * So most links are passed over by one comparison. An entry is a position in this list, and keeps its meaning as the list
 * grows.
 *
 * <p>Thousands of links can tie, as when the direct signal alone carries the required rate and every relay would send at
 * 0 W. So a list is <em>cut</em> once it is sure to hold a free relay: after that it takes only lighter links.
 */
final class Shortlist {

    /** Weights this close, relatively, count as equal, so that 0.1 + 0.2 ties with 0.3. */
    static final double TIE = 1e-12;

    private static final int LEAST_STRIDE = 4;
    private static final int FIRST_CAPACITY = 16;

    final Choices choices;

    int size;
    int[] links = new int[FIRST_CAPACITY];
    int[] relays = new int[FIRST_CAPACITY];
    double[] weights = new double[FIRST_CAPACITY];

    /** Every link this light or lighter is listed, but for the cut. */
    private double reach = Double.NEGATIVE_INFINITY;

    /** How many entries the list has when it is cut. */
    final int cutAt;

    /** The heaviest of those entries, or +∞ until then. */
    double cutWeight = Double.POSITIVE_INFINITY;

    Shortlist(Choices choices, int cutAt) {
        this.choices = choices;
        this.cutAt = cutAt;
    }

    boolean isCut() {
        return size >= cutAt;
    }

    double outside() {
        return choices.outside;
    }

    /** Whether every link up to this weight, and every link that ties with it, is listed or dearer than going without. */
    boolean covers(double weight) {
        return reach >= Math.min(choices.outside, weight + TIE * Math.abs(weight));
    }

    /** The lightest listed link to a free relay, or else the outside option. */
    double listedExit(int[] holder) {
        double lightest = choices.outside;
        for (int entry = 0; entry < size; entry++) {
            if (weights[entry] < lightest && holder[relays[entry]] == NONE) {
                lightest = weights[entry];
            }
        }
        return lightest;
    }

    /** Lists heavier links: at least as far as one free relay, if the destination can have one. */
    void extend(int[] holder) {
        double free = sampleFree(holder);
        double newReach = Math.max(reach, Math.min(choices.outside, free + 2 * TIE * Math.abs(free)));
        double limit = Math.min(newReach, Double.MAX_VALUE);
        double[] floors = choices.floors;
        for (int link = 0; link < floors.length; link++) {
            // The test is negated so that it lets a NaN through to Choices.weight, which throws.
            if (!(floors[link] > limit || floors[link] >= cutWeight)) {
                double weight = choices.weight(link);
                if (weight > reach && weight <= limit && weight < cutWeight) {
                    add(link, weight);
                    if (size == cutAt) {
                        cutWeight = Arrays.stream(weights, 0, size).max().orElseThrow();
                    }
                }
            }
        }
        reach = newReach;
    }

    /** Once the matching is final, lists the links to held relays that the cut left out, since they can set a price. */
    void restoreHeld(int[] holder) {
        if (!isCut()) {
            return;
        }
        BitSet listed = new BitSet();
        Arrays.stream(links, 0, size).forEach(listed::set);
        // The exit is no heavier than the cut, so only ties with the cut can matter. Any beyond the reach would not be
        // in a whole list either.
        double limit = Math.min(reach, cutWeight + 2 * TIE * Math.abs(cutWeight));
        for (int link = 0; link < choices.floors.length; link++) {
            if (holder[choices.relays[link]] != NONE
                    && !listed.get(link)
                    && choices.floors[link] <= limit
                    && choices.weight(link) <= limit) {
                add(link, choices.weight(link));
            }
        }
    }

    /**
     * The lightest free link among every n-th. About n free links are lighter still, which makes it a reach that lasts
     * a while, found without sorting. A list that has grown long is in demand, and takes longer strides.
     */
    private double sampleFree(int[] holder) {
        double[] floors = choices.floors;
        int stride = Math.max(LEAST_STRIDE, size / 4);
        double lightest = Double.POSITIVE_INFINITY;
        for (int link = 0; link < floors.length; link += stride) {
            if (floors[link] < lightest && holder[choices.relays[link]] == NONE) {
                lightest = Math.min(lightest, choices.weight(link));
            }
        }
        return lightest;
    }

    private void add(int link, double weight) {
        if (size == links.length) {
            int capacity = Math.min((isCut() ? 2 : 4) * size, choices.floors.length);
            links = Arrays.copyOf(links, capacity);
            relays = Arrays.copyOf(relays, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
        links[size] = link;
        relays[size] = choices.relays[link];
        weights[size++] = weight;
    }
}
