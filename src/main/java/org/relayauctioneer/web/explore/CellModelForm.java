package org.relayauctioneer.web.explore;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.simulation.CellModel;
import org.relayauctioneer.web.json.Within;

@Schema(name = "CellModel", description = "How random cells are drawn. Defaults marked *assumed* are not in the paper.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record CellModelForm(
        @Schema(description = "From the base station to a corner of the hexagon, in metres.", defaultValue = "300")
        @Min(CellModel.MIN_RADIUS_M)
        @Max(CellModel.MAX_RADIUS_M)
        @Nullable
        Double radiusM,

        @Schema(description = "Path loss grows as distance to this power.", defaultValue = "3.3")
        @Min(CellModel.MIN_PATH_LOSS_EXPONENT)
        @Max(CellModel.MAX_PATH_LOSS_EXPONENT)
        @Nullable
        Double pathLossExponent,

        @Schema(description = "Path loss at 1 m and closer, in dB; *assumed*.", defaultValue = "38.5")
        @Min(CellModel.MIN_LOSS_DB)
        @Max(CellModel.MAX_LOSS_DB)
        @Nullable
        Double lossAt1mDb,

        @Schema(description = "The standard deviation of shadowing, in dB.", defaultValue = "8")
        @Min(CellModel.MIN_SHADOWING_DB)
        @Max(CellModel.MAX_SHADOWING_DB)
        @Nullable
        Double shadowingDb,

        @Schema(description = "Whether links fade.", defaultValue = "true") @Nullable
        Boolean rayleighFading,

        @Schema(description = "The uplink users' power, in dBm; *assumed*.", defaultValue = "24")
        @Min(CellModel.MIN_UPLINK_POWER_DBM)
        @Max(CellModel.MAX_UPLINK_POWER_DBM)
        @Nullable
        Double uplinkPowerDbm,

        @Schema(description = "An extra loss on every link that ends at a destination, in dB.", defaultValue = "0")
        @Min(CellModel.MIN_LOSS_DB)
        @Max(CellModel.MAX_LOSS_DB)
        @Nullable
        Double indoorLossDb,

        @Schema(
                description =
                        "Interference that phones hear while the base station sends, in dBm. Default: none, *assumed*.")
        @Within(Quantity.RECEIVED_DBM)
        @Nullable
        Double bsInterferenceDbm,

        @Schema(
                description =
                        "The rate that every destination needs, in Mbps. Default under `CONSTANT_RATE`: 10, *assumed*.")
        @Within(Quantity.REQUIRED_RATE_MBPS)
        @Nullable
        Double requiredRateMbps,

        @Schema(
                description =
                        "Whether a relay must improve on the direct link. Default: true in a scenario; false in a study, as in the paper.")
        @Nullable
        Boolean countDirectRates) {

    /** Applies the form's fields to {@code base}. A null form leaves {@code base} as it is. */
    static CellModel toModel(@Nullable CellModelForm form, CellModel base) {
        return form == null
                ? base
                : base.toBuilder()
                        .radiusM(requireNonNullElse(form.radiusM, base.radiusM()))
                        .pathLossExponent(requireNonNullElse(form.pathLossExponent, base.pathLossExponent()))
                        .lossAt1mDb(requireNonNullElse(form.lossAt1mDb, base.lossAt1mDb()))
                        .shadowingDb(requireNonNullElse(form.shadowingDb, base.shadowingDb()))
                        .rayleighFading(requireNonNullElse(form.rayleighFading, base.rayleighFading()))
                        .uplinkPowerDbm(requireNonNullElse(form.uplinkPowerDbm, base.uplinkPowerDbm()))
                        .indoorLossDb(requireNonNullElse(form.indoorLossDb, base.indoorLossDb()))
                        .countDirectRates(requireNonNullElse(form.countDirectRates, base.countDirectRates()))
                        .bsInterferenceDbm(form.bsInterferenceDbm)
                        .requiredRateMbps(form.requiredRateMbps)
                        .build();
    }
}
