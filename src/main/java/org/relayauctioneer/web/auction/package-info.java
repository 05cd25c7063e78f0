/** {@code POST /auctions}, and the JSON forms of policies, snapshots, bids and outcomes that other routes share. */
@NullMarked
package org.relayauctioneer.web.auction;

import org.jspecify.annotations.NullMarked;
