package org.relayauctioneer.auction.internal.valuation;

import java.util.List;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;

/** A staircase of rates, as in an MCS table: an SINR carries the rate of the highest step that it reaches. */
final class SteppedCurve implements RateCurve {
    /**
     * The share by which a value may fall short and still count. Gains and steps are often whole decibels, so an SINR
     * often lies exactly on a step, and rounding must not decide its side.
     */
    private static final double SLACK = 1e-12;

    private final double bandwidthMhz;
    /** By step, the SINR that a power is set for. It has one slack, so that a first hop exactly on the step allows it. */
    private final double[] aimedSinrs;
    /** By step, the SINR that reaches it. It has two slacks, so that a power set for the step cannot miss it. */
    private final double[] leastSinrs;
    /** By the number of steps reached, so the first is 0. */
    private final double[] ratesMbps;

    SteppedCurve(double bandwidthHz, List<Policy.Modem.Step> steps) {
        bandwidthMhz = bandwidthHz / 1e6;
        aimedSinrs = new double[steps.size()];
        leastSinrs = new double[steps.size()];
        ratesMbps = new double[steps.size() + 1];
        for (int step = 0; step < steps.size(); step++) {
            aimedSinrs[step] = Units.linear(steps.get(step).sinrDb()) * (1 - SLACK);
            leastSinrs[step] = aimedSinrs[step] * (1 - SLACK);
            // Working in bit/s keeps most rates as short as people write them: 39.3, and not 39.300000000000004.
            ratesMbps[step + 1] = bandwidthHz / 2 * steps.get(step).bitsPerHz() / 1e6;
        }
    }

    @Override
    public RelayPath path(Scheme scheme, double firstHopSinr, double directSinr, double sinrPerWatt) {
        return new RelayPath(scheme, bandwidthMhz, firstHopSinr, directSinr, sinrPerWatt);
    }

    @Override
    public double rateMbps(double sinr) {
        return ratesMbps[stepsReached(sinr)];
    }

    @Override
    public double rateMbps(RelayPath path, double powerW) {
        return rateMbps(path.sinr(powerW));
    }

    @Override
    public double rateMbpsAtMost(RelayPath path, double powerW) {
        return rateMbps(path, powerW);
    }

    /** People require a step's exact rate, which bandwidth × bits for each hertz can miss by rounding. */
    @Override
    public boolean meets(double rateMbps, double requiredMbps) {
        return rateMbps >= requiredMbps * (1 - SLACK);
    }

    @Override
    public double sinrFor(double requiredMbps) {
        for (int step = 0; step < aimedSinrs.length; step++) {
            if (meets(ratesMbps[step + 1], requiredMbps)) {
                return aimedSinrs[step];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Between two steps more power only costs more, so the best is 0 or the least that reaches some step. */
    @Override
    public double bestPowerW(
            RelayPath path, InterferenceCost interference, double revenuePerMbps, double alpha, double limitW) {
        double bestW = 0;
        double bestValue = Double.NEGATIVE_INFINITY;
        // The search goes down the steps, and ends where even a free power would earn too little.
        for (int reached = stepsReached(path.sinr(limitW));
                reached >= 0 && revenuePerMbps * ratesMbps[reached] >= bestValue;
                reached--) {
            double powerW = reached == 0 ? 0 : Math.min(limitW, path.powerFor(aimedSinrs[reached - 1]));
            double value = revenuePerMbps * ratesMbps[reached] - alpha * powerW - interference.at(powerW);
            if (value >= bestValue) {
                bestW = powerW;
                bestValue = value;
            }
        }
        return bestW;
    }

    private int stepsReached(double sinr) {
        int reached = 0;
        while (reached < leastSinrs.length && sinr >= leastSinrs[reached]) {
            reached++;
        }
        return reached;
    }
}
