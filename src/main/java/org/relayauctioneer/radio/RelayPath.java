package org.relayauctioneer.radio;

/**
 * The way from the base station through one relay to one destination.
 *
 * @param firstHopSinr from the base station, at the relay
 * @param directSinr from the base station, at the destination
 * @param sinrPerWatt from the relay, at the destination, for each watt that the relay sends
 */
public record RelayPath(
        Scheme scheme, double bandwidthMhz, double firstHopSinr, double directSinr, double sinrPerWatt) {

    /** The destination's rate when the relay sends at this power. */
    public double rateMbps(double powerW) {
        return Shannon.halfSlotMbps(bandwidthMhz, sinr(powerW));
    }

    /** A quick bound on {@link #rateMbps}. */
    public double rateMbpsAtMost(double powerW) {
        return Shannon.halfSlotMbpsAtMost(bandwidthMhz, sinr(powerW));
    }

    private double sinr(double powerW) {
        double secondHop = powerW * sinrPerWatt;
        return switch (scheme) {
            case NORMAL -> secondHop;
            case AMPLIFY_AND_FORWARD -> directSinr + firstHopSinr * secondHop / (1 + firstHopSinr + secondHop);
            case DECODE_AND_FORWARD -> Math.min(firstHopSinr, directSinr + secondHop);
            case SELECTION -> directSinr + secondHop;
        };
    }

    /** The least power that gives the destination this SINR, or +∞ if none does. */
    public double powerFor(double sinr) {
        double missing = Math.max(0, sinr - directSinr);
        double secondHop = switch (scheme) {
            case NORMAL -> sinr;
            case AMPLIFY_AND_FORWARD ->
                missing < firstHopSinr
                        ? missing * (1 + firstHopSinr) / (firstHopSinr - missing)
                        : Double.POSITIVE_INFINITY;
            case DECODE_AND_FORWARD -> sinr <= firstHopSinr ? missing : Double.POSITIVE_INFINITY;
            case SELECTION -> missing;
        };
        return secondHop / sinrPerWatt;
    }

    /** The power beyond which the rate no longer grows. */
    double saturationW() {
        return scheme == Scheme.DECODE_AND_FORWARD ? powerFor(firstHopSinr) : Double.POSITIVE_INFINITY;
    }

    /** Mbps per watt, below saturation. */
    Slope slope() {
        double scale = Shannon.mbpsPerNat(bandwidthMhz);
        double perWatt = scheme == Scheme.NORMAL ? sinrPerWatt : sinrPerWatt / (1 + directSinr);
        if (scheme != Scheme.AMPLIFY_AND_FORWARD) {
            return new Slope(scale * perWatt, perWatt, 0);
        }
        double heard = 1 + firstHopSinr;
        return new Slope(
                scale * perWatt * firstHopSinr / heard, perWatt * (heard + directSinr) / heard, sinrPerWatt / heard);
    }
}
