/** The routes of cells, slots and sealed bids. */
@NullMarked
package org.relayauctioneer.web.slot;

import org.jspecify.annotations.NullMarked;
