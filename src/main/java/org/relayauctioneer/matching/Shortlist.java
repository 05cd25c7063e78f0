package org.relayauctioneer.matching;

import java.util.Arrays;

/**
 * A destination's links in order of weight, sorted only as far as anyone has looked.
 *
 * <p>No search looks past a destination's lightest free relay, so most of its links are passed over by one comparison
 * and never sorted. Links heavier than the outside option are left out.
 */
final class Shortlist {

    private static final int FIRST_BATCH = 4;
    private static final int GROWTH = 4;
    private static final int[] NO_LINKS = {};
    private static final double[] NO_WEIGHTS = {};

    private final Choices choices;
    private int[] links = NO_LINKS;
    private double[] weights = NO_WEIGHTS;
    private int size;
    private boolean complete;

    Shortlist(Choices choices) {
        this.choices = choices;
    }

    /** Whether there is a link of this rank. Ranks must be asked for in order, from 0. */
    boolean has(int rank) {
        if (rank == size && !complete) {
            addBatch();
        }
        return rank < size;
    }

    int link(int rank) {
        return links[rank];
    }

    int relay(int rank) {
        return choices.relays[links[rank]];
    }

    double weight(int rank) {
        return weights[rank];
    }

    double outside() {
        return choices.outside;
    }

    /** Appends the lightest links not yet listed, gathering them in a max-heap behind the sorted part. */
    private void addBatch() {
        double[] floors = choices.floors;
        int capacity = Math.min(floors.length, Math.max(FIRST_BATCH, GROWTH * size));
        links = Arrays.copyOf(links, capacity);
        weights = Arrays.copyOf(weights, capacity);
        int batch = capacity - size;
        int found = 0;
        double limit = Math.nextUp(choices.outside);
        for (int link = nextBelow(floors, 0, limit); link < floors.length; link = nextBelow(floors, link + 1, limit)) {
            double weight = choices.weight(link);
            if (weight >= limit || (size > 0 && !follows(weight, link, size - 1))) {
                continue;
            }
            if (found < batch) {
                siftUp(found++, weight, link);
            } else {
                siftDown(found, weight, link);
            }
            if (found == batch) {
                limit = weights[size];
            }
        }
        sortHeap(found);
        size += found;
        complete = found < batch || size == floors.length;
    }

    /** The hot loop, alone so that the JIT unrolls it. NaN stops it too, and is then refused. */
    private static int nextBelow(double[] floors, int from, double limit) {
        int link = from;
        while (link < floors.length && floors[link] >= limit) {
            link++;
        }
        return link;
    }

    private void sortHeap(int heapSize) {
        for (int last = heapSize - 1; last > 0; last--) {
            double weight = weights[size + last];
            int link = links[size + last];
            move(0, last);
            siftDown(last, weight, link);
        }
    }

    private void siftUp(int from, double weight, int link) {
        int at = from;
        while (at > 0 && follows(weight, link, size + (at - 1) / 2)) {
            move((at - 1) / 2, at);
            at = (at - 1) / 2;
        }
        put(at, weight, link);
    }

    /** Replaces the heap's heaviest link. */
    private void siftDown(int heapSize, double weight, int link) {
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            int right = size + child + 1;
            if (child + 1 < heapSize && follows(weights[right], links[right], right - 1)) {
                child++;
            }
            if (follows(weight, link, size + child)) {
                break;
            }
            move(child, at);
            at = child;
        }
        put(at, weight, link);
    }

    private boolean follows(double weight, int link, int rank) {
        return weight > weights[rank] || (weight == weights[rank] && link > links[rank]);
    }

    private void move(int from, int to) {
        put(to, weights[size + from], links[size + from]);
    }

    private void put(int at, double weight, int link) {
        weights[size + at] = weight;
        links[size + at] = link;
    }
}
