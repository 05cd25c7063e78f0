package org.relayauctioneer.web.measurement;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Selection;

/** Lists and documents the parameters of a conversion. {@link Selection#parse} reads their values. */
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

        @Parameter(
                description =
                        "The sender's column, if it is not recognised. Any column may be named by its header or by its position from 1.")
        @Nullable
        String fromColumn,

        @Parameter(description = "The receiver's column, if it is not recognised.") @Nullable
        String toColumn,

        @Parameter(
                description = "The sender's or receiver's column, if it holds cell ids and is not recognised as such.")
        @Nullable
        String cellColumn,

        @Parameter(description = "A column of gains in dB.") @Nullable
        String gainColumn,

        @Parameter(description = "A column of path losses in dB.") @Nullable
        String pathLossColumn,

        @Parameter(description = "A column of received powers in dBm.") @Nullable
        String rxPowerColumn,

        @Parameter(description = "A column of 3GPP RSRP indexes.") @Nullable
        String rsrpIndexColumn,

        @Parameter(description = "A column of reference powers in dBm.") @Nullable
        String txPowerColumn,

        @Parameter(
                description = "`linear` reads power ratios, and received powers in milliwatts; `watts` reads those in"
                        + " watts. `db` confirms values that look linear as decibels.",
                schema =
                        @Schema(
                                type = "string",
                                allowableValues = {"db", "linear", "watts"}))
        @Nullable
        String scale,

        @Parameter(
                description = "The scale of RSRP indexes. Without it NR's is assumed, with a warning.",
                schema =
                        @Schema(
                                type = "string",
                                allowableValues = {"nr", "lte"}))
        @Nullable
        String rsrpScale,

        @Parameter(
                description = "The reference power, in dBm, for links from the base station. Without it, `txPowerDbm`"
                        + " serves the base station too.",
                schema = @Schema(type = "number"))
        @Nullable
        String bsTxPowerDbm,

        @Parameter(
                description = "The ids of nodes to leave out, separated by commas. Broadcast addresses and"
                        + " placeholders such as -1 are left out anyway.")
        @Nullable
        String exclude) {}
