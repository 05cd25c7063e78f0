package org.relayauctioneer.measurement.internal.values;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.RsrpScale;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;
import org.relayauctioneer.measurement.internal.warnings.Warnings.Note;
import org.relayauctioneer.radio.Units;

/** Reads one column's numbers as gains in dB. A few impossible ones are skipped, and more are refused. */
public final class GainReader {

    /** One reading in this many may be impossible. */
    private static final int TOLERATED_SHARE = 20;

    /** After this many impossible readings their share is checked at once, rather than at the end of the table. */
    private static final int ENOUGH_TO_JUDGE = 1000;

    /** No link is lossless. A gain this near to 0 dB is a linear value, or a mark for "none". */
    private static final double GREATEST_GAIN_DB = -0.001;

    /** A column with a level below this comes from real radios, so a loss of 1 dB or less in it is impossible. */
    private static final double REALISTIC_DB = -30;

    private static final double GREATEST_REALISTIC_GAIN_DB = -1;

    /** The first impossible reading, and the column whose value makes it so. */
    private record Impossible(Row row, Column column, double value) {}

    private final Header header;
    private final Column column;
    private final Measure measure;
    private final String txPowerUnit;
    private final int highestIndex;
    private final double greatestGainDb;
    private final Warnings warnings;
    private long readings;
    private long impossible;
    private @Nullable Impossible firstImpossible;

    public GainReader(
            Header header, Column column, Measure measure, double[] sample, Selection selection, Warnings warnings) {

        this.header = header;
        this.column = column;
        this.measure = measure;
        this.warnings = warnings;
        txPowerUnit = header.has(Column.TX_POWER) && header.hasLinearUnit(Column.TX_POWER)
                ? header.unit(Column.TX_POWER)
                : "";
        highestIndex =
                Objects.requireNonNullElse(selection.rsrpScale(), RsrpScale.NR).highestIndex();
        boolean realistic = Arrays.stream(sample).map(measure::level).anyMatch(level -> level < REALISTIC_DB);
        greatestGainDb = realistic ? Math.nextDown(GREATEST_REALISTIC_GAIN_DB) : GREATEST_GAIN_DB;
    }

    /** A field's number, or NaN if it is blank or a placeholder. */
    public static double number(Header header, Row row, Column column) {
        String unit = switch (column) {
            case GAIN, PATH_LOSS -> "db";
            case RX_POWER, TX_POWER -> "dbm";
            default -> "";
        };
        Double number = Levels.parse(row.field(header.positionOf(column)), unit);
        if (number == null) {
            throw row.fault("has " + header.describe(row, column) + ", which is not " + column.meaning()
                    + "; write a number, or leave it empty");
        }
        return number;
    }

    /** Whether the gains rest on a reference power that only a parameter can give. */
    public boolean needsDefaultReference() {
        return measure.needsReference() && !header.has(Column.TX_POWER);
    }

    /** Empty, with a warning, if the value is skipped. The default reference power serves a row that has none. */
    public OptionalDouble gainDb(Row row, double value, @Nullable Double defaultTxPowerDbm) {
        if (!Measure.isMeasured(measure.kind(), value)) {
            return skip(Note.NOT_MEASURED, row);
        }
        double reference = measure.needsReference() ? txPowerDbm(row, defaultTxPowerDbm) : 0;
        if (Double.isNaN(reference)) {
            return skip(Note.NO_REFERENCE, row);
        }
        readings++;
        if (!Quantity.TRANSMIT_DBM.allows(reference)) {
            return skipImpossible(new Impossible(row, Column.TX_POWER, reference));
        }
        double gainDb = measure.level(value) - reference;
        boolean possible = !isPositivePower(value)
                && !isOffTheScale(value)
                && Quantity.GAIN_DB.allows(gainDb)
                && gainDb <= greatestGainDb;
        return possible ? OptionalDouble.of(gainDb) : skipImpossible(new Impossible(row, column, value));
    }

    private OptionalDouble skipImpossible(Impossible reading) {
        firstImpossible = firstImpossible == null ? reading : firstImpossible;
        if (++impossible >= ENOUGH_TO_JUDGE) {
            requireFewImpossible();
        }
        return skip(Note.IMPOSSIBLE, reading.row());
    }

    public void requireFewImpossible() {
        Impossible first = firstImpossible;
        if (first == null || impossible * TOLERATED_SHARE <= readings) {
            return;
        }
        String found = "has " + header.describe(first.row(), first.column()) + ", ";
        if (first.column() == Column.TX_POWER) {
            throw first.row()
                    .fault(
                            found + "but a reference power is " + Quantity.TRANSMIT_DBM.bounds()
                                    + "; correct such values or leave them empty, or if they are milliwatts, end the header with (mW)");
        }
        String remedy = 2 * impossible > readings
                ? "check "
                        + (header.isMatrix() ? "what the corner says that they are" : "that it is " + column.meaning())
                        + ", and the column's sign and scale; write -inf for such values if they stand for no link"
                : "correct such values or leave them empty, as " + impossible + " in " + readings
                        + " are too many to skip";
        throw first.row().fault(found + cause(first.value()) + "; " + remedy);
    }

    private OptionalDouble skip(Note note, Row row) {
        warnings.note(note, row.line(), header.isMatrix());
        return OptionalDouble.empty();
    }

    /** A received power above 0 dBm is nearly always an index, or has lost its minus sign. */
    private boolean isPositivePower(double value) {
        return measure.kind() == Column.RX_POWER && measure.level(value) > 0;
    }

    private boolean isOffTheScale(double value) {
        return measure.kind() == Column.RSRP_INDEX && (value < 0 || value > highestIndex || value != Math.rint(value));
    }

    private String cause(double value) {
        if (!measure.linear() && Math.abs(value) < 1) {
            return "which looks linear, as scale=linear would read a power or a ratio";
        } else if (isOffTheScale(value)) {
            return "but an RSRP index is a whole number from 0 to " + highestIndex;
        } else if ((column == Column.PATH_LOSS || header.isMatrix())
                && 2 * impossible <= readings
                && measure.level(value) > 0) {
            return "whose sign differs from that of the other values";
        }
        return isPositivePower(value)
                ? "a received power above 0 dBm"
                : "which gives a gain outside -300 to 0 dB, or next to no loss at all";
    }

    /** NaN if this row lacks one, though the table has such a column. */
    private double txPowerDbm(Row row, @Nullable Double defaultTxPowerDbm) {
        double own = header.has(Column.TX_POWER) ? number(header, row, Column.TX_POWER) : Double.NaN;
        if (txPowerUnit.contains("w")) {
            own = Units.dbm(txPowerUnit.equals("mw") ? own / 1000 : own);
        } else if (measure.linear() && Double.isFinite(own) && !saysDbm(row)) {
            throw row.fault("has " + header.describe(row, Column.TX_POWER) + ", a reference power with no unit beside"
                    + " linear powers; end its header with (W), (mW) or (dBm)");
        }
        if (Double.isFinite(own) && own != Measure.UNAVAILABLE) {
            if (defaultTxPowerDbm != null && defaultTxPowerDbm != own) {
                warnings.note(Note.OWN_TX_POWER, row.line());
            }
            return own;
        } else if (defaultTxPowerDbm == null && !header.has(Column.TX_POWER)) {
            throw row.fault("has a received power but no reference power; give the txPowerDbm parameter"
                    + (header.isMatrix() ? "" : ", or such a column"));
        }
        return defaultTxPowerDbm == null ? Double.NaN : defaultTxPowerDbm;
    }

    private boolean saysDbm(Row row) {
        boolean valueHasUnit = Fields.number(row.field(header.positionOf(Column.TX_POWER))) == null;
        return valueHasUnit
                || header.unit(Column.TX_POWER).startsWith("dbm")
                || header.key(Column.TX_POWER).endsWith("dbm");
    }
}
