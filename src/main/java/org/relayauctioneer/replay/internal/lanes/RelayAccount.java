package org.relayauctioneer.replay.internal.lanes;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;

/** What one relay has spent and earned in one lane, and what is left in its battery. */
public final class RelayAccount {
    /** A battery that holds exactly ten steps' energy must not be a rounding error short of the tenth. */
    private static final double ROUNDING = 1e-12;

    private final double firstBid;
    private final double stepHours;
    private final @Nullable Double batteryWh;
    private long stepsServed;
    private double wattSteps;
    private double pay;
    private double cost;
    private boolean flat;

    RelayAccount(double firstBid, double stepHours, @Nullable Double batteryWh) {
        this.firstBid = firstBid;
        this.stepHours = stepHours;
        this.batteryWh = batteryWh;
    }

    public long stepsServed() {
        return stepsServed;
    }

    public double energyWh() {
        return wattSteps * stepHours;
    }

    public double pay() {
        return pay;
    }

    /** The pay, less the cost of each step's watts at what the relay bid in that step. */
    public double profit() {
        return pay - cost;
    }

    /** The share of a full battery that is left, or null without batteries. */
    public @Nullable Double level() {
        return batteryWh == null ? null : Math.max(0, 1 / firstBid - energyWh() / batteryWh);
    }

    public boolean isFlat() {
        return flat;
    }

    double wattSteps() {
        return wattSteps;
    }

    /** What it bids now, which is 1 over its level; or NaN once it is flat. */
    double bid() {
        Double level = level();
        if (flat) {
            return Double.NaN;
        }
        return level == null || wattSteps == 0 ? firstBid : 1 / level;
    }

    /** Drops the relay for good if its battery cannot last a step at this power, and tells whether it did. */
    boolean dropIfShortOf(double energyW) {
        Double level = level();
        flat = batteryWh != null && level != null && energyW * stepHours / batteryWh > level + ROUNDING;
        return flat;
    }

    void serve(double energyW, double payment) {
        cost += bid() * energyW;
        stepsServed++;
        wattSteps += energyW;
        pay += payment;
        flat = batteryWh != null && !Quantity.ALPHA.allows(bid());
    }
}
