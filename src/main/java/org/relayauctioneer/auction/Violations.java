package org.relayauctioneer.auction;

import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong with an input, so that one reply can report it all. */
public final class Violations {

    public static final int MOST = 100;

    private final List<Violation> found = new ArrayList<>();

    /** Notes a violation, and gives up on the input once there are {@link #MOST}. */
    public void add(String field, String message) {
        found.add(new Violation(field, message));
        if (found.size() == MOST) {
            throwIfAny();
        }
    }

    public int count() {
        return found.size();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw asException();
        }
    }

    /** The violations, of which there must be at least one. */
    public InvalidInputException asException() {
        return new InvalidInputException(found);
    }
}
