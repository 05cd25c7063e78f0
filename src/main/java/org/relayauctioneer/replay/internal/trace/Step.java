package org.relayauctioneer.replay.internal.trace;

import java.util.function.BiPredicate;
import org.relayauctioneer.auction.Snapshot;

/**
 * A step in which some link has a gain.
 *
 * @param isMeasured whether the link from a sender to a receiver is measured rather than modelled; it answers only until
 *     the next step is read
 */
public record Step(long number, Snapshot snapshot, BiPredicate<String, String> isMeasured) {}
