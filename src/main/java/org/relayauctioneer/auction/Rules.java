package org.relayauctioneer.auction;

/** Whose allocation and payment rules apply. */
public enum Rules {
    /** The paper's, mended where a lie could pay. */
    TRUTHFUL,
    /** The paper's, as printed. */
    PUBLISHED,
    /** The paper's baseline, which weighs energy cost alone and ignores the interference cap. */
    VCG
}
