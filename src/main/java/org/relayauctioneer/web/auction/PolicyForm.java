package org.relayauctioneer.web.auction;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.AlphaQuantiles;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.PolicyBuilder;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;
import org.relayauctioneer.web.json.Within;

@Schema(
        name = "Policy",
        description =
                "The operator's terms. Give each power in watts or in dBm, not both. All money is for one slot, so rescale α, the prices and the cap when the slot's length changes.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PolicyForm(
        @Schema(
                description = "How powers are set. Default: `CONSTANT_RATE` if any destination has `requiredRateMbps`,"
                        + " else `CONSTANT_POWER` if a relay power is given, else `UTILITY_MAX`.")
        @Nullable
        Mechanism mechanism,

        @Schema(
                description =
                        "`PUBLISHED` is the paper as printed, where a lie can pay; `TRUTHFUL` mends that. `VCG`"
                                + " is the paper's baseline, and not for `UTILITY_MAX`. `OPTIMAL` is the truthful auction that leaves the"
                                + " base station the most, and needs `alphaQuantiles`. Default: `OPTIMAL` if those are given, else `TRUTHFUL`.")
        @Nullable
        Rules rules,

        @Schema(
                description =
                        "How relays forward, which sets the rate formula. Wi-Fi and 3GPP relays are `STORE_AND_FORWARD`; the others are the paper's.",
                defaultValue = "DECODE_AND_FORWARD")
        @Nullable
        Scheme scheme,

        @Schema(description = "Channel bandwidth B, in Hz.", defaultValue = "10000000")
        @Within(Quantity.BANDWIDTH_HZ)
        @Nullable
        Double bandwidthHz,

        @Schema(description = "Noise density with the noise figure included, in dBm/Hz.", defaultValue = "-174")
        @Within(Quantity.NOISE_DBM_PER_HZ)
        @Nullable
        Double noiseDbmPerHz,

        @Schema(description = "The base station's power, in watts. Default: 4.") @Within(Quantity.TRANSMIT_W) @Nullable
        Double bsPowerW,

        @Schema(description = "`bsPowerW` in dBm. Default: 36.02.") @Within(Quantity.TRANSMIT_DBM) @Nullable
        Double bsPowerDbm,

        @Schema(
                description = "Every relay's power under `CONSTANT_POWER`, in watts; at most the maximum."
                        + " Default: 0.25, or the maximum if that is lower.")
        @Within(Quantity.TRANSMIT_W)
        @Nullable
        Double relayPowerW,

        @Schema(description = "`relayPowerW` in dBm. Default: 23.98.") @Within(Quantity.TRANSMIT_DBM) @Nullable
        Double relayPowerDbm,

        @Schema(description = "The most that a relay can send, in watts. Default: 0.2512.")
        @Within(Quantity.TRANSMIT_W)
        @Nullable
        Double maxRelayPowerW,

        @Schema(description = "`maxRelayPowerW` in dBm. Default: 24.") @Within(Quantity.TRANSMIT_DBM) @Nullable
        Double maxRelayPowerDbm,

        @Schema(description = "μ: watts that a relay spends on each Mbps of its first hop.", defaultValue = "0")
        @Within(Quantity.W_PER_MBPS)
        @Nullable
        Double processingWPerMbps,

        @Schema(
                description = "ζ: under `SELECTION`, the first-hop SINR in dB below which a relay is barred.",
                defaultValue = "0")
        @Within(Quantity.RATIO_DB)
        @Nullable
        Double selectionThresholdDb,

        @Schema(description = "a: what the base station earns, in money per Mbps for one slot.", defaultValue = "0.25")
        @Within(Quantity.MONEY)
        @Nullable
        Double revenuePerMbps,

        @Schema(
                description = "ρ, in money per Mbps for one slot: bounds what a relay without rivals is paid. Unused by"
                        + " `UTILITY_MAX` and `OPTIMAL`. Default: `revenuePerMbps`.")
        @Within(Quantity.MONEY)
        @Nullable
        Double reservePricePerMbps,

        @Schema(
                description =
                        "The paper's setting: every destination must get a relay, with no reserve price and no"
                                + " regard to direct rates. Where that has no finite answer, the reply is 422. Not for `OPTIMAL`.",
                defaultValue = "false")
        @Nullable
        Boolean serveAll,

        @Schema(description = "How interference is priced and capped.") @Valid @Nullable
        InterferenceForm interference,

        @Schema(
                description =
                        "The prior: 2 to 33 rising values of α, with an equal share of relays between each two neighbours."
                                + " `[1, 10]` says only that α is from 1 to 10. A bid below the first counts as the first, and one above the last"
                                + " takes no part. Only `OPTIMAL` uses it.")
        @Size(max = AlphaQuantiles.MOST, message = AlphaQuantiles.LENGTH_RULE)
        @Nullable
        List<@Within(value = Quantity.ALPHA, message = AlphaQuantiles.EXAMPLE) Double> alphaQuantiles,

        @Schema(description = "Default: rates reach Shannon's bound at any SINR.") @Valid @Nullable
        ModemForm modem,

        @Schema(
                description =
                        "What it costs the base station, in money, to give a destination any relay but its `currentRelay`. Default: 0.")
        @Within(Quantity.MONEY)
        @Nullable
        Double switchCost,

        @Schema(
                description =
                        "The share of the slot that a direct link has, for destinations that state no `directRateMbps`."
                                + " A real one has all of it, so give 1. Default: 0.5, as in the paper.")
        @Within(
                value = Quantity.SHARE_OF_SLOT,
                message = "; for example, 1 gives a direct link the whole slot, and 0.5 half of it")
        @Nullable
        Double directShare) {

    @Schema(name = "Interference", description = "What a relay's transmission costs the base station.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record InterferenceForm(
            @Schema(description = "Default: `UPLINK_RATE_LOSS` if any destination has `uplinkRxDbm`, else `LINEAR`.")
            @Nullable
            InterferenceModel model,

            @Schema(
                    description =
                            "c: money per watt sent (`LINEAR`), or per Mbps that the uplink user loses, for one slot.",
                    defaultValue = "0.125")
            @Within(Quantity.MONEY)
            @Nullable
            Double price,

            @Schema(
                    description =
                            "The most, in money, that one link's interference may cost in one slot. `VCG` ignores it.",
                    defaultValue = "2.5")
            @Within(Quantity.CAP)
            @Nullable
            Double cap) {

        private void applyTo(PolicyBuilder policy) {
            ifGiven(model, policy::interferenceModel);
            ifGiven(price, policy::interferencePrice);
            ifGiven(cap, policy::interferenceCap);
        }
    }

    /** Makes a policy that gives a direct link half of the slot. */
    public PolicyForm(
            @Nullable Mechanism mechanism,
            @Nullable Rules rules,
            @Nullable Scheme scheme,
            @Nullable Double bandwidthHz,
            @Nullable Double noiseDbmPerHz,
            @Nullable Double bsPowerW,
            @Nullable Double bsPowerDbm,
            @Nullable Double relayPowerW,
            @Nullable Double relayPowerDbm,
            @Nullable Double maxRelayPowerW,
            @Nullable Double maxRelayPowerDbm,
            @Nullable Double processingWPerMbps,
            @Nullable Double selectionThresholdDb,
            @Nullable Double revenuePerMbps,
            @Nullable Double reservePricePerMbps,
            @Nullable Boolean serveAll,
            @Nullable InterferenceForm interference,
            @Nullable List<Double> alphaQuantiles,
            @Nullable ModemForm modem,
            @Nullable Double switchCost) {
        this(
                mechanism,
                rules,
                scheme,
                bandwidthHz,
                noiseDbmPerHz,
                bsPowerW,
                bsPowerDbm,
                relayPowerW,
                relayPowerDbm,
                maxRelayPowerW,
                maxRelayPowerDbm,
                processingWPerMbps,
                selectionThresholdDb,
                revenuePerMbps,
                reservePricePerMbps,
                serveAll,
                interference,
                alphaQuantiles,
                modem,
                switchCost,
                null);
    }

    /** Makes a policy with no prior, an ideal modem and no switch cost. */
    public PolicyForm(
            @Nullable Mechanism mechanism,
            @Nullable Rules rules,
            @Nullable Scheme scheme,
            @Nullable Double bandwidthHz,
            @Nullable Double noiseDbmPerHz,
            @Nullable Double bsPowerW,
            @Nullable Double bsPowerDbm,
            @Nullable Double relayPowerW,
            @Nullable Double relayPowerDbm,
            @Nullable Double maxRelayPowerW,
            @Nullable Double maxRelayPowerDbm,
            @Nullable Double processingWPerMbps,
            @Nullable Double selectionThresholdDb,
            @Nullable Double revenuePerMbps,
            @Nullable Double reservePricePerMbps,
            @Nullable Boolean serveAll,
            @Nullable InterferenceForm interference) {
        this(
                mechanism,
                rules,
                scheme,
                bandwidthHz,
                noiseDbmPerHz,
                bsPowerW,
                bsPowerDbm,
                relayPowerW,
                relayPowerDbm,
                maxRelayPowerW,
                maxRelayPowerDbm,
                processingWPerMbps,
                selectionThresholdDb,
                revenuePerMbps,
                reservePricePerMbps,
                serveAll,
                interference,
                null,
                null,
                null);
    }

    public static PolicyForm of(Policy policy) {
        Policy.Interference interference = policy.interference();
        return new PolicyForm(
                policy.mechanism(),
                policy.rules(),
                policy.scheme(),
                policy.bandwidthHz(),
                policy.noiseDbmPerHz(),
                policy.bsPowerW(),
                null,
                policy.relayPowerW(),
                null,
                policy.maxRelayPowerW(),
                null,
                policy.processingWPerMbps(),
                policy.selectionThresholdDb(),
                policy.revenuePerMbps(),
                policy.reservePricePerMbps(),
                policy.serveAll(),
                new InterferenceForm(interference.model(), interference.price(), interference.cap()),
                policy.alphaQuantiles(),
                ModemForm.of(policy.modem()),
                policy.switchCost() == 0 ? null : policy.switchCost(),
                policy.directShare() == Policy.DEFAULT_DIRECT_SHARE ? null : policy.directShare());
    }

    /** Returns the policy that a form describes, or the default policy if the form is null. */
    public static Policy toPolicy(@Nullable PolicyForm form) {
        return form == null ? Policy.DEFAULT : form.toPolicy();
    }

    private Policy toPolicy() {
        Double relayW = watts("relayPower", relayPowerW, relayPowerDbm);
        double maxW = requireNonNullElse(
                watts("maxRelayPower", maxRelayPowerW, maxRelayPowerDbm), Policy.DEFAULT.maxRelayPowerW());
        if (relayPowerDbm != null && Units.watts(relayPowerDbm) > maxW) {
            throw new InvalidInputException("policy.relayPowerDbm", Policy.aboveMaximum(maxW));
        }
        PolicyBuilder policy = Policy.builder()
                .mechanism(mechanism)
                .relayPowerW(relayW)
                .maxRelayPowerW(maxW)
                .reservePricePerMbps(reservePricePerMbps);
        ifGiven(watts("bsPower", bsPowerW, bsPowerDbm), policy::bsPowerW);
        ifGiven(rules, policy::rules);
        ifGiven(scheme, policy::scheme);
        ifGiven(bandwidthHz, policy::bandwidthHz);
        ifGiven(noiseDbmPerHz, policy::noiseDbmPerHz);
        ifGiven(processingWPerMbps, policy::processingWPerMbps);
        ifGiven(selectionThresholdDb, policy::selectionThresholdDb);
        ifGiven(revenuePerMbps, policy::revenuePerMbps);
        ifGiven(serveAll, policy::serveAll);
        ifGiven(switchCost, policy::switchCost);
        ifGiven(directShare, policy::directShare);
        ifGiven(modem, given -> policy.modem(given.toModem()));
        ifGiven(interference, given -> given.applyTo(policy));
        // Generated clients send an empty list for a field that was never set.
        return policy.alphaQuantiles(alphaQuantiles == null || alphaQuantiles.isEmpty() ? null : alphaQuantiles)
                .build();
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }

    private static @Nullable Double watts(String name, @Nullable Double watts, @Nullable Double dbm) {
        if (dbm == null) {
            return watts;
        }
        if (watts != null) {
            throw new InvalidInputException("policy." + name + "Dbm", "cannot be given together with " + name + "W");
        }
        return Units.watts(dbm);
    }
}
