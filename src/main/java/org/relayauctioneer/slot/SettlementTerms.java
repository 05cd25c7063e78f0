package org.relayauctioneer.slot;

import org.relayauctioneer.auction.Quantity;

/**
 * How a cell pays for what is delivered, instead of paying at the close.
 *
 * @param tolerance the shortfall that is still paid in full, as a share of the promised rate
 * @param reportWithinS seconds after the close; with no report by then, every winner is paid in full
 * @param forgivenessS seconds in which a relay's shortfall in reliability halves
 */
public record SettlementTerms(double tolerance, double reportWithinS, double forgivenessS) {
    public static final SettlementTerms DEFAULT = new SettlementTerms(0.2, 60, 300);

    public SettlementTerms {
        Quantity.TOLERANCE.require("settlement.tolerance", tolerance);
        Quantity.SECONDS.require("settlement.reportWithinS", reportWithinS);
        Quantity.SECONDS.require("settlement.forgivenessS", forgivenessS);
    }
}
