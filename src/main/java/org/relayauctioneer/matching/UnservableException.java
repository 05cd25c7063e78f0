package org.relayauctioneer.matching;

import java.util.Arrays;
import java.util.List;

/** Some destinations have no outside option, and between them one relay too few. */
public final class UnservableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int[] destinations;

    UnservableException(int[] destinations) {
        super(destinations.length + " destinations share " + (destinations.length - 1) + " relays");
        this.destinations = destinations;
    }

    /** Those destinations, in ascending order. */
    public List<Integer> destinations() {
        return Arrays.stream(destinations).boxed().toList();
    }
}
