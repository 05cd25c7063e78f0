package org.relayauctioneer.slot;

import org.relayauctioneer.auction.Policy;

/** A base station's cell, and the policy under which its next slots will open. */
public record Cell(String id, Policy policy) {}
