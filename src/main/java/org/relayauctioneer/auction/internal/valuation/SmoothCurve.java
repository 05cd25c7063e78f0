package org.relayauctioneer.auction.internal.valuation;

import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.radio.InterferenceCost;
import org.relayauctioneer.radio.PowerControl;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Shannon;
import org.relayauctioneer.radio.SinrWindow;
import org.relayauctioneer.radio.Units;

/** A share of Shannon's bound, within a window of SINRs. */
final class SmoothCurve implements RateCurve {
    /** The bandwidth that an ideal modem would need for the same rates. */
    private final double effectiveMhz;

    private final SinrWindow window;

    SmoothCurve(double bandwidthMhz, Policy.Modem modem) {
        effectiveMhz = bandwidthMhz * modem.efficiency();
        window = new SinrWindow(
                modem.minSinrDb() == null ? 0 : Units.linear(modem.minSinrDb()),
                modem.maxSinrDb() == null ? Double.POSITIVE_INFINITY : Units.linear(modem.maxSinrDb()));
    }

    @Override
    public RelayPath path(Scheme scheme, double firstHopSinr, double directSinr, double sinrPerWatt) {
        return new RelayPath(scheme, effectiveMhz, firstHopSinr, directSinr, sinrPerWatt, window);
    }

    @Override
    public double rateMbps(double sinr) {
        return Shannon.halfSlotMbps(effectiveMhz, window.usable(sinr));
    }

    @Override
    public double rateMbps(RelayPath path, double powerW) {
        return path.rateMbps(powerW);
    }

    @Override
    public double rateMbpsAtMost(RelayPath path, double powerW) {
        return path.rateMbpsAtMost(powerW);
    }

    @Override
    public boolean meets(double rateMbps, double requiredMbps) {
        return rateMbps >= requiredMbps;
    }

    @Override
    public double sinrFor(double requiredMbps) {
        return window.needed(Shannon.sinrFor(effectiveMhz, requiredMbps));
    }

    @Override
    public double bestPowerW(
            RelayPath path, InterferenceCost interference, double revenuePerMbps, double alpha, double limitW) {
        return PowerControl.bestPowerW(path, interference, revenuePerMbps, alpha, limitW);
    }
}
