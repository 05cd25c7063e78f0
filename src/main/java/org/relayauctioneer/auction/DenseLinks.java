package org.relayauctioneer.auction;

import java.util.Arrays;

/** Checks a matrix of gains and regroups it by destination. */
final class DenseLinks {

    private static final double[] UNSTATED = {};

    /** Rows transposed together, so that reads and writes both stay within a few cache lines. */
    private static final int BLOCK = 16;

    private DenseLinks() {}

    static Links[] byDestination(double[][] gainsDb, Nodes relays, Nodes destinations) {
        int[] counts = checkAndCount(gainsDb, relays.size(), destinations.size());
        int[] order = relays.inIdOrder;
        Links[] links = new Links[counts.length];
        Arrays.setAll(links, destination -> {
            int count = counts[destination];
            double[][] columns = {new double[count], UNSTATED, UNSTATED, UNSTATED};
            return new Links(count == order.length ? order : new int[count], columns);
        });
        int[] filled = new int[counts.length];
        for (int start = 0; start < order.length; start += BLOCK) {
            int end = Math.min(order.length, start + BLOCK);
            for (int destination = 0; destination < links.length; destination++) {
                int[] linked = links[destination].relays;
                double[] gains = links[destination].column(LinkValue.GAIN_DB);
                int link = filled[destination];
                for (int rank = start; rank < end; rank++) {
                    double gainDb = gainsDb[order[rank]][destination];
                    if (!Double.isNaN(gainDb)) {
                        linked[link] = order[rank];
                        gains[link++] = gainDb;
                    }
                }
                filled[destination] = link;
            }
        }
        return links;
    }

    private static int[] checkAndCount(double[][] gainsDb, int relays, int destinations) {
        if (gainsDb.length != relays) {
            throw new InvalidInputException(
                    "csi.gainsDb", "must have one row for each relay: " + relays + ", not " + gainsDb.length);
        }
        Violations violations = new Violations();
        int[] counts = new int[destinations];
        for (int relay = 0; relay < relays; relay++) {
            double[] row = gainsDb[relay];
            if (row.length != destinations) {
                violations.add(
                        "csi.gainsDb[" + relay + "]",
                        "must have one column for each destination: " + destinations + ", not " + row.length);
                continue;
            }
            for (int destination = 0; destination < destinations; destination++) {
                if (Quantity.GAIN_DB.allows(row[destination])) {
                    counts[destination]++;
                } else if (!Double.isNaN(row[destination])) {
                    violations.add(
                            "csi.gainsDb[" + relay + "][" + destination + "]",
                            Quantity.GAIN_DB.objectionTo(row[destination]).orElseThrow());
                }
            }
        }
        violations.throwIfAny();
        return counts;
    }
}
