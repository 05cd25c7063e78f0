package org.relayauctioneer.radio;

/**
 * The way from the base station through one relay to one destination.
 *
 * @param bandwidthMhz the channel's, times the modem's efficiency
 * @param firstHopSinr from the base station, at the relay
 * @param directSinr from the base station, at the destination
 * @param sinrPerWatt from the relay, at the destination, for each watt that the relay sends
 */
public record RelayPath(
        Scheme scheme,
        double bandwidthMhz,
        double firstHopSinr,
        double directSinr,
        double sinrPerWatt,
        SinrWindow window) {

    /** A path with an ideal modem. */
    public RelayPath(Scheme scheme, double bandwidthMhz, double firstHopSinr, double directSinr, double sinrPerWatt) {
        this(scheme, bandwidthMhz, firstHopSinr, directSinr, sinrPerWatt, SinrWindow.UNBOUNDED);
    }

    /** The destination's rate when the relay sends at this power. */
    public double rateMbps(double powerW) {
        return Shannon.halfSlotMbps(bandwidthMhz, usableSinr(powerW));
    }

    /** A quick bound on {@link #rateMbps}. */
    public double rateMbpsAtMost(double powerW) {
        return Shannon.halfSlotMbpsAtMost(bandwidthMhz, usableSinr(powerW));
    }

    /** The destination's SINR when the relay sends at this power. */
    public double sinr(double powerW) {
        return scheme.formulas.sinr(firstHopSinr, directSinr, powerW * sinrPerWatt);
    }

    private double usableSinr(double powerW) {
        return window.usable(sinr(powerW));
    }

    /** The least power that gives the destination this SINR, or +∞ if none does. */
    public double powerFor(double sinr) {
        return scheme.formulas.secondHopFor(firstHopSinr, directSinr, sinr) / sinrPerWatt;
    }

    /** The power beyond which the rate no longer grows. */
    double saturationW() {
        double ofScheme = scheme.formulas.saturatingSecondHop(firstHopSinr, directSinr) / sinrPerWatt;
        return window.most() == Double.POSITIVE_INFINITY ? ofScheme : Math.min(ofScheme, powerFor(window.most()));
    }

    /** The power below which the modem carries nothing. */
    double thresholdW() {
        return window.least() == 0 ? 0 : powerFor(window.least());
    }

    /** Mbps per watt, from the threshold up to saturation. */
    Slope slope() {
        return scheme.formulas.slope(this, Shannon.mbpsPerNat(bandwidthMhz));
    }
}
