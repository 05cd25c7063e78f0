package org.relayauctioneer.replay;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Selection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The parameters of {@code POST /snapshots}, under the same names. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TableOptions {
    /** Finds the parameters in the table reader's messages. A name that is also a plain word, such as where, counts only at
     * the start of a message or before an equals sign. */
    private static final Pattern PARAMETER = Pattern.compile(
            "(?<![-'\\w])(?:(?<=^|: )(?:bs|destinations|where|scale|exclude)\\b|(?:bs|destinations|where|scale)(?==)|txPowerDbm|bsTxPowerDbm|rsrpScale|[a-z]\\w+Column\\b)");

    private static final String UNNAMED_BS = "base-station";

    @Option(
            names = "--bs",
            paramLabel = "ID",
            description = "The base station's id. It is required unless --bs-at places it and there is no TRACE.")
    @Nullable
    String bs;

    @Option(
            names = "--destinations",
            required = true,
            paramLabel = "IDS",
            description = "The destinations' ids, separated by commas.")
    @Nullable
    String destinations;

    @Option(
            names = {"--txPowerDbm", "--tx-power-dbm"},
            paramLabel = "DBM",
            description = "The reference power, for received powers whose row gives none.")
    @Nullable
    String txPowerDbm;

    @Option(
            names = {"--bsTxPowerDbm", "--bs-tx-power-dbm"},
            paramLabel = "DBM",
            description = "The reference power of links from the base station, if it differs.")
    @Nullable
    String bsTxPowerDbm;

    @Option(names = "--exclude", paramLabel = "IDS", description = "Nodes to leave out, separated by commas.")
    @Nullable
    String exclude;

    @Option(names = "--where", paramLabel = "COLUMN:VALUE", description = "Keep only the rows that match.")
    @Nullable
    String where;

    @Option(names = "--scale", paramLabel = "SCALE", description = "db, linear or watts.")
    @Nullable
    String scale;

    @Option(
            names = {"--rsrpScale", "--rsrp-scale"},
            paramLabel = "SCALE",
            description = "Of RSRP indexes: nr or lte.")
    @Nullable
    String rsrpScale;

    @Option(
            names = {"--fromColumn", "--from-column"},
            paramLabel = "COLUMN",
            description = "The sender's column, by name or position.")
    @Nullable
    String fromColumn;

    @Option(
            names = {"--toColumn", "--to-column"},
            paramLabel = "COLUMN",
            description = "The receiver's column.")
    @Nullable
    String toColumn;

    @Option(
            names = {"--gainColumn", "--gain-column"},
            paramLabel = "COLUMN",
            description = "A column of gains.")
    @Nullable
    String gainColumn;

    @Option(
            names = {"--pathLossColumn", "--path-loss-column"},
            paramLabel = "COLUMN",
            description = "A column of path losses.")
    @Nullable
    String pathLossColumn;

    @Option(
            names = {"--rxPowerColumn", "--rx-power-column"},
            paramLabel = "COLUMN",
            description = "A column of received powers.")
    @Nullable
    String rxPowerColumn;

    @Option(
            names = {"--rsrpIndexColumn", "--rsrp-index-column"},
            paramLabel = "COLUMN",
            description = "A column of RSRP indexes.")
    @Nullable
    String rsrpIndexColumn;

    @Option(
            names = {"--txPowerColumn", "--tx-power-column"},
            paramLabel = "COLUMN",
            description = "A column of reference powers.")
    @Nullable
    String txPowerColumn;

    @Option(
            names = {"--cellColumn", "--cell-column"},
            paramLabel = "COLUMN",
            description = "The sender's or receiver's column, if it holds cell ids.")
    @Nullable
    String cellColumn;

    @Spec
    CommandSpec options;

    Selection toSelection() {
        return Selection.parse(name -> name.equals("bs") && bs == null
                ? UNNAMED_BS
                : options.findOption("--" + name).getValue());
    }

    /** A message of the table reader's, with its remedies written as options rather than as a query. */
    static String asOptions(String message) {
        return PARAMETER.matcher(message).replaceAll("--$0").replace("&--", " --");
    }
}
