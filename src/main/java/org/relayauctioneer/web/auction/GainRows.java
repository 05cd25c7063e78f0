package org.relayauctioneer.web.auction;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.JsonInput;
import org.relayauctioneer.web.json.ValueReader;

/**
 * A matrix of gains that is kept as primitives, with NaN for no link. A row is boxed only when a caller asks for it.
 */
final class GainRows extends AbstractList<List<@Nullable Double>> implements RandomAccess {

    private final double[][] rows;

    /** Whether the request gave the gains as one flat list. That list is then kept as the only row. */
    private final boolean flat;

    GainRows(double[][] rows) {
        this(rows, false);
    }

    private GainRows(double[][] rows, boolean flat) {
        this.rows = rows;
        this.flat = flat;
    }

    static boolean isFlat(List<?> gainsDb) {
        return gainsDb instanceof GainRows streamed && streamed.flat;
    }

    /**
     * Returns the matrix with a row for each relay. A flat list becomes one row if there is a single relay, or one
     * column if there is a single destination.
     */
    static double[][] shaped(List<List<@Nullable Double>> gainsDb, int relays, int destinations) {
        double[][] rows = rowsOf(gainsDb);
        if (!isFlat(gainsDb)) {
            return rows;
        } else if (relays != 1 && destinations != 1) {
            throw new InvalidInputException(
                    "csi.gainsDb",
                    "is a flat list, which needs a single relay or a single destination; write a list for each of the "
                            + relays + " relays");
        } else if (rows[0].length != relays * destinations) {
            throw new InvalidInputException(
                    "csi.gainsDb",
                    "must have one gain for each " + (relays == 1 ? "destination: " : "relay: ") + relays * destinations
                            + ", not " + rows[0].length);
        }
        return relays == 1
                ? rows
                : Arrays.stream(rows[0])
                        .mapToObj(gainDb -> new double[] {gainDb})
                        .toArray(double[][]::new);
    }

    /** Returns a matrix as primitives. It does not copy a matrix that the {@link Reader} made. */
    static double[][] rowsOf(List<List<@Nullable Double>> gainsDb) {
        if (gainsDb instanceof GainRows streamed) {
            return streamed.rows;
        }
        return gainsDb.stream()
                .map(row -> row.stream()
                        .mapToDouble(gainDb -> gainDb == null ? Double.NaN : gainDb)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public List<@Nullable Double> get(int relay) {
        List<@Nullable Double> row = new ArrayList<>(rows[relay].length);
        for (double gainDb : rows[relay]) {
            row.add(Double.isNaN(gainDb) ? null : gainDb);
        }
        return row;
    }

    /** Streams a JSON matrix straight into primitives. */
    static final class Reader implements ValueReader {

        @Override
        public @Nullable GainRows read(JsonInput input) {
            if (!input.isArray()) {
                return new GainRows(new double[][] {{readGain(input)}}, true);
            }
            String path = input.path();
            boolean more = input.nextItem();
            if (more && !input.isArray()) {
                double[] gains = new double[Limits.RELAYS];
                return new GainRows(
                        new double[][] {Arrays.copyOf(gains, readGains(input, true, gains, path, "items"))}, true);
            }
            List<double[]> rows = new ArrayList<>();
            double[] row = new double[Limits.DESTINATIONS];
            int pairs = 0;
            for (; more; more = input.nextItem()) {
                if (rows.size() == Limits.RELAYS) {
                    throw new LimitExceededException(path, Limits.RELAYS, "rows");
                }
                int columns = input.startsArray() ? readGains(input, input.nextItem(), row, path, "columns") : 0;
                pairs += columns;
                if (pairs > Limits.PAIRS) {
                    throw new LimitExceededException(path, Limits.PAIRS, "pairs");
                }
                rows.add(Arrays.copyOf(row, columns));
            }
            return new GainRows(rows.toArray(double[][]::new));
        }

        /**
         * Reads gains from the current item to the end of its array, and returns how many it read. If {@code any} is
         * false, the array has already ended.
         */
        private static int readGains(JsonInput input, boolean any, double[] gains, String path, String unit) {
            int count = 0;
            for (boolean more = any; more; more = input.nextItem()) {
                if (count == gains.length) {
                    throw new LimitExceededException(path, gains.length, unit);
                }
                gains[count++] = readGain(input);
            }
            return count;
        }

        private static double readGain(JsonInput input) {
            return input.isNoLink() ? Double.NaN : input.number(Quantity.GAIN_DB);
        }
    }
}
