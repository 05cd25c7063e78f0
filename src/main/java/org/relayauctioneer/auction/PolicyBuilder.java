package org.relayauctioneer.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;

/** Makes a {@link Policy} that differs from another in a few values. */
public final class PolicyBuilder {

    private @Nullable Mechanism mechanism;
    private @Nullable Rules rules;
    private Scheme scheme = Scheme.DECODE_AND_FORWARD;
    private double bandwidthHz = 1e7;
    private double noiseDbmPerHz = -174;
    private double bsPowerW = 4;
    private @Nullable Double relayPowerW;
    private double maxRelayPowerW = Units.watts(24);
    private double processingWPerMbps = 0;
    private double selectionThresholdDb = 0;
    private double revenuePerMbps = 0.25;
    private @Nullable Double reservePricePerMbps;
    private boolean serveAll;
    private @Nullable InterferenceModel interferenceModel;
    private double interferencePrice = 0.125;
    private double interferenceCap = 2.5;
    private @Nullable List<Double> alphaQuantiles;
    private Policy.@Nullable Modem modem;
    private double switchCost;
    private double directShare = Policy.DEFAULT_DIRECT_SHARE;

    /** Starts from the values above, which are the paper's Table 1. */
    PolicyBuilder() {}

    PolicyBuilder(Policy base) {
        mechanism = base.mechanism();
        rules = base.rules();
        scheme = base.scheme();
        bandwidthHz = base.bandwidthHz();
        noiseDbmPerHz = base.noiseDbmPerHz();
        bsPowerW = base.bsPowerW();
        relayPowerW = base.relayPowerW();
        maxRelayPowerW = base.maxRelayPowerW();
        processingWPerMbps = base.processingWPerMbps();
        selectionThresholdDb = base.selectionThresholdDb();
        revenuePerMbps = base.revenuePerMbps();
        reservePricePerMbps = base.reservePricePerMbps();
        serveAll = base.serveAll();
        interferenceModel = base.interference().model();
        interferencePrice = base.interference().price();
        interferenceCap = base.interference().cap();
        alphaQuantiles = base.alphaQuantiles();
        modem = base.modem();
        switchCost = base.switchCost();
        directShare = base.directShare();
    }

    public PolicyBuilder mechanism(@Nullable Mechanism value) {
        mechanism = value;
        return this;
    }

    public PolicyBuilder rules(Rules value) {
        rules = value;
        return this;
    }

    public PolicyBuilder scheme(Scheme value) {
        scheme = value;
        return this;
    }

    public PolicyBuilder bandwidthHz(double value) {
        bandwidthHz = value;
        return this;
    }

    public PolicyBuilder noiseDbmPerHz(double value) {
        noiseDbmPerHz = value;
        return this;
    }

    public PolicyBuilder bsPowerW(double value) {
        bsPowerW = value;
        return this;
    }

    public PolicyBuilder relayPowerW(@Nullable Double value) {
        relayPowerW = value;
        return this;
    }

    public PolicyBuilder maxRelayPowerW(double value) {
        maxRelayPowerW = value;
        return this;
    }

    public PolicyBuilder processingWPerMbps(double value) {
        processingWPerMbps = value;
        return this;
    }

    public PolicyBuilder selectionThresholdDb(double value) {
        selectionThresholdDb = value;
        return this;
    }

    public PolicyBuilder revenuePerMbps(double value) {
        revenuePerMbps = value;
        return this;
    }

    public PolicyBuilder reservePricePerMbps(@Nullable Double value) {
        reservePricePerMbps = value;
        return this;
    }

    public PolicyBuilder serveAll(boolean value) {
        serveAll = value;
        return this;
    }

    public PolicyBuilder interferenceModel(@Nullable InterferenceModel value) {
        interferenceModel = value;
        return this;
    }

    public PolicyBuilder interferencePrice(double value) {
        interferencePrice = value;
        return this;
    }

    public PolicyBuilder interferenceCap(double value) {
        interferenceCap = value;
        return this;
    }

    public PolicyBuilder alphaQuantiles(@Nullable List<Double> value) {
        alphaQuantiles = value;
        return this;
    }

    public PolicyBuilder modem(Policy.@Nullable Modem value) {
        modem = value;
        return this;
    }

    public PolicyBuilder switchCost(double value) {
        switchCost = value;
        return this;
    }

    public PolicyBuilder directShare(double value) {
        directShare = value;
        return this;
    }

    public Policy build() {
        Rules unlessNamed = alphaQuantiles == null ? Rules.TRUTHFUL : Rules.OPTIMAL;
        return new Policy(
                mechanism,
                rules == null ? unlessNamed : rules,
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
                new Policy.Interference(interferenceModel, interferencePrice, interferenceCap),
                alphaQuantiles,
                modem,
                switchCost,
                directShare);
    }
}
