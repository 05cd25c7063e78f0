package org.relayauctioneer.measurement.internal.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.RsrpScale;
import org.relayauctioneer.measurement.Scale;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.columns.UnusedOptions;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;

/** Settles how a column's numbers are meant, from its header, the options and its first values, and says so. */
public final class MeasureChooser {

    private static final double DBM_OF_A_WATT = 30;
    private static final double GREATEST_LOSS_DB = -Quantity.GAIN_DB.min();

    /** A loss in dB is always below this, and a loss written as a ratio is nearly always above it. */
    private static final double LEAST_LINEAR_LOSS = 1000;

    private final Header header;
    private final Selection selection;
    private final UnusedOptions unused;
    private final Warnings warnings;

    public MeasureChooser(Header header, Selection selection, UnusedOptions unused, Warnings warnings) {
        this.header = header;
        this.selection = selection;
        this.unused = unused;
        this.warnings = warnings;
    }

    /** Goes by the majority of the sample, so that one corrupt value cannot decide. The rest then count as impossible. */
    public Measure choose(Column column, List<Row> rows, double[] values) {
        Row first = rows.get(0);
        double[] sample = Arrays.stream(values)
                .filter(value -> value != Measure.UNAVAILABLE)
                .toArray();
        sample = sample.length == 0 && column != Column.RX_POWER ? values : sample;
        Measure measure;
        if (column == Column.RSRP_INDEX) {
            measure = index();
        } else if (isLinear(column, rows, sample)) {
            measure = linear(column, sample);
        } else {
            measure = decibels(column, sample);
        }
        if (header.isMatrix()) {
            String kind = measure.kind().meaning().replaceFirst(" in dBm?", "");
            String way = header.positionOf(Column.SENDER) == 0 ? "rows sending to columns" : "columns sending to rows";
            warnings.add("Read each entry of the matrix as " + kind + ", with " + way + ".");
        }
        if (measure.linear()) {
            unused.use("scale");
        } else if (saysLinear()) {
            unused.miss(
                    "scale",
                    () -> new InvalidInputException(
                            "scale",
                            "says that the values are linear, but line " + first.line() + " has "
                                    + header.describe(first, column) + ", and they look like decibels; leave it out"));
        }
        return measure;
    }

    private Measure index() {
        RsrpScale scale = selection.rsrpScale();
        if (scale == null) {
            warnings.add(
                    "Assumed NR's scale for RSRP indexes; give rsrpScale=lte for LTE's, which is 16 dB higher, or rsrpScale=nr.");
        }
        return new Measure(Column.RSRP_INDEX, false, (scale == null ? RsrpScale.NR : scale).offsetDbm());
    }

    private boolean isLinear(Column column, List<Row> rows, double[] sample) {
        boolean mayBeLoss = column == Column.PATH_LOSS || header.isMatrix();
        boolean negative = most(sample, value -> value < 0);
        boolean unitIsLinear = header.hasLinearUnit(column) && !negative;
        // A marker for "no link" may fill most rows, so each distinct value also gets one vote.
        double[] distinct = Arrays.stream(sample).distinct().toArray();
        if (saysLinear()) {
            DoublePredicate lossInDb = value -> mayBeLoss && value > 1 && value <= GREATEST_LOSS_DB;
            return unitIsLinear || !(negative || most(sample, lossInDb) || most(distinct, lossInDb));
        }
        DoublePredicate linear = value -> looksLinear(value, mayBeLoss);
        if (selection.scale() == null && (unitIsLinear || (most(sample, linear) && most(distinct, linear)))) {
            Row shown = rows.stream()
                    .filter(row -> linear.test(GainReader.number(header, row, column)))
                    .findFirst()
                    .orElse(rows.get(0));
            throw shown.fault("has " + header.describe(shown, column)
                    + ", and the values look linear, not in decibels; scale=linear reads them"
                    + (column == Column.RX_POWER ? ", and scale=watts reads them as watts" : "")
                    + (distinct.length == 1 ? "; if this one stands for no link, write -inf instead" : ""));
        }
        return false;
    }

    private static boolean looksLinear(double value, boolean mayBeLoss) {
        return (value > 0 && value < 1) || (mayBeLoss && value >= LEAST_LINEAR_LOSS);
    }

    private Measure linear(Column column, double[] sample) {
        boolean aboveOne = most(sample, value -> value > 1);
        if (column == Column.RX_POWER && !(aboveOne && header.isMatrix())) {
            boolean watts = isInWatts(column);
            warnings.add("Read linear received powers as "
                    + (watts ? "watts" : "milliwatts; give scale=watts if they are watts") + ".");
            return new Measure(column, true, watts ? DBM_OF_A_WATT : 0);
        }
        boolean isLoss = aboveOne && (column == Column.PATH_LOSS || header.isMatrix());
        if (!isLoss && column == Column.PATH_LOSS && !header.isMatrix()) {
            warnings.add("Read " + header.quote(column) + " as a gain, since it is a ratio below 1.");
        }
        return new Measure(isLoss ? Column.PATH_LOSS : Column.GAIN, true, 0);
    }

    private Measure decibels(Column column, double[] values) {
        // Markers for "no link", such as -1 or 1000, must not decide the sign.
        double[] plausible = Arrays.stream(values)
                .filter(value -> Math.abs(value) > 1 && Math.abs(value) <= GREATEST_LOSS_DB)
                .toArray();
        double[] sample = plausible.length > 0 ? plausible : values;
        Column kind = column;
        if (column == Column.PATH_LOSS && most(sample, value -> value < 0)) {
            warnings.add(
                    "Read " + header.quote(column) + " as a gain, since a path loss is positive and this is negative.");
            kind = Column.GAIN;
        } else if (header.isMatrix() && most(sample, value -> value > 0)) {
            // A corner that says "rsrp" rules out a path loss.
            kind = column == Column.RX_POWER && !header.key(column).isEmpty() ? column : Column.PATH_LOSS;
            if (header.key(column).isEmpty() && most(sample, value -> value == Math.rint(value))) {
                doubtPathLosses();
            }
        } else if (header.key(column).equals("loss")
                && !header.isNamed(column)
                && header.unit(column).isEmpty()) {
            warnings.add("Took " + header.quote(column) + " for a path loss in dB, not a loss of packets.");
        }
        return new Measure(kind, false, 0);
    }

    /** Whole positive numbers could be RSRP indexes too. That is likely if an option is given that only indexes use. */
    private void doubtPathLosses() {
        String remedy = "write rsrpIndex or pathLoss in the matrix's corner, after a slash if it says more";
        if (selection.rsrpScale() != null) {
            throw header.fault("does not say whether the values are indexes on rsrpScale or path losses; " + remedy);
        } else if (selection.txPowerDbm() != null) {
            warnings.add(
                    "Did not use txPowerDbm for a matrix of positive numbers; to say what they are, " + remedy + ".");
        }
    }

    /** The traces of ns-3's LTE module, whose headers start with %, give RSRP in watts without saying so. */
    private boolean isInWatts(Column column) {
        String unit = header.unit(column);
        boolean fromNs3 =
                header.columns().names().get(0).startsWith("%") && header.kind(Column.SENDER) == NodeKind.CELL;
        return unit.startsWith("w") || (!unit.equals("mw") && (selection.scale() == Scale.WATTS || fromNs3));
    }

    private boolean saysLinear() {
        return selection.scale() == Scale.LINEAR || selection.scale() == Scale.WATTS;
    }

    private static boolean most(double[] sample, DoublePredicate test) {
        return 2 * Arrays.stream(sample).filter(test).count() > sample.length;
    }
}
