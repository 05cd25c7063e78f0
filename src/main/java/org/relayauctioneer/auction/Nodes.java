package org.relayauctioneer.auction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ids on one side of a snapshot. The engine works in id order, so a request's own order cannot break a tie. */
final class Nodes {

    private final Map<String, Integer> positions;

    /** Positions in the request, sorted by id. */
    final int[] inIdOrder;

    Nodes(String field, List<String> ids, Violations violations) {
        positions = new HashMap<>(2 * ids.size());
        for (int at = 0; at < ids.size(); at++) {
            Integer earlier = positions.putIfAbsent(ids.get(at), at);
            if (earlier != null) {
                violations.add(
                        field + "[" + at + "].id",
                        "repeats '" + ids.get(at) + "', the id of " + field + "[" + earlier + "]");
            }
        }
        String[] sorted = ids.toArray(String[]::new);
        Arrays.sort(sorted);
        inIdOrder = new int[sorted.length];
        Arrays.setAll(inIdOrder, rank -> indexOf(sorted[rank]));
    }

    int size() {
        return inIdOrder.length;
    }

    /** The id's position in the request, or −1. */
    int indexOf(String id) {
        return positions.getOrDefault(id, -1);
    }
}
