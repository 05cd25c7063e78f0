package org.relayauctioneer.auction;

import java.util.Arrays;

/** Checks a list of links and regroups it by destination. */
final class SparseLinks {

    private SparseLinks() {}

    static Links[] byDestination(LinkList list, Nodes relays, Nodes destinations) {
        int[] relayOf = list.relaysAmong(relays);
        int[] destinationOf = list.destinationsAmong(destinations);
        Violations violations = new Violations();
        for (int link = 0; link < list.size(); link++) {
            if (relayOf[link] < 0) {
                violations.add(field(link) + ".relay", unknown(list.relay(link), "csi.relays"));
            }
            if (destinationOf[link] < 0) {
                violations.add(field(link) + ".destination", unknown(list.destination(link), "csi.destinations"));
            }
            checkValues(list, link, violations);
        }
        violations.throwIfAny();

        Links[] links = allocate(list, destinationOf, destinations.size());
        int[] filled = new int[links.length];
        int[] previous = new int[links.length];
        for (int link : inRelayIdOrder(relayOf, relays)) {
            int destination = destinationOf[link];
            int at = filled[destination]++;
            if (at > 0 && relayOf[previous[destination]] == relayOf[link]) {
                violations.add(
                        field(link),
                        "repeats " + field(previous[destination]) + ", the link from '" + list.relay(link) + "' to '"
                                + list.destination(link) + "'");
            }
            previous[destination] = link;
            links[destination].relays[at] = relayOf[link];
            for (LinkValue value : LinkValue.ALL) {
                if (list.has(value)) {
                    links[destination].column(value)[at] = list.value(value, link);
                }
            }
        }
        violations.throwIfAny();
        return links;
    }

    static String unknown(String id, String list) {
        return Ids.isValid(id) ? "is '" + id + "', which is not in " + list : Ids.RULE;
    }

    private static void checkValues(LinkList list, int link, Violations violations) {
        boolean described = false;
        for (LinkValue value : LinkValue.ALL) {
            double number = list.value(value, link);
            if (!Double.isNaN(number)) {
                described |= value != LinkValue.INTERFERENCE_COST;
                if (!value.quantity().allows(number)) {
                    violations.add(
                            field(link) + "." + value.field(),
                            value.quantity().objectionTo(number).orElseThrow());
                }
            }
        }
        if (!described) {
            violations.add(field(link) + ".gainDb", "is required, unless the link states rateMbps or powerW");
        }
    }

    private static Links[] allocate(LinkList list, int[] destinationOf, int destinations) {
        int[] counts = new int[destinations];
        for (int destination : destinationOf) {
            counts[destination]++;
        }
        Links[] links = new Links[destinations];
        Arrays.setAll(links, destination -> {
            double[][] columns = new double[LinkValue.ALL.size()][];
            Arrays.setAll(columns, value -> new double[list.has(LinkValue.ALL.get(value)) ? counts[destination] : 0]);
            return new Links(new int[counts[destination]], columns);
        });
        return links;
    }

    /** A stable counting sort. */
    private static int[] inRelayIdOrder(int[] relayOf, Nodes relays) {
        int[] next = new int[relays.size()];
        for (int relay : relayOf) {
            next[relay]++;
        }
        int start = 0;
        for (int relay : relays.inIdOrder) {
            int count = next[relay];
            next[relay] = start;
            start += count;
        }
        int[] sorted = new int[relayOf.length];
        for (int link = 0; link < relayOf.length; link++) {
            sorted[next[relayOf[link]]++] = link;
        }
        return sorted;
    }

    private static String field(int link) {
        return "csi.links[" + link + "]";
    }
}
