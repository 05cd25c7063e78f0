package org.relayauctioneer.radio;

/** How a relay forwards what it hears. The numbers are the paper's equations. */
public enum Scheme {
    /** The second hop alone sets the rate (6). */
    NORMAL,
    /** The relay amplifies signal and noise alike, and the destination adds the direct signal (7). */
    AMPLIFY_AND_FORWARD,
    /** The relay must decode first, so the first hop limits the rate (8). */
    DECODE_AND_FORWARD,
    /** Only relays that hear the base station well enough forward, and the destination adds the direct signal (9). */
    SELECTION
}
