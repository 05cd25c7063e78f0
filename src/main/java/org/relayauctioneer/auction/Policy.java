package org.relayauctioneer.auction;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.internal.Wording;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;

/**
 * The operator's terms. A null is picked for each snapshot; {@link Auction#policy} shows the result.
 *
 * @param relayPowerW every relay's power under constant power
 * @param processingWPerMbps a relay's power for processing each Mbps of its first hop
 * @param selectionThresholdDb the first-hop SINR below which selection relaying bars a relay
 * @param reservePricePerMbps what leaving a destination unserved is deemed to cost; by default the revenue
 * @param serveAll the paper's setting: no reserve price, no direct rates, and every destination must get a relay
 * @param alphaQuantiles the {@link AlphaQuantiles prior}; rules that do not need it leave it unused
 * @param modem null for one that reaches Shannon's bound at any SINR
 * @param switchCost what it costs the base station to give a destination another relay than its current one
 * @param directShare the share of the slot that a direct link has
 */
public record Policy(
        @Nullable Mechanism mechanism,
        Rules rules,
        Scheme scheme,
        double bandwidthHz,
        double noiseDbmPerHz,
        double bsPowerW,
        @Nullable Double relayPowerW,
        double maxRelayPowerW,
        double processingWPerMbps,
        double selectionThresholdDb,
        double revenuePerMbps,
        @Nullable Double reservePricePerMbps,
        boolean serveAll,
        Interference interference,
        @Nullable List<Double> alphaQuantiles,
        @Nullable Modem modem,
        double switchCost,
        double directShare) {

    /** The paper's Table 1. */
    public static final Policy DEFAULT = new PolicyBuilder().build();

    /** The relay power of a constant-power auction that names none, unless the maximum is lower. */
    public static final double DEFAULT_RELAY_POWER_W = 0.25;

    /** The paper gives a direct link half of the slot, like each hop through a relay. */
    public static final double DEFAULT_DIRECT_SHARE = 0.5;

    /**
     * An unreliable relay's weight includes part of the reserve price times a rate, and its payment is found by taking that
     * part out again. Up to this product, the rounding error stays near the ledger's millionth or below.
     */
    private static final double MOST_RESERVE_FOR_A_RATE = 1e8;

    /**
     * How interference is priced.
     *
     * @param cap the most that one link's interference may cost
     */
    public record Interference(@Nullable InterferenceModel model, double price, double cap) {
        public Interference {
            Quantity.MONEY.require("policy.interference.price", price);
            Quantity.CAP.require("policy.interference.cap", cap);
        }
    }

    /**
     * How far a real modem falls short of Shannon's bound.
     *
     * @param efficiency the share of the bound that it reaches
     * @param minSinrDb below which it carries nothing; null for no such limit
     * @param maxSinrDb above which it carries no more; null for no such limit
     * @param steps a table of rates to use in place of the bound; the efficiency must then be 1, with no limits
     */
    public record Modem(
            double efficiency,
            @Nullable Double minSinrDb,
            @Nullable Double maxSinrDb,
            @Nullable List<Step> steps) {
        public static final Modem IDEAL = new Modem(1, null, null);
        public static final int MOST_STEPS = 64;
        /** Ends every objection to steps. */
        public static final String STEPS_EXAMPLE =
                "; for example, \"steps\": [{\"sinrDb\": 1, \"bitsPerHz\": 0.36}, {\"sinrDb\": 5, \"bitsPerHz\": 0.78}]";

        public static final String STEPS_LENGTH_RULE = "must have from 1 to " + MOST_STEPS + " entries" + STEPS_EXAMPLE;

        /** One row of an MCS table or a measured sweep: from this SINR on, the modem carries this much. */
        public record Step(double sinrDb, double bitsPerHz) {}

        /** A modem without steps. */
        public Modem(double efficiency, @Nullable Double minSinrDb, @Nullable Double maxSinrDb) {
            this(efficiency, minSinrDb, maxSinrDb, null);
        }

        public static Modem ofSteps(List<Step> steps) {
            return new Modem(1, null, null, steps);
        }

        public Modem {
            Quantity.EFFICIENCY.require("policy.modem.efficiency", efficiency);
            Quantity.RATIO_DB.require("policy.modem.minSinrDb", minSinrDb);
            Quantity.RATIO_DB.require("policy.modem.maxSinrDb", maxSinrDb);
            if (minSinrDb != null && maxSinrDb != null && minSinrDb > maxSinrDb) {
                throw new InvalidInputException("policy.modem.minSinrDb", "must be at most maxSinrDb");
            }
            if (steps != null) {
                ModemSteps.requireAlone(efficiency, minSinrDb, maxSinrDb);
                steps = ModemSteps.require(steps);
            }
        }
    }

    public Policy {
        Quantity.MONEY.require("policy.switchCost", switchCost);
        Quantity.SHARE_OF_SLOT.require("policy.directShare", directShare);
        Quantity.BANDWIDTH_HZ.require("policy.bandwidthHz", bandwidthHz);
        Quantity.NOISE_DBM_PER_HZ.require("policy.noiseDbmPerHz", noiseDbmPerHz);
        Quantity.TRANSMIT_W.require("policy.bsPowerW", bsPowerW);
        Quantity.TRANSMIT_W.require("policy.relayPowerW", relayPowerW);
        Quantity.TRANSMIT_W.require("policy.maxRelayPowerW", maxRelayPowerW);
        Quantity.W_PER_MBPS.require("policy.processingWPerMbps", processingWPerMbps);
        Quantity.RATIO_DB.require("policy.selectionThresholdDb", selectionThresholdDb);
        Quantity.MONEY.require("policy.revenuePerMbps", revenuePerMbps);
        Quantity.MONEY.require("policy.reservePricePerMbps", reservePricePerMbps);
        if (relayPowerW != null && relayPowerW > maxRelayPowerW) {
            throw new InvalidInputException("policy.relayPowerW", aboveMaximum(maxRelayPowerW));
        }
        if (mechanism != null && !rules.appliesTo(mechanism)) {
            throw new InvalidInputException(
                    "policy.rules",
                    "cannot be " + rules + " under " + mechanism + ", because " + rules + " does not choose powers;"
                            + " give a relay power or required rates, or use other rules");
        }
        alphaQuantiles = alphaQuantiles == null ? null : AlphaQuantiles.require(alphaQuantiles);
        if (rules.needsPrior() && alphaQuantiles == null) {
            throw new InvalidInputException(
                    AlphaQuantiles.FIELD, "is required by the " + rules + " rules" + AlphaQuantiles.EXAMPLE);
        }
        if (rules.needsPrior() && serveAll) {
            throw new InvalidInputException(
                    "policy.serveAll",
                    "cannot be used with the " + rules
                            + " rules, which must be free to refuse a dear relay; turn it off, or name other rules");
        }
    }

    /** A policy that gives a direct link half of the slot. */
    public Policy(
            @Nullable Mechanism mechanism,
            Rules rules,
            Scheme scheme,
            double bandwidthHz,
            double noiseDbmPerHz,
            double bsPowerW,
            @Nullable Double relayPowerW,
            double maxRelayPowerW,
            double processingWPerMbps,
            double selectionThresholdDb,
            double revenuePerMbps,
            @Nullable Double reservePricePerMbps,
            boolean serveAll,
            Interference interference,
            @Nullable List<Double> alphaQuantiles,
            @Nullable Modem modem,
            double switchCost) {
        this(
                mechanism,
                rules,
                scheme,
                bandwidthHz,
                noiseDbmPerHz,
                bsPowerW,
                relayPowerW,
                maxRelayPowerW,
                processingWPerMbps,
                selectionThresholdDb,
                revenuePerMbps,
                reservePricePerMbps,
                serveAll,
                interference,
                alphaQuantiles,
                modem,
                switchCost,
                DEFAULT_DIRECT_SHARE);
    }

    /** A policy with no prior, an ideal modem and no switch cost. */
    public Policy(
            @Nullable Mechanism mechanism,
            Rules rules,
            Scheme scheme,
            double bandwidthHz,
            double noiseDbmPerHz,
            double bsPowerW,
            @Nullable Double relayPowerW,
            double maxRelayPowerW,
            double processingWPerMbps,
            double selectionThresholdDb,
            double revenuePerMbps,
            @Nullable Double reservePricePerMbps,
            boolean serveAll,
            Interference interference) {
        this(
                mechanism,
                rules,
                scheme,
                bandwidthHz,
                noiseDbmPerHz,
                bsPowerW,
                relayPowerW,
                maxRelayPowerW,
                processingWPerMbps,
                selectionThresholdDb,
                revenuePerMbps,
                reservePricePerMbps,
                serveAll,
                interference,
                null,
                null,
                0);
    }

    /** The objection to a relay power above this maximum. */
    public static String aboveMaximum(double maxRelayPowerW) {
        return "must be at most the maximum relay power, " + Wording.power(maxRelayPowerW)
                + "; lower it, or raise maxRelayPowerW";
    }

    /** The reserve price as stated, or else the revenue. */
    public double effectiveReservePrice() {
        return reservePricePerMbps == null ? revenuePerMbps : reservePricePerMbps;
    }

    /** Why this policy cannot weigh a reliability below 1, if it cannot. */
    public Optional<String> objectionToReliability() {
        return objectionToReliability(0);
    }

    /** The same, for a snapshot that states or requires rates up to this one. */
    Optional<String> objectionToReliability(double statedRateMbps) {
        if (serveAll) {
            return Optional.of("serveAll, which has no price for going without a relay; turn serveAll off");
        }
        // No modem gives a relayed path much more than 10 bit/s for each hertz.
        double highestRateMbps = Math.max(1000, Math.max(statedRateMbps, 10 * bandwidthHz / 1e6));
        double highestReserve = MOST_RESERVE_FOR_A_RATE / highestRateMbps;
        boolean usesReserve = !rules.needsPrior() && mechanism != Mechanism.UTILITY_MAX;
        return usesReserve && effectiveReservePrice() > highestReserve
                ? Optional.of(
                        "a reserve price above " + Wording.number(highestReserve)
                                + ", which would make the payments inaccurate; lower reservePricePerMbps, or count money in a larger unit")
                : Optional.empty();
    }

    /** A builder that starts from {@link #DEFAULT}, except that a prior makes the rules {@code OPTIMAL} unless named. */
    public static PolicyBuilder builder() {
        return new PolicyBuilder();
    }

    public PolicyBuilder toBuilder() {
        return new PolicyBuilder(this);
    }
}
