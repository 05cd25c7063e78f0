package org.relayauctioneer.auction;

import static java.util.Objects.requireNonNullElse;

import java.util.function.DoublePredicate;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;

/** One link by the paper's formulas as printed, with every power found by search. It shares no code with the engine. */
final class PaperLink {

    private static final int GRID = 120;

    private final Policy policy;
    private final Relay relay;
    private final Destination destination;
    private final double noiseW;
    private final double bandwidthMhz;
    private final double firstHop;
    private final double direct;
    private final double secondHopPerWatt;
    private final double bsGain;
    private final double uplinkW;

    PaperLink(Policy policy, Relay relay, Destination destination, double gainDb) {
        this.policy = policy;
        this.relay = relay;
        this.destination = destination;
        noiseW = watts(policy.noiseDbmPerHz()) * policy.bandwidthHz();
        bandwidthMhz = policy.bandwidthHz() / 1e6;
        bsGain = gain(relay.bsGainDb());
        uplinkW = watts(destination.uplinkRxDbm());
        firstHop = policy.bsPowerW() * bsGain / (noiseW + watts(relay.bsInterferenceDbm()));
        direct = policy.bsPowerW() * gain(destination.bsGainDb()) / (noiseW + watts(destination.bsInterferenceDbm()));
        secondHopPerWatt = gain(gainDb) / (noiseW + watts(destination.interferenceDbm()));
    }

    boolean barred() {
        return policy.scheme() == Scheme.SELECTION && firstHop < gain(policy.selectionThresholdDb());
    }

    static double directRate(Policy policy, Destination destination) {
        return new PaperLink(policy, new Relay("any", null, null, null), destination, 0).directRate();
    }

    double directRate() {
        return policy.serveAll()
                ? 0
                : requireNonNullElse(destination.directRateMbps(), 2 * policy.directShare() * modem(direct));
    }

    double switchCost() {
        return relay.id().equals(destination.currentRelay()) ? 0 : policy.switchCost();
    }

    double energy(double powerW) {
        return powerW + policy.processingWPerMbps() * modem(firstHop);
    }

    double rate(double powerW) {
        double second = powerW * secondHopPerWatt;
        return switch (policy.scheme()) {
            case NORMAL -> modem(second);
            case AMPLIFY_AND_FORWARD -> modem(direct + firstHop * second / (1 + firstHop + second));
            case DECODE_AND_FORWARD -> Math.min(modem(firstHop), modem(direct + second));
            case SELECTION -> modem(direct + second);
            case STORE_AND_FORWARD -> Math.min(modem(firstHop), modem(second));
        };
    }

    double interference(double powerW) {
        double price = requireNonNullElse(
                relay.interferencePrice(), policy.interference().price());
        if (policy.interference().model() == InterferenceModel.LINEAR) {
            return price * powerW;
        }
        return price * 2 * (halfSlot(uplinkW / noiseW) - halfSlot(uplinkW / (noiseW + powerW * bsGain)));
    }

    /** NaN if the maximum power falls short. */
    double powerForRequiredRate() {
        double required = destination.requiredRateMbps();
        if (rate(policy.maxRelayPowerW()) < required) {
            return Double.NaN;
        }
        return rate(0) >= required ? 0 : Math.nextUp(highestWhere(powerW -> rate(powerW) < required));
    }

    double bestPower(double alpha) {
        double limitW = policy.rules() == Rules.PUBLISHED
                ? policy.maxRelayPowerW()
                : highestWhere(
                        powerW -> interference(powerW) <= policy.interference().cap());
        if (policy.modem() != null && policy.modem().steps() != null) {
            return bestStepPower(alpha, limitW);
        }
        double ratio = Math.pow(1e-9, 1.0 / GRID);
        // The search below could step over the power at which the modem starts to work, or be misled by the jump there.
        double threshold = highestWhere(powerW -> rate(powerW) == 0) * (1 + 1e-13);
        double best = threshold <= limitW && value(alpha, threshold) > value(alpha, 0) ? threshold : 0;
        for (double powerW = limitW; powerW > limitW * 1e-9; powerW *= ratio) {
            double low = powerW * ratio;
            double high = Math.min(limitW, powerW / ratio);
            if (value(alpha, powerW) >= Math.max(value(alpha, low), value(alpha, high))) {
                double peak = peakBetween(alpha, Math.min(high, Math.max(low, threshold)), high);
                best = value(alpha, peak) > value(alpha, best) ? peak : best;
            }
        }
        return best;
    }

    /** Climbs the staircase, finding by bisection where the rate next jumps. */
    private double bestStepPower(double alpha, double limitW) {
        double best = 0;
        for (double powerW = 0; rate(powerW) < rate(limitW); ) {
            double reached = rate(powerW);
            powerW = highestWhere(tried -> rate(tried) <= reached) * (1 + 1e-13);
            best = value(alpha, powerW) > value(alpha, best) ? powerW : best;
        }
        return best;
    }

    double value(double alpha, double powerW) {
        return policy.revenuePerMbps() * rate(powerW) - alpha * energy(powerW) - interference(powerW);
    }

    private double peakBetween(double alpha, double start, double end) {
        double low = start;
        double high = end;
        for (int step = 0; step < 70; step++) {
            double third = (high - low) / 3;
            if (value(alpha, low + third) < value(alpha, high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return low;
    }

    private double highestWhere(DoublePredicate holds) {
        double low = 0;
        double high = policy.maxRelayPowerW();
        for (int step = 0; step < 80; step++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double modem(double sinr) {
        Policy.Modem modem = requireNonNullElse(policy.modem(), Policy.Modem.IDEAL);
        if (modem.steps() != null) {
            return modem.steps().stream()
                    .filter(step -> sinr >= gain(step.sinrDb()))
                    .mapToDouble(step -> bandwidthMhz / 2 * step.bitsPerHz())
                    .max()
                    .orElse(0);
        }
        return sinr < gain(modem.minSinrDb())
                ? 0
                : modem.efficiency()
                        * halfSlot(modem.maxSinrDb() == null ? sinr : Math.min(sinr, gain(modem.maxSinrDb())));
    }

    private double halfSlot(double sinr) {
        return bandwidthMhz / 2 * Math.log(1 + sinr) / Math.log(2);
    }

    private static double gain(Double db) {
        return db == null ? 0 : Math.pow(10, db / 10);
    }

    private static double watts(Double dbm) {
        return gain(dbm) / 1000;
    }
}
