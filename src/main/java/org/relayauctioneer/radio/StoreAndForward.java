package org.relayauctioneer.radio;

/** The formulas of {@link Scheme#STORE_AND_FORWARD}. */
final class StoreAndForward implements Forwarding {
    @Override
    public boolean usesFirstHop() {
        return true;
    }

    @Override
    public boolean admits(double firstHopSinr, double thresholdSinr) {
        return true;
    }

    @Override
    public double sinr(double firstHopSinr, double directSinr, double secondHopSinr) {
        return Math.min(firstHopSinr, secondHopSinr);
    }

    @Override
    public double secondHopFor(double firstHopSinr, double directSinr, double sinr) {
        return sinr <= firstHopSinr ? sinr : Double.POSITIVE_INFINITY;
    }

    @Override
    public double saturatingSecondHop(double firstHopSinr, double directSinr) {
        return firstHopSinr;
    }

    @Override
    public Slope slope(RelayPath path, double mbpsPerNat) {
        return Slope.ofLogarithm(mbpsPerNat, path.sinrPerWatt());
    }
}
