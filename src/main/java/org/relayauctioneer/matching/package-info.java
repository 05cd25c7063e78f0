/**
 * Least-weight matching of destinations to relays, and every winner's price from that one solve.
 *
 * <p>Describe each destination's {@link org.relayauctioneer.matching.Choices}, call {@link
 * org.relayauctioneer.matching.Matching#solve}, then ask the result for its {@link
 * org.relayauctioneer.matching.Prices}. Nothing here knows of radios or bids.
 */
@NullMarked
package org.relayauctioneer.matching;

import org.jspecify.annotations.NullMarked;
