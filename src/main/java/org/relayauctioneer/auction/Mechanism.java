package org.relayauctioneer.auction;

/** How relays' transmit powers are set. */
public enum Mechanism {
    /** Every relay sends at the same power. */
    CONSTANT_POWER,
    /** Each relay sends at the least power that gives its destination the rate it requires. */
    CONSTANT_RATE,
    /** Each relay sends at the power that is best for the base station. */
    UTILITY_MAX
}
