package org.relayauctioneer.web.explore;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.simulation.Probe;

@Schema(
        name = "Probe",
        description = "A relay's true utility, payment less true cost, against the bid that it declares.")
record ProbeView(
        @Schema(description = "The relay's id.") String relay,

        @Schema(description = "Its bid in the request, taken for its true cost per watt.")
        double honestAlpha,

        @Schema(description = "Its utility when it bids that, in money.")
        double honestUtility,

        @Schema(description = "The best bid found; `honestAlpha` unless another beats it by more than rounding.")
        double bestAlpha,

        @Schema(description = "Its utility at `bestAlpha`, in money.")
        double bestUtility,

        @Schema(description = "`bestUtility` less `honestUtility`; exactly 0 if no lie was found to pay.")
        double gain,

        @Schema(description = "Every bid tried, in rising order; they crowd around the jumps.")
        List<ProbePoint> curve) {

    @Schema(description = "The result of one declared bid.")
    record ProbePoint(
            @Schema(description = "The bid, in money per watt.")
            double alpha,

            @Schema(description = "Payment less true cost, in money.")
            double utility,

            @Schema(description = "What the relay is paid, in money.")
            double payment,

            @Schema(description = "What it spends on sending and processing, in watts.")
            double energyW,

            @Schema(description = "Whom it serves; `null` if it is not hired.") @Nullable
            String destination) {}

    static ProbeView of(String relay, Probe.Result result) {
        return new ProbeView(
                relay,
                result.honest().alpha(),
                result.honest().utility(),
                result.best().alpha(),
                result.best().utility(),
                result.gain(),
                result.curve().stream()
                        .map(trial -> new ProbePoint(
                                trial.alpha(), trial.utility(), trial.payment(), trial.energyW(), trial.destination()))
                        .toList());
    }

    /** Spring logs replies at debug level, so this leaves the bids out. */
    @Override
    public String toString() {
        return "ProbeView[relay=" + relay + "]";
    }
}
