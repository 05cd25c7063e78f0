package org.relayauctioneer.matching;

import java.util.Arrays;
import java.util.List;

/**
 * A least-weight matching in which each destination takes a relay of its own or its outside option.
 *
 * <p>Ties go to the earlier destination and the earlier link, so equal input gives an equal result. Solving takes
 * O(links + D³) time at worst for D destinations, up to a logarithm, and close to one pass over the links in a typical
 * cell.
 */
public final class Matching {

    /** No link, relay or destination. */
    public static final int NONE = -1;

    /** A shorter list is too cheap to be worth cutting. */
    private static final int SHORTEST_CUT = 32;

    final Shortlist[] shortlists;

    /** By relay: the destination that holds it. */
    final int[] holder;

    /** By destination: the weight of what it takes. */
    final double[] own;

    /** By destination: the dual price of the relay it holds. */
    final double[] dual;

    private final int[] entry;

    private Matching(int relayCount, List<Choices> destinations, int cutAt) {
        shortlists = new Shortlist[destinations.size()];
        Arrays.setAll(shortlists, destination -> new Shortlist(destinations.get(destination), cutAt));
        holder = new int[relayCount];
        Arrays.fill(holder, NONE);
        own = new double[shortlists.length];
        dual = new double[shortlists.length];
        entry = new int[shortlists.length];
    }

    /**
     * Finds the matching.
     *
     * @throws UnservableException if destinations without an outside option cannot all have a relay
     */
    public static Matching solve(int relayCount, List<Choices> destinations) {
        // One more link than there are destinations always includes a free relay.
        return solve(relayCount, destinations, Math.max(SHORTEST_CUT, destinations.size() + 1));
    }

    /** With shortlists cut after this many entries, which changes no result. */
    static Matching solve(int relayCount, List<Choices> destinations, int cutAt) {
        Matching matching = new Matching(relayCount, destinations, cutAt);
        AugmentingPaths paths = new AugmentingPaths(matching);
        for (int destination = 0; destination < destinations.size(); destination++) {
            paths.add(destination);
            if (paths.mayHaveMissedATie()) {
                return solve(relayCount, destinations, Integer.MAX_VALUE);
            }
        }
        return matching;
    }

    /** The link that a destination takes, or {@link #NONE} for its outside option. */
    public int linkOf(int destination) {
        return isServed(destination) ? shortlists[destination].links[entry[destination]] : NONE;
    }

    /** The weight of what a destination takes, after any {@link Choices#discounted discount}. */
    public double weightOf(int destination) {
        return own[destination];
    }

    /** Works out what the winners are worth. */
    public Prices prices() {
        return new Prices(this);
    }

    boolean isServed(int destination) {
        return entry[destination] != NONE;
    }

    int relayOf(int served) {
        return shortlists[served].relays[entry[served]];
    }

    /** A served destination's dual value. Measured against these, no move in the matching has a negative cost. */
    double potential(int destination) {
        return own[destination] + dual[destination];
    }

    /** Gives a destination this entry of its shortlist, or for {@link #NONE} its outside option. */
    void assign(int destination, int newEntry, double dualPrice) {
        Shortlist shortlist = shortlists[destination];
        entry[destination] = newEntry;
        dual[destination] = dualPrice;
        if (newEntry == NONE) {
            own[destination] = shortlist.outside();
        } else {
            own[destination] = shortlist.weights[newEntry];
            holder[shortlist.relays[newEntry]] = destination;
        }
    }
}
