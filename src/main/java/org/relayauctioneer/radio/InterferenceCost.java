package org.relayauctioneer.radio;

/** What one relay's transmission on one channel costs the base station. It is 0 at 0 W, rising and concave. */
public abstract sealed class InterferenceCost {

    private InterferenceCost() {}

    /** A price for each watt. */
    public static InterferenceCost linear(double pricePerWatt) {
        return new Linear(pricePerWatt);
    }

    /**
     * A price for each Mbps that an uplink user loses.
     *
     * @param uplinkSnr the user's power at the base station, over the noise
     * @param inrPerWatt the relay's power at the base station, over the noise, for each watt that it sends
     */
    public static InterferenceCost uplinkRateLoss(
            double pricePerMbps, double bandwidthMhz, double uplinkSnr, double inrPerWatt) {
        return new UplinkRateLoss(pricePerMbps * bandwidthMhz / Shannon.LN_2, uplinkSnr, inrPerWatt);
    }

    /** The cost of sending at this power. */
    public abstract double at(double powerW);

    /** The power at which the cost reaches this much, give or take rounding; +∞ if it never exceeds it. */
    public abstract double powerAt(double cost);

    abstract Slope slope();

    /** The highest power up to a limit whose cost, as {@link #at} rounds it, is within the cap. */
    public final double highestPowerWithin(double cap, double limitW) {
        if (at(limitW) <= cap) {
            return limitW;
        }
        double powerW = Math.min(limitW, powerAt(cap));
        for (double step = Math.ulp(powerW); powerW > 0 && at(powerW) > cap; step *= 2) {
            powerW = Math.max(0, powerW - step);
        }
        return powerW;
    }

    private static final class Linear extends InterferenceCost {
        private final double pricePerWatt;

        Linear(double pricePerWatt) {
            this.pricePerWatt = pricePerWatt;
        }

        @Override
        public double at(double powerW) {
            return pricePerWatt * powerW;
        }

        @Override
        public double powerAt(double cost) {
            return pricePerWatt == 0 ? Double.POSITIVE_INFINITY : cost / pricePerWatt;
        }

        @Override
        Slope slope() {
            return new Slope(pricePerWatt, 0, 0);
        }
    }

    private static final class UplinkRateLoss extends InterferenceCost {
        private final double pricePerNat;
        private final double snr;
        private final double inrPerWatt;

        UplinkRateLoss(double pricePerNat, double snr, double inrPerWatt) {
            this.pricePerNat = pricePerNat;
            this.snr = snr;
            this.inrPerWatt = inrPerWatt;
        }

        @Override
        public double at(double powerW) {
            // ln(1 + snr) − ln(1 + snr/(1 + inr)) as one logarithm, so that nothing cancels.
            double inr = powerW * inrPerWatt;
            return pricePerNat * Shannon.log1p(snr * inr / (1 + snr + inr));
        }

        @Override
        public double powerAt(double cost) {
            double loss = pricePerNat == 0 ? Double.POSITIVE_INFINITY : Math.expm1(cost / pricePerNat);
            return loss < snr ? loss * (1 + snr) / (snr - loss) / inrPerWatt : Double.POSITIVE_INFINITY;
        }

        @Override
        Slope slope() {
            double slow = inrPerWatt / (1 + snr);
            return new Slope(pricePerNat * snr * slow, inrPerWatt, slow);
        }
    }
}
