package org.relayauctioneer.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Links listed one by one, on their way into {@link Snapshot#sparse}. Kept in columns, as there may be millions. */
public final class LinkList {

    private final Map<String, Integer> nameIndex = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** By {@link LinkValue}; a column stays empty until some link has that value. */
    private final double[][] columns = new double[LinkValue.ALL.size()][0];

    private int[] relays = new int[16];
    private int[] destinations = new int[16];
    private int size;

    /** Adds a link that is known by its gain alone. */
    public LinkList add(String relay, String destination, double gainDb) {
        return add(relay, destination, gainDb, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Adds a link; NaN stands for a value that it does not have. */
    public LinkList add(
            String relay, String destination, double gainDb, double rateMbps, double powerW, double interferenceCost) {
        if (size == Limits.PAIRS) {
            throw new LimitExceededException("csi.links", Limits.PAIRS, "links");
        }
        if (size == relays.length) {
            relays = Arrays.copyOf(relays, size + size / 2);
            destinations = Arrays.copyOf(destinations, relays.length);
        }
        relays[size] = intern(relay);
        destinations[size] = intern(destination);
        set(LinkValue.GAIN_DB, gainDb);
        set(LinkValue.RATE_MBPS, rateMbps);
        set(LinkValue.POWER_W, powerW);
        set(LinkValue.INTERFERENCE_COST, interferenceCost);
        size++;
        return this;
    }

    public int size() {
        return size;
    }

    public String relay(int link) {
        return names.get(relays[link]);
    }

    public String destination(int link) {
        return names.get(destinations[link]);
    }

    /** One of a link's values, or NaN. */
    public double value(LinkValue value, int link) {
        double[] column = columns[value.ordinal()];
        return link < column.length ? column[link] : Double.NaN;
    }

    /** Whether any link has this value. */
    boolean has(LinkValue value) {
        return columns[value.ordinal()].length > 0;
    }

    /** Each link's relay as a position among these nodes, or −1. */
    int[] relaysAmong(Nodes nodes) {
        return lookUp(relays, nodes);
    }

    /** Each link's destination as a position among these nodes, or −1. */
    int[] destinationsAmong(Nodes nodes) {
        return lookUp(destinations, nodes);
    }

    private int[] lookUp(int[] ends, Nodes nodes) {
        int[] positionOfName = names.stream().mapToInt(nodes::indexOf).toArray();
        int[] positions = new int[size];
        Arrays.setAll(positions, link -> positionOfName[ends[link]]);
        return positions;
    }

    private int intern(String name) {
        Integer known = nameIndex.get(name);
        if (known != null) {
            return known;
        }
        if (names.size() == Limits.RELAYS + Limits.DESTINATIONS) {
            throw new LimitExceededException("csi.links", names.size(), "different ids");
        }
        nameIndex.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    private void set(LinkValue value, double number) {
        if (Double.isNaN(number)) {
            return;
        }
        double[] column = columns[value.ordinal()];
        if (size >= column.length) {
            int filled = column.length;
            column = Arrays.copyOf(column, relays.length);
            Arrays.fill(column, filled, column.length, Double.NaN);
            columns[value.ordinal()] = column;
        }
        column[size] = number;
    }
}
