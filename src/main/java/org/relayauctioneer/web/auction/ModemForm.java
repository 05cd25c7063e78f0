package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.Within;

@Schema(
        name = "Modem",
        description =
                "How far real radios fall short of Shannon's bound. Stated rates and the uplink user's loss are not affected.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ModemForm(
        @Schema(description = "The share of Shannon's bound that a link reaches, such as 0.6.", defaultValue = "1")
        @Within(Quantity.EFFICIENCY)
        @Nullable
        Double efficiency,

        @Schema(description = "The SINR in dB below which a link carries nothing, such as −10. Default: none.")
        @Within(Quantity.RATIO_DB)
        @Nullable
        Double minSinrDb,

        @Schema(description = "The SINR in dB above which a link carries no more, such as 30. Default: none.")
        @Within(Quantity.RATIO_DB)
        @Nullable
        Double maxSinrDb,

        @Schema(
                description =
                        "1 to 64 steps, as in an MCS table or a measured sweep, with both numbers rising. A link carries the rate of the"
                                + " highest step that its SINR reaches, and nothing below the first. Steps take the place of the other three fields.")
        @Size(max = Policy.Modem.MOST_STEPS, message = Policy.Modem.STEPS_LENGTH_RULE)
        @Nullable
        List<@Valid StepForm> steps) {

    @Schema(name = "ModemStep", description = "From this SINR on, the modem carries this much.")
    public record StepForm(
            @Schema(description = "The least SINR that reaches the step, in dB.")
            @Within(value = Quantity.RATIO_DB, message = Policy.Modem.STEPS_EXAMPLE)
            double sinrDb,

            @Schema(description = "What one hop carries while it sends, in bit/s/Hz.")
            @Within(value = Quantity.BITS_PER_HZ, message = Policy.Modem.STEPS_EXAMPLE)
            double bitsPerHz) {}

    /** Makes a modem without steps. */
    public ModemForm(@Nullable Double efficiency, @Nullable Double minSinrDb, @Nullable Double maxSinrDb) {
        this(efficiency, minSinrDb, maxSinrDb, null);
    }

    static @Nullable ModemForm of(Policy.@Nullable Modem modem) {
        if (modem == null) {
            return null;
        }
        List<Policy.Modem.Step> steps = modem.steps();
        return steps == null
                ? new ModemForm(modem.efficiency(), modem.minSinrDb(), modem.maxSinrDb())
                : new ModemForm(
                        null,
                        null,
                        null,
                        steps.stream()
                                .map(step -> new StepForm(step.sinrDb(), step.bitsPerHz()))
                                .toList());
    }

    Policy.Modem toModem() {
        // Generated clients send an empty list for steps that were never set. So an empty list counts as absent if
        // another field describes the modem.
        boolean onlySteps = efficiency == null && minSinrDb == null && maxSinrDb == null;
        List<Policy.Modem.Step> table = steps == null || (steps.isEmpty() && !onlySteps)
                ? null
                : steps.stream()
                        .map(step -> new Policy.Modem.Step(step.sinrDb(), step.bitsPerHz()))
                        .toList();
        return new Policy.Modem(
                Objects.requireNonNullElse(efficiency, Policy.Modem.IDEAL.efficiency()), minSinrDb, maxSinrDb, table);
    }
}
