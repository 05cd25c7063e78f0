package org.relayauctioneer.radio;

/** How the harm of a relay's transmission is priced. */
public enum InterferenceModel {
    /** A price per watt sent. */
    LINEAR,
    /** A price per Mbps that the uplink user on the destination's channel loses. */
    UPLINK_RATE_LOSS
}
