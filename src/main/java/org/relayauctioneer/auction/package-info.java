/**
 * The auction: a policy, a channel snapshot and bids go in, and an outcome comes out. Start at {@link
 * org.relayauctioneer.auction.Auction}.
 */
@NullMarked
package org.relayauctioneer.auction;

import org.jspecify.annotations.NullMarked;
