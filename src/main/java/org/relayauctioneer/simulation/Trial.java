package org.relayauctioneer.simulation;

import org.jspecify.annotations.Nullable;

/**
 * What one relay gets for one declared bid.
 *
 * @param destination null if it is not hired
 * @param utility its payment less its true cost
 * @param noise how far rounding could have moved the utility
 */
public record Trial(
        double alpha, @Nullable String destination, double energyW, double payment, double utility, double noise) {

    /** Whether this is better for the relay by more than rounding could explain. */
    boolean beats(Trial other) {
        return utility - other.utility > noise + other.noise;
    }
}
