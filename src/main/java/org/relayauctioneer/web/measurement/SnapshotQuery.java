package org.relayauctioneer.web.measurement;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.Selection;
import org.springframework.util.StringUtils;

/** The query of a conversion. Its values arrive as text, so that each fault can be put in our own words. */
record SnapshotQuery(
        @Parameter(description = "The base station's id.", example = "gnb", required = true) @Nullable
        String bs,

        @Parameter(description = "The destinations' ids, separated by commas.", example = "d1,d2", required = true)
        @Nullable
        String destinations,

        @Parameter(
                description = "The reference power, in dBm, for received powers whose row gives none. RSRP is per"
                        + " resource element, so for RSRP this must be too.",
                example = "-7",
                schema = @Schema(type = "number"))
        @Nullable
        String txPowerDbm,

        @Parameter(
                description =
                        "Keep rows that match `column:value`. Separate several with commas: values for one column are"
                                + " alternatives, and different columns must all match.",
                example = "channel:15")
        @Nullable
        String where,

        @Parameter(description = "The sender's column, if not `from`, `src` or `tx`.") @Nullable
        String fromColumn,

        @Parameter(description = "The receiver's column, if not `to`, `dst` or `rx`.") @Nullable
        String toColumn,

        @Parameter(description = "A column of gains in dB, if not `gainDb`.") @Nullable
        String gainColumn,

        @Parameter(description = "A column of path losses in dB, if not `pathLossDb` or `pl`.") @Nullable
        String pathLossColumn,

        @Parameter(description = "A column of received powers in dBm, if not `rsrp`, `rsrpDbm`, `rssi` or `mean_rssi`.")
        @Nullable
        String rxPowerColumn,

        @Parameter(description = "A column of 3GPP RSRP indices, if not `rsrpIndex`.") @Nullable
        String rsrpIndexColumn,

        @Parameter(description = "A column of reference powers in dBm, if not `txPowerDbm`.") @Nullable
        String txPowerColumn) {

    Selection toSelection() {
        Map<Column, String> names = new EnumMap<>(Column.class);
        name(names, Column.SENDER, fromColumn);
        name(names, Column.RECEIVER, toColumn);
        name(names, Column.GAIN, gainColumn);
        name(names, Column.PATH_LOSS, pathLossColumn);
        name(names, Column.RX_POWER, rxPowerColumn);
        name(names, Column.RSRP_INDEX, rsrpIndexColumn);
        name(names, Column.TX_POWER, txPowerColumn);
        if (bs == null || bs.isBlank()) {
            throw new InvalidInputException("bs", "is a required query parameter: the base station's id");
        }
        return new Selection(bs, split(destinations), referencePower(), split(where), names);
    }

    private @Nullable Double referencePower() {
        try {
            return txPowerDbm == null || txPowerDbm.isBlank()
                    ? null
                    : new BigDecimal(txPowerDbm.strip().replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException("txPowerDbm", "must be a number such as 12.5");
        }
    }

    private static void name(Map<Column, String> names, Column column, @Nullable String name) {
        if (name != null && !name.isBlank()) {
            names.put(column, name.strip());
        }
    }

    private static List<String> split(@Nullable String list) {
        return List.of(StringUtils.tokenizeToStringArray(Objects.requireNonNullElse(list, ""), ","));
    }
}
